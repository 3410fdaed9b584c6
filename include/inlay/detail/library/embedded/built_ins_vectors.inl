// Generated from scm/built_ins/vectors.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin built_ins_vectors[] = {
    {builtin::form::procedure, "vector-map", 2, function::has_rest,
     "procedure vector vector ...", "A new vector of what procedure gives for each element.",
     "(lambda (f items . others) (%expect-vectors 'vector-map f items others) (let next ((index "
     "0) (results '())) (let ((operands (if (null? others) (< index (vector-length items)) "
     "(%column (cons items others) index)))) (if operands (let ((result (if (null? others) (f "
     "(vector-ref items index)) (apply f operands)))) (next (+ index 1) (cons result results))) "
     "(list->vector (%reverse results))))))"},
    {builtin::form::procedure, "vector-for-each", 2, function::has_rest,
     "procedure vector vector ...", "Calls procedure with each element, in order.",
     "(lambda (f items . others) (%expect-vectors 'vector-for-each f items others) (if (null? "
     "others) (do ((index 0 (+ index 1))) ((>= index (vector-length items))) (f (vector-ref "
     "items index))) (let next ((all (cons items others)) (index 0)) (let ((operands (%column "
     "all index))) (when operands (apply f operands) (next all (+ index 1)))))))"},
    {builtin::form::procedure, "%expect-vectors", 4, 0,
     "who f items others", "",
     "(lambda (who f items others) (%expect-procedure who 1 f) (%expect-vector who 2 items) (do "
     "((rest others (cdr rest)) (number 3 (+ number 1))) ((null? rest)) (%expect-vector who "
     "number (car rest))))"},
};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
