;;; Macros that compute their code. The forms are in evaluator/forms/macros.inl.

(define-library (inlay macro)
  (import (inlay internal))
  (export define-macro defmacro er-macro-transformer ir-macro-transformer
          gensym macroexpand macroexpand-1)
  (begin
    (define symbols-made 0)

    ;;> (gensym [prefix])
    ;;> A new symbol that is the same as no other. Its name starts with prefix, a string or a symbol.
    (define (gensym . options)
      (%expect-at-most 'gensym 1 1 options)
      (let ((prefix (if (null? options) "g" (car options))))
        (unless (or (string? prefix) (symbol? prefix))
          (%wrong-argument 'gensym 0 "a string or a symbol" prefix))
        (set! symbols-made (+ symbols-made 1))
        (%uninterned-symbol (string-append (if (symbol? prefix) (symbol->string prefix) prefix)
                                           (number->string symbols-made)))))

    (define (%environment-for who options default)
      (%expect-at-most who 2 1 options)
      (let ((where (if (null? options) default (car options))))
        (unless (%environment? where) (%wrong-argument who 2 "an environment" where))
        where))

    ;;> (macroexpand form [environment])
    ;;> Rewrites form until it is no use of a macro. Its parts stay as they are.
    (define (macroexpand form . options)
      (%macroexpand form (%environment-for 'macroexpand options %here) #f))

    ;;> (macroexpand-1 form [environment])
    ;;> Rewrites form once, if it is a use of a macro.
    (define (macroexpand-1 form . options)
      (%macroexpand form (%environment-for 'macroexpand-1 options %here) #t))))
