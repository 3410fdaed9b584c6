// Generated from scm/scheme/inexact.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr library_text scheme_inexact = {
     "(scheme inexact)", {},
     "(define-library (scheme inexact) (export acos asin atan cos exp finite? infinite? log "
     "nan? sin sqrt tan))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
