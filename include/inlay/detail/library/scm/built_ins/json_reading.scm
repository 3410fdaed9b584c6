;;; Reading JSON from a port or a generator of characters, for (srfi 180) and (inlay json).
;;;
;;; The parser is in C++, and reads only from a port. A generator's characters are moved to a port
;;; of their own, a token at a time, so that none is taken before it is needed.

(import (inlay internal))

;; The converters of the two parameters.
(define (%json-nesting-depth-limit x) (%json-check-limit 'json-nesting-depth-limit x))
(define (%json-number-of-character-limit x) (%json-check-limit 'json-number-of-character-limit x))

(define (%json-check-limit who x)
  (if (and (real? x) (>= x 0)) x (%wrong-argument who 0 "a number that is not negative" x)))

;; A limit as a small integer, or #f if it is infinite.
(define (%json-limit x)
  (and (finite? x) (exact (floor (min x 140737488355327)))))

;; An input is a vector, which json_builtins.inl also reads:
;;   0  the port
;;   1  the name of the procedure that errors blame
;;   2  the generator; #t once it has ended, and #f if there never was one
;;   3  the limit on depth, or #f
;;   4  how many more characters the current value may have, or #f
;;   5  the line, and
;;   6  the column of the port's next character, unless the port is on a string
;;   7  the limit on characters, or #f
;;   8  whether the generator has been called
;; `options` are the arguments from `number` on.
(define (%json-input who number options)
  (%expect-at-most who number 1 options)
  (let ((from (if (pair? options) (car options) (current-input-port)))
        (characters (%json-limit (json-number-of-character-limit))))
    (unless (or (procedure? from) (and (input-port? from) (textual-port? from)))
      (%wrong-argument who number "a textual input port or a generator of characters" from))
    (vector (if (procedure? from) (open-input-string "") from) who (and (procedure? from) from)
            (%json-limit (json-nesting-depth-limit)) characters 1 1 characters #f)))

(define (%json-space? x) (memv x '(#\space #\newline #\return #\tab)))

;; Moves a character from the generator to the port, and gives it; #f if the generator has ended.
(define (%json-pull! input)
  (let* ((generator (vector-ref input 2))
         (x (if (procedure? generator) (generator) (eof-object)))
         (first? (not (vector-ref input 8))))
    (vector-set! input 8 #t)
    (cond ((eof-object? x) (vector-set! input 2 #t) #f)
          ((not (char? x))
           (%wrong-argument (vector-ref input 1) 0 "the generator to give a character" x))
          ((and first? (char=? x #\xFEFF)) (%json-pull! input))
          (else (%json-add! (vector-ref input 0) x) x))))

;; Moves white space and one token. The end of a number or a name shows only in the character after
;; it, so that is moved too.
(define (%json-pull-token! input)
  (let next ((within 'space) (left (vector-ref input 4)))
    (let ((x (and (not (eqv? left -1)) (%json-pull! input)))
          (left (and left (- left 1))))
      (cond ((not x))
            ((eq? within 'escape) (next 'string left))
            ((eq? within 'string)
             (cond ((char=? x #\\) (next 'escape left))
                   ((and (char>=? x #\space) (not (char=? x #\"))) (next 'string left))))
            ((or (char<=? #\0 x #\9) (char<=? #\a x #\z) (memv x '(#\- #\+ #\. #\E)))
             (next 'word left))
            ((eq? within 'word))
            ((char=? x #\") (next 'string left))
            ((%json-space? x) (next 'space left))))))

;; The next character, which stays in the input, or the end-of-file object.
(define (%json-peek input)
  (let ((x (%json-look input)))
    (if (or (char? x) (eof-object? x))
        x
        (begin (%json-pull! input) (%json-peek input)))))

;; Passes the characters that satisfy `skip?`, and then peeks.
(define (%json-skip-while input skip?)
  (let ((x (%json-peek input)))
    (if (and (char? x) (skip? x))
        (begin (%json-skip! input) (%json-skip-while input skip?))
        x)))

;; A generator of the events of the next value. A place is the number of a json_place: 0 at the top,
;; 1 and 2 before the first and a later element, 3 and 4 before the first and a later key, and 5
;; before a member's value. It is #f after the value, or after an error.
(define (%json-events input)
  (vector-set! input 4 (vector-ref input 7))
  (let ((place 0) (outer '()) (depth 0) (starved (if #f #f)))
    (define (scan at)
      (let ((event (%json-scan input at depth)))
        (if (eq? event starved) (begin (%json-pull-token! input) (scan at)) event)))
    (define (after at) (case at ((0) #f) ((1 2) 2) ((3 4) 5) (else 4)))
    (lambda ()
      (if place
          (let* ((at place) (event (begin (set! place #f) (scan at))))
            (case event
              ((array-start object-start)
               (set! outer (cons (after at) outer))
               (set! depth (+ depth 1))
               (set! place (if (eq? event 'array-start) 1 3)))
              ((array-end object-end)
               (set! place (car outer))
               (set! outer (cdr outer))
               (set! depth (- depth 1)))
              (else (set! place (after at))))
            event)
          (eof-object)))))

(define (%json-fold input f array-start array-end object-start object-end seed)
  (let ((events (%json-events input)))
    (let next ((seed seed) (outer '()))
      (let ((event (events)))
        (case event
          ((array-start) (next (array-start seed) (cons seed outer)))
          ((object-start) (next (object-start seed) (cons seed outer)))
          ((array-end) (next (f (array-end seed) (car outer)) (cdr outer)))
          ((object-end) (next (f (object-end seed) (car outer)) (cdr outer)))
          (else (if (eof-object? event) seed (next (f event seed) outer))))))))

;; The next value, or the end-of-file object.
(define (%json-value input)
  (define (begin-parts seed) '())
  (define (end-array parts) (list->vector (reverse parts)))
  (define (end-object parts)
    (do ((rest parts (cddr rest))
         (members '() (cons (cons (string->symbol (cadr rest)) (car rest)) members)))
        ((null? rest) members)))
  (vector-set! input 4 (vector-ref input 7))
  (if (vector-ref input 2)
      (let ((found (%json-fold input cons begin-parts end-array begin-parts end-object '())))
        (if (pair? found) (car found) (eof-object)))
      (%json-scan input #f 0)))

;; Raises an error at the next character.
(define (%json-expected input what)
  (let ((x (%json-peek input)))
    (%json-error input
                 (string-append "expected " what ", got "
                                (cond ((eof-object? x) "the end of the text")
                                      ((char<=? #\! x #\~) (string x))
                                      (else (format "~s" x)))))))
