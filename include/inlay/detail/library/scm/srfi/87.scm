;;; SRFI 87, => in the clauses of case.

(define-library (srfi 87)
  (import (inlay internal))
  (export case else =>))
