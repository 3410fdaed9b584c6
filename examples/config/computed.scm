;; This runs last, so it sees what the environment has overridden.

(define workers (max 1 (- cores 1)))

(define (listener subdomain port)
  `((host ,(string-append subdomain "." domain)) (port ,port)))

(define listeners (list (listener "www" 8080) (listener "api" 8081)))
