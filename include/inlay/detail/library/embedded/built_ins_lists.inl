// Generated from scm/built_ins/lists.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin built_ins_lists[] = {
    {builtin::form::procedure, "member", 2, function::has_rest,
     "value list [same?]", "The rest of the list from the first element that is equal? (or same?) to value, or #f.",
     "(lambda (x items . options) (let ((found (if (null? options) (%member x items) (let "
     "((same? (%optional-procedure 'member 3 options))) (%search (lambda (item) (same? x item)) "
     "items))))) (if (eq? found #t) (%wrong-argument 'member 2 \"a list\" items) found)))"},
    {builtin::form::procedure, "assoc", 2, function::has_rest,
     "key alist [same?]", "The first pair in alist whose car is equal? (or same?) to key, or #f.",
     "(lambda (key entries . options) (let ((found (if (null? options) (%assoc key entries) "
     "(let* ((same? (%optional-procedure 'assoc 3 options)) (rest (%search (lambda (entry) (or "
     "(not (pair? entry)) (same? key (car entry)))) entries))) (cond ((not (pair? rest)) rest) "
     "((pair? (car rest)) (car rest)) (else #t)))))) (if (eq? found #t) (%wrong-argument 'assoc "
     "2 \"a list of pairs\" entries) found)))"},
    {builtin::form::procedure, "%search", 2, 0,
     "wanted? items", "",
     "(lambda (wanted? items) (let next ((rest items) (landmark #f) (passed 0) (next-landmark "
     "0)) (cond ((null? rest) #f) ((or (not (pair? rest)) (eq? rest landmark)) #t) ((wanted? "
     "(car rest)) rest) ((= passed next-landmark) (next (cdr rest) rest (+ passed 1) (+ passed "
     "passed 1))) (else (next (cdr rest) landmark (+ passed 1) next-landmark)))))"},
};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
