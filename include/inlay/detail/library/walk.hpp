// Walks over script data that pay the meter as they go, so that a step limit or an interrupt stops
// them promptly however large the data is.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>

#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/vm/machine.hpp"

namespace inlay::detail {

// As `shape_of`, but it also ends at the first pair whose car is `wanted`, which is then the tail.
// The tail is `failure` if the meter has refused, and `absent` if the list is circular.
template <class Predicate>
list_shape search_list(meter& budget, word list, Predicate wanted) {
  std::size_t pairs = 0;
  for (word landmark = absent; list.is<pair>(); list = cdr(list)) {
    if (list == landmark) return {pairs, absent};
    if (!budget.spend()) return {pairs, failure};
    if (wanted(car(list))) break;
    ++pairs;
    if ((pairs & (pairs - 1)) == 0) landmark = list;
  }
  return {pairs, list};
}

inline list_shape measure_list(meter& budget, word list) {
  return search_list(budget, list, [](word /*item*/) { return false; });
}

// The length of `list`, which is argument `index`. Empty if the native must return `failure`.
inline std::optional<std::size_t> length_of_argument(machine& vm, std::size_t index, word list) {
  const list_shape shape = measure_list(vm, list);
  if (shape.proper()) return shape.pairs;
  if (shape.tail != failure) vm.wrong_argument(index, "a list", list);
  return std::nullopt;
}

// Calls `work(from, to)` on the consecutive pieces of the indices below `count`, of which
// `per_step` cost a step. False if the meter has refused.
template <class Work>
bool in_pieces(meter& budget, std::size_t count, std::size_t per_step, Work work) {
  const std::size_t longest = per_step * 1024;
  for (std::size_t from = 0; from < count; from += longest) {
    const std::size_t size = (std::min)(longest, count - from);
    if (!budget.spend(size / per_step)) return false;
    work(from, from + size);
  }
  return true;
}

// A list of `item(index)` for each index below `count`, or `failure`.
template <class Source>
word tabulate_list(heap& memory, std::uint64_t count, Source item) {
  if (!memory.request(count, sizeof(pair))) return failure;
  list_builder made(memory);
  const auto extend = [&](std::size_t from, std::size_t to) {
    for (; from < to; ++from) made.add(item(from));
  };
  return in_pieces(memory, static_cast<std::size_t>(count), 1, extend) ? made.finish() : failure;
}

}  // namespace inlay::detail
