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
      {"procedure?", [](word x) { return is_procedure(x); }},
      {"closure?", [](word x) { return procedures::is_scripted(x); }},
      {"primitive?", [](word x) { return is_procedure(x) && !procedures::is_scripted(x); }},
      {"continuation?", [](word x) { return x.is<continuation>(); }},
      {"procedure-body", [](heap& memory, word x) { return procedures::source_of(memory, x); }},
      {"apply", control::apply, 2, native::any_count},

      {"values", [](heap& memory, arguments all) { return memory.make_values(all); }},
      {"%apply-values", control::apply_values, 2, 2},
      // `call-with-values` but for its last step, which the compiler adds to a call in tail
      // position.
      {"%produce-values", R"scheme(
        (lambda (producer consumer)
          (unless (procedure? producer) (%wrong-argument 'call-with-values 1 "a procedure" producer))
          (unless (procedure? consumer) (%wrong-argument 'call-with-values 2 "a procedure" consumer))
          (producer)))scheme"},
      {"call-with-values", R"scheme(
        (lambda (producer consumer)
          (%apply-values consumer
                         (if (and (procedure? producer) (procedure? consumer))
                             (producer)
                             (%produce-values producer consumer)))))scheme"},

      {"call-with-current-continuation", control::call_with_continuation, 1, 1},
      builtin::variable("call/cc",
                        [](machine& vm) { return vm.built_in("call-with-current-continuation"); }),
      {"dynamic-wind", R"scheme(
        (lambda (before thunk after)
          (%expect-procedure 'dynamic-wind 1 before)
          (%expect-procedure 'dynamic-wind 2 thunk)
          (%expect-procedure 'dynamic-wind 3 after)
          (before)
          (%enter-wind! before after)
          (let ((result (thunk)))
            (%leave-extent!)
            (after)
            result)))scheme"},
      {"%enter-wind!", [](machine& vm, word before,
                          word after) { vm.push_extent(extent::purpose::wind, before, after); }},
      {"%leave-extent!", [](machine& vm) { vm.leave_extent(); }},

      // The machine calls this to finish a jump to a continuation in another extent.
      {"%rewind-and-return", R"scheme(
        (lambda (target handlers result)
          (let rewind ((target target))
            (let ((here (%extent)))
              (cond ((eq? here target))
                    ((< (%extent-depth here) (%extent-depth target))
                     (rewind (%extent-parent target))
                     (let ((before (%wind-thunk target #t)))
                       (when before (before)))
                     (%enter-extent! target))
                    (else
                     (%leave-extent!)
                     (let ((after (%wind-thunk here #f)))
                       (when after (after)))
                     (rewind target)))))
          (%set-handlers! handlers)
          result))scheme"},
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
