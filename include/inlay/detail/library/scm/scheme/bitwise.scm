;;; The name that R7RS-large gives to SRFI 151.

(define-library (scheme bitwise)
  (import (srfi 151)))
