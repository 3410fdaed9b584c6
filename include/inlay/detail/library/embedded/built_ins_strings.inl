// Generated from scm/built_ins/strings.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin built_ins_strings[] = {
    {builtin::form::procedure, "string-map", 2, function::has_rest,
     "procedure string string ...", "A new string of the character or string that procedure gives for each character.",
     "(lambda (f text . more) (let* ((end (%end-of-walk 'string-map f text more)) (range? (and "
     "(pair? more) (exact-integer? (car more)))) (others (if range? '() more))) (let next "
     "((index (if range? (car more) 0)) (results '())) (if (< index end) (let ((result (if "
     "(null? others) (f (string-ref text index)) (apply f (%characters-at index (cons text "
     "others)))))) (unless (or (char? result) (string? result)) (%returned-character "
     "'string-map result)) (next (+ index 1) (cons result results))) (%join-pieces (%reverse "
     "results))))))"},
    {builtin::form::procedure, "string-for-each", 2, function::has_rest,
     "procedure string string ...", "Calls procedure with each character, in order.",
     "(lambda (f text . more) (let* ((end (%end-of-walk 'string-for-each f text more)) (range? "
     "(and (pair? more) (exact-integer? (car more)))) (others (if range? '() more))) (do "
     "((index (if range? (car more) 0) (+ index 1))) ((= index end)) (if (null? others) (f "
     "(string-ref text index)) (apply f (%characters-at index (cons text others)))))))"},
    {builtin::form::procedure, "%characters-at", 2, 0,
     "index texts", "",
     "(lambda (index texts) (map (lambda (x) (string-ref x index)) texts))"},
    {builtin::form::procedure, "%end-of-walk", 4, 0,
     "who f text more", "",
     "(lambda (who f text more) (%expect-procedure who 1 f) (if (and (pair? more) "
     "(exact-integer? (car more))) (%range-end who 2 text 3 more) (let next ((text text) (rest "
     "more) (number 2) (least #f)) (unless (string? text) (%wrong-argument who number \"a "
     "string\" text)) (let ((least (if least (min least (string-length text)) (string-length "
     "text)))) (if (null? rest) least (next (car rest) (cdr rest) (+ number 1) least))))))"},
};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
