;;; The library (scheme read) of R7RS-small.

(define-library (scheme read)
  (import (inlay internal))
  (export read))
