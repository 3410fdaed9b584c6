// Generated from scm/inlay/match.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr library_text inlay_match = {
     "(inlay match)", {},
     "(define-library (inlay match) (export match match-lambda match-lambda* match-let "
     "match-let* match-letrec))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
