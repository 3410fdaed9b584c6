// Generated from scm/built_ins/testing.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin built_ins_testing[] = {
    {builtin::form::procedure, "test-read-eval-string", 1, function::relative,
     "string", "Reads one form from the string, and evaluates it.",
     "(lambda (text) (unless (string? text) (%wrong-argument 'test-read-eval-string 0 \"a "
     "string\" text)) (let* ((port (open-input-string text)) (form (read port))) (when (or "
     "(eof-object? form) (not (eof-object? (read-char port)))) (%wrong-argument "
     "'test-read-eval-string 0 \"one datum and nothing more\" text)) (eval form %here)))"},
};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
