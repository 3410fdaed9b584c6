;;; The library (scheme case-lambda) of R7RS-small.

(define-library (scheme case-lambda)
  (import (inlay internal))
  (export case-lambda))
