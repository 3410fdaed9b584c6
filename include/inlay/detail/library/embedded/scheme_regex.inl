// Generated from scm/scheme/regex.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr library_text scheme_regex = {
     "(scheme regex)", {},
     "(define-library (scheme regex) (import (srfi 115)) (export regexp regexp? valid-sre? rx "
     "regexp->sre char-set->sre regexp-matches regexp-matches? regexp-search regexp-fold "
     "regexp-extract regexp-split regexp-partition regexp-replace regexp-replace-all "
     "regexp-match? regexp-match-count regexp-match-submatch regexp-match-submatch-start "
     "regexp-match-submatch-end regexp-match->list))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
