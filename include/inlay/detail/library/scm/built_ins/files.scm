;;; The procedures of (scheme file) that call a procedure while a file is open.

(import (inlay internal))

;;> (call-with-input-file path procedure)
;;> Calls procedure with a port that reads the file, and then closes the port.
(define (call-with-input-file name use)
  (call-with-port (%open-for 'call-with-input-file open-input-file name use) use))

;;> (call-with-output-file path procedure)
;;> Calls procedure with a port that writes the file, and then closes the port.
(define (call-with-output-file name use)
  (call-with-port (%open-for 'call-with-output-file open-output-file name use) use))

;;> (with-input-from-file path thunk)
;;> Calls thunk with the file as the current input port.
(define (with-input-from-file name thunk)
  (call-with-port (%open-for 'with-input-from-file open-input-file name thunk)
    (lambda (port) (parameterize ((current-input-port port)) (thunk)))))

;;> (with-output-to-file path thunk)
;;> Calls thunk with the file as the current output port.
(define (with-output-to-file name thunk)
  (call-with-port (%open-for 'with-output-to-file open-output-file name thunk)
    (lambda (port) (parameterize ((current-output-port port)) (thunk)))))

;; The checks come first, so that a wrong call does not empty a file.
(define (%open-for who open name use)
  (unless (string? name) (%wrong-argument who 1 "a string" name))
  (%expect-procedure who 2 use)
  (open name))
