;;; The checks on arguments that (srfi 13), (srfi 14) and (srfi 152) share. `who` and `number` are
;;; as in arguments.scm, and `options` is a list of optional arguments.

(import (inlay internal))

(define (%option options otherwise) (if (pair? options) (car options) otherwise))

(define (%later options) (if (pair? options) (cdr options) options))

(define (%expect-string who number x)
  (unless (string? x) (%wrong-argument who number "a string" x)))

(define (%expect-changeable-string who number x)
  (%expect-string who number x)
  (when (%string-constant? x)
    (%wrong-argument who number "a string that can be changed, such as one from string-copy" x)))

(define (%expect-characters who number x)
  (unless (and (list? x) (not (%search (lambda (item) (not (char? item))) x)))
    (%wrong-argument who number "a list of characters" x)))

(define (%expect-strings who x)
  (unless (and (list? x) (not (%search (lambda (item) (not (string? item))) x)))
    (%wrong-argument who 1 "a list of strings" x)))

(define (%checked-index who number x least most)
  (if (and (exact-integer? x) (<= least x) (<= x most))
      x
      (%wrong-argument who number (format "an index from ~a to ~a" least most) x)))

;; Checks the start and the end that `options` may begin with, and gives the end. They are the
;; arguments from `number` on. The start is then (%option options 0).
(define (%leading-range-end who text number options)
  (let ((size (string-length text)))
    (if (null? options)
        size
        (let ((start (%checked-index who number (car options) 0 size)))
          (if (null? (cdr options))
              size
              (%checked-index who (+ number 1) (cadr options) start size))))))

;; The same where nothing may follow the end. It also checks `text`, which is argument `place`.
(define (%range-end who place text number options)
  (cond ((not (string? text)) (%wrong-argument who place "a string" text))
        ((null? options) (string-length text))
        (else (when (and (pair? (cdr options)) (pair? (cddr options)))
                (%expect-at-most who number 2 options))
              (%leading-range-end who text number options))))

;; A copy of the part of `text`, which is argument 1, that `options` choose.
(define (%chosen-part who text number options)
  (let ((end (%range-end who 1 text number options)))
    (substring text (%option options 0) end)))

;; Calls (receive start end other-start other-end) for the first two arguments, which are strings.
(define (%with-two-ranges who text other number options receive)
  (cond ((and (null? options) (string? text) (string? other))
         (receive 0 (string-length text) 0 (string-length other)))
        (else
         (%expect-string who 1 text)
         (%expect-string who 2 other)
         (%expect-at-most who number 4 options)
         (let* ((end (%leading-range-end who text number options))
                (later (%later (%later options)))
                (other-end (%leading-range-end who other (+ number 2) later)))
           (receive (%option options 0) end (%option later 0) other-end)))))

;; A test of characters is a character, a char-set or a predicate.
(define (%expect-character-test who number x)
  (unless (or (char? x) (char-set? x) (procedure? x))
    (%wrong-argument who number "a character, a char-set or a procedure" x)))

(define (%character-predicate who number test)
  (%expect-character-test who number test)
  (cond ((char? test) (lambda (char) (eq? char test)))
        ((char-set? test) (lambda (char) (char-set-contains? test char)))
        (else test)))

(define (%returned-character who x)
  (if (char? x) x (%wrong-argument who 0 "the procedure to return a character" x)))

;; What a script's procedure has given to be a part of a string.
(define (%returned-piece who x)
  (if (or (char? x) (string? x))
      x
      (%wrong-argument who 0 "the procedure to return a character or a string" x)))

;; `bound` is argument 2, and zero stands for none.
(define (%bounded-hash who code bound)
  (unless (and (exact-integer? bound) (>= bound 0))
    (%wrong-argument who 2 "an exact integer that is not negative" bound))
  (if (= bound 0) code (modulo code bound)))
