;; Many small records made and dropped: a ball's flight, in immutable vectors of the plane.
(define-record-type point (make-point x y) point? (x point-x) (y point-y))

(define (add a b) (make-point (+ (point-x a) (point-x b)) (+ (point-y a) (point-y b))))
(define (scale a factor) (make-point (* (point-x a) factor) (* (point-y a) factor)))

(define (count-bounces ticks)
  (let ((gravity (make-point 0.0 -9.75)) (tick 0.015625))
    (let fly ((n 0) (place (make-point 0.0 2.0)) (speed (make-point 1.0 0.0)) (bounces 0))
      (cond ((= n ticks) bounces)
            ((< (point-y place) 0.0)
             (fly (+ n 1)
                  (make-point (point-x place) 0.0)
                  (make-point (point-x speed) (+ 3.0 (modulo bounces 5)))
                  (+ bounces 1)))
            (else
             (fly (+ n 1) (add place (scale speed tick)) (add speed (scale gravity tick)) bounces))))))

(display (count-bounces 800000))
(newline)
