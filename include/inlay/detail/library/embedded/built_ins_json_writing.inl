// Generated from scm/built_ins/json_writing.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin built_ins_json_writing[] = {
    {builtin::form::procedure, "%json-sink", 3, 0,
     "who number to", "",
     "(lambda (who number to) (cond ((procedure? to) to) ((and (output-port? to) (textual-port? "
     "to)) (lambda (text) (unless (output-port-open? to) (%fail who \"the port is closed\")) "
     "(when (string? text) (write-string text to)))) (else (%wrong-argument who number \"a "
     "textual output port or an accumulator\" to))))"},
    {builtin::form::procedure, "%json-write-string", 2, 0,
     "text port", "",
     "(lambda (text port) (write-char #\\\" port) (let ((end (string-length text))) (let next "
     "((start 0) (index 0)) (if (= index end) (write-string text port start end) (let ((code "
     "(char->integer (string-ref text index)))) (if (or (< code 32) (= code 34) (= code 92)) "
     "(begin (write-string text port start index) (write-string (%json-escape code) port) (next "
     "(+ index 1) (+ index 1))) (next start (+ index 1))))))) (write-char #\\\" port))"},
    {builtin::form::procedure, "%json-escape", 1, 0,
     "code", "",
     "(lambda (code) (case code ((8) \"\\\\b\") ((9) \"\\\\t\") ((10) \"\\\\n\") ((12) "
     "\"\\\\f\") ((13) \"\\\\r\") ((34) \"\\\\\\\"\") ((92) \"\\\\\\\\\") (else (string-append "
     "(if (< code 16) \"\\\\u000\" \"\\\\u00\") (number->string code 16)))))"},
    {builtin::form::procedure, "%json-write-scalar", 3, 0,
     "who x port", "",
     "(lambda (who x port) (cond ((string? x) (%json-write-string x port)) ((or (exact-integer? "
     "x) (and (rational? x) (inexact? x))) (write-string (number->string (real-part x)) port)) "
     "((boolean? x) (write-string (if x \"true\" \"false\") port)) ((eq? x 'null) (write-string "
     "\"null\" port)) ((number? x) (%json-error who \"expected an integer or a finite inexact "
     "real, got \" x)) (else (%json-error who \"expected a JSON value, got \" x))))"},
    {builtin::form::procedure, "%json-text", 2, 0,
     "who value", "",
     "(lambda (who value) (let ((port (open-output-string))) (let walk ((x value) (depth 1) "
     "(landmark #f)) (define (walk-part part) (walk part (+ depth 1) (if (zero? (bitwise-and "
     "depth (- depth 1))) x landmark))) (cond ((not (or (vector? x) (pair? x) (null? x))) "
     "(%json-write-scalar who x port)) ((eq? x landmark) (%json-error who \"the data is "
     "circular\")) ((vector? x) (write-char #\\[ port) (do ((end (vector-length x)) (index 0 (+ "
     "index 1))) ((= index end)) (unless (= index 0) (write-char #\\, port)) (walk-part "
     "(vector-ref x index))) (write-char #\\] port)) ((list? x) (write-char #\\{ port) (do "
     "((rest x (cdr rest))) ((null? rest)) (unless (and (pair? (car rest)) (symbol? (caar "
     "rest))) (%json-error who \"expected a (symbol . value) pair in an object, got \" (car "
     "rest))) (unless (eq? rest x) (write-char #\\, port)) (%json-write-string (symbol->string "
     "(caar rest)) port) (write-char #\\: port) (walk-part (cdar rest))) (write-char #\\} "
     "port)) ((%circular? x) (%json-error who \"the data is circular\")) (else (%json-error who "
     "\"expected a JSON value, got \" x)))) (get-output-string port)))"},
};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
