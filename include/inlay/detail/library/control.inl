// Procedures, multiple values, continuations and `dynamic-wind`.
#pragma once

#include "inlay/detail/compiler/tree.hpp"
#include "inlay/detail/evaluator/scope.hpp"
#include "inlay/detail/library/families.hpp"

namespace inlay::detail {

namespace procedures {

inline bool is_scripted(word value) {
  if (value.is<closure>()) return !value.as<closure>().target().has(function::built_in);
  return value.is<case_lambda>() && !value.as<case_lambda>().has(case_lambda::built_in);
}

INLAY_INLINE word source_of(heap& memory, word procedure) {
  if (!is_scripted(procedure)) return false_word;
  const bool plain = procedure.is<closure>();
  const word rest = plain ? procedure.as<closure>().target().tree.as<node>()[lambda_part::form]
                          : procedure.as<case_lambda>().form;
  return without_aliases(memory,
                         memory.cons(memory.intern(plain ? "lambda" : "case-lambda"), rest));
}

}  // namespace procedures

INLAY_INLINE std::span<const builtin> control_builtins() {
  static constexpr builtin rows[] = {
      {"procedure?", "value", "True of anything that can be called.",
       [](word x) { return is_procedure(x); }},
      {"closure?", "value", "True of a procedure that a script has written.",
       [](word x) { return procedures::is_scripted(x); }},
      {"primitive?", "value", "True of a procedure that no script has written, such as car.",
       [](word x) { return is_procedure(x) && !procedures::is_scripted(x); }},
      {"continuation?", "value", "True of a procedure that call/cc has made.",
       [](word x) { return x.is<continuation>(); }},
      {"procedure-body", "procedure", "The source of a script's procedure, or else #f.",
       [](heap& memory, word x) { return procedures::source_of(memory, x); }},
      {"apply", "procedure argument ... list",
       "Calls procedure with the arguments, followed by the elements of list.", control::apply, 2,
       native::any_count},

      {"values", "value ...", "Returns all its arguments as separate values.",
       [](heap& memory, arguments all) { return memory.make_values(all); }},
      {"%apply-values", control::apply_values, 2, 2},

      {"call-with-current-continuation", "procedure",
       "Calls procedure with a continuation: a procedure that returns from this call.",
       control::call_with_continuation, 1, 1},
      builtin::variable(
          "call/cc",
          "Calls procedure with a continuation: a procedure that returns from this call.",
          [](machine& vm) { return vm.built_in("call-with-current-continuation"); }),
      {"%enter-wind!", [](machine& vm, word before,
                          word after) { vm.push_extent(extent::purpose::wind, before, after); }},
      {"%leave-extent!", [](machine& vm) { vm.leave_extent(); }},

      {"%extent", [](machine& vm) { return vm.current_extent(); }},
      {"%extent-depth", [](word within) { return extent_depth(within); }},
      {"%extent-parent", [](word within) -> word { return within.as<extent>().parent; }},
      {"%enter-extent!", [](machine& vm, word inner) { vm.enter_extent(inner.as<extent>()); }},
      // The thunk to run on the way in or out, if any. It puts that thunk's handlers in place.
      {"%wind-thunk",
       [](machine& vm, word crossed, word entering) -> word {
         const extent& wind = crossed.as<extent>();
         if (wind.kind() != extent::purpose::wind) return false_word;
         vm.set_handlers(wind.handlers);
         return entering.is_true() ? wind.first : wind.second;
       }},
  };
  return rows;
}

}  // namespace inlay::detail
