// Generated from scm/srfi/27.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr library_text srfi_27 = {
     "(srfi 27)", {},
     "(define-library (srfi 27) (export random-integer random-real default-random-source "
     "make-random-source random-source? random-source-state-ref random-source-state-set! "
     "random-source-randomize! random-source-pseudo-randomize! random-source-make-integers "
     "random-source-make-reals))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
