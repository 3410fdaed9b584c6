;;; Taking data apart by its shape. The forms are in evaluator/forms/matching.inl.

(define-library (inlay match)
  (import (inlay internal))
  (export match match-lambda match-lambda* match-let match-let* match-letrec))
