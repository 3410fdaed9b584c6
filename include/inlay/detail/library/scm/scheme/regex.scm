;;; The name that R7RS-large gives to SRFI 115.

(define-library (scheme regex)
  (import (srfi 115)))
