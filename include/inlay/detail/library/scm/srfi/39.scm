;;; SRFI 39, parameters.

(define-library (srfi 39)
  (import (inlay internal))
  (export make-parameter parameterize))
