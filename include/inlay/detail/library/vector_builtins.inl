// Vectors.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/sequence.hpp"
#include "inlay/detail/library/walk.hpp"

namespace inlay::detail::vectors {

// A vector of `next()`, called `count` times, or `failure`.
template <class Source>
word generate(heap& memory, std::size_t count, Source next) {
  const vector* made = memory.try_make_vector(count);
  const auto fill = [&](std::size_t from, std::size_t to) {
    for (; from < to; ++from) (*made)[from].initialize(next());
  };
  return made != nullptr && in_pieces(memory, count, 1, fill) ? word(*made) : failure;
}

inline word from_list(machine& vm, word list) {
  const std::optional<std::size_t> length = length_of_argument(vm, 0, list);
  if (!length) return failure;
  return generate(vm, *length, [&] { return car(std::exchange(list, cdr(list))); });
}

inline word to_list(machine& vm, const vector& items, std::optional<word> start,
                    std::optional<word> end) {
  const auto part = sequences::range_argument(vm, 1, items.size(), start, end);
  if (!part) return failure;
  return tabulate_list(vm, part->size(),
                       [&](std::size_t index) -> word { return items[part->start + index]; });
}

inline word fill(machine& vm, vector& items, word item, std::optional<word> start,
                 std::optional<word> end) {
  const auto part = sequences::range_argument(vm, 2, items.size(), start, end);
  const auto store = [&](std::size_t from, std::size_t to) {
    for (slot& each : items.items().subspan(part->start + from, to - from)) each.set(vm, item);
  };
  constexpr std::size_t per_step = sequences::storage<vector>::per_step;
  return part && in_pieces(vm, part->size(), per_step, store) ? unspecified : failure;
}

// The element at `index` of each of a list of vectors; #f if one of them is too short.
inline word column(heap& memory, word all, std::uint64_t index) {
  list_builder found(memory);
  for (const word each : elements(all)) {
    if (!memory.spend()) return failure;
    if (index >= each.as<vector>().size()) return false_word;
    found.add(each.as<vector>()[static_cast<std::size_t>(index)]);
  }
  return found.finish();
}

}  // namespace inlay::detail::vectors

namespace inlay::detail {

INLAY_INLINE std::span<const builtin> vector_builtins() {
  using bound = std::optional<word>;
  static constexpr builtin rows[] = {
      {"vector?", "value", "True of a vector.", [](word x) { return x.is<vector>(); }},
      {"make-vector", "length [fill]", "A new vector in which each element is fill.",
       [](heap& memory, std::uint64_t size, std::optional<word> fill) {
         return memory.try_make_vector(size, fill.value_or(unspecified));
       }},
      {"vector", "value ...", "A new vector of the values.",
       [](heap& memory, arguments items) {
         const word* next = items.data();
         return vectors::generate(memory, items.size(), [&] { return *next++; });
       }},
      {"vector-length", "vector", "The number of elements.",
       [](const vector& items) { return items.size(); }},
      {"vector-ref", "vector index", "The element at index, counting from 0.",
       [](machine& vm, const vector& items, word index) -> word {
         if (index.as_index() >= items.size()) return vm.bad_index(1, items.size(), index);
         return items[static_cast<std::size_t>(index.as_index())];
       }},
      {"vector-set!", "vector index value", "Stores the value at index.",
       [](machine& vm, vector& items, word index, word item) {
         if (index.as_index() >= items.size()) return vm.bad_index(1, items.size(), index);
         items[static_cast<std::size_t>(index.as_index())].set(vm, item);
         return unspecified;
       }},
      {"list->vector", "list", "A new vector of a list's elements.",
       [](machine& vm, word list) { return vectors::from_list(vm, list); }},
      {"vector->list", "vector [start [end]]", "A list of the elements from start up to end.",
       [](machine& vm, const vector& items, bound start, bound end) {
         return vectors::to_list(vm, items, start, end);
       }},
      {"vector-fill!", "vector value [start [end]]",
       "Stores the value at each index from start up to end.",
       [](machine& vm, vector& items, word item, bound start, bound end) {
         return vectors::fill(vm, items, item, start, end);
       }},
      {"vector-copy", "vector [start [end]]", "A new vector of the elements from start up to end.",
       sequences::copy<vector>{}},
      {"vector-copy!", "to at from [start [end]]",
       "Copies the elements of from into to, starting at the index at.",
       sequences::copy_into<vector>{}},
      {"vector-append", "vector ...", "A new vector that joins the vectors.",
       sequences::append<vector>{}},

      {"%column", [](heap& memory, word all,
                     std::uint64_t index) { return vectors::column(memory, all, index); }},
  };
  return rows;
}

}  // namespace inlay::detail
