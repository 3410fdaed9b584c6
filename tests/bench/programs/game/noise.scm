;; A 32-bit generator and hash: products of up to 64 bits, masked at once.
(define (next-seed seed) (bitwise-and (+ (* seed 1664525) 1013904223) #xFFFFFFFF))

(define (scramble x)
  (let* ((x (bitwise-and (* (bitwise-xor x (arithmetic-shift x -16)) 2146121005) #xFFFFFFFF))
         (x (bitwise-and (* (bitwise-xor x (arithmetic-shift x -15)) 2221713035) #xFFFFFFFF)))
    (bitwise-xor x (arithmetic-shift x -16))))

(print (do ((i 0 (+ i 1))
            (seed 1 (next-seed seed))
            (total 0 (+ total (bitwise-and (scramble seed) 255))))
           ((= i 5000000) total)))
