;;; The library (scheme load) of R7RS-small.

(define-library (scheme load)
  (import (inlay internal))
  (export load))
