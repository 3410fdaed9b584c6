// Generated from scm/inlay/macro.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin inlay_macro_rows[] = {
    {builtin::form::procedure, "gensym", 0, function::has_rest,
     "[prefix]", "A new symbol that is the same as no other. Its name starts with prefix, a string or a symbol.",
     "(lambda options (%expect-at-most 'gensym 1 1 options) (let ((prefix (if (null? options) "
     "\"g\" (car options)))) (unless (or (string? prefix) (symbol? prefix)) (%wrong-argument "
     "'gensym 0 \"a string or a symbol\" prefix)) (set! symbols-made (+ symbols-made 1)) "
     "(%uninterned-symbol (string-append (if (symbol? prefix) (symbol->string prefix) prefix) "
     "(number->string symbols-made)))))"},
    {builtin::form::procedure, "%environment-for", 3, 0,
     "who options default", "",
     "(lambda (who options default) (%expect-at-most who 2 1 options) (let ((where (if (null? "
     "options) default (car options)))) (unless (%environment? where) (%wrong-argument who 2 "
     "\"an environment\" where)) where))"},
    {builtin::form::procedure, "macroexpand", 1, function::has_rest | function::relative,
     "form [environment]", "Rewrites form until it is no use of a macro. Its parts stay as they are.",
     "(lambda (form . options) (%macroexpand form (%environment-for 'macroexpand options %here) "
     "#f))"},
    {builtin::form::procedure, "macroexpand-1", 1, function::has_rest | function::relative,
     "form [environment]", "Rewrites form once, if it is a use of a macro.",
     "(lambda (form . options) (%macroexpand form (%environment-for 'macroexpand-1 options "
     "%here) #t))"},
};

inline constexpr library_text inlay_macro = {
     "(inlay macro)", inlay_macro_rows,
     "(define-library (inlay macro) (export define-macro defmacro er-macro-transformer "
     "ir-macro-transformer gensym macroexpand macroexpand-1) (begin (define symbols-made 0)))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
