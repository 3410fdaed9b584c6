// Generated from scm/runner.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include <string_view>

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr std::string_view runner =
     "(import (srfi 64)) (define (shown value) (if (error-object? value) (apply string-append "
     "(format \"~a\" (error-object-message value)) (map (lambda (each) (format \" ~s\" each)) "
     "(error-object-irritants value))) (format \"~s\" value))) (define (report runner) (define "
     "(detail label property) (let ((entry (assq property (test-result-alist runner)))) (if "
     "entry (string-append \"\\n\" label (shown (cdr entry))) \"\"))) (string-append (apply "
     "string-append (map (lambda (name) (format \"~a: \" name)) (test-runner-group-path "
     "runner))) (format \"~s\" (test-result-ref runner 'source-form)) (case (test-result-kind "
     "runner) ((xpass) \"\\npassed, but was expected to fail\") ((fail) (string-append (detail "
     "\"expected: \" 'expected-value) (detail \"got:      \" 'actual-value) (detail \"raised:   "
     "\" 'actual-error))) (else \"\")))) (lambda (add) (define (make-runner) (let ((made "
     "(test-runner-null))) (define (note runner passed? text) (add (test-result-ref runner "
     "'source-file) (test-result-ref runner 'source-line) passed? text)) "
     "(test-runner-on-test-end! made (lambda (runner) (let ((kind (test-result-kind runner))) "
     "(unless (eq? kind 'skip) (note runner (or (eq? kind 'pass) (eq? kind 'xfail)) (report "
     "runner)))))) (test-runner-on-bad-count! made (lambda (runner actual expected) (note "
     "runner #f (format \"expected ~a tests in the group ~a, got ~a\" expected (car "
     "(test-runner-group-stack runner)) actual)))) (test-runner-on-bad-end-name! made "
     "test-on-bad-end-name-simple) made)) (let ((outer (test-runner-current)) (outer-factory "
     "(test-runner-factory))) (test-runner-factory make-runner) (test-runner-current "
     "(make-runner)) (lambda () (test-runner-factory outer-factory) (test-runner-current "
     "outer))))";

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
