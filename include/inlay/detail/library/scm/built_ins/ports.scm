;;; Closing a port after a procedure has used it.

(import (inlay internal))

;;> (call-with-port port procedure)
;;> Calls procedure with the port, and closes the port when it returns.
(define (call-with-port port use)
  (unless (port? port) (%wrong-argument 'call-with-port 1 "a port" port))
  (%expect-procedure 'call-with-port 2 use)
  (call-with-values (lambda () (use port))
    (lambda results
      (close-port port)
      (apply values results))))
