// Generated from scm/inlay/weak.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin inlay_weak_rows[] = {
    {builtin::form::procedure, "make-weak-key-hash-table", 0, function::has_rest,
     "[same? [hash]]", "A new table whose entries last only as long as their keys. It compares by same? or eqv?.",
     "(lambda options (%expect-at-most 'make-weak-key-hash-table 1 2 options) (%table-for "
     "'make-weak-key-hash-table 1 (if (null? options) (list eqv?) options) #t))"},
    {builtin::form::procedure, "weak-key-hash-table?", 1, 0,
     "value", "True of a hash table with weak keys.",
     "(lambda (value) (%weak-table? value))"},
};

inline constexpr library_text inlay_weak = {
     "(inlay weak)", inlay_weak_rows,
     "(define-library (inlay weak) (export make-weak-key-hash-table weak-key-hash-table?))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
