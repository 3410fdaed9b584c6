;; Error handling in a loop: a guarded call, of which one in three raises from two calls down.
(define-record-type refusal (make-refusal amount) refusal? (amount refusal-amount))

(define (validate amount)
  (if (= (modulo amount 3) 0) (raise (make-refusal amount)) amount))

(define (price order) (+ 1 (validate (modulo order 1000))))

(define (settle orders)
  (do ((order 0 (+ order 1))
       (total 0 (+ total (guard (problem ((refusal? problem) (- (refusal-amount problem))))
                           (price order)))))
      ((= order orders) total)))

(display (settle 3000000))
(newline)
