;; Small procedures that return two values, or take an optional argument.
(define (turn dx dy) (values (- dy) dx))
(define (advance x y dx dy . options)
  (let ((pace (if (pair? options) (car options) 1)))
    (values (modulo (+ x (* dx pace)) 997) (modulo (+ y (* dy pace)) 991))))

(define (wander count)
  (let next ((i 0) (x 0) (y 0) (dx 1) (dy 0) (total 0))
    (if (= i count)
        total
        (let*-values (((dx dy) (if (= (modulo (+ x y i) 7) 0) (turn dx dy) (values dx dy)))
                      ((x y) (if (odd? i) (advance x y dx dy 3) (advance x y dx dy))))
          (next (+ i 1) x y dx dy (+ total x y))))))
(print (wander 6000000))
