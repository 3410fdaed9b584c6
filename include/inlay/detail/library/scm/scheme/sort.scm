;;; The name that R7RS-large gives to SRFI 132.

(define-library (scheme sort)
  (import (srfi 132)))
