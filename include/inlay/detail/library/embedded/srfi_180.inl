// Generated from scm/srfi/180.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin srfi_180_rows[] = {
    {builtin::form::procedure, "json-null?", 1, 0,
     "value", "True of the symbol null.",
     "(lambda (value) (eq? value 'null))"},
    {builtin::form::procedure, "json-error?", 1, 0,
     "value", "True of an error for text or data that is not JSON.",
     "(lambda (value) (string? (%json-reason value)))"},
    {builtin::form::procedure, "json-error-reason", 1, 0,
     "error", "A string that says what is wrong, and for text at which line and column.",
     "(lambda (error) (or (%json-reason error) (%wrong-argument 'json-error-reason 0 \"a JSON "
     "error\" error)))"},
    {builtin::form::procedure, "json-read", 0, function::has_rest,
     "[port-or-generator]", "Reads the next JSON value, or gives the end-of-file object. It leaves what follows unread.",
     "(lambda options (%json-value (%json-input 'json-read 1 options)))"},
    {builtin::form::procedure, "json-generator", 0, function::has_rest,
     "[port-or-generator]", "A generator of the events of the next JSON value, such as array-start, 1 and array-end.",
     "(lambda options (%json-events (%json-input 'json-generator 1 options)))"},
    {builtin::form::procedure, "json-fold", 6, function::has_rest,
     "procedure array-start array-end object-start object-end seed [port-or-generator]", "Folds procedure over the parts of the next JSON value, with a seed for each array and object.",
     "(lambda (f array-start array-end object-start object-end seed . options) (do ((rest (list "
     "f array-start array-end object-start object-end) (cdr rest)) (number 1 (+ number 1))) "
     "((null? rest)) (%expect-procedure 'json-fold number (car rest))) (%json-fold (%json-input "
     "'json-fold 7 options) f array-start array-end object-start object-end seed))"},
    {builtin::form::procedure, "records", 3, 0,
     "input separator read-record", "",
     "(lambda (input separator read-record) (let ((sound? #t)) (lambda () (unless sound? "
     "(%json-skip-while input (lambda (x) (not (char=? x separator))))) (set! sound? #f) (let "
     "((value (read-record))) (set! sound? #t) value))))"},
    {builtin::form::procedure, "expect-end-of-record", 2, 0,
     "input separator", "",
     "(lambda (input separator) (let ((x (%json-skip-while input (lambda (x) (memv x '(#\\space "
     "#\\tab #\\return)))))) (unless (or (eof-object? x) (char=? x #\\newline) (char=? x "
     "separator)) (%json-expected input \"the end of the line after one value\"))))"},
    {builtin::form::procedure, "json-lines-read", 0, function::has_rest,
     "[port-or-generator]", "A generator of the JSON values that stand one to a line.",
     "(lambda options (let ((input (%json-input 'json-lines-read 1 options))) (records input "
     "#\\newline (lambda () (%json-skip-while input %json-space?) (let ((value (%json-value "
     "input))) (expect-end-of-record input #\\newline) value)))))"},
    {builtin::form::procedure, "json-sequence-read", 0, function::has_rest,
     "[port-or-generator]", "A generator of the JSON values of an RFC 7464 sequence, in which each follows a U+001E.",
     "(lambda options (let ((input (%json-input 'json-sequence-read 1 options))) (records input "
     "#\\x1E (lambda () (let ((x (%json-skip-while input %json-space?))) (unless (or "
     "(eof-object? x) (char=? x #\\x1E)) (%json-expected input \"the record separator "
     "U+001E\"))) (%json-skip-while input (lambda (x) (or (char=? x #\\x1E) (%json-space? x)))) "
     "(let ((value (%json-value input))) (when (and (number? value) (eof-object? (%json-peek "
     "input))) (%json-expected input \"white space, to show that the number is whole\")) "
     "(expect-end-of-record input #\\x1E) value)))))"},
    {builtin::form::procedure, "json-write", 1, function::has_rest,
     "value [port-or-accumulator]", "Writes the value as JSON. If any part of it is not JSON, it writes nothing and raises.",
     "(lambda (value . options) (%expect-at-most 'json-write 2 1 options) (let ((send "
     "(%json-sink 'json-write 2 (if (pair? options) (car options) (current-output-port))))) "
     "(send (%json-text 'json-write value)) (if #f #f)))"},
    {builtin::form::procedure, "json-accumulator", 1, 0,
     "port-or-accumulator", "An accumulator that writes one JSON value, given the events that json-generator would give.",
     "(lambda (port-or-accumulator) (define send (%json-sink 'json-accumulator 0 "
     "port-or-accumulator)) (define places '(top)) (define (refuse wanted event) (%json-error "
     "'json-accumulator (string-append \"expected \" wanted \", got \") event)) (define (emit! "
     "text next-places) (set! places next-places) (send text) (if #f #f)) (define (accept-value "
     "event before place-after) (let ((after (cons place-after (cdr places)))) (case event "
     "((array-start) (emit! (string-append before \"[\") (cons 'first-element after))) "
     "((object-start) (emit! (string-append before \"{\") (cons 'first-key after))) (else "
     "(unless (or (string? event) (number? event) (boolean? event) (eq? event 'null)) (refuse "
     "\"a string, number, boolean, null, array-start or object-start\" event)) (emit! "
     "(string-append before (%json-text 'json-accumulator event)) after))))) (define "
     "(accept-key event before) (unless (string? event) (refuse \"a string for a key, or "
     "object-end\" event)) (emit! (string-append before (%json-text 'json-accumulator event)) "
     "(cons 'member-value (cdr places)))) (lambda (event) (let* ((place (car places)) (before "
     "(if (memq place '(next-element next-key)) \",\" \"\"))) (case place ((top) (if "
     "(eof-object? event) (send event) (accept-value event \"\" 'done))) ((first-element "
     "next-element) (if (eq? event 'array-end) (emit! \"]\" (cdr places)) (accept-value event "
     "before 'next-element))) ((first-key next-key) (if (eq? event 'object-end) (emit! \"}\" "
     "(cdr places)) (accept-key event before))) ((member-value) (accept-value event \":\" "
     "'next-key)) (else (if (eof-object? event) (send event) (refuse \"the end-of-file object "
     "after one value\" event)))))))"},
};

inline constexpr library_text srfi_180 = {
     "(srfi 180)", srfi_180_rows,
     "(define-library (srfi 180) (export json-read json-lines-read json-sequence-read json-fold "
     "json-generator json-write json-accumulator json-null? json-error? json-error-reason "
     "json-nesting-depth-limit json-number-of-character-limit))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
