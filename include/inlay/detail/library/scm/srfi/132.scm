;;; SRFI 132, sorting. Every sort here is the stable one of built_ins/sorting.scm.

(define-library (srfi 132)
  (import (inlay internal))
  (export
   list-sorted? vector-sorted?
   list-sort list-stable-sort list-sort! list-stable-sort!
   vector-sort vector-stable-sort vector-sort! vector-stable-sort!
   list-merge list-merge! vector-merge vector-merge!
   list-delete-neighbor-dups list-delete-neighbor-dups!
   vector-delete-neighbor-dups vector-delete-neighbor-dups!
   vector-find-median vector-find-median! vector-select! vector-separate!)

  (begin
    ;; Arguments

    (define (expect-list who f items)
      (%expect-procedure who 1 f)
      (%expect-list who 2 items))

    (define (expect-vector who f items)
      (%expect-procedure who 1 f)
      (%expect-vector who 2 items))

    (define (bound who number x least most)
      (if (and (exact-integer? x) (<= least x most))
          x
          (%wrong-argument who number
                           (string-append "an index from " (number->string least)
                                          " to " (number->string most))
                           x)))

    (define (skip options count)
      (if (and (pair? options) (> count 0)) (skip (cdr options) (- count 1)) options))

    ;; The start and the end that `options` choose, which are the arguments from `number` on.
    (define (range who number items options)
      (let* ((size (vector-length items))
             (start (if (pair? options) (bound who number (car options) 0 size) 0))
             (rest (skip options 1)))
        (values start (if (pair? rest) (bound who (+ number 1) (car rest) start size) size))))

    (define (only-range who f items number options)
      (expect-vector who f items)
      (%expect-at-most who number 2 options)
      (range who number items options))

    ;; Sorting

    ;;> True if the list is in order.
    (define (list-sorted? less? items)
      (expect-list 'list-sorted? less? items)
      (vector-sorted? less? (list->vector items)))

    ;;> (vector-sorted? less? vector [start [end]])
    ;;> True if the elements from start up to end are in order.
    (define (vector-sorted? less? items . options)
      (let-values (((start end) (only-range 'vector-sorted? less? items 3 options)))
        (let next ((index (+ start 1)))
          (or (>= index end)
              (and (not (less? (vector-ref items index) (vector-ref items (- index 1))))
                   (next (+ index 1)))))))

    (define (sorted-list who less? items)
      (expect-list who less? items)
      (sort items less?))

    (define (sort-list! who less? items)
      (do ((from (sorted-list who less? items) (cdr from)) (to items (cdr to)))
          ((not (and (pair? from) (pair? to))) items)
        (set-car! to (car from))))

    (define (sorted-vector who less? items options)
      (let-values (((start end) (only-range who less? items 3 options)))
        (%sort-vector! less? (vector-copy items start end))))

    (define (sort-vector! who less? items options)
      (let ((sorted (sorted-vector who less? items options)))
        (vector-copy! items (if (pair? options) (car options) 0) sorted)))

    ;;> A sorted copy of the list.
    (define (list-sort less? items) (sorted-list 'list-sort less? items))

    ;;> A sorted copy of the list. Equal elements keep their order.
    (define (list-stable-sort less? items) (sorted-list 'list-stable-sort less? items))

    ;;> Sorts the list in place, and gives it.
    (define (list-sort! less? items) (sort-list! 'list-sort! less? items))

    ;;> Sorts the list in place, and gives it. Equal elements keep their order.
    (define (list-stable-sort! less? items) (sort-list! 'list-stable-sort! less? items))

    ;;> (vector-sort less? vector [start [end]])
    ;;> A sorted copy of the elements from start up to end.
    (define (vector-sort less? items . options) (sorted-vector 'vector-sort less? items options))

    ;;> (vector-sort! less? vector [start [end]])
    ;;> Sorts the elements from start up to end in place.
    (define (vector-sort! less? items . options) (sort-vector! 'vector-sort! less? items options))

    ;;> (vector-stable-sort less? vector [start [end]])
    ;;> Like vector-sort, and promises that equal elements keep their order.
    (define (vector-stable-sort less? items . options)
      (sorted-vector 'vector-stable-sort less? items options))

    ;;> (vector-stable-sort! less? vector [start [end]])
    ;;> Like vector-sort!, and promises that equal elements keep their order.
    (define (vector-stable-sort! less? items . options)
      (sort-vector! 'vector-stable-sort! less? items options))

    ;; Merging

    ;;> Merges two sorted lists into a new sorted list.
    (define (list-merge less? a b)
      (expect-list 'list-merge less? a)
      (%expect-list 'list-merge 3 b)
      (vector->list (vector-merge less? (list->vector a) (list->vector b))))

    ;;> Merges two sorted lists, reusing their pairs.
    (define (list-merge! less? a b)
      (expect-list 'list-merge! less? a)
      (%expect-list 'list-merge! 3 b)
      (let ((head (list #f)))
        (let next ((last head) (a a) (b b))
          (cond ((not (pair? a)) (set-cdr! last b))
                ((not (pair? b)) (set-cdr! last a))
                ((less? (car b) (car a)) (set-cdr! last b) (next b a (cdr b)))
                (else (set-cdr! last a) (next a (cdr a) b))))
        (cdr head)))

    ;; `options` are the two ranges, from argument `number` on.
    (define (merged who less? a b number options)
      (%expect-at-most who number 4 options)
      (let*-values (((a-start a-end) (range who number a options))
                    ((b-start b-end) (range who (+ number 2) b (skip options 2))))
        (let ((result (make-vector (+ (- a-end a-start) (- b-end b-start)))))
          (%merge-vectors! less? result 0 a a-start a-end b b-start b-end)
          result)))

    ;;> (vector-merge less? a b [a-start [a-end [b-start [b-end]]]])
    ;;> Merges two sorted vectors into a new sorted vector.
    (define (vector-merge less? a b . options)
      (expect-vector 'vector-merge less? a)
      (%expect-vector 'vector-merge 3 b)
      (merged 'vector-merge less? a b 4 options))

    ;;> (vector-merge! less? to a b [at [a-start [a-end [b-start [b-end]]]]])
    ;;> Merges two sorted vectors into to, starting at the index at.
    (define (vector-merge! less? to a b . options)
      (expect-vector 'vector-merge! less? to)
      (%expect-vector 'vector-merge! 3 a)
      (%expect-vector 'vector-merge! 4 b)
      (let* ((at (if (pair? options)
                     (bound 'vector-merge! 5 (car options) 0 (vector-length to))
                     0))
             (result (merged 'vector-merge! less? a b 6 (skip options 1)))
             (needed (+ at (vector-length result))))
        (when (> needed (vector-length to))
          (%wrong-argument 'vector-merge! 2
                           (string-append "a vector of at least " (number->string needed)
                                          " elements")
                           to))
        (vector-copy! to at result)))

    ;; Deleting duplicates

    (define (drop-repeats! same? items)
      (let next ((kept items))
        (when (and (pair? kept) (pair? (cdr kept)))
          (let ((following (cdr kept)))
            (cond ((same? (car kept) (car following)) (set-cdr! kept (cdr following)) (next kept))
                  (else (next following))))))
      items)

    ;;> A copy of the list with only the first of each run of equal elements.
    (define (list-delete-neighbor-dups same? items)
      (expect-list 'list-delete-neighbor-dups same? items)
      (drop-repeats! same? (list-copy items)))

    ;;> Like list-delete-neighbor-dups, but changes the list.
    (define (list-delete-neighbor-dups! same? items)
      (expect-list 'list-delete-neighbor-dups! same? items)
      (drop-repeats! same? items))

    (define (without-repeats who same? items options)
      (let-values (((start end) (only-range who same? items 3 options)))
        (list->vector (drop-repeats! same? (vector->list items start end)))))

    ;;> (vector-delete-neighbor-dups same? vector [start [end]])
    ;;> A copy of the vector with only the first of each run of equal elements.
    (define (vector-delete-neighbor-dups same? items . options)
      (without-repeats 'vector-delete-neighbor-dups same? items options))

    ;;> (vector-delete-neighbor-dups! same? vector [start [end]])
    ;;> Packs the first of each run of equal elements at start, and gives the index after them.
    (define (vector-delete-neighbor-dups! same? items . options)
      (let ((kept (without-repeats 'vector-delete-neighbor-dups! same? items options))
            (start (if (pair? options) (car options) 0)))
        (vector-copy! items start kept)
        (+ start (vector-length kept))))

    ;; Selecting

    (define (swap! items i j)
      (let ((item (vector-ref items i)))
        (vector-set! items i (vector-ref items j))
        (vector-set! items j item)))

    ;; Puts at `wanted` the element that sorting would, with no greater one before it and no lesser
    ;; one after. If the pivots turn out badly, it sorts what is left.
    (define (place! less? items wanted start end)
      (if (view? items)
          ;; An element of a view stands for its index, so two cannot be swapped.
          (vector-sort! less? items start end)
          (partition-around! less? items wanted start end)))

    (define (partition-around! less? items wanted start end)
      (let narrow ((start start) (end end) (allowance (* 8 (- end start))))
        (if (< allowance 0)
            (vector-sort! less? items start end)
            (let ((pivot (vector-ref items (quotient (+ start end) 2)))
                  (left (- allowance (- end start))))
              (let next ((lesser start) (index start) (greater end))
                (cond ((= index greater)
                       (cond ((< wanted lesser) (narrow start lesser left))
                             ((>= wanted greater) (narrow greater end left))))
                      ((less? (vector-ref items index) pivot)
                       (swap! items lesser index)
                       (next (+ lesser 1) (+ index 1) greater))
                      ((less? pivot (vector-ref items index))
                       (swap! items index (- greater 1))
                       (next lesser index (- greater 1)))
                      (else (next lesser (+ index 1) greater))))))))

    ;;> (vector-select! less? vector rank [start [end]])
    ;;> The element that sorting would put at rank, counting from 0. It reorders the vector.
    (define (vector-select! less? items k . options)
      (let-values (((start end) (only-range 'vector-select! less? items 4 options)))
        (when (= start end)
          (%wrong-argument 'vector-select! 2 "some elements to choose from" items))
        (let ((wanted (+ start (bound 'vector-select! 3 k 0 (- end start 1)))))
          (place! less? items wanted start end)
          (vector-ref items wanted))))

    ;;> (vector-separate! less? vector rank [start [end]])
    ;;> Moves the rank least elements to the front, in any order.
    (define (vector-separate! less? items k . options)
      (let-values (((start end) (only-range 'vector-separate! less? items 4 options)))
        (let ((wanted (+ start (bound 'vector-separate! 3 k 0 (- end start)))))
          (when (< wanted end) (place! less? items wanted start end)))))

    ;; `ranked` gives the element of a rank.
    (define (median who size ranked none options)
      (let ((mean (or (%optional-procedure who 4 options) (lambda (a b) (/ (+ a b) 2))))
            (middle (quotient size 2)))
        (cond ((= size 0) none)
              ((odd? size) (ranked middle))
              (else (mean (ranked (- middle 1)) (ranked middle))))))

    ;;> (vector-find-median less? vector if-empty [mean])
    ;;> The middle element in sorted order, or the mean of the middle two.
    (define (vector-find-median less? items none . options)
      (expect-vector 'vector-find-median less? items)
      (let ((copy (vector-copy items)))
        (median 'vector-find-median (vector-length copy)
                (lambda (rank) (vector-select! less? copy rank))
                none options)))

    ;;> (vector-find-median! less? vector if-empty [mean])
    ;;> Like vector-find-median, but leaves the vector sorted.
    (define (vector-find-median! less? items none . options)
      (sort-vector! 'vector-find-median! less? items '())
      (median 'vector-find-median! (vector-length items)
              (lambda (rank) (vector-ref items rank))
              none options))))
