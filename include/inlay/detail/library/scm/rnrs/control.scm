;;; The control forms of R6RS.

(define-library (rnrs control)
  (import (inlay internal))
  (export case-lambda do unless when))
