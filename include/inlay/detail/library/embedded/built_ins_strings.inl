// Generated from scm/built_ins/strings.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

namespace inlay::detail::embedded {

inline constexpr builtin built_ins_strings[] = {
    {builtin::form::procedure, "string-map", 2, function::has_rest,
     "procedure string string ...", "A new string of what procedure gives for each character.",
     "(lambda (f text . others) (let ((end (%shortest-string 'string-map f text others))) (let "
     "next ((index 0) (results '())) (if (< index end) (let ((result (if (null? others) (f "
     "(string-ref text index)) (apply f (%characters-at index (cons text others)))))) (unless "
     "(char? result) (%wrong-argument 'string-map 0 \"the procedure to return a character\" "
     "result)) (next (+ index 1) (cons result results))) (list->string (%reverse results))))))"},
    {builtin::form::procedure, "string-for-each", 2, function::has_rest,
     "procedure string string ...", "Calls procedure with each character, in order.",
     "(lambda (f text . others) (do ((end (%shortest-string 'string-for-each f text others)) "
     "(index 0 (+ index 1))) ((= index end)) (if (null? others) (f (string-ref text index)) "
     "(apply f (%characters-at index (cons text others))))))"},
    {builtin::form::procedure, "%characters-at", 2, 0,
     "index texts", "",
     "(lambda (index texts) (map (lambda (x) (string-ref x index)) texts))"},
    {builtin::form::procedure, "%shortest-string", 4, 0,
     "who f text others", "",
     "(lambda (who f text others) (%expect-procedure who 1 f) (let next ((text text) (rest "
     "others) (number 2) (least #f)) (unless (string? text) (%wrong-argument who number \"a "
     "string\" text)) (let ((least (if least (min least (string-length text)) (string-length "
     "text)))) (if (null? rest) least (next (car rest) (cdr rest) (+ number 1) least)))))"},
};

}  // namespace inlay::detail::embedded
// clang-format on
