;;; The library (scheme time) of R7RS-small.

(define-library (scheme time)
  (import (inlay internal))
  (export current-jiffy current-second jiffies-per-second))
