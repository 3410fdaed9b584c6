;;; SRFI 16, procedures that choose a clause by the count of their arguments.

(define-library (srfi 16)
  (import (inlay internal))
  (export case-lambda))
