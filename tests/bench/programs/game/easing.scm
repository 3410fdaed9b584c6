;; Small helpers over doubles.
(define (clamp x low high) (max low (min x high)))
(define (lerp a b t) (+ a (* (- b a) t)))
(define (fraction x) (- x (floor x)))
(define (bounce t) (abs (sin (* t 3.0))))

(print (do ((i 0 (+ i 1))
            (t 0.0 (+ t 0.001))
            (total 0.0 (+ total (lerp 2.0 9.0 (clamp (- (bounce t) (fraction t)) 0.0 0.5)))))
           ((= i 3000000) (exact (floor total)))))
