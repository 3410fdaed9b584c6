// Generated from scm/scheme/process-context.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr library_text scheme_process_context = {
     "(scheme process-context)", {},
     "(define-library (scheme process-context) (export command-line emergency-exit exit "
     "get-environment-variable get-environment-variables))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
