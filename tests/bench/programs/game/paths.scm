;; A breadth-first search over a grid, with a table keyed by cell number.
(define width 100)
(define (wall? cell) (= (modulo (* cell 7) 23) 0))

(define (neighbours cell)
  (let ((x (modulo cell width)) (found '()))
    (when (> x 0) (set! found (cons (- cell 1) found)))
    (when (< x (- width 1)) (set! found (cons (+ cell 1) found)))
    (when (>= cell width) (set! found (cons (- cell width) found)))
    (when (< cell (* width (- width 1))) (set! found (cons (+ cell width) found)))
    found))

(define (total-distance start)
  (let ((distances (make-hash-table)))
    (hash-table-set! distances start 0)
    (let spread ((edge (list start)) (distance 1) (total 0))
      (let ((next '()))
        (for-each (lambda (cell)
                    (for-each (lambda (near)
                                (unless (or (wall? near) (hash-table-exists? distances near))
                                  (hash-table-set! distances near distance)
                                  (set! next (cons near next))))
                              (neighbours cell)))
                  edge)
        (if (null? next)
            total
            (spread next (+ distance 1) (+ total (* distance (length next)))))))))

(print (for (start in (iota 80 1 101) with 0) (carry (+ cry (total-distance start)))))
