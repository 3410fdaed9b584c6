// Generated from scm/scheme/vector.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr library_text scheme_vector = {
     "(scheme vector)", {},
     "(define-library (scheme vector) (import (srfi 133)) (export make-vector vector "
     "vector-unfold vector-unfold-right vector-copy vector-reverse-copy vector-append "
     "vector-concatenate vector-append-subvectors vector? vector-empty? vector= vector-ref "
     "vector-length vector-fold vector-fold-right vector-map vector-map! vector-for-each "
     "vector-count vector-cumulate vector-index vector-index-right vector-skip "
     "vector-skip-right vector-binary-search vector-any vector-every vector-partition "
     "vector-set! vector-swap! vector-fill! vector-reverse! vector-copy! vector-reverse-copy! "
     "vector-unfold! vector-unfold-right! vector->list reverse-vector->list list->vector "
     "reverse-list->vector vector->string string->vector))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
