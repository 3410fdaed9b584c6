// Generated from scm/built_ins/traversal.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin built_ins_traversal[] = {
    {builtin::form::procedure, "map", 2, function::has_rest,
     "procedure list list ...", "A list of what procedure gives for each element. With several lists, it gets one from each.",
     "(lambda (f items . others) (if (and (null? others) (procedure? f) (list? items)) (let "
     "next ((rest items) (results '())) (if (pair? rest) (let ((result (f (car rest)))) (next "
     "(cdr rest) (cons result results))) (%reverse results))) (%reverse (%map-backwards 'map f "
     "(cons items others)))))"},
    {builtin::form::procedure, "%inlined-map/2", 2, 0,
     "f items", "",
     "(lambda (f items) (unless (list? items) (%wrong-argument 'map 2 (if (%circular? items) "
     "\"a list that is not circular\" \"a list\") items)) (let next ((rest items) (results "
     "'())) (if (pair? rest) (let ((result (f (car rest)))) (next (cdr rest) (cons result "
     "results))) (%reverse results))))"},
    {builtin::form::procedure, "%map-backwards", 3, 0,
     "who f lists", "",
     "(lambda (who f lists) (%expect-procedure who 1 f) (%expect-lists who 2 lists) (cond "
     "((null? (cdr lists)) (%fold (lambda (item results) (cons (f item) results)) '() (car "
     "lists))) ((null? (cddr lists)) (let next ((a (car lists)) (b (cadr lists)) (results '())) "
     "(if (and (pair? a) (pair? b)) (let ((result (f (car a) (car b)))) (next (cdr a) (cdr b) "
     "(cons result results))) results))) (else (let next ((lists lists) (results '())) (let "
     "((items (%cars lists))) (if items (let ((result (apply f items))) (next (%cdrs lists) "
     "(cons result results))) results))))))"},
    {builtin::form::procedure, "for-each", 2, function::has_rest,
     "procedure list list ...", "Calls procedure with each element, in order. With several lists, it gets one from each.",
     "(lambda (f items . others) (if (and (null? others) (procedure? f) (list? items)) (let "
     "next ((rest items)) (when (pair? rest) (f (car rest)) (next (cdr rest)))) "
     "(%for-each-of-several f (cons items others))))"},
    {builtin::form::procedure, "%inlined-for-each/2", 2, 0,
     "f items", "",
     "(lambda (f items) (unless (list? items) (%wrong-argument 'for-each 2 (if (%circular? "
     "items) \"a list that is not circular\" \"a list\") items)) (let next ((rest items)) (when "
     "(pair? rest) (f (car rest)) (next (cdr rest)))))"},
    {builtin::form::procedure, "%for-each-of-several", 2, 0,
     "f lists", "",
     "(lambda (f lists) (%expect-procedure 'for-each 1 f) (%expect-lists 'for-each 2 lists) (if "
     "(null? (cddr lists)) (let next ((a (car lists)) (b (cadr lists))) (when (and (pair? a) "
     "(pair? b)) (f (car a) (car b)) (next (cdr a) (cdr b)))) (let next ((lists lists)) (let "
     "((items (%cars lists))) (when items (apply f items) (next (%cdrs lists)))))))"},
    {builtin::form::procedure, "filter", 2, 0,
     "predicate list", "A list of the elements for which predicate is true.",
     "(lambda (keep? items) (%select 'filter keep? items #f))"},
    {builtin::form::procedure, "%inlined-filter/2", 2, 0,
     "keep? items", "",
     "(lambda (keep? items) (unless (list? items) (%wrong-argument 'filter 2 \"a list\" items)) "
     "(let next ((rest items) (kept '())) (if (pair? rest) (let ((item (car rest))) (if (keep? "
     "item) (next (cdr rest) (cons item kept)) (next (cdr rest) kept))) (%reverse kept))))"},
    {builtin::form::procedure, "remove", 2, 0,
     "predicate list", "A list of the elements for which predicate is false.",
     "(lambda (drop? items) (%select 'remove drop? items #t))"},
    {builtin::form::procedure, "%select", 4, 0,
     "who test items failing?", "",
     "(lambda (who test items failing?) (%expect-procedure who 1 test) (%expect-list who 2 "
     "items) (let next ((rest items) (kept '())) (if (pair? rest) (let ((item (car rest))) (if "
     "(if (test item) failing? (not failing?)) (next (cdr rest) kept) (next (cdr rest) (cons "
     "item kept)))) (%reverse kept))))"},
    {builtin::form::procedure, "fold", 3, function::has_rest,
     "procedure initial list list ...", "Calls (procedure element so-far) for each element, starting from initial, and gives the last result.",
     "(lambda (f initial items . others) (%expect-procedure 'fold 1 f) (if (and (null? others) "
     "(list? items)) (%fold f initial items) (let ((lists (cons items others))) (%expect-lists "
     "'fold 3 lists) (let next ((lists lists) (result initial)) (let ((operands (%cars lists "
     "(list result)))) (if operands (next (%cdrs lists) (apply f operands)) result))))))"},
    {builtin::form::procedure, "%inlined-fold/3", 3, 0,
     "f initial items", "",
     "(lambda (f initial items) (unless (list? items) (%wrong-argument 'fold 3 (if (%circular? "
     "items) \"a list that is not circular\" \"a list\") items)) (let next ((rest items) "
     "(result initial)) (if (pair? rest) (next (cdr rest) (f (car rest) result)) result)))"},
    {builtin::form::procedure, "reduce", 3, 0,
     "procedure identity list", "Like fold, but starts from the first element. An empty list gives identity.",
     "(lambda (f identity items) (%expect-procedure 'reduce 1 f) (%expect-list 'reduce 3 items) "
     "(if (null? items) identity (%fold f (car items) (cdr items))))"},
    {builtin::form::procedure, "%fold", 3, 0,
     "f initial items", "",
     "(lambda (f initial items) (let next ((rest items) (result initial)) (if (pair? rest) "
     "(next (cdr rest) (f (car rest) result)) result)))"},
    {builtin::form::procedure, "iota", 1, function::has_rest,
     "count [start [step]]", "A list of count numbers, such as (0 1 2). They begin at start and go up by step.",
     "(lambda (count . options) (%expect-count 'iota 1 count) (%expect-at-most 'iota 2 2 "
     "options) (let ((start (if (pair? options) (car options) 0)) (step (if (and (pair? "
     "options) (pair? (cdr options))) (cadr options) 1))) (unless (number? start) "
     "(%wrong-argument 'iota 2 \"a number\" start)) (unless (number? step) (%wrong-argument "
     "'iota 3 \"a number\" step)) (let ((items (make-list count start))) (do ((rest (if (pair? "
     "items) (cdr items) items) (cdr rest)) (index 1 (+ index 1))) ((null? rest) items) "
     "(set-car! rest (+ start (* index step)))))))"},
};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
