;;; The library (scheme repl) of R7RS-small.

(define-library (scheme repl)
  (import (inlay internal))
  (export interaction-environment))
