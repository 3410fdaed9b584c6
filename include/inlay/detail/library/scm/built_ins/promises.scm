;;; Forcing a promise.

(import (inlay internal))

;;> (force promise)
;;> The value of a promise, which is computed the first time that it is asked for.
(define (force x)
  (if (promise? x)
      (let again ((state (%promise-state x)))
        (if (car state)
            (cdr state)
            (again (%absorb-promise! x ((cdr state))))))
      x))
