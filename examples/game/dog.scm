(defconst pace 3)

(define body (body-of self))

(define (turn)
  (look! self #\D 96)
  (let ((wolf (nearest body "wolf" 25)))
    (if wolf (approach! body wolf) (wander! body)))
  (wait pace))

(define (live) (while #t (turn)))
