// A script and its host change nested containers at random, while the script keeps references into
// them. Each result is compared with a plain model, in which a reference is only a path.
#include <map>
#include <memory>
#include <optional>
#include <random>
#include <string>
#include <vector>

#include "../support/hosting.hpp"

namespace {

struct model_node {
  int number = 0;
  std::vector<model_node> row = {};
  std::map<int, model_node> table = {};
  std::vector<std::optional<model_node>> maybe = {};
  bool operator==(const model_node&) const = default;
};

struct path_step {
  enum kind { row, table, maybe } through;
  int at;
};
using model_path = std::vector<path_step>;

model_node* follow_path(model_node& top, const model_path& path) {
  model_node* at = &top;
  for (const path_step& step : path) {
    const auto index = static_cast<std::size_t>(step.at);
    if (step.through == path_step::row) {
      at = index < at->row.size() ? &at->row[index] : nullptr;
    } else if (step.through == path_step::table) {
      at = at->table.contains(step.at) ? &at->table[step.at] : nullptr;
    } else {
      at = index < at->maybe.size() && at->maybe[index] ? &*at->maybe[index] : nullptr;
    }
    if (at == nullptr) break;
  }
  return at;
}

std::size_t count_nodes(const model_node& top) {
  std::size_t count = 1;
  for (const model_node& each : top.row) count += count_nodes(each);
  for (const auto& [key, each] : top.table) count += count_nodes(each);
  for (const auto& each : top.maybe) count += each ? count_nodes(*each) : 0;
  return count;
}

// Each change is made once in Scheme and once in C++, where it returns false if it must fail.
struct model_change {
  const char* code;  // of a node n, an index i and another node m
  bool (*make)(model_node& n, int i, model_node m);
};

constexpr model_change model_changes[] = {
    {"(set-node-number! n (+ i (node-number m)))",
     // NOLINTNEXTLINE(performance-unnecessary-value-param): all the changes have one signature
     [](model_node& n, int i, model_node m) { return n.number = i + m.number, true; }},
    {"(view-append! (node-row n) m)",
     [](model_node& n, int, model_node m) { return n.row.push_back(std::move(m)), true; }},
    {"(view-insert! (node-row n) i m)",
     [](model_node& n, int i, model_node m) {
       return i <= std::ssize(n.row) && (n.row.insert(n.row.begin() + i, std::move(m)), true);
     }},
    {"(vector-set! (node-row n) i m)",
     [](model_node& n, int i, model_node m) {
       return i < std::ssize(n.row) && (n.row.begin()[i] = std::move(m), true);
     }},
    {"(begin (node-number m) (view-remove! (node-row n) i))",
     [](model_node& n, int i, model_node) {  // NOLINT(performance-unnecessary-value-param)
       return i < std::ssize(n.row) && (n.row.erase(n.row.begin() + i), true);
     }},
    {"(hash-table-set! (node-table n) i m)",
     [](model_node& n, int i, model_node m) { return n.table[i] = std::move(m), true; }},
    {"(begin (node-number m) (hash-table-delete! (node-table n) i))",
     [](model_node& n, int i, model_node) {  // NOLINT(performance-unnecessary-value-param)
       return n.table.erase(i), true;
     }},
    {"(view-append! (node-maybe n) m)",
     [](model_node& n, int, model_node m) { return n.maybe.emplace_back(std::move(m)), true; }},
    {"(begin (node-number m) (vector-set! (node-maybe n) i #f))",
     [](model_node& n, int i, model_node) {  // NOLINT(performance-unnecessary-value-param)
       return i < std::ssize(n.maybe) && (n.maybe.begin()[i].reset(), true);
     }},
    {"(set-node-row! n (list m m))",
     [](model_node& n, int, model_node m) {
       return n.row = {m, std::move(m)}, true;
     }},
};

TEST_CASE_METHOD(stressed, "References into changing containers agree with a model of paths") {
  const unsigned seed = GENERATE(range(1U, 9U));
  CAPTURE(seed);
  std::mt19937 random(seed);
  const auto below = [&](std::size_t bound) { return random() % bound; };

  model_node model;
  auto real = std::make_unique<model_node>();
  vm.define_class<model_node>("node")
      .field("number", &model_node::number)
      .view("row", &model_node::row)
      .view("table", &model_node::table)
      .view("maybe", &model_node::maybe);
  vm.eval("(import (inlay view))");
  std::vector<inlay::value> changes;
  for (const model_change& each : model_changes) {
    changes.push_back(vm.eval(std::string("(lambda (n i m) ") + each.code + ")"));
  }
  const inlay::value enter = vm.eval(R"((vector (lambda (n i) (vector-ref (node-row n) i))
                                                (lambda (n i) (hash-table-ref (node-table n) i))
                                                (lambda (n i) (or (vector-ref (node-maybe n) i) (error "empty")))))");
  std::vector<std::pair<inlay::value, model_path>> kept = {
      {vm.make(inlay::tracked([&] { return real.get(); })), {}}};

  std::size_t stale_uses = 0;
  for (int turn = 0; turn < 400; ++turn) {
    CAPTURE(turn);
    const auto [handle, path] = kept[below(kept.size())];
    const auto [other, other_path] = kept[below(kept.size())];
    model_node* const target = follow_path(model, path);
    const model_node* const source = follow_path(model, other_path);
    const int index = static_cast<int>(below(2));
    const std::size_t which = below(std::size(model_changes));
    stale_uses += target == nullptr ? 1 : 0;

    const std::size_t action = below(10);
    if (action < 4) {
      model_path longer = path;
      longer.push_back({static_cast<path_step::kind>(below(3)), index});
      const auto found = enter[static_cast<int>(longer.back().through)].try_call(handle, index);
      REQUIRE(found.has_value() == (follow_path(model, longer) != nullptr));
      if (found) kept.emplace_back(*found, longer);
    } else if (source != nullptr && count_nodes(model) + 2 * count_nodes(*source) > 300) {
      real->row.clear();
      model.row.clear();
    } else if (action < 8) {
      const bool works = target != nullptr && source != nullptr &&
                         model_changes[which].make(*target, index, *source);
      REQUIRE(changes[which].try_call(handle, index, other).has_value() == works);
    } else if (action == 8 && target != nullptr && source != nullptr) {
      model_changes[which].make(*follow_path(*real, path), index, *source);
      model_changes[which].make(*target, index, *source);
    } else {
      real = std::make_unique<model_node>(*real);
    }
    REQUIRE((*real == model));
    const model_node* const now = follow_path(model, path);
    const auto number = vm["node-number"].try_call(handle);
    REQUIRE(number.has_value() == (now != nullptr));
    if (now != nullptr) REQUIRE(*number == now->number);
  }
  CHECK(kept.size() > 5);
  CHECK(stale_uses > 0);
}

}  // namespace
