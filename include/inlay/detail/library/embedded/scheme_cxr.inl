// Generated from scm/scheme/cxr.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr library_text scheme_cxr = {
     "(scheme cxr)", {},
     "(define-library (scheme cxr) (export caaaar caaadr caaar caadar caaddr caadr cadaar "
     "cadadr cadar caddar cadddr caddr cdaaar cdaadr cdaar cdadar cdaddr cdadr cddaar cddadr "
     "cddar cdddar cddddr cdddr))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
