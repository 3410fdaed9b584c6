;;; The checks that built-ins written in Scheme make on their arguments. `who` is the name of the
;;; procedure to blame, and `number` says which argument it is, counting from 1.

(import (inlay internal))

(define (%expect-procedure who number x)
  (unless (procedure? x) (%wrong-argument who number "a procedure" x)))

(define (%expect-list who number x)
  (unless (list? x) (%wrong-argument who number "a list" x)))

(define (%expect-vector who number x)
  (unless (vector? x) (%wrong-argument who number "a vector" x)))

(define (%expect-count who number x)
  (unless (and (exact-integer? x) (<= 0 x 140737488355327))
    (%wrong-argument who number "an exact integer from 0 to 2^47" x)))

;; Lists that are to be walked side by side: any may be circular, but not all.
(define (%expect-lists who first-number lists)
  (let next ((rest lists) (number first-number) (ends? #f))
    (cond ((null? rest)
           (unless ends?
             (%wrong-argument who first-number "a list that is not circular" (car lists))))
          ((list? (car rest)) (next (cdr rest) (+ number 1) #t))
          ((%circular? (car rest)) (next (cdr rest) (+ number 1) ends?))
          (else (%wrong-argument who number "a list" (car rest))))))

;; `options` are the arguments from `number` on, of which there may be `most`.
(define (%expect-at-most who number most options)
  (when (> (length options) most)
    (%fail who (string-append "expected at most " (number->string (+ number most -1))
                              " arguments, got "
                              (number->string (+ number (length options) -1))))))

;; A last, optional argument that must be a procedure; #f if it was left out.
(define (%optional-procedure who number options)
  (cond ((null? options) #f)
        ((and (procedure? (car options)) (null? (cdr options))) (car options))
        (else (%expect-at-most who number 1 options)
              (%expect-procedure who number (car options)))))
