// Generated from scm/inlay/classic.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin inlay_classic_rows[] = {
    {builtin::form::procedure, "1+", 1, 0,
     "number", "The number plus one.",
     "(lambda (number) (if (number? number) (+ number 1) (%wrong-argument '1+ 0 \"a number\" "
     "number)))"},
    {builtin::form::procedure, "1-", 1, 0,
     "number", "The number minus one.",
     "(lambda (number) (if (number? number) (- number 1) (%wrong-argument '1- 0 \"a number\" "
     "number)))"},
    {builtin::form::procedure, "random", 1, 0,
     "limit", "A random number that is at least 0 and below limit: an exact integer if limit is one.",
     "(lambda (limit) (cond ((%random-integer default-random-source limit)) ((and (real? limit) "
     "(< 0 (inexact limit) +inf.0)) (let ((drawn (* (random-real) limit))) (if (< drawn limit) "
     "drawn 0.0))) (else (%wrong-argument 'random 0 \"a finite number above zero\" limit))))"},
    {builtin::form::procedure, "fold-left", 3, function::has_rest,
     "procedure initial list list ...", "Calls (procedure so-far element) for each element, starting from initial.",
     "(lambda (f initial items . others) (%expect-procedure 'fold-left 1 f) (%expect-lists "
     "'fold-left 3 (cons items others)) (if (null? others) (%fold (lambda (item result) (f "
     "result item)) initial items) (let next ((lists (cons items others)) (result initial)) "
     "(let ((operands (%cars lists))) (if operands (next (%cdrs lists) (apply f result "
     "operands)) result)))))"},
    {builtin::form::procedure, "list-head", 2, 0,
     "items size", "A new list of the first size elements.",
     "(lambda (items size) (%expect-count 'list-head 2 size) (let next ((rest items) (left "
     "size) (taken '())) (cond ((= left 0) (%reverse taken)) ((pair? rest) (next (cdr rest) (- "
     "left 1) (cons (car rest) taken))) (else (%wrong-argument 'list-head 1 (format \"a list of "
     "at least ~a elements\" size) items)))))"},
    {builtin::form::procedure, "search", 4, 0,
     "who test lists usual", "",
     "(lambda (who test lists usual) (%expect-procedure who 1 test) (%expect-lists who 2 lists) "
     "(let next ((operands (%cars lists)) (lists lists)) (if operands (let* ((tails (%cdrs "
     "lists)) (following (%cars tails))) (if following (let ((result (apply test operands))) "
     "(if (eq? (not result) usual) result (next following tails))) (apply test operands))) "
     "usual)))"},
    {builtin::form::procedure, "exists", 2, function::tail_calls | function::has_rest,
     "predicate list list ...", "The first true result of predicate on the elements, or #f.",
     "(lambda (test items . others) (search 'exists test (cons items others) #f))"},
    {builtin::form::procedure, "for-all", 2, function::tail_calls | function::has_rest,
     "predicate list list ...", "The last result of predicate if it is true of every element, or else #f.",
     "(lambda (test items . others) (search 'for-all test (cons items others) #t))"},
    {builtin::form::procedure, "call-with-output-string", 1, 0,
     "procedure", "Calls procedure with a new string port, and gives what it wrote there.",
     "(lambda (procedure) (%expect-procedure 'call-with-output-string 0 procedure) (let ((port "
     "(open-output-string))) (procedure port) (get-output-string port)))"},
    {builtin::form::procedure, "with-output-to-string", 1, 0,
     "thunk", "Calls thunk, and gives what it wrote to the current output port.",
     "(lambda (thunk) (%expect-procedure 'with-output-to-string 0 thunk) "
     "(call-with-output-string (lambda (port) (parameterize ((current-output-port port)) "
     "(thunk)))))"},
    {builtin::form::procedure, "call-with-input-string", 2, 0,
     "text procedure", "Calls procedure with a port that reads the text, and gives its result.",
     "(lambda (text procedure) (unless (string? text) (%wrong-argument 'call-with-input-string "
     "1 \"a string\" text)) (%expect-procedure 'call-with-input-string 2 procedure) (procedure "
     "(open-input-string text)))"},
    {builtin::form::procedure, "pretty-print", 1, function::has_rest,
     "value [port]", "Writes the value over several indented lines if it is long, and ends the line.",
     "(lambda (value . options) (%expect-at-most 'pretty-print 2 1 options) (if (null? options) "
     "(%pretty-print value) (%pretty-print value (car options))) (if #f #f))"},
    {builtin::form::procedure, "vector-grow", 2, 0,
     "items size", "A new vector of that size, which starts with the elements of items.",
     "(lambda (items size) (%expect-vector 'vector-grow 1 items) (%expect-count 'vector-grow 2 "
     "size) (when (< size (vector-length items)) (%wrong-argument 'vector-grow 2 (format \"a "
     "size of at least ~a\" (vector-length items)) size)) (let ((grown (make-vector size))) "
     "(vector-copy! grown 0 items) grown))"},
    {builtin::form::procedure, "symbol-append", 0, function::has_rest,
     "symbol ...", "The symbol whose name joins those of the symbols.",
     "(lambda symbols (do ((rest symbols (cdr rest)) (number 1 (+ number 1))) ((null? rest)) "
     "(unless (symbol? (car rest)) (%wrong-argument 'symbol-append number \"a symbol\" (car "
     "rest)))) (string->symbol (apply string-append (map symbol->string symbols))))"},
};

inline constexpr library_text inlay_classic = {
     "(inlay classic)", inlay_classic_rows,
     "(define-library (inlay classic) (import (inlay macro) (only (srfi 1) last-pair)) (export "
     "1+ 1- fold-left list-head last-pair exists for-all random call-with-output-string "
     "with-output-to-string call-with-input-string vector-grow symbol-append pretty-print "
     "define-macro defmacro er-macro-transformer ir-macro-transformer gensym macroexpand "
     "macroexpand-1))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
