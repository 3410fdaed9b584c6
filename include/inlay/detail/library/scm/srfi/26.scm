;;; SRFI 26, a short way to write a procedure that fixes some arguments of another.

(define-library (srfi 26)
  (import (inlay internal))
  (export cut cute)
  (begin
    ;;> A procedure that makes the call, with an argument for each <> and any others for <...>.
    (define-syntax cut
      (syntax-rules ()
        ((_ operator operand ...) (fill-slots #f () () (operator operand ...)))))

    ;;> Like cut, but it evaluates the parts that are not slots once, when it makes the procedure.
    (define-syntax cute
      (syntax-rules ()
        ((_ operator operand ...) (fill-slots #t () () (operator operand ...)))))

    ;; Moves one part at a time to the call. `early` is #t for cute.
    (define-syntax fill-slots
      (syntax-rules (<> <...>)
        ((_ early formals call ()) (lambda formals call))
        ((_ early (formal ...) (operator operand ...) (<...>))
         (lambda (formal ... . others) (apply operator operand ... others)))
        ((_ #f formals call (<...> . parts))
         (syntax-error "cut: <...> must be the last operand"))
        ((_ #t formals call (<...> . parts))
         (syntax-error "cute: <...> must be the last operand"))
        ((_ early (formal ...) (done ...) (<> . parts))
         (fill-slots early (formal ... slot) (done ... slot) parts))
        ((_ #f formals (done ...) (part . parts)) (fill-slots #f formals (done ... part) parts))
        ((_ #t formals (done ...) (part . parts))
         (let ((fixed part)) (fill-slots #t formals (done ... fixed) parts)))))))
