// Generated from scm/srfi/132.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin srfi_132_rows[] = {
    {builtin::form::procedure, "expect-list", 3, 0,
     "who f items", "",
     "(lambda (who f items) (%expect-procedure who 1 f) (%expect-list who 2 items))"},
    {builtin::form::procedure, "expect-vector", 3, 0,
     "who f items", "",
     "(lambda (who f items) (%expect-procedure who 1 f) (%expect-vector who 2 items))"},
    {builtin::form::procedure, "bound", 5, 0,
     "who number x least most", "",
     "(lambda (who number x least most) (if (and (exact-integer? x) (<= least x most)) x "
     "(%wrong-argument who number (string-append \"an index from \" (number->string least) \" "
     "to \" (number->string most)) x)))"},
    {builtin::form::procedure, "skip", 2, 0,
     "options count", "",
     "(lambda (options count) (if (and (pair? options) (> count 0)) (skip (cdr options) (- "
     "count 1)) options))"},
    {builtin::form::procedure, "range", 4, 0,
     "who number items options", "",
     "(lambda (who number items options) (let* ((size (vector-length items)) (start (if (pair? "
     "options) (bound who number (car options) 0 size) 0)) (rest (skip options 1))) (values "
     "start (if (pair? rest) (bound who (+ number 1) (car rest) start size) size))))"},
    {builtin::form::procedure, "only-range", 5, 0,
     "who f items number options", "",
     "(lambda (who f items number options) (expect-vector who f items) (%expect-at-most who "
     "number 2 options) (range who number items options))"},
    {builtin::form::procedure, "list-sorted?", 2, 0,
     "less? items", "True if the list is in order.",
     "(lambda (less? items) (expect-list 'list-sorted? less? items) (vector-sorted? less? "
     "(list->vector items)))"},
    {builtin::form::procedure, "vector-sorted?", 2, function::has_rest,
     "less? vector [start [end]]", "True if the elements from start up to end are in order.",
     "(lambda (less? items . options) (let-values (((start end) (only-range 'vector-sorted? "
     "less? items 3 options))) (let next ((index (+ start 1))) (or (>= index end) (and (not "
     "(less? (vector-ref items index) (vector-ref items (- index 1)))) (next (+ index 1)))))))"},
    {builtin::form::procedure, "sorted-list", 3, 0,
     "who less? items", "",
     "(lambda (who less? items) (expect-list who less? items) (sort items less?))"},
    {builtin::form::procedure, "sort-list!", 3, 0,
     "who less? items", "",
     "(lambda (who less? items) (do ((from (sorted-list who less? items) (cdr from)) (to items "
     "(cdr to))) ((not (and (pair? from) (pair? to))) items) (set-car! to (car from))))"},
    {builtin::form::procedure, "sorted-vector", 4, 0,
     "who less? items options", "",
     "(lambda (who less? items options) (let-values (((start end) (only-range who less? items 3 "
     "options))) (%sort-vector! less? (vector-copy items start end))))"},
    {builtin::form::procedure, "sort-vector!", 4, 0,
     "who less? items options", "",
     "(lambda (who less? items options) (let ((sorted (sorted-vector who less? items options))) "
     "(vector-copy! items (if (pair? options) (car options) 0) sorted)))"},
    {builtin::form::procedure, "list-sort", 2, 0,
     "less? items", "A sorted copy of the list.",
     "(lambda (less? items) (sorted-list 'list-sort less? items))"},
    {builtin::form::procedure, "list-stable-sort", 2, 0,
     "less? items", "A sorted copy of the list. Equal elements keep their order.",
     "(lambda (less? items) (sorted-list 'list-stable-sort less? items))"},
    {builtin::form::procedure, "list-sort!", 2, 0,
     "less? items", "Sorts the list in place, and gives it.",
     "(lambda (less? items) (sort-list! 'list-sort! less? items))"},
    {builtin::form::procedure, "list-stable-sort!", 2, 0,
     "less? items", "Sorts the list in place, and gives it. Equal elements keep their order.",
     "(lambda (less? items) (sort-list! 'list-stable-sort! less? items))"},
    {builtin::form::procedure, "vector-sort", 2, function::has_rest,
     "less? vector [start [end]]", "A sorted copy of the elements from start up to end.",
     "(lambda (less? items . options) (sorted-vector 'vector-sort less? items options))"},
    {builtin::form::procedure, "vector-sort!", 2, function::has_rest,
     "less? vector [start [end]]", "Sorts the elements from start up to end in place.",
     "(lambda (less? items . options) (sort-vector! 'vector-sort! less? items options))"},
    {builtin::form::procedure, "vector-stable-sort", 2, function::has_rest,
     "less? vector [start [end]]", "Like vector-sort, and promises that equal elements keep their order.",
     "(lambda (less? items . options) (sorted-vector 'vector-stable-sort less? items options))"},
    {builtin::form::procedure, "vector-stable-sort!", 2, function::has_rest,
     "less? vector [start [end]]", "Like vector-sort!, and promises that equal elements keep their order.",
     "(lambda (less? items . options) (sort-vector! 'vector-stable-sort! less? items options))"},
    {builtin::form::procedure, "list-merge", 3, 0,
     "less? a b", "Merges two sorted lists into a new sorted list.",
     "(lambda (less? a b) (expect-list 'list-merge less? a) (%expect-list 'list-merge 3 b) "
     "(vector->list (vector-merge less? (list->vector a) (list->vector b))))"},
    {builtin::form::procedure, "list-merge!", 3, 0,
     "less? a b", "Merges two sorted lists, reusing their pairs.",
     "(lambda (less? a b) (expect-list 'list-merge! less? a) (%expect-list 'list-merge! 3 b) "
     "(let ((head (list #f))) (let next ((last head) (a a) (b b)) (cond ((not (pair? a)) "
     "(set-cdr! last b)) ((not (pair? b)) (set-cdr! last a)) ((less? (car b) (car a)) (set-cdr! "
     "last b) (next b a (cdr b))) (else (set-cdr! last a) (next a (cdr a) b)))) (cdr head)))"},
    {builtin::form::procedure, "merged", 6, 0,
     "who less? a b number options", "",
     "(lambda (who less? a b number options) (%expect-at-most who number 4 options) "
     "(let*-values (((a-start a-end) (range who number a options)) ((b-start b-end) (range who "
     "(+ number 2) b (skip options 2)))) (let ((result (make-vector (+ (- a-end a-start) (- "
     "b-end b-start))))) (%merge-vectors! less? result 0 a a-start a-end b b-start b-end) "
     "result)))"},
    {builtin::form::procedure, "vector-merge", 3, function::has_rest,
     "less? a b [a-start [a-end [b-start [b-end]]]]", "Merges two sorted vectors into a new sorted vector.",
     "(lambda (less? a b . options) (expect-vector 'vector-merge less? a) (%expect-vector "
     "'vector-merge 3 b) (merged 'vector-merge less? a b 4 options))"},
    {builtin::form::procedure, "vector-merge!", 4, function::has_rest,
     "less? to a b [at [a-start [a-end [b-start [b-end]]]]]", "Merges two sorted vectors into to, starting at the index at.",
     "(lambda (less? to a b . options) (expect-vector 'vector-merge! less? to) (%expect-vector "
     "'vector-merge! 3 a) (%expect-vector 'vector-merge! 4 b) (let* ((at (if (pair? options) "
     "(bound 'vector-merge! 5 (car options) 0 (vector-length to)) 0)) (result (merged "
     "'vector-merge! less? a b 6 (skip options 1))) (needed (+ at (vector-length result)))) "
     "(when (> needed (vector-length to)) (%wrong-argument 'vector-merge! 2 (string-append \"a "
     "vector of at least \" (number->string needed) \" elements\") to)) (vector-copy! to at "
     "result)))"},
    {builtin::form::procedure, "drop-repeats!", 2, 0,
     "same? items", "",
     "(lambda (same? items) (let next ((kept items)) (when (and (pair? kept) (pair? (cdr "
     "kept))) (let ((following (cdr kept))) (cond ((same? (car kept) (car following)) (set-cdr! "
     "kept (cdr following)) (next kept)) (else (next following)))))) items)"},
    {builtin::form::procedure, "list-delete-neighbor-dups", 2, 0,
     "same? items", "A copy of the list with only the first of each run of equal elements.",
     "(lambda (same? items) (expect-list 'list-delete-neighbor-dups same? items) (drop-repeats! "
     "same? (list-copy items)))"},
    {builtin::form::procedure, "list-delete-neighbor-dups!", 2, 0,
     "same? items", "Like list-delete-neighbor-dups, but changes the list.",
     "(lambda (same? items) (expect-list 'list-delete-neighbor-dups! same? items) "
     "(drop-repeats! same? items))"},
    {builtin::form::procedure, "without-repeats", 4, 0,
     "who same? items options", "",
     "(lambda (who same? items options) (let-values (((start end) (only-range who same? items 3 "
     "options))) (list->vector (drop-repeats! same? (vector->list items start end)))))"},
    {builtin::form::procedure, "vector-delete-neighbor-dups", 2, function::has_rest,
     "same? vector [start [end]]", "A copy of the vector with only the first of each run of equal elements.",
     "(lambda (same? items . options) (without-repeats 'vector-delete-neighbor-dups same? items "
     "options))"},
    {builtin::form::procedure, "vector-delete-neighbor-dups!", 2, function::has_rest,
     "same? vector [start [end]]", "Packs the first of each run of equal elements at start, and gives the index after them.",
     "(lambda (same? items . options) (let ((kept (without-repeats "
     "'vector-delete-neighbor-dups! same? items options)) (start (if (pair? options) (car "
     "options) 0))) (vector-copy! items start kept) (+ start (vector-length kept))))"},
    {builtin::form::procedure, "swap!", 3, 0,
     "items i j", "",
     "(lambda (items i j) (let ((item (vector-ref items i))) (vector-set! items i (vector-ref "
     "items j)) (vector-set! items j item)))"},
    {builtin::form::procedure, "place!", 5, 0,
     "less? items wanted start end", "",
     "(lambda (less? items wanted start end) (if (view? items) (vector-sort! less? items start "
     "end) (partition-around! less? items wanted start end)))"},
    {builtin::form::procedure, "partition-around!", 5, 0,
     "less? items wanted start end", "",
     "(lambda (less? items wanted start end) (let narrow ((start start) (end end) (allowance (* "
     "8 (- end start)))) (if (< allowance 0) (vector-sort! less? items start end) (let ((pivot "
     "(vector-ref items (quotient (+ start end) 2))) (left (- allowance (- end start)))) (let "
     "next ((lesser start) (index start) (greater end)) (cond ((= index greater) (cond ((< "
     "wanted lesser) (narrow start lesser left)) ((>= wanted greater) (narrow greater end "
     "left)))) ((less? (vector-ref items index) pivot) (swap! items lesser index) (next (+ "
     "lesser 1) (+ index 1) greater)) ((less? pivot (vector-ref items index)) (swap! items "
     "index (- greater 1)) (next lesser index (- greater 1))) (else (next lesser (+ index 1) "
     "greater))))))))"},
    {builtin::form::procedure, "vector-select!", 3, function::has_rest,
     "less? vector rank [start [end]]", "The element that sorting would put at rank, counting from 0. It reorders the vector.",
     "(lambda (less? items k . options) (let-values (((start end) (only-range 'vector-select! "
     "less? items 4 options))) (when (= start end) (%wrong-argument 'vector-select! 2 \"some "
     "elements to choose from\" items)) (let ((wanted (+ start (bound 'vector-select! 3 k 0 (- "
     "end start 1))))) (place! less? items wanted start end) (vector-ref items wanted))))"},
    {builtin::form::procedure, "vector-separate!", 3, function::has_rest,
     "less? vector rank [start [end]]", "Moves the rank least elements to the front, in any order.",
     "(lambda (less? items k . options) (let-values (((start end) (only-range 'vector-separate! "
     "less? items 4 options))) (let ((wanted (+ start (bound 'vector-separate! 3 k 0 (- end "
     "start))))) (when (< wanted end) (place! less? items wanted start end)))))"},
    {builtin::form::procedure, "median", 5, 0,
     "who size ranked none options", "",
     "(lambda (who size ranked none options) (let ((mean (or (%optional-procedure who 4 "
     "options) (lambda (a b) (/ (+ a b) 2)))) (middle (quotient size 2))) (cond ((= size 0) "
     "none) ((odd? size) (ranked middle)) (else (mean (ranked (- middle 1)) (ranked middle))))))"},
    {builtin::form::procedure, "vector-find-median", 3, function::has_rest,
     "less? vector if-empty [mean]", "The middle element in sorted order, or the mean of the middle two.",
     "(lambda (less? items none . options) (expect-vector 'vector-find-median less? items) (let "
     "((copy (vector-copy items))) (median 'vector-find-median (vector-length copy) (lambda "
     "(rank) (vector-select! less? copy rank)) none options)))"},
    {builtin::form::procedure, "vector-find-median!", 3, function::has_rest,
     "less? vector if-empty [mean]", "Like vector-find-median, but leaves the vector sorted.",
     "(lambda (less? items none . options) (sort-vector! 'vector-find-median! less? items '()) "
     "(median 'vector-find-median! (vector-length items) (lambda (rank) (vector-ref items "
     "rank)) none options))"},
};

inline constexpr library_text srfi_132 = {
     "(srfi 132)", srfi_132_rows,
     "(define-library (srfi 132) (export list-sorted? vector-sorted? list-sort list-stable-sort "
     "list-sort! list-stable-sort! vector-sort vector-stable-sort vector-sort! "
     "vector-stable-sort! list-merge list-merge! vector-merge vector-merge! "
     "list-delete-neighbor-dups list-delete-neighbor-dups! vector-delete-neighbor-dups "
     "vector-delete-neighbor-dups! vector-find-median vector-find-median! vector-select! "
     "vector-separate!))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
