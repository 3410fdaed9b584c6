(defconst pace 2)

(define body (body-of self))

(define (run-from! dog)
  (look! self #\w 95)
  (dotimes (bound 12) (flee! body dog) (wait 1)))

(define (take! prey)
  (let ((where (body-position (body-of prey))))
    (print "A wolf takes a sheep at "
           (exact (round (vec2-x where))) "," (exact (round (vec2-y where))) "."))
  (remove! prey)
  (count-loss!)
  (look! self #\z 31)
  (wait 60))

(define (turn)
  (look! self #\W 91)
  (let ((dog (nearest body "dog" 3))
        (prey (nearest body "sheep" width)))
    (cond (dog (run-from! dog))
          ((not prey) (wander! body))
          ((> (abs (way-to body prey)) 1.5) (approach! body prey))
          (else (take! prey))))
  (wait pace))

(define (live) (while #t (turn)))
