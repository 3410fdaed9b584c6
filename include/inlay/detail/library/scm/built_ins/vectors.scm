;;; The procedures that call a procedure for each element of a vector.

(import (inlay internal))

;; The results are gathered in a list, so that a continuation may enter it again.
;;> (vector-map procedure vector vector ...)
;;> A new vector of what procedure gives for each element.
(define (vector-map f items . others)
  (%expect-vectors 'vector-map f items others)
  (let next ((index 0) (results '()))
    (let ((operands (if (null? others)
                        (< index (vector-length items))
                        (%column (cons items others) index))))
      (if operands
          (let ((result (if (null? others)
                            (f (vector-ref items index))
                            (apply f operands))))
            (next (+ index 1) (cons result results)))
          (list->vector (%reverse results))))))

;;> (vector-for-each procedure vector vector ...)
;;> Calls procedure with each element, in order.
(define (vector-for-each f items . others)
  (%expect-vectors 'vector-for-each f items others)
  (if (null? others)
      (do ((index 0 (+ index 1))) ((>= index (vector-length items)))
        (f (vector-ref items index)))
      (let next ((all (cons items others)) (index 0))
        (let ((operands (%column all index)))
          (when operands
            (apply f operands)
            (next all (+ index 1)))))))

(define (%expect-vectors who f items others)
  (%expect-procedure who 1 f)
  (%expect-vector who 2 items)
  (do ((rest others (cdr rest)) (number 3 (+ number 1))) ((null? rest))
    (%expect-vector who number (car rest))))
