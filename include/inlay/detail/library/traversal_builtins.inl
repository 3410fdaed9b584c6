// The procedures that call a procedure for each element of a list.
//
// Results are gathered backwards in fresh pairs and then copied, never changed in place, so a
// continuation may enter any of these again without disturbing what it returned before. The loops
// test for a pair at each turn, since the procedure that they call may change the list.
#pragma once

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/memory/list.hpp"

namespace inlay::detail::traversals {

// The car or the cdr of each of `lists`, and then `tail`; #f if one of them is not a pair.
INLAY_NEVER_INLINE inline word part_of_each(heap& memory, word lists, slot pair::*part, word tail) {
  list_builder parts(memory);
  for (const word list : elements(lists)) {
    if (!memory.spend()) return failure;
    if (!list.is<pair>()) return false_word;
    parts.add(list.as<pair>().*part);
  }
  return parts.finish(tail);
}

}  // namespace inlay::detail::traversals

namespace inlay::detail {

INLAY_INLINE std::span<const builtin> traversal_builtins() {
  static constexpr builtin rows[] = {
      {"%cars",
       [](heap& memory, word lists, std::optional<word> tail) {
         return traversals::part_of_each(memory, lists, &pair::car, tail.value_or(empty_list));
       }},
      {"%cdrs",
       [](heap& memory, word lists) {
         return traversals::part_of_each(memory, lists, &pair::cdr, empty_list);
       }},

      {"map", R"scheme(
        (lambda (f items . others)
          (if (and (null? others) (procedure? f) (list? items))
              (let next ((rest items) (results '()))
                (if (pair? rest)
                    (let ((result (f (car rest))))
                      (next (cdr rest) (cons result results)))
                    (%reverse results)))
              (%reverse (%map-backwards 'map f (cons items others))))))scheme"},
      {"%map-backwards", R"scheme(
        (lambda (who f lists)
          (%expect-procedure who 1 f)
          (%expect-lists who 2 lists)
          (cond ((null? (cdr lists))
                 (%fold (lambda (item results) (cons (f item) results)) '() (car lists)))
                ((null? (cddr lists))
                 (let next ((a (car lists)) (b (cadr lists)) (results '()))
                   (if (and (pair? a) (pair? b))
                       (let ((result (f (car a) (car b))))
                         (next (cdr a) (cdr b) (cons result results)))
                       results)))
                (else
                 (let next ((lists lists) (results '()))
                   (let ((items (%cars lists)))
                     (if items
                         (let ((result (apply f items)))
                           (next (%cdrs lists) (cons result results)))
                         results)))))))scheme"},

      {"for-each", R"scheme(
        (lambda (f items . others)
          (if (and (null? others) (procedure? f) (list? items))
              (let next ((rest items))
                (when (pair? rest)
                  (f (car rest))
                  (next (cdr rest))))
              (%for-each-of-several f (cons items others)))))scheme"},
      {"%for-each-of-several", R"scheme(
        (lambda (f lists)
          (%expect-procedure 'for-each 1 f)
          (%expect-lists 'for-each 2 lists)
          (if (null? (cddr lists))
              (let next ((a (car lists)) (b (cadr lists)))
                (when (and (pair? a) (pair? b))
                  (f (car a) (car b))
                  (next (cdr a) (cdr b))))
              (let next ((lists lists))
                (let ((items (%cars lists)))
                  (when items
                    (apply f items)
                    (next (%cdrs lists))))))))scheme"},

      {"filter", "(lambda (keep? items) (%select 'filter keep? items #f))"},
      {"remove", "(lambda (drop? items) (%select 'remove drop? items #t))"},
      {"%select", R"scheme(
        (lambda (who test items failing?)
          (%expect-procedure who 1 test)
          (%expect-list who 2 items)
          (let next ((rest items) (kept '()))
            (if (pair? rest)
                (let ((item (car rest)))
                  (if (if (test item) failing? (not failing?))
                      (next (cdr rest) kept)
                      (next (cdr rest) (cons item kept))))
                (%reverse kept)))))scheme"},

      {"fold", R"scheme(
        (lambda (f initial items . others)
          (%expect-procedure 'fold 1 f)
          (if (and (null? others) (list? items))
              (%fold f initial items)
              (let ((lists (cons items others)))
                (%expect-lists 'fold 3 lists)
                (let next ((lists lists) (result initial))
                  (let ((operands (%cars lists (list result))))
                    (if operands (next (%cdrs lists) (apply f operands)) result)))))))scheme"},
      {"reduce", R"scheme(
        (lambda (f identity items)
          (%expect-procedure 'reduce 1 f)
          (%expect-list 'reduce 3 items)
          (if (null? items) identity (%fold f (car items) (cdr items)))))scheme"},
      {"%fold", R"scheme(
        (lambda (f initial items)
          (let next ((rest items) (result initial))
            (if (pair? rest) (next (cdr rest) (f (car rest) result)) result))))scheme"},

      // Each element is computed afresh, so that an inexact step gathers no error.
      {"iota", R"scheme(
        (lambda (count . options)
          (%expect-count 'iota 1 count)
          (%expect-at-most 'iota 2 2 options)
          (let ((start (if (pair? options) (car options) 0))
                (step (if (and (pair? options) (pair? (cdr options))) (cadr options) 1)))
            (unless (number? start) (%wrong-argument 'iota 2 "a number" start))
            (unless (number? step) (%wrong-argument 'iota 3 "a number" step))
            (let ((items (make-list count start)))
              (do ((rest (if (pair? items) (cdr items) items) (cdr rest))
                   (index 1 (+ index 1)))
                  ((null? rest) items)
                (set-car! rest (+ start (* index step))))))))scheme"},
  };
  return rows;
}

}  // namespace inlay::detail
