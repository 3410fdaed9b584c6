// Generated from scm/inlay/math.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin inlay_math_rows[] = {
    {builtin::form::note, "pi", 0, 0,
     "", "Half a turn, in radians.",
     ""},
    {builtin::form::procedure, "expect-real", 3, 0,
     "who number x", "",
     "(lambda (who number x) (unless (real? x) (%wrong-argument who number \"a real number\" "
     "x)))"},
    {builtin::form::procedure, "clamp", 3, 0,
     "x low high", "The nearest number to x that is from low to high.",
     "(lambda (x low high) (unless (and (real? x) (real? low) (real? high) (<= low high)) "
     "(expect-real 'clamp 1 x) (expect-real 'clamp 2 low) (expect-real 'clamp 3 high) "
     "(%wrong-argument 'clamp 3 (format \"a number that is at least ~a\" low) high)) (cond ((< "
     "x low) low) ((> x high) high) (else x)))"},
    {builtin::form::procedure, "lerp", 3, 0,
     "from to fraction", "The number that lies that fraction of the way between from and to.",
     "(lambda (from to fraction) (unless (and (real? from) (real? to) (real? fraction)) "
     "(expect-real 'lerp 1 from) (expect-real 'lerp 2 to) (expect-real 'lerp 3 fraction)) (cond "
     "((not (eq? (negative? from) (negative? to))) (+ (* from (- 1 fraction)) (* to fraction))) "
     "((< fraction 0.5) (+ from (* (- to from) fraction))) (else (- to (* (- to from) (- 1 "
     "fraction))))))"},
    {builtin::form::procedure, "sign", 1, 0,
     "x", "The sign of x, as -1, 0 or 1. It is inexact if x is.",
     "(lambda (x) (expect-real 'sign 0 x) (cond ((positive? x) (if (exact? x) 1 1.0)) "
     "((negative? x) (if (exact? x) -1 -1.0)) (else x)))"},
    {builtin::form::procedure, "hypot", 2, function::has_rest,
     "x y z ...", "The square root of the sum of the squares, with no overflow on the way.",
     "(lambda (x y . others) (expect-real 'hypot 1 x) (expect-real 'hypot 2 y) (if (null? "
     "others) (magnitude (make-rectangular x y)) (hypot-of-several (cons x (cons y others)))))"},
    {builtin::form::procedure, "hypot-of-several", 1, 0,
     "sides", "",
     "(lambda (sides) (do ((rest sides (cdr rest)) (number 1 (+ number 1))) ((null? rest)) "
     "(expect-real 'hypot number (car rest))) (if (memq #f (map exact? sides)) (%fold hypot 0.0 "
     "sides) (sqrt (%fold + 0 (map square sides)))))"},
    {builtin::form::procedure, "degrees->radians", 1, 0,
     "degrees", "The angle in radians.",
     "(lambda (degrees) (expect-real 'degrees->radians 0 degrees) (* (/ (inexact degrees) 180) "
     "pi))"},
    {builtin::form::procedure, "radians->degrees", 1, 0,
     "radians", "The angle in degrees.",
     "(lambda (radians) (expect-real 'radians->degrees 0 radians) (* (/ (inexact radians) pi) "
     "180))"},
};

inline constexpr library_text inlay_math = {
     "(inlay math)", inlay_math_rows,
     "(define-library (inlay math) (export pi clamp lerp sign hypot degrees->radians "
     "radians->degrees) (begin (define pi 3.141592653589793)))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
