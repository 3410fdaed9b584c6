// Generated from scm/rnrs/control.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr library_text rnrs_control = {
     "(rnrs control)", {},
     "(define-library (rnrs control) (export case-lambda do unless when))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
