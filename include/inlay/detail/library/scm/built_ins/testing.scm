;;; The one procedure of (srfi 64) that needs %here, the environment of the script that imports it.

(import (inlay internal))

;;> (test-read-eval-string string)
;;> Reads one form from the string, and evaluates it.
(define (test-read-eval-string text)
  (unless (string? text) (%wrong-argument 'test-read-eval-string 0 "a string" text))
  (let* ((port (open-input-string text)) (form (read port)))
    (when (or (eof-object? form) (not (eof-object? (read-char port))))
      (%wrong-argument 'test-read-eval-string 0 "one datum and nothing more" text))
    (eval form %here)))
