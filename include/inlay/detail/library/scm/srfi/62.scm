;;; SRFI 62, the #; that comments out a datum. The reader always takes it, so it has no names.

(define-library (srfi 62)
  (import (inlay internal))
  (export))
