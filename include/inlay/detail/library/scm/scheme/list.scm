;;; The name that R7RS-large gives to SRFI 1.

(define-library (scheme list)
  (import (srfi 1)))
