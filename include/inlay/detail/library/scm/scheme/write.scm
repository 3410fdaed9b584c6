;;; The library (scheme write) of R7RS-small.

(define-library (scheme write)
  (import (inlay internal))
  (export display write write-shared write-simple))
