// Equality and hash tables on a bare heap: their costs, and the interface that C++ code uses.
#include <catch2/catch.hpp>
#include <cstddef>
#include <cstdint>
#include <map>
#include <random>
#include <set>
#include <vector>

#include "inlay/detail/library/equality.hpp"
#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/text/strings.hpp"
#include "inlay/detail/vm/hash_table.hpp"

namespace data_tests {

namespace engine = inlay::detail;
using engine::hash_table;
using engine::word;

struct data_heap {
  engine::heap memory;

  data_heap() { memory.restart_meter(0); }

  word count_to(int end) {
    engine::list_builder items(memory);
    for (int n = 0; n < end; ++n) items.add(word::fixnum(n));
    return items.finish();
  }
  word ring_of(int size) {
    const word last = memory.cons(engine::true_word, engine::empty_list);
    word first = last;
    for (int n = 1; n < size; ++n) first = memory.cons(engine::true_word, first);
    last.as<engine::pair>().cdr.set(memory, first);
    return first;
  }
  // Each level holds the one below, and then a list of its own.
  word left_leaning(int depth) {
    word tree = engine::empty_list;
    for (int level = 0; level < depth; ++level) tree = memory.cons(tree, count_to(1));
    return tree;
  }
};

TEST_CASE_METHOD(data_heap, "Comparing and hashing small data allocates nothing") {
  const word a = memory.list({count_to(100), engine::make_string(memory, "text")});
  const word b = memory.list({count_to(100), engine::make_string(memory, "text")});
  const engine::root keep(memory, memory.cons(a, b));
  memory.collect();  // gives up the current runs, so that any allocation would show
  const std::size_t before = memory.bytes_used();
  CHECK(engine::equal(memory, a, b) == true);
  CHECK(engine::equal_hash(memory, a) == engine::equal_hash(memory, b));
  CHECK(memory.bytes_used() == before);
}

TEST_CASE_METHOD(data_heap, "Comparing two cycles costs their sum and not their product") {
  const word a = ring_of(10'007);
  const word b = ring_of(10'009);
  memory.restart_meter(3'000'000);
  CHECK(engine::equal(memory, a, b) == true);
  CHECK(engine::equal_hash(memory, a).value() == engine::equal_hash(memory, b).value());
}

TEST_CASE_METHOD(data_heap, "A step limit stops comparing and hashing") {
  const word a = count_to(10'000);
  const word b = count_to(10'000);
  memory.restart_meter(500);
  CHECK_FALSE(engine::equal(memory, a, b).has_value());
  CHECK_FALSE(engine::equal_hash(memory, a).has_value());
  CHECK(memory.stopped() == engine::stop_reason::steps);
}

TEST_CASE_METHOD(data_heap, "The memory limit covers the stack of a deep comparison") {
  const word a = left_leaning(20'000);
  const word b = left_leaning(20'000);
  memory.set_memory_limit(memory.bytes_used() + 10'000);
  CHECK_FALSE(engine::equal(memory, a, b).has_value());
  CHECK(memory.stopped() == engine::stop_reason::memory);
}

TEST_CASE_METHOD(data_heap, "Foreign objects are equal when their class says so") {
  static constexpr auto count = [](word x) {
    return *static_cast<int*>(x.as<engine::foreign>().payload);
  };
  static constexpr engine::foreign_class counter{
      .name = "counter",
      .equal =
          [](word a, word b) {
            return a.as<engine::foreign>().kind == b.as<engine::foreign>().kind &&
                   count(a) == count(b);
          },
      .hash = [](word x, bool) { return static_cast<std::size_t>(count(x)); }};
  static constexpr engine::foreign_class opaque{"opaque"};
  std::vector<int> payloads = {1, 1, 2};
  const auto wrap = [&](const engine::foreign_class& kind, std::size_t index) -> word {
    return memory.make_foreign(kind, &payloads[index]);
  };
  CHECK(engine::equal(memory, wrap(counter, 0), wrap(counter, 1)) == true);
  CHECK(engine::equal(memory, wrap(counter, 0), wrap(counter, 2)) == false);
  CHECK(engine::equal(memory, wrap(counter, 0), wrap(opaque, 0)) == false);
  CHECK(engine::equal(memory, wrap(opaque, 0), wrap(opaque, 1)) == false);
  CHECK(engine::equal_hash(memory, wrap(counter, 0)) ==
        engine::equal_hash(memory, wrap(counter, 1)));
}

TEST_CASE_METHOD(data_heap, "The points of a grid seldom share a hash") {
  std::set<std::uint32_t> hashes;
  for (int x = 0; x < 200; ++x) {
    for (int y = 0; y < 200; ++y) {
      hashes.insert(*engine::equal_hash(memory, memory.cons(word::fixnum(x), word::fixnum(y))));
    }
  }
  CHECK(hashes.size() > 39'990);
}

TEST_CASE_METHOD(data_heap, "A table agrees with std::map while the collector runs") {
  hash_table& table = hash_table::make(memory);
  const engine::root keep(memory, table);
  std::map<std::int64_t, std::int64_t> model;
  std::mt19937 random(1);
  bool granted = true;
  for (int turn = 0; turn < 40'000; ++turn) {
    const auto n = static_cast<std::int64_t>(random() % 500);
    const word key = memory.list({word::fixnum(n)});
    // It fills and drains by turns, so that it both grows and shrinks.
    if (random() % 100 < (turn / 4000 % 2 == 0 ? 20U : 99U)) {
      granted = table.remove(memory, key) && granted;
      model.erase(n);
    } else {
      granted = table.put(memory, key, memory.list({word::fixnum(turn)})) && granted;
      model[n] = turn;
    }
    memory.collect_some(256);
  }
  std::map<std::int64_t, std::int64_t> held;
  for (std::size_t at = 0; const auto entry = table.next(at);) {
    held[engine::car(entry->key).as_fixnum()] =
        engine::car(table.find(memory, entry->key)).as_fixnum();
  }
  CHECK(granted);
  CHECK(table.size() == model.size());
  CHECK(held == model);
}

TEST_CASE_METHOD(data_heap, "A table that may not grow stays as it was") {
  hash_table& table = hash_table::make(memory);
  memory.set_memory_limit(100'000);
  std::size_t added = 0;
  while (table.put(memory, word::fixnum(added), engine::true_word)) ++added;
  memory.restart_meter(0);
  CHECK(table.size() == added);
  CHECK(table.find(memory, word::fixnum(added - 1)) == engine::true_word);
  CHECK(table.find(memory, word::fixnum(added)) == engine::absent);
}

}  // namespace data_tests
