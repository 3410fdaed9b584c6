;;; SRFI 34, exceptions.

(define-library (srfi 34)
  (import (inlay internal))
  (export with-exception-handler guard raise))
