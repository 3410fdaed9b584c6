;; Cutting a table into lines and fields, and a text into words.
(import (srfi 13) (srfi 152))

(define rows
  (string-join (map (lambda (i) (format "~a,orc-~a,~a,north gate" i (modulo i 97) (* i 7)))
                    (iota 2000))
               "\n"))

(define total 0)
(dotimes (pass 200)
  (for (line in (string-split rows "\n"))
    (set! total (+ total (length (string-split line ",")))))
  (set! total (+ total (length (string-tokenize rows)))))
(print total)
