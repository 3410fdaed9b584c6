// The body of the rows such as `char<?` and `string=?`. Every argument is checked, even once the
// answer is known.
#pragma once

#include <cstddef>
#include <optional>

#include "inlay/detail/vm/builtin.hpp"

namespace inlay::detail {

// Which outcomes of a comparison satisfy it.
struct relation {
  bool less;
  bool equal;
  bool greater;

  bool holds(int order) const { return order < 0 ? less : order == 0 ? equal : greater; }
};

// `Order` names the `item` that it takes, and its `compare` gives a number that is negative, zero
// or positive, or nothing if the meter has refused.
template <class Order>
INLAY_NEVER_INLINE word all_related(machine& vm, word first, arguments others, relation wanted) {
  using item = parameter<typename Order::item>;
  if (!item::accepts(first)) return vm.wrong_argument(0, item::expected, first);
  if (!vm.spend(others.size() / 8)) return failure;
  bool holds = true;
  word previous = first;
  for (std::size_t index = 0; index < others.size(); previous = others[index++]) {
    const word next = others[index];
    if (!item::accepts(next)) return vm.wrong_argument(index + 1, item::expected, next);
    if (!holds) continue;
    const std::optional<int> order = Order::compare(vm, item::get(previous), item::get(next));
    if (!order) return failure;
    holds = wanted.holds(*order);
  }
  return word::boolean(holds);
}

template <class Order, class Relation>
struct in_order {
  word operator()(machine& vm, word first, arguments others) const {
    constexpr relation wanted{Relation{}(0, 1), Relation{}(0, 0), Relation{}(1, 0)};
    return all_related<Order>(vm, first, others, wanted);
  }
};

}  // namespace inlay::detail
