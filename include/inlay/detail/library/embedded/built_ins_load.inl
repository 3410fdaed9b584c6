// Generated from scm/built_ins/load.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin built_ins_load[] = {
    {builtin::form::procedure, "load", 1, function::has_rest | function::relative,
     "path [environment]", "Runs the code in a file, in environment or else in the caller's top level.",
     "(lambda (path . options) (%expect-at-most 'load 2 1 options) (let ((where (if (null? "
     "options) %here (car options)))) (unless (string? path) (%wrong-argument 'load 1 \"a "
     "string\" path)) (unless (%environment? where) (%wrong-argument 'load 2 \"an environment\" "
     "where)) (%run-job (%load-job path where))))"},
};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
