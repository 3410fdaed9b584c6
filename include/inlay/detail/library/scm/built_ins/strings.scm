;;; The procedures that call a procedure for each character of a string.

(import (inlay internal))

;; The results are gathered in a list, so that a continuation may enter it again.
;;> (string-map procedure string string ...)
;;> A new string of what procedure gives for each character.
(define (string-map f text . others)
  (let ((end (%shortest-string 'string-map f text others)))
    (let next ((index 0) (results '()))
      (if (< index end)
          (let ((result (if (null? others)
                            (f (string-ref text index))
                            (apply f (%characters-at index (cons text others))))))
            (unless (char? result)
              (%wrong-argument 'string-map 0 "the procedure to return a character" result))
            (next (+ index 1) (cons result results)))
          (list->string (%reverse results))))))

;;> (string-for-each procedure string string ...)
;;> Calls procedure with each character, in order.
(define (string-for-each f text . others)
  (do ((end (%shortest-string 'string-for-each f text others))
       (index 0 (+ index 1)))
      ((= index end))
    (if (null? others)
        (f (string-ref text index))
        (apply f (%characters-at index (cons text others))))))

(define (%characters-at index texts) (map (lambda (x) (string-ref x index)) texts))

;; Checks the arguments of `string-map` or `string-for-each`,
;; and gives the length of the shortest.
(define (%shortest-string who f text others)
  (%expect-procedure who 1 f)
  (let next ((text text) (rest others) (number 2) (least #f))
    (unless (string? text) (%wrong-argument who number "a string" text))
    (let ((least (if least (min least (string-length text)) (string-length text))))
      (if (null? rest) least (next (car rest) (cdr rest) (+ number 1) least)))))
