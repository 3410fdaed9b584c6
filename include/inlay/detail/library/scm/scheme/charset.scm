;;; The name that R7RS-large gives to SRFI 14.

(define-library (scheme charset)
  (import (srfi 14)))
