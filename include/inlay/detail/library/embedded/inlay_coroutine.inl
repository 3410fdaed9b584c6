// Generated from scm/inlay/coroutine.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr library_text inlay_coroutine = {
     "(inlay coroutine)", {},
     "(define-library (inlay coroutine) (export make-coroutine coroutine? coroutine-resume "
     "coroutine-done? coroutine-status yield))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
