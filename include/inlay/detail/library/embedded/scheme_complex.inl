// Generated from scm/scheme/complex.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr library_text scheme_complex = {
     "(scheme complex)", {},
     "(define-library (scheme complex) (export angle imag-part magnitude make-polar "
     "make-rectangular real-part))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
