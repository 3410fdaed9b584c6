;;; The library (scheme inexact) of R7RS-small.

(define-library (scheme inexact)
  (import (inlay internal))
  (export acos asin atan cos exp finite? infinite? log nan? sin sqrt tan))
