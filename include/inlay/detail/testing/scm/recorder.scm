;;; Makes the procedure of a mock. `record` notes the arguments of a call and gives the answer,
;;; which is either a procedure to call or the result itself.

(lambda (record)
  (lambda arguments
    (let ((answer (record (list-copy arguments))))
      (if (procedure? answer) (apply answer arguments) answer))))
