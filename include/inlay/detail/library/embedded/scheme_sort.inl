// Generated from scm/scheme/sort.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr library_text scheme_sort = {
     "(scheme sort)", {},
     "(define-library (scheme sort) (import (srfi 132)) (export list-sorted? vector-sorted? "
     "list-sort list-stable-sort list-sort! list-stable-sort! vector-sort vector-stable-sort "
     "vector-sort! vector-stable-sort! list-merge list-merge! vector-merge vector-merge! "
     "list-delete-neighbor-dups list-delete-neighbor-dups! vector-delete-neighbor-dups "
     "vector-delete-neighbor-dups! vector-find-median vector-find-median! vector-select! "
     "vector-separate!))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
