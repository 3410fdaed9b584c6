// Generated from scm/recorder.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include <string_view>

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr std::string_view recorder =
     "(lambda (record) (lambda arguments (let ((answer (record (list-copy arguments)))) (if "
     "(procedure? answer) (apply answer arguments) answer))))";

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
