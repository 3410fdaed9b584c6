;; Each sheep has an instance of this script, in which `self` is its entity.

(defconst pace 3)                       ; frames between moves
(defconst largest-flock 40)

(define body (body-of self))            ; it finds the component at each use, so it can be kept
(defvar meals 0)                        ; this sheep's own, and a reload keeps it

(define (eat!)
  (set! meals (+ meals 1))
  (wait 6)
  (when (and (> meals 5) (= (random 20) 0) (< (population "sheep") largest-flock))
    (count-lamb!)
    (spawn! "sheep" (body-position body))))

(define (turn)
  (let ((wolf (nearest body "wolf" 5)))
    (look! self (if (< meals 5) #\o #\@) (if wolf 93 97))
    (cond (wolf (flee! body wolf))
          ((graze! (body-position body)) (eat!))
          (else (wander! body))))
  (wait pace))

;; A reload replaces `turn`, so sheep that are already alive change their ways.
(define (live) (while #t (turn)))
