;;; SRFI 8, binding several values.

(define-library (srfi 8)
  (import (inlay internal))
  (export receive)
  (begin
    ;;> Binds the values of the expression to formals, and runs the body.
    (define-syntax receive
      (syntax-rules ()
        ((_ formals expression body more ...)
         (let-values ((formals expression)) body more ...))))))
