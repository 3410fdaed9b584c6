// Generated from scm/inlay/view.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr library_text inlay_view = {
     "(inlay view)", {},
     "(define-library (inlay view) (export view? view-append! view-insert! view-remove! "
     "view-clear! expired?))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
