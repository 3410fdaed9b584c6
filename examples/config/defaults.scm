;; What holds in every environment, unless that environment's file defines it again.

(define name "shop")
(define log-level 'info)
(define cores 2)
(define domain "localhost")
(define database '((host "localhost") (pool-size 4)))
