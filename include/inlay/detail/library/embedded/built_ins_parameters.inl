// Generated from scm/built_ins/parameters.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin built_ins_parameters[] = {
    {builtin::form::procedure, "make-parameter", 1, function::has_rest,
     "value [converter]", "A procedure p that gives a value. (p new) sets it, and parameterize changes it for a while.",
     "(lambda (first . options) (let ((convert (%optional-procedure 'make-parameter 2 "
     "options))) (%make-parameter (if convert (convert first) first) convert)))"},
    {builtin::form::procedure, "%set-parameter!", 2, 0,
     "parameter value", "",
     "(lambda (parameter value) (define (expect-port who fits? description) (unless (fits? "
     "value) (%wrong-argument who 0 description value))) (let ((parts (%parameter-parts "
     "parameter))) (cond ((eq? parameter current-input-port) (expect-port 'current-input-port "
     "input-port? \"an input port\")) ((eq? parameter current-output-port) (expect-port "
     "'current-output-port output-port? \"an output port\")) ((eq? parameter "
     "current-error-port) (expect-port 'current-error-port output-port? \"an output port\"))) "
     "(%set-box! (car parts) (if (cdr parts) ((cdr parts) value) value))))"},
    {builtin::form::procedure, "%parameterize", 2, 0,
     "bindings body", "",
     "(lambda (bindings body) (let next ((rest bindings) (places '()) (given '())) (if (null? "
     "rest) (%with-fluids (list->vector (reverse places)) (list->vector (reverse given)) body) "
     "(let ((parts (or (%parameter-parts (car rest)) (%wrong-argument 'parameterize 0 \"a "
     "parameter\" (car rest))))) (next (cddr rest) (cons (car parts) places) (cons (if (cdr "
     "parts) ((cdr parts) (cadr rest)) (cadr rest)) given))))))"},
    {builtin::form::procedure, "%with-fluids", 3, 0,
     "places given body", "",
     "(lambda (places given body) (%enter-fluids! places given) (let ((result (body))) "
     "(%leave-extent!) result))"},
};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
