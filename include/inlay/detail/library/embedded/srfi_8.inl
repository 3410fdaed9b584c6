// Generated from scm/srfi/8.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin srfi_8_rows[] = {
    {builtin::form::macro, "receive", 0, 0,
     "", "Binds the values of the expression to formals, and runs the body.",
     "(syntax-rules () ((_ formals expression body more ...) (let-values ((formals expression)) "
     "body more ...)))"},
};

inline constexpr library_text srfi_8 = {
     "(srfi 8)", srfi_8_rows,
     "(define-library (srfi 8) (export receive))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
