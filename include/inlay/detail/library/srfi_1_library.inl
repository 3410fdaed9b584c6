// SRFI 1, the list library. No procedure recurses on the length of a list. Those whose names end in
// ! are allowed to reuse their arguments, and do so where that saves allocating.
#pragma once

#include <string_view>

#include "inlay/detail/library/families.hpp"

namespace inlay::detail::srfi_1 {

inline constexpr std::string_view exports = R"scheme(
(define-library (srfi 1)
  (export
   cons list xcons cons* make-list list-tabulate list-copy circular-list iota
   pair? null? proper-list? circular-list? dotted-list? not-pair? null-list? list=
   car cdr caar cadr cdar cddr caaar caadr cadar caddr cdaar cdadr cddar cdddr
   caaaar caaadr caadar caaddr cadaar cadadr caddar cadddr
   cdaaar cdaadr cdadar cdaddr cddaar cddadr cdddar cddddr
   list-ref first second third fourth fifth sixth seventh eighth ninth tenth car+cdr
   take drop take-right drop-right take! drop-right! split-at split-at! last last-pair
   length length+ append concatenate reverse append! concatenate! reverse!
   append-reverse append-reverse! zip unzip1 unzip2 unzip3 unzip4 unzip5 count
   fold unfold pair-fold reduce fold-right unfold-right pair-fold-right reduce-right
   map for-each append-map append-map! map! map-in-order pair-for-each filter-map
   filter partition remove filter! partition! remove!
   member memq memv find find-tail any every list-index
   take-while drop-while take-while! span break span! break!
   delete delete-duplicates delete! delete-duplicates!
   assoc assq assv alist-cons alist-copy alist-delete alist-delete!
   lset<= lset= lset-adjoin lset-union lset-union! lset-intersection lset-intersection!
   lset-difference lset-difference! lset-xor lset-xor!
   lset-diff+intersection lset-diff+intersection!
   set-car! set-cdr!)
)scheme";

inline constexpr std::string_view structure = R"scheme(
  (begin
    ;; Constructors

    (define (xcons rest item) (cons item rest))

    (define (cons* item . others)
      (let ((backwards (%reverse (cons item others))))
        (reverse-onto (cdr backwards) (car backwards))))

    (define (list-tabulate size f)
      (%expect-count 'list-tabulate 1 size)
      (%expect-procedure 'list-tabulate 2 f)
      (map f (iota size)))

    (define (circular-list . items)
      (unless (null? items) (set-cdr! (last-pair items) items))
      items)

    ;; Predicates

    (define (proper-list? x) (list? x))
    (define (circular-list? x) (%circular? x))
    (define (dotted-list? x) (not (or (list? x) (%circular? x))))
    (define (not-pair? x) (not (pair? x)))

    (define (null-list? x)
      (cond ((pair? x) #f)
            ((null? x) #t)
            (else (%wrong-argument 'null-list? 0 "a list" x))))

    (define (list= same? . lists)
      (expect-operands 'list= same? lists)
      (neighbours-all? (lambda (a b) (and (= (length a) (length b)) (every same? a b))) lists))

    (define (expect-operands who same? lists)
      (%expect-procedure who 1 same?)
      (do ((rest lists (cdr rest)) (number 2 (+ number 1))) ((null? rest))
        (%expect-list who number (car rest))))

    (define (neighbours-all? related? lists)
      (or (null? lists) (and (every related? lists (cdr lists)) #t)))

    ;; Selectors

    (define (too-short who number items size)
      (%wrong-argument who number
                       (string-append "a list of at least " (number->string size)
                                      (if (= size 1) " element" " elements"))
                       items))

    (define (nth who items index)
      (let next ((rest items) (left index))
        (cond ((not (pair? rest)) (too-short who 0 items (+ index 1)))
              ((= left 0) (car rest))
              (else (next (cdr rest) (- left 1))))))

    (define (first items) (nth 'first items 0))
    (define (second items) (nth 'second items 1))
    (define (third items) (nth 'third items 2))
    (define (fourth items) (nth 'fourth items 3))
    (define (fifth items) (nth 'fifth items 4))
    (define (sixth items) (nth 'sixth items 5))
    (define (seventh items) (nth 'seventh items 6))
    (define (eighth items) (nth 'eighth items 7))
    (define (ninth items) (nth 'ninth items 8))
    (define (tenth items) (nth 'tenth items 9))

    (define (car+cdr x)
      (if (pair? x) (values (car x) (cdr x)) (%wrong-argument 'car+cdr 0 "a pair" x)))

    (define (after who items size)
      (%expect-count who 2 size)
      (let next ((rest items) (left size))
        (cond ((= left 0) rest)
              ((pair? rest) (next (cdr rest) (- left 1)))
              (else (too-short who 1 items size)))))

    (define (before who items size)
      (after who items size)
      (let ((copy (make-list size)))
        (do ((to copy (cdr to)) (from items (cdr from))) ((null? to) copy)
          (set-car! to (car from)))))

    (define (cut! who items size)
      (after who items size)
      (cond ((= size 0) '())
            (else (set-cdr! (list-tail items (- size 1)) '()) items)))

    (define (expect-finite who number items)
      (when (%circular? items) (%wrong-argument who number "a list that is not circular" items)))

    ;; How many pairs come before the last `size`.
    (define (all-but who items size)
      (expect-finite who 1 items)
      (do ((rest (after who items size) (cdr rest)) (passed 0 (+ passed 1)))
          ((not (pair? rest)) passed)))

    (define (take items size) (before 'take items size))
    (define (take! items size) (cut! 'take! items size))
    (define (drop items size) (after 'drop items size))
    (define (take-right items size) (list-tail items (all-but 'take-right items size)))
    (define (drop-right items size) (take items (all-but 'drop-right items size)))
    (define (drop-right! items size) (take! items (all-but 'drop-right! items size)))
    (define (split-at items size) (values (before 'split-at items size) (drop items size)))

    (define (split-at! items size)
      (let ((rest (after 'split-at! items size)))
        (values (take! items size) rest)))

    (define (final-pair who items)
      (unless (pair? items) (%wrong-argument who 0 "a pair" items))
      (expect-finite who 0 items)
      (do ((rest items (cdr rest))) ((not (pair? (cdr rest))) rest)))

    (define (last-pair items) (final-pair 'last-pair items))
    (define (last items) (car (final-pair 'last items)))

    ;; Length, appending, reversing and zipping

    (define (length+ items)
      (cond ((list? items) (length items))
            ((%circular? items) #f)
            (else (%wrong-argument 'length+ 0 "a list" items))))

    (define (reverse-onto items tail)
      (do ((rest items (cdr rest)) (result tail (cons (car rest) result)))
          ((not (pair? rest)) result)))

    (define (reverse-onto! items tail)
      (if (pair? items)
          (let ((rest (cdr items)))
            (set-cdr! items tail)
            (reverse-onto! rest items))
          tail))

    (define (reverse! items)
      (%expect-list 'reverse! 0 items)
      (reverse-onto! items '()))

    (define (append-reverse items tail)
      (%expect-list 'append-reverse 1 items)
      (reverse-onto items tail))

    (define (append-reverse! items tail)
      (%expect-list 'append-reverse! 1 items)
      (reverse-onto! items tail))

    (define (join! items tail)
      (cond ((null? items) tail)
            (else (set-cdr! (last-pair items) tail) items)))

    ;; The first of `backwards` ends the result, and may be anything.
    (define (join-backwards who join backwards)
      (if (null? backwards)
          '()
          (%fold (lambda (items tail) (%expect-list who 0 items) (join items tail))
                 (car backwards)
                 (cdr backwards))))

    (define (append! . lists) (join-backwards 'append! join! (%reverse lists)))

    (define (concatenate lists)
      (%expect-list 'concatenate 0 lists)
      (join-backwards 'concatenate append (reverse lists)))

    (define (concatenate! lists)
      (%expect-list 'concatenate! 0 lists)
      (join-backwards 'concatenate! join! (reverse lists)))

    (define (zip items . others)
      (%expect-lists 'zip 1 (cons items others))
      (apply map list items others))

    (define (unzip who width rows)
      (%expect-list who 0 rows)
      (apply values (map (lambda (index) (map (lambda (row) (nth who row index)) rows))
                         (iota width))))

    (define (unzip1 rows) (unzip 'unzip1 1 rows))
    (define (unzip2 rows) (unzip 'unzip2 2 rows))
    (define (unzip3 rows) (unzip 'unzip3 3 rows))
    (define (unzip4 rows) (unzip 'unzip4 4 rows))
    (define (unzip5 rows) (unzip 'unzip5 5 rows)))
)scheme";

inline constexpr std::string_view iteration = R"scheme(
  (begin
    ;; Folding, unfolding and mapping

    ;; Folds `f` over the lists of successive tails. Each is left behind before `f` sees it, so `f`
    ;; may change its pairs.
    (define (fold-tails f initial lists)
      (let next ((lists lists) (result initial))
        (let ((following (%cdrs lists)))
          (if following (next following (f lists result)) result))))

    (define (expect-fold who f lists)
      (%expect-procedure who 1 f)
      (%expect-lists who 3 lists))

    (define (with-operands f)
      (lambda (operands result) (apply f (append operands (list result)))))

    (define (fold-right f initial items . others)
      (let ((lists (cons items others)))
        (expect-fold 'fold-right f lists)
        (if (null? others)
            (%fold f initial (reverse items))
            (%fold (with-operands f) initial (%map-backwards 'fold-right list lists)))))

    (define (pair-fold f initial items . others)
      (expect-fold 'pair-fold f (cons items others))
      (fold-tails (with-operands f) initial (cons items others)))

    (define (pair-fold-right f initial items . others)
      (expect-fold 'pair-fold-right f (cons items others))
      (%fold (with-operands f) initial (fold-tails cons '() (cons items others))))

    (define (pair-for-each f items . others)
      (%expect-procedure 'pair-for-each 1 f)
      (%expect-lists 'pair-for-each 2 (cons items others))
      (fold-tails (lambda (tails nothing) (apply f tails) nothing) (if #f #f) (cons items others)))

    (define (reduce-right f identity items)
      (expect-fold 'reduce-right f (list items))
      (reduce f identity (reverse items)))

    (define (expect-unfold who stop? item successor)
      (%expect-procedure who 1 stop?)
      (%expect-procedure who 2 item)
      (%expect-procedure who 3 successor))

    (define (unfold stop? item successor seed . options)
      (expect-unfold 'unfold stop? item successor)
      (let ((tail (%optional-procedure 'unfold 5 options)))
        (let next ((seed seed) (backwards '()))
          (if (stop? seed)
              (reverse-onto backwards (if tail (tail seed) '()))
              (let ((made (item seed)))
                (next (successor seed) (cons made backwards)))))))

    (define (unfold-right stop? item successor seed . options)
      (expect-unfold 'unfold-right stop? item successor)
      (%expect-at-most 'unfold-right 5 1 options)
      (do ((result (if (pair? options) (car options) '()) (cons (item seed) result))
           (seed seed (successor seed)))
          ((stop? seed) result)))

    (define (map-in-order f items . others)
      (%reverse (%map-backwards 'map-in-order f (cons items others))))

    (define (map! f items . others)
      (%expect-list 'map! 2 items)
      (do ((results (%reverse (%map-backwards 'map! f (cons items others))) (cdr results))
           (rest items (cdr rest)))
          ((not (and (pair? results) (pair? rest))) items)
        (set-car! rest (car results))))

    (define (append-map f items . others)
      (join-backwards 'append-map append (%map-backwards 'append-map f (cons items others))))

    (define (append-map! f items . others)
      (join-backwards 'append-map! join! (%map-backwards 'append-map! f (cons items others))))

    (define (filter-map f items . others)
      (%fold (lambda (result kept) (if result (cons result kept) kept))
             '()
             (%map-backwards 'filter-map f (cons items others))))

    (define (count test items . others)
      (%fold (lambda (result total) (if result (+ total 1) total))
             0
             (%map-backwards 'count test (cons items others))))

    ;; Filtering

    (define (divide who test items)
      (%expect-procedure who 1 test)
      (%expect-list who 2 items)
      (let next ((rest items) (passed '()) (failed '()))
        (cond ((not (pair? rest)) (values (%reverse passed) (%reverse failed)))
              ((test (car rest)) (next (cdr rest) (cons (car rest) passed) failed))
              (else (next (cdr rest) passed (cons (car rest) failed))))))

    (define (partition test items) (divide 'partition test items))
    (define (partition! test items) (divide 'partition! test items))
    (define (filter! keep? items) (%select 'filter! keep? items #f))
    (define (remove! drop? items) (%select 'remove! drop? items #t))

    ;; Searching. These go no further than they must, so a list may be circular.

    ;; The first tail whose car passes `test`, or with `failing?` fails it; else ().
    (define (seek who test items failing?)
      (%expect-procedure who 1 test)
      (let next ((rest items))
        (cond ((null? rest) rest)
              ((not (pair? rest)) (%wrong-argument who 2 "a list" items))
              ((if (test (car rest)) failing? (not failing?)) (next (cdr rest)))
              (else rest))))

    (define (find test items)
      (let ((rest (seek 'find test items #f)))
        (and (pair? rest) (car rest))))

    (define (find-tail test items)
      (let ((rest (seek 'find-tail test items #f)))
        (and (pair? rest) rest)))

    (define (drop-while test items) (seek 'drop-while test items #t))

    ;; As `seek`, but gives what came before the tail as well.
    (define (split-where who test items failing?)
      (%expect-procedure who 1 test)
      (let next ((rest items) (backwards '()))
        (cond ((not (or (pair? rest) (null? rest))) (%wrong-argument who 2 "a list" items))
              ((and (pair? rest) (if (test (car rest)) failing? (not failing?)))
               (next (cdr rest) (cons (car rest) backwards)))
              (else (values (%reverse backwards) rest)))))

    (define (span test items) (split-where 'span test items #t))
    (define (span! test items) (split-where 'span! test items #t))
    (define (break test items) (split-where 'break test items #f))
    (define (break! test items) (split-where 'break! test items #f))

    (define (prefix-passing who test items)
      (let-values (((prefix rest) (split-where who test items #t))) prefix))

    (define (take-while test items) (prefix-passing 'take-while test items))
    (define (take-while! test items) (prefix-passing 'take-while! test items))

    ;; The cars of `tails`, or #f at the end of one of `lists`, whose tails they are.
    (define (next-operands who tails lists)
      (or (%cars tails)
          (let check ((tails tails) (lists lists) (number 2))
            (cond ((null? tails) #f)
                  ((or (pair? (car tails)) (null? (car tails)))
                   (check (cdr tails) (cdr lists) (+ number 1)))
                  (else (%wrong-argument who number "a list" (car lists)))))))

    ;; Calls `test` until its result is true, or with `all?` false. The last call is a tail call.
    (define (decide who test items others all?)
      (%expect-procedure who 1 test)
      (if (null? others)
          (let next ((rest items))
            (cond ((null? rest) all?)
                  ((not (pair? rest)) (%wrong-argument who 2 "a list" items))
                  ((null? (cdr rest)) (test (car rest)))
                  (all? (and (test (car rest)) (next (cdr rest))))
                  (else (or (test (car rest)) (next (cdr rest))))))
          (let ((lists (cons items others)))
            (let next ((tails lists))
              (let ((operands (next-operands who tails lists)) (following (%cdrs tails)))
                (cond ((not operands) all?)
                      ((memq '() following) (apply test operands))
                      (all? (and (apply test operands) (next following)))
                      (else (or (apply test operands) (next following)))))))))

    (define (any test items . others) (decide 'any test items others #f))
    (define (every test items . others) (decide 'every test items others #t))

    (define (list-index test items . others)
      (%expect-procedure 'list-index 1 test)
      (let ((lists (cons items others)))
        (let next ((tails lists) (index 0))
          (let ((operands (next-operands 'list-index tails lists)))
            (and operands
                 (if (apply test operands) index (next (%cdrs tails) (+ index 1)))))))))
)scheme";

inline constexpr std::string_view sets = R"scheme(
  (begin
    ;; Deleting, and association lists

    (define (equivalence who number options)
      (or (%optional-procedure who number options) equal?))

    (define (without who x items options)
      (let ((same? (equivalence who 3 options)))
        (%select who (lambda (item) (same? x item)) items #t)))

    (define (delete x items . options) (without 'delete x items options))
    (define (delete! x items . options) (without 'delete! x items options))

    (define (distinct who items options)
      (%expect-list who 1 items)
      (let ((same? (equivalence who 2 options)))
        (if (memq same? (list equal? eqv? eq?))
            (let ((seen (make-hash-table same?)))
              (for-each (lambda (item) (hash-table-set! seen item #t)) items)
              (hash-table-keys seen))
            (%reverse (adjoin same? '() items)))))

    (define (delete-duplicates items . options) (distinct 'delete-duplicates items options))
    (define (delete-duplicates! items . options) (distinct 'delete-duplicates! items options))

    (define (expect-entries who number entries)
      (unless (and (list? entries) (every pair? entries))
        (%wrong-argument who number "a list of pairs" entries)))

    (define (alist-cons key value entries) (cons (cons key value) entries))

    (define (alist-copy entries)
      (expect-entries 'alist-copy 0 entries)
      (map (lambda (entry) (cons (car entry) (cdr entry))) entries))

    (define (without-key who key entries options)
      (expect-entries who 2 entries)
      (let ((same? (equivalence who 3 options)))
        (remove (lambda (entry) (same? key (car entry))) entries)))

    (define (alist-delete key entries . options) (without-key 'alist-delete key entries options))
    (define (alist-delete! key entries . options) (without-key 'alist-delete! key entries options))

    ;; Lists as sets. The first argument of `same?` always comes from the earlier list.

    (define (in-later? same? x items) (any (lambda (item) (same? x item)) items))
    (define (in-earlier? same? x items) (any (lambda (item) (same? item x)) items))
    (define (subset? in? same? a b) (or (eq? a b) (every (lambda (x) (in? same? x b)) a)))

    (define (lset<= same? . lists)
      (expect-operands 'lset<= same? lists)
      (neighbours-all? (lambda (a b) (subset? in-later? same? a b)) lists))

    (define (lset= same? . lists)
      (expect-operands 'lset= same? lists)
      (neighbours-all? (lambda (a b)
                         (and (subset? in-later? same? a b) (subset? in-earlier? same? b a)))
                       lists))

    (define (adjoin same? items additions)
      (%fold (lambda (x items) (if (in-earlier? same? x items) items (cons x items)))
             items
             additions))

    (define (lset-adjoin same? items . additions)
      (expect-operands 'lset-adjoin same? (list items))
      (adjoin same? items additions))

    (define (union who same? lists)
      (expect-operands who same? lists)
      (reduce (lambda (b a) (if (or (null? a) (eq? a b)) b (adjoin same? a b))) '() lists))

    (define (lset-union same? . lists) (union 'lset-union same? lists))
    (define (lset-union! same? . lists) (union 'lset-union! same? lists))

    (define (exclusive who same? lists)
      (expect-operands who same? lists)
      (reduce (lambda (b a)
                (reverse-onto (remove (lambda (x) (in-later? same? x b)) a)
                              (remove (lambda (x) (in-earlier? same? x a)) b)))
              '()
              lists))

    (define (lset-xor same? . lists) (exclusive 'lset-xor same? lists))
    (define (lset-xor! same? . lists) (exclusive 'lset-xor! same? lists))

    ;; Has `sift` go through `items` with the test of being in `any` or `every` one of `others`.
    (define (compare-with who sift quantifier same? items others)
      (expect-operands who same? (cons items others))
      (sift (lambda (x) (quantifier (lambda (other) (in-later? same? x other)) others)) items))

    (define (partition-against test items) (partition (lambda (x) (not (test x))) items))

    (define (lset-intersection same? items . others)
      (compare-with 'lset-intersection filter every same? items others))
    (define (lset-intersection! same? items . others)
      (compare-with 'lset-intersection! filter every same? items others))
    (define (lset-difference same? items . others)
      (compare-with 'lset-difference remove any same? items others))
    (define (lset-difference! same? items . others)
      (compare-with 'lset-difference! remove any same? items others))
    (define (lset-diff+intersection same? items . others)
      (compare-with 'lset-diff+intersection partition-against any same? items others))
    (define (lset-diff+intersection! same? items . others)
      (compare-with 'lset-diff+intersection! partition-against any same? items others))))
)scheme";

}  // namespace inlay::detail::srfi_1

namespace inlay::detail {

INLAY_INLINE library_text srfi_1_library() {
  static constexpr std::string_view pieces[] = {srfi_1::exports, srfi_1::structure,
                                                srfi_1::iteration, srfi_1::sets};
  return {"(srfi 1)", pieces};
}

}  // namespace inlay::detail
