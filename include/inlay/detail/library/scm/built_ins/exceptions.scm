;;; Installing exception handlers, and calling them.

(import (inlay internal))

;;> (raise-continuable value)
;;> Raises any value as an exception, and gives what the handler returns.
(define (raise-continuable raised)
  (let ((handlers (%handlers)))
    (when (null? handlers) (raise raised))
    (%set-handlers! (cdr handlers))
    (let ((result (%run-handler (car handlers) raised)))
      (%set-handlers! handlers)
      result)))

;;> (with-exception-handler handler thunk)
;;> Calls thunk. If that raises an exception, handler is called with it.
(define (with-exception-handler handler thunk)
  (%expect-procedure 'with-exception-handler 1 handler)
  (%expect-procedure 'with-exception-handler 2 thunk)
  (let ((outer (%handlers)))
    (%set-handlers! (cons handler outer))
    (let ((result (thunk)))
      (%set-handlers! outer)
      result)))

;; The machine calls this for whatever `raise` or a built-in has raised.
(define (%call-handler raised)
  (let ((handlers (%handlers)))
    (%set-handlers! (cdr handlers))
    (%run-handler (car handlers) raised)
    (%handler-returned raised)))

;; A guard that declines comes back here. Passing through a run of them must take no stack, as
;; the error may be that there is none left.
(define (%run-handler handler raised)
  (if (procedure? handler)
      (handler raised)
      (let ((outer (%handlers)))
        (let next ((catcher handler) (rest outer))
          (%catch-with catcher raised)
          (when (and (pair? rest) (not (procedure? (car rest))))
            (%set-handlers! (cdr rest))
            (next (car rest) (cdr rest))))
        (let ((result (raise-continuable raised)))
          (%set-handlers! outer)
          result))))
