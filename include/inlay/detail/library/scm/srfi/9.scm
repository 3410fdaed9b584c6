;;; SRFI 9, records.

(define-library (srfi 9)
  (import (inlay internal))
  (export define-record-type))
