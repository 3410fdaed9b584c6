// Generated from scm/built_ins/json_reading.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin built_ins_json_reading[] = {
    {builtin::form::procedure, "%json-nesting-depth-limit", 1, 0,
     "x", "",
     "(lambda (x) (%json-check-limit 'json-nesting-depth-limit x))"},
    {builtin::form::procedure, "%json-number-of-character-limit", 1, 0,
     "x", "",
     "(lambda (x) (%json-check-limit 'json-number-of-character-limit x))"},
    {builtin::form::procedure, "%json-check-limit", 2, 0,
     "who x", "",
     "(lambda (who x) (if (and (real? x) (>= x 0)) x (%wrong-argument who 0 \"a number that is "
     "not negative\" x)))"},
    {builtin::form::procedure, "%json-limit", 1, 0,
     "x", "",
     "(lambda (x) (and (finite? x) (exact (floor (min x 140737488355327)))))"},
    {builtin::form::procedure, "%json-input", 3, 0,
     "who number options", "",
     "(lambda (who number options) (%expect-at-most who number 1 options) (let ((from (if "
     "(pair? options) (car options) (current-input-port))) (characters (%json-limit "
     "(json-number-of-character-limit)))) (unless (or (procedure? from) (and (input-port? from) "
     "(textual-port? from))) (%wrong-argument who number \"a textual input port or a generator "
     "of characters\" from)) (vector (if (procedure? from) (open-input-string \"\") from) who "
     "(and (procedure? from) from) (%json-limit (json-nesting-depth-limit)) characters 1 1 "
     "characters #f)))"},
    {builtin::form::procedure, "%json-space?", 1, 0,
     "x", "",
     "(lambda (x) (memv x '(#\\space #\\newline #\\return #\\tab)))"},
    {builtin::form::procedure, "%json-pull!", 1, 0,
     "input", "",
     "(lambda (input) (let* ((generator (vector-ref input 2)) (x (if (procedure? generator) "
     "(generator) (eof-object))) (first? (not (vector-ref input 8)))) (vector-set! input 8 #t) "
     "(cond ((eof-object? x) (vector-set! input 2 #t) #f) ((not (char? x)) (%wrong-argument "
     "(vector-ref input 1) 0 \"the generator to give a character\" x)) ((and first? (char=? x "
     "#\\xFEFF)) (%json-pull! input)) (else (%json-add! (vector-ref input 0) x) x))))"},
    {builtin::form::procedure, "%json-pull-token!", 1, 0,
     "input", "",
     "(lambda (input) (let next ((within 'space) (left (vector-ref input 4))) (let ((x (and "
     "(not (eqv? left -1)) (%json-pull! input))) (left (and left (- left 1)))) (cond ((not x)) "
     "((eq? within 'escape) (next 'string left)) ((eq? within 'string) (cond ((char=? x #\\\\) "
     "(next 'escape left)) ((and (char>=? x #\\space) (not (char=? x #\\\"))) (next 'string "
     "left)))) ((or (char<=? #\\0 x #\\9) (char<=? #\\a x #\\z) (memv x '(#\\- #\\+ #\\. "
     "#\\E))) (next 'word left)) ((eq? within 'word)) ((char=? x #\\\") (next 'string left)) "
     "((%json-space? x) (next 'space left))))))"},
    {builtin::form::procedure, "%json-peek", 1, 0,
     "input", "",
     "(lambda (input) (let ((x (%json-look input))) (if (or (char? x) (eof-object? x)) x (begin "
     "(%json-pull! input) (%json-peek input)))))"},
    {builtin::form::procedure, "%json-skip-while", 2, 0,
     "input skip?", "",
     "(lambda (input skip?) (let ((x (%json-peek input))) (if (and (char? x) (skip? x)) (begin "
     "(%json-skip! input) (%json-skip-while input skip?)) x)))"},
    {builtin::form::procedure, "%json-events", 1, 0,
     "input", "",
     "(lambda (input) (vector-set! input 4 (vector-ref input 7)) (let ((place 0) (outer '()) "
     "(depth 0) (starved (if #f #f))) (define (scan at) (let ((event (%json-scan input at "
     "depth))) (if (eq? event starved) (begin (%json-pull-token! input) (scan at)) event))) "
     "(define (after at) (case at ((0) #f) ((1 2) 2) ((3 4) 5) (else 4))) (lambda () (if place "
     "(let* ((at place) (event (begin (set! place #f) (scan at)))) (case event ((array-start "
     "object-start) (set! outer (cons (after at) outer)) (set! depth (+ depth 1)) (set! place "
     "(if (eq? event 'array-start) 1 3))) ((array-end object-end) (set! place (car outer)) "
     "(set! outer (cdr outer)) (set! depth (- depth 1))) (else (set! place (after at)))) event) "
     "(eof-object)))))"},
    {builtin::form::procedure, "%json-fold", 7, 0,
     "input f array-start array-end object-start object-end seed", "",
     "(lambda (input f array-start array-end object-start object-end seed) (let ((events "
     "(%json-events input))) (let next ((seed seed) (outer '())) (let ((event (events))) (case "
     "event ((array-start) (next (array-start seed) (cons seed outer))) ((object-start) (next "
     "(object-start seed) (cons seed outer))) ((array-end) (next (f (array-end seed) (car "
     "outer)) (cdr outer))) ((object-end) (next (f (object-end seed) (car outer)) (cdr outer))) "
     "(else (if (eof-object? event) seed (next (f event seed) outer))))))))"},
    {builtin::form::procedure, "%json-value", 1, 0,
     "input", "",
     "(lambda (input) (define (begin-parts seed) '()) (define (end-array parts) (list->vector "
     "(reverse parts))) (define (end-object parts) (do ((rest parts (cddr rest)) (members '() "
     "(cons (cons (string->symbol (cadr rest)) (car rest)) members))) ((null? rest) members))) "
     "(vector-set! input 4 (vector-ref input 7)) (if (vector-ref input 2) (let ((found "
     "(%json-fold input cons begin-parts end-array begin-parts end-object '()))) (if (pair? "
     "found) (car found) (eof-object))) (%json-scan input #f 0)))"},
    {builtin::form::procedure, "%json-expected", 2, 0,
     "input what", "",
     "(lambda (input what) (let ((x (%json-peek input))) (%json-error input (string-append "
     "\"expected \" what \", got \" (cond ((eof-object? x) \"the end of the text\") ((char<=? "
     "#\\! x #\\~) (string x)) (else (format \"~s\" x)))))))"},
};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
