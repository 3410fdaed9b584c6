// The checks that built-ins written in Scheme make on their arguments. Each takes the name of the
// procedure to blame and the argument's number, counted from 1.
#pragma once

#include "inlay/detail/library/families.hpp"

namespace inlay::detail {

INLAY_INLINE std::span<const builtin> argument_builtins() {
  static constexpr builtin rows[] = {
      {"%expect-procedure", R"scheme(
        (lambda (who number x)
          (unless (procedure? x) (%wrong-argument who number "a procedure" x))))scheme"},
      {"%expect-list", R"scheme(
        (lambda (who number x)
          (unless (list? x) (%wrong-argument who number "a list" x))))scheme"},
      {"%expect-vector", R"scheme(
        (lambda (who number x)
          (unless (vector? x) (%wrong-argument who number "a vector" x))))scheme"},
      {"%expect-count", R"scheme(
        (lambda (who number x)
          (unless (and (exact-integer? x) (<= 0 x 140737488355327))
            (%wrong-argument who number "an exact integer from 0 to 2^47" x))))scheme"},
      // Lists that are to be walked side by side: any may be circular, but not all.
      {"%expect-lists", R"scheme(
        (lambda (who first-number lists)
          (let next ((rest lists) (number first-number) (ends? #f))
            (cond ((null? rest)
                   (unless ends?
                     (%wrong-argument who first-number "a list that is not circular" (car lists))))
                  ((list? (car rest)) (next (cdr rest) (+ number 1) #t))
                  ((%circular? (car rest)) (next (cdr rest) (+ number 1) ends?))
                  (else (%wrong-argument who number "a list" (car rest)))))))scheme"},
      // `options` are the arguments from `number` on, of which there may be `most`.
      {"%expect-at-most", R"scheme(
        (lambda (who number most options)
          (when (> (length options) most)
            (%fail who (string-append "expected at most " (number->string (+ number most -1))
                                      " arguments, got "
                                      (number->string (+ number (length options) -1)))))))scheme"},
      // A last, optional argument that must be a procedure; #f if it was left out.
      {"%optional-procedure", R"scheme(
        (lambda (who number options)
          (cond ((null? options) #f)
                ((and (procedure? (car options)) (null? (cdr options))) (car options))
                (else (%expect-at-most who number 1 options)
                      (%expect-procedure who number (car options))))))scheme"},
  };
  return rows;
}

}  // namespace inlay::detail
