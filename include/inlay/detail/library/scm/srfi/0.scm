;;; SRFI 0, choosing code by feature.

(define-library (srfi 0)
  (import (inlay internal))
  (export cond-expand))
