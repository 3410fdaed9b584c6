;;; SRFI 30, comments between #| and |#. The reader always takes them, so it has no names.

(define-library (srfi 30)
  (import (inlay internal))
  (export))
