// Generated from scm/built_ins/sorting.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin built_ins_sorting[] = {
    {builtin::form::procedure, "sort", 2, 0,
     "list-or-vector less?", "A sorted copy of a list or vector. Equal elements keep their order.",
     "(lambda (items less?) (unless (or (vector? items) (list? items)) (%wrong-argument 'sort 1 "
     "\"a list or a vector\" items)) (%expect-procedure 'sort 2 less?) (if (vector? items) "
     "(%sort-vector! less? (vector-copy items)) (vector->list (%sort-vector! less? "
     "(list->vector items)))))"},
    {builtin::form::procedure, "%sort-vector!", 2, 0,
     "less? items", "",
     "(lambda (less? items) (let sort-into ((to items) (spare (vector-copy items)) (start 0) "
     "(end (vector-length items))) (if (<= (- end start) 4) (do ((next (+ start 1) (+ next 1))) "
     "((>= next end)) (let ((item (vector-ref to next))) (let sink ((hole next)) (if (and (> "
     "hole start) (less? item (vector-ref to (- hole 1)))) (begin (vector-set! to hole "
     "(vector-ref to (- hole 1))) (sink (- hole 1))) (vector-set! to hole item))))) (let "
     "((middle (quotient (+ start end) 2))) (sort-into spare to start middle) (sort-into spare "
     "to middle end) (if (less? (vector-ref spare middle) (vector-ref spare (- middle 1))) "
     "(%merge-vectors! less? to start spare start middle spare middle end) (vector-copy! to "
     "start spare start end))))) items)"},
    {builtin::form::procedure, "%merge-vectors!", 9, 0,
     "less? to at a a-start a-end b b-start b-end", "",
     "(lambda (less? to at a a-start a-end b b-start b-end) (let next ((at at) (i a-start) (j "
     "b-start)) (cond ((= i a-end) (vector-copy! to at b j b-end)) ((= j b-end) (vector-copy! "
     "to at a i a-end)) (else (let ((x (vector-ref a i)) (y (vector-ref b j))) (cond ((less? y "
     "x) (vector-set! to at y) (next (+ at 1) i (+ j 1))) (else (vector-set! to at x) (next (+ "
     "at 1) (+ i 1) j))))))))"},
};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
