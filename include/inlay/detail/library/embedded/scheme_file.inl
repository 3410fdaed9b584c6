// Generated from scm/scheme/file.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr library_text scheme_file = {
     "(scheme file)", {},
     "(define-library (scheme file) (export call-with-input-file call-with-output-file "
     "delete-file file-exists? open-binary-input-file open-binary-output-file open-input-file "
     "open-output-file with-input-from-file with-output-to-file))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
