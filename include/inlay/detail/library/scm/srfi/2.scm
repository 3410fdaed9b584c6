;;; SRFI 2, an `and` that can name the values that it tests.

(define-library (srfi 2)
  (import (inlay internal))
  (export and-let*)
  (begin
    ;;> Tries each clause, (name test), (test) or name, and runs the body if none gives #f.
    (define-syntax and-let*
      (syntax-rules ()
        ((_ (clause ...) body ...) (try-clauses (clause ...) (body ...)))))

    ;; With no body, the last clause gives the result, and is in tail position.
    (define-syntax try-clauses
      (syntax-rules ()
        ((_ () ()) #t)
        ((_ () body) (let () . body))
        ((_ ((test)) ()) test)
        ((_ ((test) . others) body) (and test (try-clauses others body)))
        ((_ ((name test)) ()) (if-name name (name test) test))
        ((_ ((name test) . others) body)
         (if-name name (name test) (let ((name test)) (and name (try-clauses others body)))))
        ((_ (name) ()) (if-name name name name))
        ((_ (name . others) body) (if-name name name (and name (try-clauses others body))))))

    ;; As a pattern, only a name matches whatever it is given.
    (define-syntax if-name
      (syntax-rules ()
        ((_ (first . rest) clause code) (refuse clause))
        ((_ #(item ...) clause code) (refuse clause))
        ((_ atom clause code)
         (let-syntax ((choose (syntax-rules () ((_ atom yes no) yes) ((_ other yes no) no))))
           (choose anything code (refuse clause))))))

    (define-syntax refuse
      (syntax-rules ()
        ((_ clause)
         (syntax-error "and-let*: expected (name test), (test) or a name, got" clause))))))
