;;; Parameters, and running a body while they or the variables of `fluid-let` have other values.

(import (inlay internal))

;;> (make-parameter value [converter])
;;> A procedure p that gives a value. (p new) sets it, and parameterize changes it for a while.
(define (make-parameter first . options)
  (let ((convert (%optional-procedure 'make-parameter 2 options)))
    (%make-parameter (if convert (convert first) first) convert)))

;; The machine calls this for (parameter value).
(define (%set-parameter! parameter value)
  (define (expect-port who fits? description)
    (unless (fits? value) (%wrong-argument who 0 description value)))
  (let ((parts (%parameter-parts parameter)))
    (cond ((eq? parameter current-input-port)
           (expect-port 'current-input-port input-port? "an input port"))
          ((eq? parameter current-output-port)
           (expect-port 'current-output-port output-port? "an output port"))
          ((eq? parameter current-error-port)
           (expect-port 'current-error-port output-port? "an output port")))
    (%set-box! (car parts) (if (cdr parts) ((cdr parts) value) value))))

(define (%parameterize bindings body)
  (let next ((rest bindings) (places '()) (given '()))
    (if (null? rest)
        (%with-fluids (list->vector (reverse places)) (list->vector (reverse given)) body)
        (let ((parts (or (%parameter-parts (car rest))
                         (%wrong-argument 'parameterize 0 "a parameter" (car rest)))))
          (next (cddr rest)
                (cons (car parts) places)
                (cons (if (cdr parts) ((cdr parts) (cadr rest)) (cadr rest)) given))))))

(define (%with-fluids places given body)
  (%enter-fluids! places given)
  (let ((result (body)))
    (%leave-extent!)
    result))
