// Generated from scm/built_ins/string_arguments.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin built_ins_string_arguments[] = {
    {builtin::form::procedure, "%option", 2, 0,
     "options otherwise", "",
     "(lambda (options otherwise) (if (pair? options) (car options) otherwise))"},
    {builtin::form::procedure, "%later", 1, 0,
     "options", "",
     "(lambda (options) (if (pair? options) (cdr options) options))"},
    {builtin::form::procedure, "%expect-string", 3, 0,
     "who number x", "",
     "(lambda (who number x) (unless (string? x) (%wrong-argument who number \"a string\" x)))"},
    {builtin::form::procedure, "%expect-changeable-string", 3, 0,
     "who number x", "",
     "(lambda (who number x) (%expect-string who number x) (when (%string-constant? x) "
     "(%wrong-argument who number \"a string that can be changed, such as one from "
     "string-copy\" x)))"},
    {builtin::form::procedure, "%expect-characters", 3, 0,
     "who number x", "",
     "(lambda (who number x) (unless (and (list? x) (not (%search (lambda (item) (not (char? "
     "item))) x))) (%wrong-argument who number \"a list of characters\" x)))"},
    {builtin::form::procedure, "%expect-strings", 2, 0,
     "who x", "",
     "(lambda (who x) (unless (and (list? x) (not (%search (lambda (item) (not (string? item))) "
     "x))) (%wrong-argument who 1 \"a list of strings\" x)))"},
    {builtin::form::procedure, "%checked-index", 5, 0,
     "who number x least most", "",
     "(lambda (who number x least most) (if (and (exact-integer? x) (<= least x) (<= x most)) x "
     "(%wrong-argument who number (format \"an index from ~a to ~a\" least most) x)))"},
    {builtin::form::procedure, "%leading-range-end", 4, 0,
     "who text number options", "",
     "(lambda (who text number options) (let ((size (string-length text))) (if (null? options) "
     "size (let ((start (%checked-index who number (car options) 0 size))) (if (null? (cdr "
     "options)) size (%checked-index who (+ number 1) (cadr options) start size))))))"},
    {builtin::form::procedure, "%range-end", 5, 0,
     "who place text number options", "",
     "(lambda (who place text number options) (cond ((not (string? text)) (%wrong-argument who "
     "place \"a string\" text)) ((null? options) (string-length text)) (else (when (and (pair? "
     "(cdr options)) (pair? (cddr options))) (%expect-at-most who number 2 options)) "
     "(%leading-range-end who text number options))))"},
    {builtin::form::procedure, "%chosen-part", 4, 0,
     "who text number options", "",
     "(lambda (who text number options) (let ((end (%range-end who 1 text number options))) "
     "(substring text (%option options 0) end)))"},
    {builtin::form::procedure, "%with-two-ranges", 6, 0,
     "who text other number options receive", "",
     "(lambda (who text other number options receive) (cond ((and (null? options) (string? "
     "text) (string? other)) (receive 0 (string-length text) 0 (string-length other))) (else "
     "(%expect-string who 1 text) (%expect-string who 2 other) (%expect-at-most who number 4 "
     "options) (let* ((end (%leading-range-end who text number options)) (later (%later (%later "
     "options))) (other-end (%leading-range-end who other (+ number 2) later))) (receive "
     "(%option options 0) end (%option later 0) other-end)))))"},
    {builtin::form::procedure, "%expect-character-test", 3, 0,
     "who number x", "",
     "(lambda (who number x) (unless (or (char? x) (char-set? x) (procedure? x)) "
     "(%wrong-argument who number \"a character, a char-set or a procedure\" x)))"},
    {builtin::form::procedure, "%character-predicate", 3, 0,
     "who number test", "",
     "(lambda (who number test) (%expect-character-test who number test) (cond ((char? test) "
     "(lambda (char) (eq? char test))) ((char-set? test) (lambda (char) (char-set-contains? "
     "test char))) (else test)))"},
    {builtin::form::procedure, "%returned-character", 2, 0,
     "who x", "",
     "(lambda (who x) (if (char? x) x (%wrong-argument who 0 \"the procedure to return a "
     "character\" x)))"},
    {builtin::form::procedure, "%returned-piece", 2, 0,
     "who x", "",
     "(lambda (who x) (if (or (char? x) (string? x)) x (%wrong-argument who 0 \"the procedure "
     "to return a character or a string\" x)))"},
    {builtin::form::procedure, "%bounded-hash", 3, 0,
     "who code bound", "",
     "(lambda (who code bound) (unless (and (exact-integer? bound) (>= bound 0)) "
     "(%wrong-argument who 2 \"an exact integer that is not negative\" bound)) (if (= bound 0) "
     "code (modulo code bound)))"},
};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
