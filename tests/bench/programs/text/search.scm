;; Counting a common word, a rare one and a missing one in a long text, and testing short lines.
(import (srfi 13))

(define lines
  (map (lambda (i) (format "the orc ~a takes the north road to the tower" i)) (iota 2000)))
(define text (string-join lines "\n"))

(define (occurrences word)
  (let next ((from 0) (count 0))
    (let ((found (string-contains text word from)))
      (if found (next (+ found (string-length word)) (+ count 1)) count))))

(define total 0)
(dotimes (pass 400)
  (set! total (+ total (occurrences "the") (occurrences "orc 1999") (occurrences "troll")))
  (for (line in lines)
    (when (string-contains line "7 takes") (set! total (+ total 1)))))
(print total)
