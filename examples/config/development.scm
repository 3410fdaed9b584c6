(define log-level 'debug)
