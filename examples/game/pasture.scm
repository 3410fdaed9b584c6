;; Run `game pasture.scm`, then change something here and save. Try a wolf-pace of 1.
;;
;; Each behaviour is a loop that calls a procedure for one turn. A reload replaces that procedure,
;; so animals that are already alive change their ways.

(defconst sheep-pace 3)                 ; frames between moves
(defconst wolf-pace 2)
(defconst dog-pace 3)
(defconst largest-flock 40)

(defvar lambs 0)                        ; a reload keeps these
(defvar lost 0)

(define (look! self glyph colour)
  (set-entity-glyph! self glyph)
  (set-entity-colour! self colour))

(define (wander! self)
  (let* ((right (- (random 3) 1)) (down (- (random 3) 1)))
    (move! self right down)))

(define (approach! self other)
  (move! self (- (entity-x other) (entity-x self)) (- (entity-y other) (entity-y self))))

(define (flee! self other)
  (move! self (- (entity-x self) (entity-x other)) (- (entity-y self) (entity-y other)))
  (when (= (random 4) 0) (wander! self)))

(define (sheep-turn self)
  (cond ((nearest self "wolf" 5)
         => (lambda (wolf) (look! self #\@ 93) (flee! self wolf)))
        ((graze! self)
         (look! self #\@ 97)
         (wait 6)
         (when (and (= (random 25) 0) (< (population "sheep") largest-flock))
           (set! lambs (+ lambs 1))
           (spawn! "sheep" (entity-x self) (entity-y self) lamb)))
        (else (look! self #\@ 97) (wander! self)))
  (wait sheep-pace))

(define (sheep self)
  (while #t (sheep-turn self)))

(define (lamb self)
  (look! self #\o 97)
  (dotimes (turn 30)
    (let ((mother (nearest self "sheep" 10)))
      (if (and mother (> (distance self mother) 1)) (approach! self mother) (wander! self)))
    (wait sheep-pace))
  (sheep self))

(define (wolf-turn self)
  (look! self #\W 91)
  (let ((dog (nearest self "dog" 3))
        (prey (nearest self "sheep" width)))
    (cond (dog (look! self #\w 95)
               (dotimes (bound 12) (flee! self dog) (wait 1)))
          ((not prey) (wander! self))
          ((> (distance self prey) 1) (approach! self prey))
          (else (set-entity-alive! prey #f)
                (set! lost (+ lost 1))
                (print "A wolf takes a sheep at " (entity-x prey) "," (entity-y prey) ".")
                (look! self #\z 31)
                (wait 60))))
  (wait wolf-pace))

(define (wolf self)
  (while #t (wolf-turn self)))

(define (dog-turn self)
  (look! self #\D 96)
  (let ((wolf (nearest self "wolf" 25)))
    (if wolf (approach! self wolf) (wander! self)))
  (wait dog-pace))

(define (dog self)
  (while #t (dog-turn self)))

;; The host calls these two.

(define (start)
  (dotimes (n 16)
    (let* ((x (+ 15 (random 30))) (y (random height)))
      (spawn! "sheep" x y sheep)))
  (spawn! "wolf" 0 0 wolf)
  (spawn! "wolf" width height wolf)
  (spawn! "dog" (quotient width 2) (quotient height 2) dog))

(define (status)
  (format "sheep ~a  born ~a  lost ~a" (population "sheep") lambs lost))
