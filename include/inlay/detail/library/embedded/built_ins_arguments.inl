// Generated from scm/built_ins/arguments.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin built_ins_arguments[] = {
    {builtin::form::procedure, "%expect-procedure", 3, 0,
     "who number x", "",
     "(lambda (who number x) (unless (procedure? x) (%wrong-argument who number \"a procedure\" "
     "x)))"},
    {builtin::form::procedure, "%expect-list", 3, 0,
     "who number x", "",
     "(lambda (who number x) (unless (list? x) (%wrong-argument who number \"a list\" x)))"},
    {builtin::form::procedure, "%expect-vector", 3, 0,
     "who number x", "",
     "(lambda (who number x) (unless (vector? x) (%wrong-argument who number \"a vector\" x)))"},
    {builtin::form::procedure, "%expect-count", 3, 0,
     "who number x", "",
     "(lambda (who number x) (unless (and (exact-integer? x) (<= 0 x 140737488355327)) "
     "(%wrong-argument who number \"an exact integer from 0 to 2^47\" x)))"},
    {builtin::form::procedure, "%expect-lists", 3, 0,
     "who first-number lists", "",
     "(lambda (who first-number lists) (let next ((rest lists) (number first-number) (ends? "
     "#f)) (cond ((null? rest) (unless ends? (%wrong-argument who first-number \"a list that is "
     "not circular\" (car lists)))) ((list? (car rest)) (next (cdr rest) (+ number 1) #t)) "
     "((%circular? (car rest)) (next (cdr rest) (+ number 1) ends?)) (else (%wrong-argument who "
     "number \"a list\" (car rest))))))"},
    {builtin::form::procedure, "%expect-at-most", 4, 0,
     "who number most options", "",
     "(lambda (who number most options) (when (> (length options) most) (%fail who "
     "(string-append \"expected at most \" (number->string (+ number most -1)) \" arguments, "
     "got \" (number->string (+ number (length options) -1))))))"},
    {builtin::form::procedure, "%optional-procedure", 3, 0,
     "who number options", "",
     "(lambda (who number options) (cond ((null? options) #f) ((and (procedure? (car options)) "
     "(null? (cdr options))) (car options)) (else (%expect-at-most who number 1 options) "
     "(%expect-procedure who number (car options)))))"},
};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
