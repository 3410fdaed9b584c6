// Generated from scm/built_ins/random.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin built_ins_random[] = {
    {builtin::form::procedure, "random-integer", 1, 0,
     "bound", "A random integer that is at least 0 and below bound.",
     "(lambda (bound) (or (%random-integer default-random-source bound) (%wrong-argument "
     "'random-integer 0 \"an exact integer above zero\" bound)))"},
    {builtin::form::procedure, "random-real", 0, 0,
     "", "A random number between 0 and 1, and never either of them.",
     "(lambda () (%random-real default-random-source))"},
    {builtin::form::procedure, "random-source-make-integers", 1, 0,
     "source", "A procedure like random-integer that draws from source.",
     "(lambda (source) (unless (random-source? source) (%wrong-argument "
     "'random-source-make-integers 0 \"a random source\" source)) (lambda (bound) (or "
     "(%random-integer source bound) (%wrong-argument 'random-integer 0 \"an exact integer "
     "above zero\" bound))))"},
    {builtin::form::procedure, "random-source-make-reals", 1, function::has_rest,
     "source [unit]", "A procedure like random-real that draws from source, in steps no larger than unit.",
     "(lambda (source . options) (unless (random-source? source) (%wrong-argument "
     "'random-source-make-reals 1 \"a random source\" source)) (%expect-at-most "
     "'random-source-make-reals 2 1 options) (let ((unit (if (null? options) 0.5 (car "
     "options)))) (unless (and (real? unit) (< 0 unit 1)) (%wrong-argument "
     "'random-source-make-reals 2 \"a real number between 0 and 1\" unit)) (if (and (inexact? "
     "unit) (> unit 1e-15)) (lambda () (%random-real source)) (let ((parts (ceiling (/ (exact "
     "unit))))) (lambda () (let draw () (let ((x (/ (+ 1 (%random-integer source (- parts 1))) "
     "parts))) (cond ((exact? unit) x) ((< 0.0 (inexact x) 1.0) (inexact x)) (else "
     "(draw))))))))))"},
};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
