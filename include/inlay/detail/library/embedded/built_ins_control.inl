// Generated from scm/built_ins/control.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin built_ins_control[] = {
    {builtin::form::procedure, "%produce-values", 2, 0,
     "producer consumer", "",
     "(lambda (producer consumer) (unless (procedure? producer) (%wrong-argument "
     "'call-with-values 1 \"a procedure\" producer)) (unless (procedure? consumer) "
     "(%wrong-argument 'call-with-values 2 \"a procedure\" consumer)) (producer))"},
    {builtin::form::procedure, "call-with-values", 2, function::tail_calls,
     "producer consumer", "Calls producer, and then calls consumer with the values that it returned.",
     "(lambda (producer consumer) (%apply-values consumer (if (and (procedure? producer) "
     "(procedure? consumer)) (producer) (%produce-values producer consumer))))"},
    {builtin::form::procedure, "dynamic-wind", 3, 0,
     "before thunk after", "Calls thunk, with a call of before on every way in and of after on every way out.",
     "(lambda (before thunk after) (%expect-procedure 'dynamic-wind 1 before) "
     "(%expect-procedure 'dynamic-wind 2 thunk) (%expect-procedure 'dynamic-wind 3 after) "
     "(before) (%enter-wind! before after) (let ((result (thunk))) (%leave-extent!) (after) "
     "result))"},
    {builtin::form::procedure, "%rewind-and-return", 3, 0,
     "target handlers result", "",
     "(lambda (target handlers result) (let rewind ((target target)) (let ((here (%extent))) "
     "(cond ((eq? here target)) ((< (%extent-depth here) (%extent-depth target)) (rewind "
     "(%extent-parent target)) (let ((before (%wind-thunk target #t))) (when before (before))) "
     "(%enter-extent! target)) (else (%leave-extent!) (let ((after (%wind-thunk here #f))) "
     "(when after (after))) (rewind target))))) (%set-handlers! handlers) result)"},
    {builtin::form::procedure, "%call", 1, function::has_rest,
     "procedure given ...", "",
     "(lambda (procedure . given) (apply procedure given))"},
};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
