// Generated from scm/srfi/1.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin srfi_1_rows[] = {
    {builtin::form::procedure, "xcons", 2, 0,
     "rest item", "Like cons, with the arguments the other way round.",
     "(lambda (rest item) (cons item rest))"},
    {builtin::form::procedure, "cons*", 1, function::has_rest,
     "item others ...", "Like list, but the last argument is the tail: (cons* 1 2 '(3)) is (1 2 3).",
     "(lambda (item . others) (let ((backwards (%reverse (cons item others)))) (reverse-onto "
     "(cdr backwards) (car backwards))))"},
    {builtin::form::procedure, "list-tabulate", 2, 0,
     "size f", "A list of (f 0), (f 1) and so on, with size elements.",
     "(lambda (size f) (%expect-count 'list-tabulate 1 size) (%expect-procedure 'list-tabulate "
     "2 f) (map f (iota size)))"},
    {builtin::form::procedure, "circular-list", 0, function::has_rest,
     "items ...", "A list that repeats the items without end.",
     "(lambda items (unless (null? items) (set-cdr! (last-pair items) items)) items)"},
    {builtin::form::procedure, "proper-list?", 1, 0,
     "x", "True of a list that ends in the empty list.",
     "(lambda (x) (list? x))"},
    {builtin::form::procedure, "circular-list?", 1, 0,
     "x", "True of a list that never ends.",
     "(lambda (x) (%circular? x))"},
    {builtin::form::procedure, "dotted-list?", 1, 0,
     "x", "True of anything that is neither a proper nor a circular list, such as (1 . 2).",
     "(lambda (x) (not (or (list? x) (%circular? x))))"},
    {builtin::form::procedure, "not-pair?", 1, 0,
     "x", "True of anything but a pair.",
     "(lambda (x) (not (pair? x)))"},
    {builtin::form::procedure, "null-list?", 1, 0,
     "x", "True of the empty list and false of a pair. Anything else is an error.",
     "(lambda (x) (cond ((pair? x) #f) ((null? x) #t) (else (%wrong-argument 'null-list? 0 \"a "
     "list\" x))))"},
    {builtin::form::procedure, "list=", 1, function::has_rest,
     "same? lists ...", "True if the lists have the same length, and same? is true of their elements in turn.",
     "(lambda (same? . lists) (expect-operands 'list= same? lists) (neighbours-all? (lambda (a "
     "b) (and (= (length a) (length b)) (every same? a b))) lists))"},
    {builtin::form::procedure, "expect-operands", 3, 0,
     "who same? lists", "",
     "(lambda (who same? lists) (%expect-procedure who 1 same?) (do ((rest lists (cdr rest)) "
     "(number 2 (+ number 1))) ((null? rest)) (%expect-list who number (car rest))))"},
    {builtin::form::procedure, "neighbours-all?", 2, 0,
     "related? lists", "",
     "(lambda (related? lists) (or (null? lists) (and (every related? lists (cdr lists)) #t)))"},
    {builtin::form::procedure, "too-short", 4, 0,
     "who number items size", "",
     "(lambda (who number items size) (%wrong-argument who number (string-append \"a list of at "
     "least \" (number->string size) (if (= size 1) \" element\" \" elements\")) items))"},
    {builtin::form::procedure, "nth", 3, 0,
     "who items index", "",
     "(lambda (who items index) (let next ((rest items) (left index)) (cond ((not (pair? rest)) "
     "(too-short who 0 items (+ index 1))) ((= left 0) (car rest)) (else (next (cdr rest) (- "
     "left 1))))))"},
    {builtin::form::procedure, "first", 1, 0,
     "items", "The first element of the list.",
     "(lambda (items) (nth 'first items 0))"},
    {builtin::form::procedure, "second", 1, 0,
     "items", "The second element of the list.",
     "(lambda (items) (nth 'second items 1))"},
    {builtin::form::procedure, "third", 1, 0,
     "items", "The third element of the list.",
     "(lambda (items) (nth 'third items 2))"},
    {builtin::form::procedure, "fourth", 1, 0,
     "items", "The fourth element of the list.",
     "(lambda (items) (nth 'fourth items 3))"},
    {builtin::form::procedure, "fifth", 1, 0,
     "items", "The fifth element of the list.",
     "(lambda (items) (nth 'fifth items 4))"},
    {builtin::form::procedure, "sixth", 1, 0,
     "items", "The sixth element of the list.",
     "(lambda (items) (nth 'sixth items 5))"},
    {builtin::form::procedure, "seventh", 1, 0,
     "items", "The seventh element of the list.",
     "(lambda (items) (nth 'seventh items 6))"},
    {builtin::form::procedure, "eighth", 1, 0,
     "items", "The eighth element of the list.",
     "(lambda (items) (nth 'eighth items 7))"},
    {builtin::form::procedure, "ninth", 1, 0,
     "items", "The ninth element of the list.",
     "(lambda (items) (nth 'ninth items 8))"},
    {builtin::form::procedure, "tenth", 1, 0,
     "items", "The tenth element of the list.",
     "(lambda (items) (nth 'tenth items 9))"},
    {builtin::form::procedure, "car+cdr", 1, 0,
     "x", "Two values: the car and the cdr of a pair.",
     "(lambda (x) (if (pair? x) (values (car x) (cdr x)) (%wrong-argument 'car+cdr 0 \"a pair\" "
     "x)))"},
    {builtin::form::procedure, "after", 3, 0,
     "who items size", "",
     "(lambda (who items size) (%expect-count who 2 size) (let next ((rest items) (left size)) "
     "(cond ((= left 0) rest) ((pair? rest) (next (cdr rest) (- left 1))) (else (too-short who "
     "1 items size)))))"},
    {builtin::form::procedure, "before", 3, 0,
     "who items size", "",
     "(lambda (who items size) (after who items size) (let ((copy (make-list size))) (do ((to "
     "copy (cdr to)) (from items (cdr from))) ((null? to) copy) (set-car! to (car from)))))"},
    {builtin::form::procedure, "cut!", 3, 0,
     "who items size", "",
     "(lambda (who items size) (after who items size) (cond ((= size 0) '()) (else (set-cdr! "
     "(list-tail items (- size 1)) '()) items)))"},
    {builtin::form::procedure, "expect-finite", 3, 0,
     "who number items", "",
     "(lambda (who number items) (when (%circular? items) (%wrong-argument who number \"a list "
     "that is not circular\" items)))"},
    {builtin::form::procedure, "all-but", 3, 0,
     "who items size", "",
     "(lambda (who items size) (expect-finite who 1 items) (do ((rest (after who items size) "
     "(cdr rest)) (passed 0 (+ passed 1))) ((not (pair? rest)) passed)))"},
    {builtin::form::procedure, "take", 2, 0,
     "items size", "A new list of the first size elements.",
     "(lambda (items size) (before 'take items size))"},
    {builtin::form::procedure, "take!", 2, 0,
     "items size", "Cuts the list off after size elements, and gives it.",
     "(lambda (items size) (cut! 'take! items size))"},
    {builtin::form::procedure, "drop", 2, 0,
     "items size", "The list without its first size elements.",
     "(lambda (items size) (after 'drop items size))"},
    {builtin::form::procedure, "take-right", 2, 0,
     "items size", "The last size elements of the list.",
     "(lambda (items size) (list-tail items (all-but 'take-right items size)))"},
    {builtin::form::procedure, "drop-right", 2, 0,
     "items size", "A new list of all but the last size elements.",
     "(lambda (items size) (take items (all-but 'drop-right items size)))"},
    {builtin::form::procedure, "drop-right!", 2, 0,
     "items size", "Cuts the last size elements off the list, and gives it.",
     "(lambda (items size) (take! items (all-but 'drop-right! items size)))"},
    {builtin::form::procedure, "split-at", 2, 0,
     "items size", "Two values: the first size elements, and the rest.",
     "(lambda (items size) (values (before 'split-at items size) (drop items size)))"},
    {builtin::form::procedure, "split-at!", 2, 0,
     "items size", "Like split-at, but cuts the list itself in two.",
     "(lambda (items size) (let ((rest (after 'split-at! items size))) (values (take! items "
     "size) rest)))"},
    {builtin::form::procedure, "final-pair", 2, 0,
     "who items", "",
     "(lambda (who items) (unless (pair? items) (%wrong-argument who 0 \"a pair\" items)) "
     "(expect-finite who 0 items) (do ((rest items (cdr rest))) ((not (pair? (cdr rest))) "
     "rest)))"},
    {builtin::form::procedure, "last-pair", 1, 0,
     "items", "The last pair of the list.",
     "(lambda (items) (final-pair 'last-pair items))"},
    {builtin::form::procedure, "last", 1, 0,
     "items", "The last element of the list.",
     "(lambda (items) (car (final-pair 'last items)))"},
    {builtin::form::procedure, "length+", 1, 0,
     "items", "The number of elements, or #f for a circular list.",
     "(lambda (items) (cond ((list? items) (length items)) ((%circular? items) #f) (else "
     "(%wrong-argument 'length+ 0 \"a list\" items))))"},
    {builtin::form::procedure, "reverse-onto", 2, 0,
     "items tail", "",
     "(lambda (items tail) (do ((rest items (cdr rest)) (result tail (cons (car rest) result))) "
     "((not (pair? rest)) result)))"},
    {builtin::form::procedure, "reverse-onto!", 2, 0,
     "items tail", "",
     "(lambda (items tail) (if (pair? items) (let ((rest (cdr items))) (set-cdr! items tail) "
     "(reverse-onto! rest items)) tail))"},
    {builtin::form::procedure, "reverse!", 1, 0,
     "items", "Reverses the list by reusing its pairs, and gives the result.",
     "(lambda (items) (%expect-list 'reverse! 0 items) (reverse-onto! items '()))"},
    {builtin::form::procedure, "append-reverse", 2, 0,
     "items tail", "The items in reverse order, followed by tail.",
     "(lambda (items tail) (%expect-list 'append-reverse 1 items) (reverse-onto items tail))"},
    {builtin::form::procedure, "append-reverse!", 2, 0,
     "items tail", "Like append-reverse, but reuses the pairs of items.",
     "(lambda (items tail) (%expect-list 'append-reverse! 1 items) (reverse-onto! items tail))"},
    {builtin::form::procedure, "join!", 2, 0,
     "items tail", "",
     "(lambda (items tail) (cond ((null? items) tail) (else (set-cdr! (last-pair items) tail) "
     "items)))"},
    {builtin::form::procedure, "join-backwards", 3, 0,
     "who join backwards", "",
     "(lambda (who join backwards) (if (null? backwards) '() (%fold (lambda (items tail) "
     "(%expect-list who 0 items) (join items tail)) (car backwards) (cdr backwards))))"},
    {builtin::form::procedure, "append!", 0, function::has_rest,
     "lists ...", "Joins the lists by changing their last pairs, and gives the result.",
     "(lambda lists (join-backwards 'append! join! (%reverse lists)))"},
    {builtin::form::procedure, "concatenate", 1, 0,
     "lists", "Joins a list of lists into one list.",
     "(lambda (lists) (%expect-list 'concatenate 0 lists) (join-backwards 'concatenate append "
     "(reverse lists)))"},
    {builtin::form::procedure, "concatenate!", 1, 0,
     "lists", "Like concatenate, but reuses the lists' pairs.",
     "(lambda (lists) (%expect-list 'concatenate! 0 lists) (join-backwards 'concatenate! join! "
     "(reverse lists)))"},
    {builtin::form::procedure, "zip", 1, function::has_rest,
     "items others ...", "A list of the lists' first elements, their second, and so on: (1 2) and (a b) give ((1 a) (2 b)).",
     "(lambda (items . others) (%expect-lists 'zip 1 (cons items others)) (apply map list items "
     "others))"},
    {builtin::form::procedure, "unzip", 3, 0,
     "who width rows", "",
     "(lambda (who width rows) (%expect-list who 0 rows) (apply values (map (lambda (index) "
     "(map (lambda (row) (nth who row index)) rows)) (iota width))))"},
    {builtin::form::procedure, "unzip1", 1, 0,
     "rows", "A list of the first element of each row.",
     "(lambda (rows) (unzip 'unzip1 1 rows))"},
    {builtin::form::procedure, "unzip2", 1, 0,
     "rows", "Two values: a list of the rows' first elements, and a list of their second.",
     "(lambda (rows) (unzip 'unzip2 2 rows))"},
    {builtin::form::procedure, "unzip3", 1, 0,
     "rows", "Three values: a list for each of the rows' first three columns.",
     "(lambda (rows) (unzip 'unzip3 3 rows))"},
    {builtin::form::procedure, "unzip4", 1, 0,
     "rows", "Four values: a list for each of the rows' first four columns.",
     "(lambda (rows) (unzip 'unzip4 4 rows))"},
    {builtin::form::procedure, "unzip5", 1, 0,
     "rows", "Five values: a list for each of the rows' first five columns.",
     "(lambda (rows) (unzip 'unzip5 5 rows))"},
    {builtin::form::procedure, "fold-tails", 3, 0,
     "f initial lists", "",
     "(lambda (f initial lists) (let next ((lists lists) (result initial)) (let ((following "
     "(%cdrs lists))) (if following (next following (f lists result)) result))))"},
    {builtin::form::procedure, "expect-fold", 3, 0,
     "who f lists", "",
     "(lambda (who f lists) (%expect-procedure who 1 f) (%expect-lists who 3 lists))"},
    {builtin::form::procedure, "with-operands", 1, 0,
     "f", "",
     "(lambda (f) (lambda (operands result) (apply f (append operands (list result)))))"},
    {builtin::form::procedure, "fold-right", 3, function::has_rest,
     "procedure initial list list ...", "Like fold, but goes from the last element to the first.",
     "(lambda (f initial items . others) (let ((lists (cons items others))) (expect-fold "
     "'fold-right f lists) (if (null? others) (%fold f initial (reverse items)) (%fold "
     "(with-operands f) initial (%map-backwards 'fold-right list lists)))))"},
    {builtin::form::procedure, "pair-fold", 3, function::has_rest,
     "procedure initial list list ...", "Like fold, but passes each tail of the list instead of each element.",
     "(lambda (f initial items . others) (expect-fold 'pair-fold f (cons items others)) "
     "(fold-tails (with-operands f) initial (cons items others)))"},
    {builtin::form::procedure, "pair-fold-right", 3, function::has_rest,
     "procedure initial list list ...", "Like fold-right, but passes each tail of the list instead of each element.",
     "(lambda (f initial items . others) (expect-fold 'pair-fold-right f (cons items others)) "
     "(%fold (with-operands f) initial (fold-tails cons '() (cons items others))))"},
    {builtin::form::procedure, "pair-for-each", 2, function::has_rest,
     "procedure list list ...", "Like for-each, but passes each tail of the list instead of each element.",
     "(lambda (f items . others) (%expect-procedure 'pair-for-each 1 f) (%expect-lists "
     "'pair-for-each 2 (cons items others)) (fold-tails (lambda (tails nothing) (apply f tails) "
     "nothing) (if #f #f) (cons items others)))"},
    {builtin::form::procedure, "reduce-right", 3, 0,
     "f identity items", "Like reduce, but goes from the last element to the first.",
     "(lambda (f identity items) (expect-fold 'reduce-right f (list items)) (reduce f identity "
     "(reverse items)))"},
    {builtin::form::procedure, "expect-unfold", 4, 0,
     "who stop? item successor", "",
     "(lambda (who stop? item successor) (%expect-procedure who 1 stop?) (%expect-procedure who "
     "2 item) (%expect-procedure who 3 successor))"},
    {builtin::form::procedure, "unfold", 4, function::has_rest,
     "stop? item-of successor seed [tail-of]", "A list of (item-of seed) for seed and its successors, until stop? is true of one.",
     "(lambda (stop? item successor seed . options) (expect-unfold 'unfold stop? item "
     "successor) (let ((tail (%optional-procedure 'unfold 5 options))) (let next ((seed seed) "
     "(backwards '())) (if (stop? seed) (reverse-onto backwards (if tail (tail seed) '())) (let "
     "((made (item seed))) (next (successor seed) (cons made backwards)))))))"},
    {builtin::form::procedure, "unfold-right", 4, function::has_rest,
     "stop? item-of successor seed [tail]", "Like unfold, but builds the list from its end.",
     "(lambda (stop? item successor seed . options) (expect-unfold 'unfold-right stop? item "
     "successor) (%expect-at-most 'unfold-right 5 1 options) (do ((result (if (pair? options) "
     "(car options) '()) (cons (item seed) result)) (seed seed (successor seed))) ((stop? seed) "
     "result)))"},
    {builtin::form::procedure, "map-in-order", 2, function::has_rest,
     "procedure list list ...", "Like map, and promises to go from first to last.",
     "(lambda (f items . others) (%reverse (%map-backwards 'map-in-order f (cons items "
     "others))))"},
    {builtin::form::procedure, "map!", 2, function::has_rest,
     "procedure list list ...", "Like map, but stores the results in the first list.",
     "(lambda (f items . others) (%expect-list 'map! 2 items) (do ((results (%reverse "
     "(%map-backwards 'map! f (cons items others))) (cdr results)) (rest items (cdr rest))) "
     "((not (and (pair? results) (pair? rest))) items) (set-car! rest (car results))))"},
    {builtin::form::procedure, "append-map", 2, function::has_rest,
     "procedure list list ...", "Like map, but joins the lists that procedure gives.",
     "(lambda (f items . others) (join-backwards 'append-map append (%map-backwards 'append-map "
     "f (cons items others))))"},
    {builtin::form::procedure, "append-map!", 2, function::has_rest,
     "procedure list list ...", "Like append-map, but reuses the pairs of those lists.",
     "(lambda (f items . others) (join-backwards 'append-map! join! (%map-backwards "
     "'append-map! f (cons items others))))"},
    {builtin::form::procedure, "filter-map", 2, function::has_rest,
     "procedure list list ...", "Like map, but leaves out each result that is #f.",
     "(lambda (f items . others) (%fold (lambda (result kept) (if result (cons result kept) "
     "kept)) '() (%map-backwards 'filter-map f (cons items others))))"},
    {builtin::form::procedure, "count", 2, function::has_rest,
     "predicate list list ...", "How many elements predicate is true of.",
     "(lambda (test items . others) (%fold (lambda (result total) (if result (+ total 1) "
     "total)) 0 (%map-backwards 'count test (cons items others))))"},
    {builtin::form::procedure, "divide", 3, 0,
     "who test items", "",
     "(lambda (who test items) (%expect-procedure who 1 test) (%expect-list who 2 items) (let "
     "next ((rest items) (passed '()) (failed '())) (cond ((not (pair? rest)) (values (%reverse "
     "passed) (%reverse failed))) ((test (car rest)) (next (cdr rest) (cons (car rest) passed) "
     "failed)) (else (next (cdr rest) passed (cons (car rest) failed))))))"},
    {builtin::form::procedure, "partition", 2, 0,
     "test items", "Two values: the elements that pass the test, and those that fail it.",
     "(lambda (test items) (divide 'partition test items))"},
    {builtin::form::procedure, "partition!", 2, 0,
     "test items", "Like partition, but is allowed to reuse the list.",
     "(lambda (test items) (divide 'partition! test items))"},
    {builtin::form::procedure, "filter!", 2, 0,
     "keep? items", "Like filter, but is allowed to reuse the list.",
     "(lambda (keep? items) (%select 'filter! keep? items #f))"},
    {builtin::form::procedure, "remove!", 2, 0,
     "drop? items", "Like remove, but is allowed to reuse the list.",
     "(lambda (drop? items) (%select 'remove! drop? items #t))"},
    {builtin::form::procedure, "seek", 4, 0,
     "who test items failing?", "",
     "(lambda (who test items failing?) (%expect-procedure who 1 test) (let next ((rest items)) "
     "(cond ((null? rest) rest) ((not (pair? rest)) (%wrong-argument who 2 \"a list\" items)) "
     "((if (test (car rest)) failing? (not failing?)) (next (cdr rest))) (else rest))))"},
    {builtin::form::procedure, "find", 2, 0,
     "test items", "The first element that passes the test, or #f.",
     "(lambda (test items) (let ((rest (seek 'find test items #f))) (and (pair? rest) (car "
     "rest))))"},
    {builtin::form::procedure, "find-tail", 2, 0,
     "test items", "The rest of the list from the first element that passes the test, or #f.",
     "(lambda (test items) (let ((rest (seek 'find-tail test items #f))) (and (pair? rest) "
     "rest)))"},
    {builtin::form::procedure, "drop-while", 2, 0,
     "test items", "The rest of the list from the first element that fails the test.",
     "(lambda (test items) (seek 'drop-while test items #t))"},
    {builtin::form::procedure, "split-where", 4, 0,
     "who test items failing?", "",
     "(lambda (who test items failing?) (%expect-procedure who 1 test) (let next ((rest items) "
     "(backwards '())) (cond ((not (or (pair? rest) (null? rest))) (%wrong-argument who 2 \"a "
     "list\" items)) ((and (pair? rest) (if (test (car rest)) failing? (not failing?))) (next "
     "(cdr rest) (cons (car rest) backwards))) (else (values (%reverse backwards) rest)))))"},
    {builtin::form::procedure, "span", 2, 0,
     "test items", "Two values: the elements before the first that fails the test, and the rest.",
     "(lambda (test items) (split-where 'span test items #t))"},
    {builtin::form::procedure, "span!", 2, 0,
     "test items", "Like span, but is allowed to reuse the list.",
     "(lambda (test items) (split-where 'span! test items #t))"},
    {builtin::form::procedure, "break", 2, 0,
     "test items", "Two values: the elements before the first that passes the test, and the rest.",
     "(lambda (test items) (split-where 'break test items #f))"},
    {builtin::form::procedure, "break!", 2, 0,
     "test items", "Like break, but is allowed to reuse the list.",
     "(lambda (test items) (split-where 'break! test items #f))"},
    {builtin::form::procedure, "prefix-passing", 3, 0,
     "who test items", "",
     "(lambda (who test items) (let-values (((prefix rest) (split-where who test items #t))) "
     "prefix))"},
    {builtin::form::procedure, "take-while", 2, 0,
     "test items", "A list of the elements before the first that fails the test.",
     "(lambda (test items) (prefix-passing 'take-while test items))"},
    {builtin::form::procedure, "take-while!", 2, 0,
     "test items", "Like take-while, but is allowed to reuse the list.",
     "(lambda (test items) (prefix-passing 'take-while! test items))"},
    {builtin::form::procedure, "next-operands", 3, 0,
     "who tails lists", "",
     "(lambda (who tails lists) (or (%cars tails) (let check ((tails tails) (lists lists) "
     "(number 2)) (cond ((null? tails) #f) ((or (pair? (car tails)) (null? (car tails))) (check "
     "(cdr tails) (cdr lists) (+ number 1))) (else (%wrong-argument who number \"a list\" (car "
     "lists)))))))"},
    {builtin::form::procedure, "decide", 5, 0,
     "who test items others all?", "",
     "(lambda (who test items others all?) (%expect-procedure who 1 test) (if (null? others) "
     "(let next ((rest items)) (cond ((null? rest) all?) ((not (pair? rest)) (%wrong-argument "
     "who 2 \"a list\" items)) ((null? (cdr rest)) (test (car rest))) (all? (and (test (car "
     "rest)) (next (cdr rest)))) (else (or (test (car rest)) (next (cdr rest)))))) (let ((lists "
     "(cons items others))) (let next ((tails lists)) (let ((operands (next-operands who tails "
     "lists)) (following (%cdrs tails))) (cond ((not operands) all?) ((memq '() following) "
     "(apply test operands)) (all? (and (apply test operands) (next following))) (else (or "
     "(apply test operands) (next following)))))))))"},
    {builtin::form::procedure, "any", 2, function::tail_calls | function::has_rest,
     "predicate list list ...", "The first true result of predicate on the elements, or #f.",
     "(lambda (test items . others) (decide 'any test items others #f))"},
    {builtin::form::procedure, "every", 2, function::tail_calls | function::has_rest,
     "predicate list list ...", "The last result of predicate if it is true of every element, or else #f. An empty list gives #t.",
     "(lambda (test items . others) (decide 'every test items others #t))"},
    {builtin::form::procedure, "list-index", 2, function::has_rest,
     "predicate list list ...", "The index of the first element that predicate is true of, or #f.",
     "(lambda (test items . others) (%expect-procedure 'list-index 1 test) (let ((lists (cons "
     "items others))) (let next ((tails lists) (index 0)) (let ((operands (next-operands "
     "'list-index tails lists))) (and operands (if (apply test operands) index (next (%cdrs "
     "tails) (+ index 1))))))))"},
    {builtin::form::procedure, "equivalence", 3, 0,
     "who number options", "",
     "(lambda (who number options) (or (%optional-procedure who number options) equal?))"},
    {builtin::form::procedure, "without", 4, 0,
     "who x items options", "",
     "(lambda (who x items options) (let ((same? (equivalence who 3 options))) (%select who "
     "(lambda (item) (same? x item)) items #t)))"},
    {builtin::form::procedure, "delete", 2, function::has_rest,
     "value list [same?]", "A list without the elements that are equal? (or same?) to value.",
     "(lambda (x items . options) (without 'delete x items options))"},
    {builtin::form::procedure, "delete!", 2, function::has_rest,
     "value list [same?]", "Like delete, but is allowed to reuse the list.",
     "(lambda (x items . options) (without 'delete! x items options))"},
    {builtin::form::procedure, "distinct", 3, 0,
     "who items options", "",
     "(lambda (who items options) (%expect-list who 1 items) (let ((same? (equivalence who 2 "
     "options))) (if (memq same? (list equal? eqv? eq?)) (let ((seen (make-hash-table same?))) "
     "(for-each (lambda (item) (hash-table-set! seen item #t)) items) (hash-table-keys seen)) "
     "(%reverse (adjoin same? '() items)))))"},
    {builtin::form::procedure, "delete-duplicates", 1, function::has_rest,
     "list [same?]", "A list that keeps only the first of any equal elements.",
     "(lambda (items . options) (distinct 'delete-duplicates items options))"},
    {builtin::form::procedure, "delete-duplicates!", 1, function::has_rest,
     "list [same?]", "Like delete-duplicates, but is allowed to reuse the list.",
     "(lambda (items . options) (distinct 'delete-duplicates! items options))"},
    {builtin::form::procedure, "expect-entries", 3, 0,
     "who number entries", "",
     "(lambda (who number entries) (unless (and (list? entries) (every pair? entries)) "
     "(%wrong-argument who number \"a list of pairs\" entries)))"},
    {builtin::form::procedure, "alist-cons", 3, 0,
     "key value entries", "The entries, with the pair (key . value) in front.",
     "(lambda (key value entries) (cons (cons key value) entries))"},
    {builtin::form::procedure, "alist-copy", 1, 0,
     "entries", "A copy of a list of pairs, in which each pair is new too.",
     "(lambda (entries) (expect-entries 'alist-copy 0 entries) (map (lambda (entry) (cons (car "
     "entry) (cdr entry))) entries))"},
    {builtin::form::procedure, "without-key", 4, 0,
     "who key entries options", "",
     "(lambda (who key entries options) (expect-entries who 2 entries) (let ((same? "
     "(equivalence who 3 options))) (remove (lambda (entry) (same? key (car entry))) entries)))"},
    {builtin::form::procedure, "alist-delete", 2, function::has_rest,
     "key alist [same?]", "A list of pairs without those whose car is equal? (or same?) to key.",
     "(lambda (key entries . options) (without-key 'alist-delete key entries options))"},
    {builtin::form::procedure, "alist-delete!", 2, function::has_rest,
     "key alist [same?]", "Like alist-delete, but is allowed to reuse the list.",
     "(lambda (key entries . options) (without-key 'alist-delete! key entries options))"},
    {builtin::form::procedure, "in-later?", 3, 0,
     "same? x items", "",
     "(lambda (same? x items) (any (lambda (item) (same? x item)) items))"},
    {builtin::form::procedure, "in-earlier?", 3, 0,
     "same? x items", "",
     "(lambda (same? x items) (any (lambda (item) (same? item x)) items))"},
    {builtin::form::procedure, "subset?", 4, 0,
     "in? same? a b", "",
     "(lambda (in? same? a b) (or (eq? a b) (every (lambda (x) (in? same? x b)) a)))"},
    {builtin::form::procedure, "lset<=", 1, function::has_rest,
     "same? lists ...", "True if every element of each list is also in the next list.",
     "(lambda (same? . lists) (expect-operands 'lset<= same? lists) (neighbours-all? (lambda (a "
     "b) (subset? in-later? same? a b)) lists))"},
    {builtin::form::procedure, "lset=", 1, function::has_rest,
     "same? lists ...", "True if the lists have the same elements, in any order.",
     "(lambda (same? . lists) (expect-operands 'lset= same? lists) (neighbours-all? (lambda (a "
     "b) (and (subset? in-later? same? a b) (subset? in-earlier? same? b a))) lists))"},
    {builtin::form::procedure, "adjoin", 3, 0,
     "same? items additions", "",
     "(lambda (same? items additions) (%fold (lambda (x items) (if (in-earlier? same? x items) "
     "items (cons x items))) items additions))"},
    {builtin::form::procedure, "lset-adjoin", 2, function::has_rest,
     "same? items additions ...", "The items, with each addition that is not yet among them put in front.",
     "(lambda (same? items . additions) (expect-operands 'lset-adjoin same? (list items)) "
     "(adjoin same? items additions))"},
    {builtin::form::procedure, "union", 3, 0,
     "who same? lists", "",
     "(lambda (who same? lists) (expect-operands who same? lists) (reduce (lambda (b a) (if (or "
     "(null? a) (eq? a b)) b (adjoin same? a b))) '() lists))"},
    {builtin::form::procedure, "lset-union", 1, function::has_rest,
     "same? lists ...", "A list of the elements that are in any of the lists.",
     "(lambda (same? . lists) (union 'lset-union same? lists))"},
    {builtin::form::procedure, "lset-union!", 1, function::has_rest,
     "same? lists ...", "Like lset-union, but is allowed to reuse the lists.",
     "(lambda (same? . lists) (union 'lset-union! same? lists))"},
    {builtin::form::procedure, "exclusive", 3, 0,
     "who same? lists", "",
     "(lambda (who same? lists) (expect-operands who same? lists) (reduce (lambda (b a) "
     "(reverse-onto (remove (lambda (x) (in-later? same? x b)) a) (remove (lambda (x) "
     "(in-earlier? same? x a)) b))) '() lists))"},
    {builtin::form::procedure, "lset-xor", 1, function::has_rest,
     "same? lists ...", "A list of the elements that are in an odd number of the lists.",
     "(lambda (same? . lists) (exclusive 'lset-xor same? lists))"},
    {builtin::form::procedure, "lset-xor!", 1, function::has_rest,
     "same? lists ...", "Like lset-xor, but is allowed to reuse the lists.",
     "(lambda (same? . lists) (exclusive 'lset-xor! same? lists))"},
    {builtin::form::procedure, "compare-with", 6, 0,
     "who sift quantifier same? items others", "",
     "(lambda (who sift quantifier same? items others) (expect-operands who same? (cons items "
     "others)) (sift (lambda (x) (quantifier (lambda (other) (in-later? same? x other)) "
     "others)) items))"},
    {builtin::form::procedure, "partition-against", 2, 0,
     "test items", "",
     "(lambda (test items) (partition (lambda (x) (not (test x))) items))"},
    {builtin::form::procedure, "lset-intersection", 2, function::has_rest,
     "same? items others ...", "The items that are also in all the other lists.",
     "(lambda (same? items . others) (compare-with 'lset-intersection filter every same? items "
     "others))"},
    {builtin::form::procedure, "lset-intersection!", 2, function::has_rest,
     "same? items others ...", "Like lset-intersection, but is allowed to reuse the first list.",
     "(lambda (same? items . others) (compare-with 'lset-intersection! filter every same? items "
     "others))"},
    {builtin::form::procedure, "lset-difference", 2, function::has_rest,
     "same? items others ...", "The items that are in none of the other lists.",
     "(lambda (same? items . others) (compare-with 'lset-difference remove any same? items "
     "others))"},
    {builtin::form::procedure, "lset-difference!", 2, function::has_rest,
     "same? items others ...", "Like lset-difference, but is allowed to reuse the first list.",
     "(lambda (same? items . others) (compare-with 'lset-difference! remove any same? items "
     "others))"},
    {builtin::form::procedure, "lset-diff+intersection", 2, function::has_rest,
     "same? items others ...", "Two values: the items that are in none of the other lists, and the remaining items.",
     "(lambda (same? items . others) (compare-with 'lset-diff+intersection partition-against "
     "any same? items others))"},
    {builtin::form::procedure, "lset-diff+intersection!", 2, function::has_rest,
     "same? items others ...", "Like lset-diff+intersection, but is allowed to reuse the first list.",
     "(lambda (same? items . others) (compare-with 'lset-diff+intersection! partition-against "
     "any same? items others))"},
};

inline constexpr library_text srfi_1 = {
     "(srfi 1)", srfi_1_rows,
     "(define-library (srfi 1) (export cons list xcons cons* make-list list-tabulate list-copy "
     "circular-list iota pair? null? proper-list? circular-list? dotted-list? not-pair? "
     "null-list? list= car cdr caar cadr cdar cddr caaar caadr cadar caddr cdaar cdadr cddar "
     "cdddr caaaar caaadr caadar caaddr cadaar cadadr caddar cadddr cdaaar cdaadr cdadar cdaddr "
     "cddaar cddadr cdddar cddddr list-ref first second third fourth fifth sixth seventh eighth "
     "ninth tenth car+cdr take drop take-right drop-right take! drop-right! split-at split-at! "
     "last last-pair length length+ append concatenate reverse append! concatenate! reverse! "
     "append-reverse append-reverse! zip unzip1 unzip2 unzip3 unzip4 unzip5 count fold unfold "
     "pair-fold reduce fold-right unfold-right pair-fold-right reduce-right map for-each "
     "append-map append-map! map! map-in-order pair-for-each filter-map filter partition remove "
     "filter! partition! remove! member memq memv find find-tail any every list-index "
     "take-while drop-while take-while! span break span! break! delete delete-duplicates "
     "delete! delete-duplicates! assoc assq assv alist-cons alist-copy alist-delete "
     "alist-delete! lset<= lset= lset-adjoin lset-union lset-union! lset-intersection "
     "lset-intersection! lset-difference lset-difference! lset-xor lset-xor! "
     "lset-diff+intersection lset-diff+intersection! set-car! set-cdr!))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
