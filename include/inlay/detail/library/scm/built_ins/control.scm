;;; Multiple values, `dynamic-wind`, and the work of jumping to a continuation.

(import (inlay internal))

;; Checks both procedures and calls the producer. For `call-with-values` in tail position, the
;; compiler calls this and then the consumer.
(define (%produce-values producer consumer)
  (unless (procedure? producer) (%wrong-argument 'call-with-values 1 "a procedure" producer))
  (unless (procedure? consumer) (%wrong-argument 'call-with-values 2 "a procedure" consumer))
  (producer))

;;> (call-with-values producer consumer)
;;> Calls producer, and then calls consumer with the values that it returned.
;;> Trait: tail-calls
(define (call-with-values producer consumer)
  (%apply-values consumer
                 (if (and (procedure? producer) (procedure? consumer))
                     (producer)
                     (%produce-values producer consumer))))

;;> (dynamic-wind before thunk after)
;;> Calls thunk, with a call of before on every way in and of after on every way out.
(define (dynamic-wind before thunk after)
  (%expect-procedure 'dynamic-wind 1 before)
  (%expect-procedure 'dynamic-wind 2 thunk)
  (%expect-procedure 'dynamic-wind 3 after)
  (before)
  (%enter-wind! before after)
  (let ((result (thunk)))
    (%leave-extent!)
    (after)
    result))

;; The machine calls this to finish a jump to a continuation in another extent.
(define (%rewind-and-return target handlers result)
  (let rewind ((target target))
    (let ((here (%extent)))
      (cond ((eq? here target))
            ((< (%extent-depth here) (%extent-depth target))
             (rewind (%extent-parent target))
             (let ((before (%wind-thunk target #t)))
               (when before (before)))
             (%enter-extent! target))
            (else
             (%leave-extent!)
             (let ((after (%wind-thunk here #f)))
               (when after (after)))
             (rewind target)))))
  (%set-handlers! handlers)
  result)

(define (%call procedure . given) (apply procedure given))
