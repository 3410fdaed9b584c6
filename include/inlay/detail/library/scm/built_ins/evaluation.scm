;;; `eval` and environments. %here is the environment of the code that names the procedure.

(import (inlay internal))

;;> (eval form [environment])
;;> Runs a form as code, in environment or else in the caller's top level.
;;> Trait: tail-calls
(define (eval form . options)
  (%expect-at-most 'eval 2 1 options)
  (let ((where (if (null? options) %here (car options))))
    (unless (%environment? where) (%wrong-argument 'eval 2 "an environment" where))
    (%run-job (%eval-job form where))))

(define (%run-job job)
  (let next ((result (if #f #f)))
    (let ((form (%next-form! job)))
      (cond ((not form) result)
            ((%last-form? job) (form))
            (else (next (form)))))))

;;> (interaction-environment)
;;> The top-level environment of the caller, for eval.
(define (interaction-environment) %here)

;;> (environment import-set ...)
;;> A new environment for eval, with only these imports.
(define (environment . sets) (%importing sets %here))

;;> (scheme-report-environment version)
;;> A new environment with the names of R5RS. The version must be 5.
(define (scheme-report-environment version)
  (unless (eqv? version 5) (%wrong-argument 'scheme-report-environment 0 "5" version))
  (%importing '((scheme r5rs)) %here))

;;> (null-environment version)
;;> A new environment with only the syntax of R5RS. The version must be 5.
(define (null-environment version)
  (unless (eqv? version 5) (%wrong-argument 'null-environment 0 "5" version))
  (%importing '((only (scheme r5rs) => _ ... and begin case cond define define-syntax
                      delay do else if lambda let let* let-syntax letrec letrec-syntax
                      or quasiquote quote set! syntax-rules unquote unquote-splicing))
              %here))

;; A new environment with those import sets, which finds libraries as `served` does.
(define (%importing sets served)
  (let ((made (%empty-environment served)))
    (%run-job (%eval-job (cons (%keyword 'import) sets) made))
    made))

;; For the tests that go through every name of a library.
(define (%library-exports name) (%names-in (%importing (list name) %here)))
