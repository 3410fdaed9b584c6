;; A small tree interpreter, with environments as chains of bindings.
(define (run node scope)
  (cond ((number? node) node)
        ((symbol? node) (cdr (assq node scope)))
        (else
         (case (car node)
           ((add) (+ (run (cadr node) scope) (run (caddr node) scope)))
           ((subtract) (- (run (cadr node) scope) (run (caddr node) scope)))
           ((less) (< (run (cadr node) scope) (run (caddr node) scope)))
           ((branch) (run (if (run (cadr node) scope) (caddr node) (cadddr node)) scope))
           ((function) (cons node scope))
           ((call)
            (let* ((callee (run (cadr node) scope))
                   (definition (car callee))
                   (argument (run (caddr node) scope)))
              (run (cadddr definition)
                   (cons (cons (caddr definition) argument)
                         (cons (cons (cadr definition) callee) (cdr callee))))))))))

(define program
  '(call (function ways n
           (branch (less n 3)
                   n
                   (add (call ways (subtract n 1)) (call ways (subtract n 2)))))
         27))

(display (run program '()))
(newline)
