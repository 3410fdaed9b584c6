;;; SRFI 23, reporting an error.

(define-library (srfi 23)
  (import (inlay internal))
  (export error))
