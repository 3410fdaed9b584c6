// The natives with which `map` and its kin, in scm/built_ins/traversal.scm, walk several lists.
#pragma once

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/memory/list.hpp"

namespace inlay::detail::traversals {

// The car or the cdr of each of `lists`, and then `tail`; #f if one of them is not a pair.
INLAY_NEVER_INLINE inline word part_of_each(heap& memory, word lists, slot pair::*part, word tail) {
  list_builder parts(memory);
  for (const word list : elements(lists)) {
    if (!memory.spend()) return failure;
    if (!list.is<pair>()) return false_word;
    parts.add(list.as<pair>().*part);
  }
  return parts.finish(tail);
}

}  // namespace inlay::detail::traversals

namespace inlay::detail {

INLAY_INLINE std::span<const builtin> traversal_builtins() {
  static constexpr builtin rows[] = {
      {"%cars",
       [](heap& memory, word lists, std::optional<word> tail) {
         return traversals::part_of_each(memory, lists, &pair::car, tail.value_or(empty_list));
       }},
      {"%cdrs",
       [](heap& memory, word lists) {
         return traversals::part_of_each(memory, lists, &pair::cdr, empty_list);
       }},
  };
  return rows;
}

}  // namespace inlay::detail
