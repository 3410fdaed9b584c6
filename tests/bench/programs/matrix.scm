;; Multiplying matrices of floats, each a vector of rows.
(define (make-matrix size entry)
  (let ((rows (make-vector size)))
    (do ((i 0 (+ i 1))) ((= i size) rows)
      (let ((row (make-vector size)))
        (do ((j 0 (+ j 1))) ((= j size))
          (vector-set! row j (entry i j)))
        (vector-set! rows i row)))))

(define (multiply a b size)
  (make-matrix size
    (lambda (i j)
      (let ((row (vector-ref a i)))
        (do ((k 0 (+ k 1))
             (sum 0.0 (+ sum (* (vector-ref row k) (vector-ref (vector-ref b k) j)))))
            ((= k size) sum))))))

(define (trace-of-power size power)
  (let ((base (make-matrix size (lambda (i j) (/ (modulo (+ (* i 7) (* j j)) 13) 256.0)))))
    (do ((n 1 (+ n 1)) (product base (multiply product base size)))
        ((= n power)
         (do ((i 0 (+ i 1)) (sum 0.0 (+ sum (vector-ref (vector-ref product i) i))))
             ((= i size) sum))))))

(display (exact (floor (trace-of-power 160 7))))
(newline)
