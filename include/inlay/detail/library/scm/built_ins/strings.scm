;;; The procedures that call a procedure for each character of a string. After the string they take
;;; either more strings, as in R7RS, or a start and an end, as in SRFI 13. So it does not matter
;;; which of those libraries a script imports last.

(import (inlay internal))

;; The results are gathered in a list, so that a continuation may enter it again.
;;> (string-map procedure string string ...)
;;> A new string of the character or string that procedure gives for each character.
(define (string-map f text . more)
  (let* ((end (%end-of-walk 'string-map f text more))
         (range? (and (pair? more) (exact-integer? (car more))))
         (others (if range? '() more)))
    (let next ((index (if range? (car more) 0)) (results '()))
      (if (< index end)
          (let ((result (if (null? others)
                            (f (string-ref text index))
                            (apply f (%characters-at index (cons text others))))))
            (unless (or (char? result) (string? result)) (%returned-character 'string-map result))
            (next (+ index 1) (cons result results)))
          (%join-pieces (%reverse results))))))

;;> (string-for-each procedure string string ...)
;;> Calls procedure with each character, in order.
(define (string-for-each f text . more)
  (let* ((end (%end-of-walk 'string-for-each f text more))
         (range? (and (pair? more) (exact-integer? (car more))))
         (others (if range? '() more)))
    (do ((index (if range? (car more) 0) (+ index 1)))
        ((= index end))
      (if (null? others)
          (f (string-ref text index))
          (apply f (%characters-at index (cons text others)))))))

(define (%characters-at index texts) (map (lambda (x) (string-ref x index)) texts))

;; Checks the arguments of `string-map` or `string-for-each`, and gives the index to stop at.
(define (%end-of-walk who f text more)
  (%expect-procedure who 1 f)
  (if (and (pair? more) (exact-integer? (car more)))
      (%range-end who 2 text 3 more)
      (let next ((text text) (rest more) (number 2) (least #f))
        (unless (string? text) (%wrong-argument who number "a string" text))
        (let ((least (if least (min least (string-length text)) (string-length text))))
          (if (null? rest) least (next (car rest) (cdr rest) (+ number 1) least))))))
