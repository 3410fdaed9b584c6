;;; The library (scheme process-context) of R7RS-small.

(define-library (scheme process-context)
  (import (inlay internal))
  (export command-line emergency-exit exit get-environment-variable get-environment-variables))
