;;; SRFI 11, binding several values.

(define-library (srfi 11)
  (import (inlay internal))
  (export let-values let*-values))
