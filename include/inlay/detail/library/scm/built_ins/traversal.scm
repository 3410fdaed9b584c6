;;; The procedures that call a procedure for each element of a list.
;;;
;;; Results are gathered backwards in fresh pairs and then copied, never changed in place. So a
;;; continuation may enter any of these again without disturbing what it returned before. The loops
;;; test for a pair at each turn, since the procedure that they call may change the list.
;;;
;;; The compiler copies a twin such as %inlined-map/2 into a script that passes a `lambda`: see
;;; compiler/inliner.hpp. A twin calls each such parameter in exactly one place, and uses it in no
;;; other way. It has no frame, so it names the procedure to blame in each error.

(import (inlay internal))

;;> (map procedure list list ...)
;;> A list of what procedure gives for each element. With several lists, it gets one from each.
(define (map f items . others)
  (if (and (null? others) (procedure? f) (list? items))
      (let next ((rest items) (results '()))
        (if (pair? rest)
            (let ((result (f (car rest))))
              (next (cdr rest) (cons result results)))
            (%reverse results)))
      (%reverse (%map-backwards 'map f (cons items others)))))

(define (%inlined-map/2 f items)
  (unless (list? items)
    (%wrong-argument 'map 2 (if (%circular? items) "a list that is not circular" "a list") items))
  (let next ((rest items) (results '()))
    (if (pair? rest)
        (let ((result (f (car rest))))
          (next (cdr rest) (cons result results)))
        (%reverse results))))

(define (%map-backwards who f lists)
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
                 results))))))

;;> (for-each procedure list list ...)
;;> Calls procedure with each element, in order. With several lists, it gets one from each.
(define (for-each f items . others)
  (if (and (null? others) (procedure? f) (list? items))
      (let next ((rest items))
        (when (pair? rest)
          (f (car rest))
          (next (cdr rest))))
      (%for-each-of-several f (cons items others))))

(define (%inlined-for-each/2 f items)
  (unless (list? items)
    (%wrong-argument 'for-each 2 (if (%circular? items) "a list that is not circular" "a list")
                     items))
  (let next ((rest items))
    (when (pair? rest)
      (f (car rest))
      (next (cdr rest)))))

(define (%for-each-of-several f lists)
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
            (next (%cdrs lists)))))))

;;> (filter predicate list)
;;> A list of the elements for which predicate is true.
(define (filter keep? items) (%select 'filter keep? items #f))

(define (%inlined-filter/2 keep? items)
  (unless (list? items) (%wrong-argument 'filter 2 "a list" items))
  (let next ((rest items) (kept '()))
    (if (pair? rest)
        (let ((item (car rest)))
          (if (keep? item) (next (cdr rest) (cons item kept)) (next (cdr rest) kept)))
        (%reverse kept))))

;;> (remove predicate list)
;;> A list of the elements for which predicate is false.
(define (remove drop? items) (%select 'remove drop? items #t))

(define (%select who test items failing?)
  (%expect-procedure who 1 test)
  (%expect-list who 2 items)
  (let next ((rest items) (kept '()))
    (if (pair? rest)
        (let ((item (car rest)))
          (if (if (test item) failing? (not failing?))
              (next (cdr rest) kept)
              (next (cdr rest) (cons item kept))))
        (%reverse kept))))

;;> (fold procedure initial list list ...)
;;> Calls (procedure element so-far) for each element, starting from initial, and gives the last
;;> result.
(define (fold f initial items . others)
  (%expect-procedure 'fold 1 f)
  (if (and (null? others) (list? items))
      (%fold f initial items)
      (let ((lists (cons items others)))
        (%expect-lists 'fold 3 lists)
        (let next ((lists lists) (result initial))
          (let ((operands (%cars lists (list result))))
            (if operands (next (%cdrs lists) (apply f operands)) result))))))

(define (%inlined-fold/3 f initial items)
  (unless (list? items)
    (%wrong-argument 'fold 3 (if (%circular? items) "a list that is not circular" "a list") items))
  (let next ((rest items) (result initial))
    (if (pair? rest) (next (cdr rest) (f (car rest) result)) result)))

;;> (reduce procedure identity list)
;;> Like fold, but starts from the first element. An empty list gives identity.
(define (reduce f identity items)
  (%expect-procedure 'reduce 1 f)
  (%expect-list 'reduce 3 items)
  (if (null? items) identity (%fold f (car items) (cdr items))))

(define (%fold f initial items)
  (let next ((rest items) (result initial))
    (if (pair? rest) (next (cdr rest) (f (car rest) result)) result)))

;; Each element is computed afresh, so that an inexact step gathers no error.
;;> (iota count [start [step]])
;;> A list of count numbers, such as (0 1 2). They begin at start and go up by step.
(define (iota count . options)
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
        (set-car! rest (+ start (* index step)))))))
