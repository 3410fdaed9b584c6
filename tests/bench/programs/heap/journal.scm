;; Tens of megabytes of long-lived records, built up among short-lived garbage.
(define-record-type entry (make-entry id score earlier) entry?
  (id entry-id) (score entry-score) (earlier entry-earlier))

(define (score-of id)
  (let make ((n 0) (rolls '()))
    (if (< n 8)
        (make (+ n 1) (cons (vector n (modulo (* id (+ n 3)) 11)) rolls))
        (for (roll in rolls with 0) (carry (+ cry (* (vector-ref roll 0) (vector-ref roll 1))))))))

(define journal
  (do ((id 0 (+ id 1)) (last #f (make-entry id (score-of id) last))) ((= id 1000000) last)))
(print (do ((each journal (entry-earlier each)) (total 0 (+ total (entry-score each))))
           ((not each) total)))
