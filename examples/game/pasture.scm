;; Run `game pasture.scm`, then change something here or in an animal's script, and save. Try a pace
;; of 1 in wolf.scm.
;;
;; Every animal's script can use what this one defines.

(defvar lambs 0)                        ; a reload keeps these
(defvar lost 0)

(define (count-lamb!) (set! lambs (+ lambs 1)))
(define (count-loss!) (set! lost (+ lost 1)))

(define (look! animal glyph colour)
  (let ((look (look-of animal)))
    (set-look-glyph! look glyph)
    (set-look-colour! look colour)))

;; From `body` to the animal `other`.
(define (way-to body other)
  (- (body-position (body-of other)) (body-position body)))

;; A negative `stride` goes the opposite way.
(define (step! body way stride)
  (unless (zero? (abs way))
    (set-body-position! body (+ (body-position body) (* way (/ stride (abs way)))))))

(define (approach! body other) (step! body (way-to body other) 1))

(define (wander! body)
  (let* ((right (- (random 3) 1)) (down (- (random 3) 1)))
    (step! body (make-vec2 right down) 1)))

(define (flee! body other)
  (step! body (way-to body other) -1)
  (when (= (random 4) 0) (wander! body)))

;; The host calls these two.

(define (start)
  (dotimes (n 16)
    (let* ((x (+ 15 (random 30))) (y (random height)))
      (spawn! "sheep" (make-vec2 x y))))
  (spawn! "wolf" (make-vec2 0 0))
  (spawn! "wolf" (make-vec2 width height))
  (spawn! "dog" (* (make-vec2 width height) 1/2)))

(define (status)
  (format "sheep ~a  born ~a  lost ~a" (population "sheep") lambs lost))
