;;; SRFI 27, random numbers. The procedures are in random_builtins.inl and built_ins/random.scm.

(define-library (srfi 27)
  (import (inlay internal))
  (export random-integer random-real default-random-source make-random-source random-source?
          random-source-state-ref random-source-state-set! random-source-randomize!
          random-source-pseudo-randomize! random-source-make-integers random-source-make-reals))
