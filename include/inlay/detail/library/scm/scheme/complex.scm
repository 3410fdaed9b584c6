;;; The library (scheme complex) of R7RS-small.

(define-library (scheme complex)
  (import (inlay internal))
  (export angle imag-part magnitude make-polar make-rectangular real-part))
