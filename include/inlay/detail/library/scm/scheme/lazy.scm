;;; The library (scheme lazy) of R7RS-small.

(define-library (scheme lazy)
  (import (inlay internal))
  (export delay delay-force force make-promise promise?))
