// Generated from scm/inlay/json.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin inlay_json_rows[] = {
    {builtin::form::procedure, "only-value", 1, 0,
     "input", "",
     "(lambda (input) (let ((value (%json-value input))) (cond ((eof-object? value) "
     "(%json-expected input \"a value\")) ((eof-object? (%json-skip-while input %json-space?)) "
     "value) (else (%json-expected input \"the end of the text after one value\")))))"},
    {builtin::form::procedure, "json-read-document", 0, function::has_rest,
     "[port-or-generator]", "Reads to the end of the input, which must hold exactly one JSON value.",
     "(lambda options (only-value (%json-input 'json-read-document 1 options)))"},
    {builtin::form::procedure, "string->json", 1, 0,
     "string", "The JSON value in the string, which must hold exactly one.",
     "(lambda (string) (unless (string? string) (%wrong-argument 'string->json 0 \"a string\" "
     "string)) (only-value (%json-input 'string->json 1 (list (open-input-string string)))))"},
    {builtin::form::procedure, "json->string", 1, 0,
     "value", "The text that json-write would write.",
     "(lambda (value) (%json-text 'json->string value))"},
};

inline constexpr library_text inlay_json = {
     "(inlay json)", inlay_json_rows,
     "(define-library (inlay json) (export json-read-document string->json json->string))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
