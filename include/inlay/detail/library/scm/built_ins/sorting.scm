;;; A stable merge sort. Only indices decide when its loops end, so whatever the comparison answers,
;;; it makes O(n log n) calls and gives back each element once.

(import (inlay internal))

;;> (sort list-or-vector less?)
;;> A sorted copy of a list or vector. Equal elements keep their order.
(define (sort items less?)
  (unless (or (vector? items) (list? items))
    (%wrong-argument 'sort 1 "a list or a vector" items))
  (%expect-procedure 'sort 2 less?)
  (if (vector? items)
      (%sort-vector! less? (vector-copy items))
      (vector->list (%sort-vector! less? (list->vector items)))))

;; Returns `items`, which must be the caller's own. The two vectors start out alike, and swap
;; their parts at each level, which saves copying back after a merge.
(define (%sort-vector! less? items)
  (let sort-into ((to items) (spare (vector-copy items))
                  (start 0) (end (vector-length items)))
    (if (<= (- end start) 4)
        (do ((next (+ start 1) (+ next 1))) ((>= next end))
          (let ((item (vector-ref to next)))
            (let sink ((hole next))
              (if (and (> hole start) (less? item (vector-ref to (- hole 1))))
                  (begin (vector-set! to hole (vector-ref to (- hole 1)))
                         (sink (- hole 1)))
                  (vector-set! to hole item)))))
        (let ((middle (quotient (+ start end) 2)))
          (sort-into spare to start middle)
          (sort-into spare to middle end)
          (if (less? (vector-ref spare middle) (vector-ref spare (- middle 1)))
              (%merge-vectors! less? to start spare start middle spare middle end)
              (vector-copy! to start spare start end)))))
  items)

;; Of two equal elements, the one from `a` comes first.
(define (%merge-vectors! less? to at a a-start a-end b b-start b-end)
  (let next ((at at) (i a-start) (j b-start))
    (cond ((= i a-end) (vector-copy! to at b j b-end))
          ((= j b-end) (vector-copy! to at a i a-end))
          (else
           (let ((x (vector-ref a i)) (y (vector-ref b j)))
             (cond ((less? y x) (vector-set! to at y) (next (+ at 1) i (+ j 1)))
                   (else (vector-set! to at x) (next (+ at 1) (+ i 1) j))))))))
