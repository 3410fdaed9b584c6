;;; The procedures of (srfi 151) that take or make a procedure.

(import (inlay internal))

;;> (bitwise-fold procedure initial integer)
;;> Calls (procedure boolean so-far) for each bit, lowest first, and gives the last result.
(define (bitwise-fold combine seed n)
  (%expect-procedure 'bitwise-fold 1 combine)
  (unless (exact-integer? n) (%wrong-argument 'bitwise-fold 3 "an exact integer" n))
  (fold combine seed (bits->list n)))

;;> (bitwise-for-each procedure integer)
;;> Calls procedure with each bit as a boolean, lowest first.
(define (bitwise-for-each visit n)
  (%expect-procedure 'bitwise-for-each 1 visit)
  (unless (exact-integer? n) (%wrong-argument 'bitwise-for-each 2 "an exact integer" n))
  (for-each visit (bits->list n)))

;;> (bitwise-unfold stop? bit-of successor seed)
;;> Builds an integer, lowest bit first, from seed and its successors until stop? is true.
(define (bitwise-unfold stop? bit-of successor seed)
  (%expect-procedure 'bitwise-unfold 1 stop?)
  (%expect-procedure 'bitwise-unfold 2 bit-of)
  (%expect-procedure 'bitwise-unfold 3 successor)
  (let next ((state seed) (found '()))
    (if (stop? state)
        (list->bits (reverse found))
        (let ((set? (if (bit-of state) #t #f)))
          (next (successor state) (cons set? found))))))

;;> (make-bitwise-generator integer)
;;> A procedure that gives the next bit as a boolean at each call, lowest first.
(define (make-bitwise-generator n)
  (unless (exact-integer? n)
    (%wrong-argument 'make-bitwise-generator 0 "an exact integer" n))
  (let ((position -1))
    (lambda ()
      (set! position (+ position 1))
      (bit-set? position n))))
