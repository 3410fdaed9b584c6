;;; Parameters, and running a body while they or the variables of `fluid-let` have other values.

(import (inlay internal))

;;> (make-parameter value [converter])
;;> A procedure that gives a value, which parameterize can change for a while.
(define (make-parameter first . options)
  (let ((convert (%optional-procedure 'make-parameter 2 options)))
    (%make-parameter (if convert (convert first) first) convert)))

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
