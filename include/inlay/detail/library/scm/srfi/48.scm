;;; SRFI 48, format strings with more directives than SRFI 28 has.

(define-library (srfi 48)
  (import (inlay internal))
  (export format))
