;; Making lines from names, integers and rounded doubles.
(define total 0)
(dotimes (i 500000)
  (set! total (+ total
                 (string-length (format "~a has ~d gold" "Grub" i))
                 (string-length (format "~8,2f, ~,3f at ~x" (/ i 7.0) (* i 0.001) i)))))
(print total)
