;; Replacing every occurrence of a word, in a long text and in each of its lines.
(import (srfi 152))

(define lines
  (map (lambda (i) (format "the orc ~a takes the north road to the tower" i)) (iota 2000)))
(define text (string-join lines "\n"))

(define (replace-all text old new) (string-join (string-split text old) new))

(define total 0)
(dotimes (pass 150)
  (set! total (+ total (string-length (replace-all text "the" "a"))))
  (for (line in lines)
    (set! total (+ total (string-length (replace-all line "orc" "goblin"))))))
(print total)
