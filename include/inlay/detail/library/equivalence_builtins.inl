// The equivalence predicates, and booleans.
#pragma once

#include "inlay/detail/library/equality.hpp"
#include "inlay/detail/library/families.hpp"
#include "inlay/detail/number/number.hpp"

namespace inlay::detail::equivalences {

inline word same_booleans(machine& vm, word first, word second, arguments others) {
  if (!first.is_boolean()) return vm.wrong_argument(0, "a boolean", first);
  if (!second.is_boolean()) return vm.wrong_argument(1, "a boolean", second);
  if (!vm.spend(others.size())) return failure;
  bool same = first == second;
  for (std::size_t index = 0; index < others.size(); ++index) {
    if (!others[index].is_boolean())
      return vm.wrong_argument(index + 2, "a boolean", others[index]);
    same = same && others[index] == first;
  }
  return word::boolean(same);
}

}  // namespace inlay::detail::equivalences

namespace inlay::detail {

INLAY_INLINE std::span<const builtin> equivalence_builtins() {
  static constexpr builtin rows[] = {
      {"eq?", "a b", "True if a and b are the very same object.",
       [](word a, word b) { return a == b; }},
      {"eqv?", "a b",
       "Like eq?, but also true of equal numbers that are both exact or both inexact.",
       [](heap& memory, word a, word b) {
         if (is_number(a) && !memory.spend(comparison_cost(a))) return failure;
         return word::boolean(eqv(a, b));
       }},
      {"equal?", "a b", "True if a and b have the same contents, however deeply nested.",
       [](heap& memory, word a, word b) {
         const std::optional<bool> same = equal(memory, a, b);
         return same.has_value() ? word::boolean(*same) : failure;
       }},
      {"not", "value", "True of #f, and false of everything else.",
       [](word x) { return !x.is_true(); }},
      {"boolean?", "value", "True of #t and #f.", [](word x) { return x.is_boolean(); }},
      {"boolean=?", "boolean boolean boolean ...", "True if the booleans are all #t or all #f.",
       [](machine& vm, word a, word b, arguments others) {
         return equivalences::same_booleans(vm, a, b, others);
       }},
  };
  return rows;
}

}  // namespace inlay::detail
