;;; The library (scheme eval) of R7RS-small.

(define-library (scheme eval)
  (import (inlay internal))
  (export environment eval))
