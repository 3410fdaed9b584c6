;;; `load`, which is bound only if the host grants access to files.

(import (inlay internal))

;;> (load path [environment])
;;> Runs the code in a file, in environment or else in the caller's top level.
(define (load path . options)
  (%expect-at-most 'load 2 1 options)
  (let ((where (if (null? options) %here (car options))))
    (unless (string? path) (%wrong-argument 'load 1 "a string" path))
    (unless (%environment? where) (%wrong-argument 'load 2 "an environment" where))
    (%run-job (%load-job path where))))
