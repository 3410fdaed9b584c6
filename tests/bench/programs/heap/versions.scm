;; A large persistent tree, of which each change copies one path.
(define (build depth) (if (= depth 0) 1 (cons (build (- depth 1)) (build (- depth 1)))))
(define (add tree index amount)
  (cond ((not (pair? tree)) (+ tree amount))
        ((even? index) (cons (add (car tree) (quotient index 2) amount) (cdr tree)))
        (else (cons (car tree) (add (cdr tree) (quotient index 2) amount)))))
(define (sum tree) (if (pair? tree) (+ (sum (car tree)) (sum (cdr tree))) tree))

(print (do ((i 0 (+ i 1)) (tree (build 20) (add tree (modulo (* i 7919) 1048576) (modulo i 5))))
           ((= i 300000) (sum tree))))
