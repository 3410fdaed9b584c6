;;; SRFI 98, environment variables. They are bound only if the host grants access to the process.

(define-library (srfi 98)
  (import (inlay internal))
  (export get-environment-variable get-environment-variables))
