;;; SRFI 28, format strings.

(define-library (srfi 28)
  (import (inlay internal))
  (export format))
