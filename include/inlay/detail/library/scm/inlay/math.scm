;;; The arithmetic that games and animations use every day.

(define-library (inlay math)
  (import (inlay internal))
  (export pi clamp lerp sign hypot degrees->radians radians->degrees)
  (begin
    ;;> Half a turn, in radians.
    (define pi 3.141592653589793)

    (define (expect-real who number x)
      (unless (real? x) (%wrong-argument who number "a real number" x)))

    ;;> The nearest number to x that is from low to high.
    (define (clamp x low high)
      (unless (and (real? x) (real? low) (real? high) (<= low high))
        (expect-real 'clamp 1 x)
        (expect-real 'clamp 2 low)
        (expect-real 'clamp 3 high)
        (%wrong-argument 'clamp 3 (format "a number that is at least ~a" low) high))
      (cond ((< x low) low)
            ((> x high) high)
            (else x)))

    ;; Each formula is used only where it neither overflows nor misses an end by rounding.
    ;;> The number that lies that fraction of the way between from and to.
    (define (lerp from to fraction)
      (unless (and (real? from) (real? to) (real? fraction))
        (expect-real 'lerp 1 from)
        (expect-real 'lerp 2 to)
        (expect-real 'lerp 3 fraction))
      (cond ((not (eq? (negative? from) (negative? to)))
             (+ (* from (- 1 fraction)) (* to fraction)))
            ((< fraction 0.5) (+ from (* (- to from) fraction)))
            (else (- to (* (- to from) (- 1 fraction))))))

    ;;> The sign of x, as -1, 0 or 1. It is inexact if x is.
    (define (sign x)
      (expect-real 'sign 0 x)
      (cond ((positive? x) (if (exact? x) 1 1.0))
            ((negative? x) (if (exact? x) -1 -1.0))
            (else x)))

    ;;> (hypot x y z ...)
    ;;> The square root of the sum of the squares, with no overflow on the way.
    (define (hypot x y . others)
      (expect-real 'hypot 1 x)
      (expect-real 'hypot 2 y)
      (if (null? others)
          (magnitude (make-rectangular x y))
          (hypot-of-several (cons x (cons y others)))))

    (define (hypot-of-several sides)
      (do ((rest sides (cdr rest)) (number 1 (+ number 1))) ((null? rest))
        (expect-real 'hypot number (car rest)))
      (if (memq #f (map exact? sides))
          (%fold hypot 0.0 sides)
          (sqrt (%fold + 0 (map square sides)))))

    ;;> The angle in radians.
    (define (degrees->radians degrees)
      (expect-real 'degrees->radians 0 degrees)
      (* (/ (inexact degrees) 180) pi))

    ;;> The angle in degrees.
    (define (radians->degrees radians)
      (expect-real 'radians->degrees 0 radians)
      (* (/ (inexact radians) pi) 180))))
