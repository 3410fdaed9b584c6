// Generated from scm/built_ins/exceptions.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin built_ins_exceptions[] = {
    {builtin::form::procedure, "raise-continuable", 1, 0,
     "value", "Raises any value as an exception, and gives what the handler returns.",
     "(lambda (raised) (let ((handlers (%handlers))) (when (null? handlers) (raise raised)) "
     "(%set-handlers! (cdr handlers)) (let ((result (%run-handler (car handlers) raised))) "
     "(%set-handlers! handlers) result)))"},
    {builtin::form::procedure, "with-exception-handler", 2, 0,
     "handler thunk", "Calls thunk. If that raises an exception, handler is called with it.",
     "(lambda (handler thunk) (%expect-procedure 'with-exception-handler 1 handler) "
     "(%expect-procedure 'with-exception-handler 2 thunk) (let ((outer (%handlers))) "
     "(%set-handlers! (cons handler outer)) (let ((result (thunk))) (%set-handlers! outer) "
     "result)))"},
    {builtin::form::procedure, "%call-handler", 1, 0,
     "raised", "",
     "(lambda (raised) (let ((handlers (%handlers))) (%set-handlers! (cdr handlers)) "
     "(%run-handler (car handlers) raised) (%handler-returned raised)))"},
    {builtin::form::procedure, "%run-handler", 2, 0,
     "handler raised", "",
     "(lambda (handler raised) (if (procedure? handler) (handler raised) (let ((outer "
     "(%handlers))) (let next ((catcher handler) (rest outer)) (%catch-with catcher raised) "
     "(when (and (pair? rest) (not (procedure? (car rest)))) (%set-handlers! (cdr rest)) (next "
     "(car rest) (cdr rest)))) (let ((result (raise-continuable raised))) (%set-handlers! "
     "outer) result))))"},
};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
