// Generated from scm/scheme/char.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr library_text scheme_char = {
     "(scheme char)", {},
     "(define-library (scheme char) (export char-alphabetic? char-ci<=? char-ci<? char-ci=? "
     "char-ci>=? char-ci>? char-downcase char-foldcase char-lower-case? char-numeric? "
     "char-upcase char-upper-case? char-whitespace? digit-value string-ci<=? string-ci<? "
     "string-ci=? string-ci>=? string-ci>? string-downcase string-foldcase string-upcase))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
