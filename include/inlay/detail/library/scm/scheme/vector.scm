;;; The name that R7RS-large gives to SRFI 133.

(define-library (scheme vector)
  (import (srfi 133)))
