;;; SRFI 1, the list library. No procedure recurses on the length of a list. Those whose names end
;;; in ! are allowed to reuse their arguments, and do so where that saves allocating.

(define-library (srfi 1)
  (import (inlay internal))
  (export
   cons list xcons cons* make-list list-tabulate list-copy circular-list iota
   pair? null? proper-list? circular-list? dotted-list? not-pair? null-list? list=
   car cdr caar cadr cdar cddr caaar caadr cadar caddr cdaar cdadr cddar cdddr
   caaaar caaadr caadar caaddr cadaar cadadr caddar cadddr
   cdaaar cdaadr cdadar cdaddr cddaar cddadr cdddar cddddr
   list-ref first second third fourth fifth sixth seventh eighth ninth tenth car+cdr
   take drop take-right drop-right take! drop-right! split-at split-at! last last-pair
   length length+ append concatenate reverse append! concatenate! reverse!
   append-reverse append-reverse! zip unzip1 unzip2 unzip3 unzip4 unzip5 count
   fold unfold pair-fold reduce fold-right unfold-right pair-fold-right reduce-right
   map for-each append-map append-map! map! map-in-order pair-for-each filter-map
   filter partition remove filter! partition! remove!
   member memq memv find find-tail any every list-index
   take-while drop-while take-while! span break span! break!
   delete delete-duplicates delete! delete-duplicates!
   assoc assq assv alist-cons alist-copy alist-delete alist-delete!
   lset<= lset= lset-adjoin lset-union lset-union! lset-intersection lset-intersection!
   lset-difference lset-difference! lset-xor lset-xor!
   lset-diff+intersection lset-diff+intersection!
   set-car! set-cdr!)

  (begin
    ;; Constructors

    ;;> Like cons, with the arguments the other way round.
    (define (xcons rest item) (cons item rest))

    ;;> Like list, but the last argument is the tail: (cons* 1 2 '(3)) is (1 2 3).
    (define (cons* item . others)
      (let ((backwards (%reverse (cons item others))))
        (reverse-onto (cdr backwards) (car backwards))))

    ;;> A list of (f 0), (f 1) and so on, with size elements.
    (define (list-tabulate size f)
      (%expect-count 'list-tabulate 1 size)
      (%expect-procedure 'list-tabulate 2 f)
      (map f (iota size)))

    ;;> A list that repeats the items without end.
    (define (circular-list . items)
      (unless (null? items) (set-cdr! (last-pair items) items))
      items)

    ;; Predicates

    ;;> True of a list that ends in the empty list.
    (define (proper-list? x) (list? x))

    ;;> True of a list that never ends.
    (define (circular-list? x) (%circular? x))

    ;;> True of anything that is neither a proper nor a circular list, such as (1 . 2).
    (define (dotted-list? x) (not (or (list? x) (%circular? x))))

    ;;> True of anything but a pair.
    (define (not-pair? x) (not (pair? x)))

    ;;> True of the empty list and false of a pair. Anything else is an error.
    (define (null-list? x)
      (cond ((pair? x) #f)
            ((null? x) #t)
            (else (%wrong-argument 'null-list? 0 "a list" x))))

    ;;> True if the lists have the same length, and same? is true of their elements in turn.
    (define (list= same? . lists)
      (expect-operands 'list= same? lists)
      (neighbours-all? (lambda (a b) (and (= (length a) (length b)) (every same? a b))) lists))

    (define (expect-operands who same? lists)
      (%expect-procedure who 1 same?)
      (do ((rest lists (cdr rest)) (number 2 (+ number 1))) ((null? rest))
        (%expect-list who number (car rest))))

    (define (neighbours-all? related? lists)
      (or (null? lists) (and (every related? lists (cdr lists)) #t)))

    ;; Selectors

    (define (too-short who number items size)
      (%wrong-argument who number
                       (string-append "a list of at least " (number->string size)
                                      (if (= size 1) " element" " elements"))
                       items))

    (define (nth who items index)
      (let next ((rest items) (left index))
        (cond ((not (pair? rest)) (too-short who 0 items (+ index 1)))
              ((= left 0) (car rest))
              (else (next (cdr rest) (- left 1))))))

    ;;> The first element of the list.
    (define (first items) (nth 'first items 0))

    ;;> The second element of the list.
    (define (second items) (nth 'second items 1))

    ;;> The third element of the list.
    (define (third items) (nth 'third items 2))

    ;;> The fourth element of the list.
    (define (fourth items) (nth 'fourth items 3))

    ;;> The fifth element of the list.
    (define (fifth items) (nth 'fifth items 4))

    ;;> The sixth element of the list.
    (define (sixth items) (nth 'sixth items 5))

    ;;> The seventh element of the list.
    (define (seventh items) (nth 'seventh items 6))

    ;;> The eighth element of the list.
    (define (eighth items) (nth 'eighth items 7))

    ;;> The ninth element of the list.
    (define (ninth items) (nth 'ninth items 8))

    ;;> The tenth element of the list.
    (define (tenth items) (nth 'tenth items 9))

    ;;> Two values: the car and the cdr of a pair.
    (define (car+cdr x)
      (if (pair? x) (values (car x) (cdr x)) (%wrong-argument 'car+cdr 0 "a pair" x)))

    (define (after who items size)
      (%expect-count who 2 size)
      (let next ((rest items) (left size))
        (cond ((= left 0) rest)
              ((pair? rest) (next (cdr rest) (- left 1)))
              (else (too-short who 1 items size)))))

    (define (before who items size)
      (after who items size)
      (let ((copy (make-list size)))
        (do ((to copy (cdr to)) (from items (cdr from))) ((null? to) copy)
          (set-car! to (car from)))))

    (define (cut! who items size)
      (after who items size)
      (cond ((= size 0) '())
            (else (set-cdr! (list-tail items (- size 1)) '()) items)))

    (define (expect-finite who number items)
      (when (%circular? items) (%wrong-argument who number "a list that is not circular" items)))

    ;; How many pairs come before the last `size`.
    (define (all-but who items size)
      (expect-finite who 1 items)
      (do ((rest (after who items size) (cdr rest)) (passed 0 (+ passed 1)))
          ((not (pair? rest)) passed)))

    ;;> A new list of the first size elements.
    (define (take items size) (before 'take items size))

    ;;> Cuts the list off after size elements, and gives it.
    (define (take! items size) (cut! 'take! items size))

    ;;> The list without its first size elements.
    (define (drop items size) (after 'drop items size))

    ;;> The last size elements of the list.
    (define (take-right items size) (list-tail items (all-but 'take-right items size)))

    ;;> A new list of all but the last size elements.
    (define (drop-right items size) (take items (all-but 'drop-right items size)))

    ;;> Cuts the last size elements off the list, and gives it.
    (define (drop-right! items size) (take! items (all-but 'drop-right! items size)))

    ;;> Two values: the first size elements, and the rest.
    (define (split-at items size) (values (before 'split-at items size) (drop items size)))

    ;;> Like split-at, but cuts the list itself in two.
    (define (split-at! items size)
      (let ((rest (after 'split-at! items size)))
        (values (take! items size) rest)))

    (define (final-pair who items)
      (unless (pair? items) (%wrong-argument who 0 "a pair" items))
      (expect-finite who 0 items)
      (do ((rest items (cdr rest))) ((not (pair? (cdr rest))) rest)))

    ;;> The last pair of the list.
    (define (last-pair items) (final-pair 'last-pair items))

    ;;> The last element of the list.
    (define (last items) (car (final-pair 'last items)))

    ;; Length, appending, reversing and zipping

    ;;> The number of elements, or #f for a circular list.
    (define (length+ items)
      (cond ((list? items) (length items))
            ((%circular? items) #f)
            (else (%wrong-argument 'length+ 0 "a list" items))))

    (define (reverse-onto items tail)
      (do ((rest items (cdr rest)) (result tail (cons (car rest) result)))
          ((not (pair? rest)) result)))

    (define (reverse-onto! items tail)
      (if (pair? items)
          (let ((rest (cdr items)))
            (set-cdr! items tail)
            (reverse-onto! rest items))
          tail))

    ;;> Reverses the list by reusing its pairs, and gives the result.
    (define (reverse! items)
      (%expect-list 'reverse! 0 items)
      (reverse-onto! items '()))

    ;;> The items in reverse order, followed by tail.
    (define (append-reverse items tail)
      (%expect-list 'append-reverse 1 items)
      (reverse-onto items tail))

    ;;> Like append-reverse, but reuses the pairs of items.
    (define (append-reverse! items tail)
      (%expect-list 'append-reverse! 1 items)
      (reverse-onto! items tail))

    (define (join! items tail)
      (cond ((null? items) tail)
            (else (set-cdr! (last-pair items) tail) items)))

    ;; The first of `backwards` ends the result, and may be anything.
    (define (join-backwards who join backwards)
      (if (null? backwards)
          '()
          (%fold (lambda (items tail) (%expect-list who 0 items) (join items tail))
                 (car backwards)
                 (cdr backwards))))

    ;;> Joins the lists by changing their last pairs, and gives the result.
    (define (append! . lists) (join-backwards 'append! join! (%reverse lists)))

    ;;> Joins a list of lists into one list.
    (define (concatenate lists)
      (%expect-list 'concatenate 0 lists)
      (join-backwards 'concatenate append (reverse lists)))

    ;;> Like concatenate, but reuses the lists' pairs.
    (define (concatenate! lists)
      (%expect-list 'concatenate! 0 lists)
      (join-backwards 'concatenate! join! (reverse lists)))

    ;;> A list of the lists' first elements, their second, and so on: (1 2) and (a b) give ((1 a) (2
    ;;> b)).
    (define (zip items . others)
      (%expect-lists 'zip 1 (cons items others))
      (apply map list items others))

    (define (unzip who width rows)
      (%expect-list who 0 rows)
      (apply values (map (lambda (index) (map (lambda (row) (nth who row index)) rows))
                         (iota width))))

    ;;> A list of the first element of each row.
    (define (unzip1 rows) (unzip 'unzip1 1 rows))

    ;;> Two values: a list of the rows' first elements, and a list of their second.
    (define (unzip2 rows) (unzip 'unzip2 2 rows))

    ;;> Three values: a list for each of the rows' first three columns.
    (define (unzip3 rows) (unzip 'unzip3 3 rows))

    ;;> Four values: a list for each of the rows' first four columns.
    (define (unzip4 rows) (unzip 'unzip4 4 rows))

    ;;> Five values: a list for each of the rows' first five columns.
    (define (unzip5 rows) (unzip 'unzip5 5 rows))

    ;; Folding, unfolding and mapping

    ;; Folds `f` over the lists of successive tails. Each is left behind before `f` sees it, so `f`
    ;; may change its pairs.
    (define (fold-tails f initial lists)
      (let next ((lists lists) (result initial))
        (let ((following (%cdrs lists)))
          (if following (next following (f lists result)) result))))

    (define (expect-fold who f lists)
      (%expect-procedure who 1 f)
      (%expect-lists who 3 lists))

    (define (with-operands f)
      (lambda (operands result) (apply f (append operands (list result)))))

    ;;> (fold-right procedure initial list list ...)
    ;;> Like fold, but goes from the last element to the first.
    (define (fold-right f initial items . others)
      (let ((lists (cons items others)))
        (expect-fold 'fold-right f lists)
        (if (null? others)
            (%fold f initial (reverse items))
            (%fold (with-operands f) initial (%map-backwards 'fold-right list lists)))))

    ;;> (pair-fold procedure initial list list ...)
    ;;> Like fold, but passes each tail of the list instead of each element.
    (define (pair-fold f initial items . others)
      (expect-fold 'pair-fold f (cons items others))
      (fold-tails (with-operands f) initial (cons items others)))

    ;;> (pair-fold-right procedure initial list list ...)
    ;;> Like fold-right, but passes each tail of the list instead of each element.
    (define (pair-fold-right f initial items . others)
      (expect-fold 'pair-fold-right f (cons items others))
      (%fold (with-operands f) initial (fold-tails cons '() (cons items others))))

    ;;> (pair-for-each procedure list list ...)
    ;;> Like for-each, but passes each tail of the list instead of each element.
    (define (pair-for-each f items . others)
      (%expect-procedure 'pair-for-each 1 f)
      (%expect-lists 'pair-for-each 2 (cons items others))
      (fold-tails (lambda (tails nothing) (apply f tails) nothing) (if #f #f) (cons items others)))

    ;;> Like reduce, but goes from the last element to the first.
    (define (reduce-right f identity items)
      (expect-fold 'reduce-right f (list items))
      (reduce f identity (reverse items)))

    (define (expect-unfold who stop? item successor)
      (%expect-procedure who 1 stop?)
      (%expect-procedure who 2 item)
      (%expect-procedure who 3 successor))

    ;;> (unfold stop? item-of successor seed [tail-of])
    ;;> A list of (item-of seed) for seed and its successors, until stop? is true of one.
    (define (unfold stop? item successor seed . options)
      (expect-unfold 'unfold stop? item successor)
      (let ((tail (%optional-procedure 'unfold 5 options)))
        (let next ((seed seed) (backwards '()))
          (if (stop? seed)
              (reverse-onto backwards (if tail (tail seed) '()))
              (let ((made (item seed)))
                (next (successor seed) (cons made backwards)))))))

    ;;> (unfold-right stop? item-of successor seed [tail])
    ;;> Like unfold, but builds the list from its end.
    (define (unfold-right stop? item successor seed . options)
      (expect-unfold 'unfold-right stop? item successor)
      (%expect-at-most 'unfold-right 5 1 options)
      (do ((result (if (pair? options) (car options) '()) (cons (item seed) result))
           (seed seed (successor seed)))
          ((stop? seed) result)))

    ;;> (map-in-order procedure list list ...)
    ;;> Like map, and promises to go from first to last.
    (define (map-in-order f items . others)
      (%reverse (%map-backwards 'map-in-order f (cons items others))))

    ;;> (map! procedure list list ...)
    ;;> Like map, but stores the results in the first list.
    (define (map! f items . others)
      (%expect-list 'map! 2 items)
      (do ((results (%reverse (%map-backwards 'map! f (cons items others))) (cdr results))
           (rest items (cdr rest)))
          ((not (and (pair? results) (pair? rest))) items)
        (set-car! rest (car results))))

    ;;> (append-map procedure list list ...)
    ;;> Like map, but joins the lists that procedure gives.
    (define (append-map f items . others)
      (join-backwards 'append-map append (%map-backwards 'append-map f (cons items others))))

    ;;> (append-map! procedure list list ...)
    ;;> Like append-map, but reuses the pairs of those lists.
    (define (append-map! f items . others)
      (join-backwards 'append-map! join! (%map-backwards 'append-map! f (cons items others))))

    ;;> (filter-map procedure list list ...)
    ;;> Like map, but leaves out each result that is #f.
    (define (filter-map f items . others)
      (%fold (lambda (result kept) (if result (cons result kept) kept))
             '()
             (%map-backwards 'filter-map f (cons items others))))

    ;;> (count predicate list list ...)
    ;;> How many elements predicate is true of.
    (define (count test items . others)
      (%fold (lambda (result total) (if result (+ total 1) total))
             0
             (%map-backwards 'count test (cons items others))))

    ;; Filtering

    (define (divide who test items)
      (%expect-procedure who 1 test)
      (%expect-list who 2 items)
      (let next ((rest items) (passed '()) (failed '()))
        (cond ((not (pair? rest)) (values (%reverse passed) (%reverse failed)))
              ((test (car rest)) (next (cdr rest) (cons (car rest) passed) failed))
              (else (next (cdr rest) passed (cons (car rest) failed))))))

    ;;> Two values: the elements that pass the test, and those that fail it.
    (define (partition test items) (divide 'partition test items))

    ;;> Like partition, but is allowed to reuse the list.
    (define (partition! test items) (divide 'partition! test items))

    ;;> Like filter, but is allowed to reuse the list.
    (define (filter! keep? items) (%select 'filter! keep? items #f))

    ;;> Like remove, but is allowed to reuse the list.
    (define (remove! drop? items) (%select 'remove! drop? items #t))

    ;; Searching. These go no further than they must, so a list may be circular.

    ;; The first tail whose car passes `test`, or with `failing?` fails it; else ().
    (define (seek who test items failing?)
      (%expect-procedure who 1 test)
      (let next ((rest items))
        (cond ((null? rest) rest)
              ((not (pair? rest)) (%wrong-argument who 2 "a list" items))
              ((if (test (car rest)) failing? (not failing?)) (next (cdr rest)))
              (else rest))))

    ;;> The first element that passes the test, or #f.
    (define (find test items)
      (let ((rest (seek 'find test items #f)))
        (and (pair? rest) (car rest))))

    ;;> The rest of the list from the first element that passes the test, or #f.
    (define (find-tail test items)
      (let ((rest (seek 'find-tail test items #f)))
        (and (pair? rest) rest)))

    ;;> The rest of the list from the first element that fails the test.
    (define (drop-while test items) (seek 'drop-while test items #t))

    ;; As `seek`, but gives what came before the tail as well.
    (define (split-where who test items failing?)
      (%expect-procedure who 1 test)
      (let next ((rest items) (backwards '()))
        (cond ((not (or (pair? rest) (null? rest))) (%wrong-argument who 2 "a list" items))
              ((and (pair? rest) (if (test (car rest)) failing? (not failing?)))
               (next (cdr rest) (cons (car rest) backwards)))
              (else (values (%reverse backwards) rest)))))

    ;;> Two values: the elements before the first that fails the test, and the rest.
    (define (span test items) (split-where 'span test items #t))

    ;;> Like span, but is allowed to reuse the list.
    (define (span! test items) (split-where 'span! test items #t))

    ;;> Two values: the elements before the first that passes the test, and the rest.
    (define (break test items) (split-where 'break test items #f))

    ;;> Like break, but is allowed to reuse the list.
    (define (break! test items) (split-where 'break! test items #f))

    (define (prefix-passing who test items)
      (let-values (((prefix rest) (split-where who test items #t))) prefix))

    ;;> A list of the elements before the first that fails the test.
    (define (take-while test items) (prefix-passing 'take-while test items))

    ;;> Like take-while, but is allowed to reuse the list.
    (define (take-while! test items) (prefix-passing 'take-while! test items))

    ;; The cars of `tails`, or #f at the end of one of `lists`, whose tails they are.
    (define (next-operands who tails lists)
      (or (%cars tails)
          (let check ((tails tails) (lists lists) (number 2))
            (cond ((null? tails) #f)
                  ((or (pair? (car tails)) (null? (car tails)))
                   (check (cdr tails) (cdr lists) (+ number 1)))
                  (else (%wrong-argument who number "a list" (car lists)))))))

    ;; Calls `test` until its result is true, or with `all?` false. The last call is a tail call.
    (define (decide who test items others all?)
      (%expect-procedure who 1 test)
      (if (null? others)
          (let next ((rest items))
            (cond ((null? rest) all?)
                  ((not (pair? rest)) (%wrong-argument who 2 "a list" items))
                  ((null? (cdr rest)) (test (car rest)))
                  (all? (and (test (car rest)) (next (cdr rest))))
                  (else (or (test (car rest)) (next (cdr rest))))))
          (let ((lists (cons items others)))
            (let next ((tails lists))
              (let ((operands (next-operands who tails lists)) (following (%cdrs tails)))
                (cond ((not operands) all?)
                      ((memq '() following) (apply test operands))
                      (all? (and (apply test operands) (next following)))
                      (else (or (apply test operands) (next following)))))))))

    ;;> (any predicate list list ...)
    ;;> The first true result of predicate on the elements, or #f.
    ;;> Trait: tail-calls
    (define (any test items . others) (decide 'any test items others #f))

    ;;> (every predicate list list ...)
    ;;> The last result of predicate if it is true of every element, or else #f. An empty list gives
    ;;> #t.
    ;;> Trait: tail-calls
    (define (every test items . others) (decide 'every test items others #t))

    ;;> (list-index predicate list list ...)
    ;;> The index of the first element that predicate is true of, or #f.
    (define (list-index test items . others)
      (%expect-procedure 'list-index 1 test)
      (let ((lists (cons items others)))
        (let next ((tails lists) (index 0))
          (let ((operands (next-operands 'list-index tails lists)))
            (and operands
                 (if (apply test operands) index (next (%cdrs tails) (+ index 1))))))))

    ;; Deleting, and association lists

    (define (equivalence who number options)
      (or (%optional-procedure who number options) equal?))

    (define (without who x items options)
      (let ((same? (equivalence who 3 options)))
        (%select who (lambda (item) (same? x item)) items #t)))

    ;;> (delete value list [same?])
    ;;> A list without the elements that are equal? (or same?) to value.
    (define (delete x items . options) (without 'delete x items options))

    ;;> (delete! value list [same?])
    ;;> Like delete, but is allowed to reuse the list.
    (define (delete! x items . options) (without 'delete! x items options))

    (define (distinct who items options)
      (%expect-list who 1 items)
      (let ((same? (equivalence who 2 options)))
        (if (memq same? (list equal? eqv? eq?))
            (let ((seen (make-hash-table same?)))
              (for-each (lambda (item) (hash-table-set! seen item #t)) items)
              (hash-table-keys seen))
            (%reverse (adjoin same? '() items)))))

    ;;> (delete-duplicates list [same?])
    ;;> A list that keeps only the first of any equal elements.
    (define (delete-duplicates items . options) (distinct 'delete-duplicates items options))

    ;;> (delete-duplicates! list [same?])
    ;;> Like delete-duplicates, but is allowed to reuse the list.
    (define (delete-duplicates! items . options) (distinct 'delete-duplicates! items options))

    (define (expect-entries who number entries)
      (unless (and (list? entries) (every pair? entries))
        (%wrong-argument who number "a list of pairs" entries)))

    ;;> The entries, with the pair (key . value) in front.
    (define (alist-cons key value entries) (cons (cons key value) entries))

    ;;> A copy of a list of pairs, in which each pair is new too.
    (define (alist-copy entries)
      (expect-entries 'alist-copy 0 entries)
      (map (lambda (entry) (cons (car entry) (cdr entry))) entries))

    (define (without-key who key entries options)
      (expect-entries who 2 entries)
      (let ((same? (equivalence who 3 options)))
        (remove (lambda (entry) (same? key (car entry))) entries)))

    ;;> (alist-delete key alist [same?])
    ;;> A list of pairs without those whose car is equal? (or same?) to key.
    (define (alist-delete key entries . options) (without-key 'alist-delete key entries options))

    ;;> (alist-delete! key alist [same?])
    ;;> Like alist-delete, but is allowed to reuse the list.
    (define (alist-delete! key entries . options) (without-key 'alist-delete! key entries options))

    ;; Lists as sets. The first argument of `same?` always comes from the earlier list.

    (define (in-later? same? x items) (any (lambda (item) (same? x item)) items))
    (define (in-earlier? same? x items) (any (lambda (item) (same? item x)) items))
    (define (subset? in? same? a b) (or (eq? a b) (every (lambda (x) (in? same? x b)) a)))

    ;;> True if every element of each list is also in the next list.
    (define (lset<= same? . lists)
      (expect-operands 'lset<= same? lists)
      (neighbours-all? (lambda (a b) (subset? in-later? same? a b)) lists))

    ;;> True if the lists have the same elements, in any order.
    (define (lset= same? . lists)
      (expect-operands 'lset= same? lists)
      (neighbours-all? (lambda (a b)
                         (and (subset? in-later? same? a b) (subset? in-earlier? same? b a)))
                       lists))

    (define (adjoin same? items additions)
      (%fold (lambda (x items) (if (in-earlier? same? x items) items (cons x items)))
             items
             additions))

    ;;> The items, with each addition that is not yet among them put in front.
    (define (lset-adjoin same? items . additions)
      (expect-operands 'lset-adjoin same? (list items))
      (adjoin same? items additions))

    (define (union who same? lists)
      (expect-operands who same? lists)
      (reduce (lambda (b a) (if (or (null? a) (eq? a b)) b (adjoin same? a b))) '() lists))

    ;;> A list of the elements that are in any of the lists.
    (define (lset-union same? . lists) (union 'lset-union same? lists))

    ;;> Like lset-union, but is allowed to reuse the lists.
    (define (lset-union! same? . lists) (union 'lset-union! same? lists))

    (define (exclusive who same? lists)
      (expect-operands who same? lists)
      (reduce (lambda (b a)
                (reverse-onto (remove (lambda (x) (in-later? same? x b)) a)
                              (remove (lambda (x) (in-earlier? same? x a)) b)))
              '()
              lists))

    ;;> A list of the elements that are in an odd number of the lists.
    (define (lset-xor same? . lists) (exclusive 'lset-xor same? lists))

    ;;> Like lset-xor, but is allowed to reuse the lists.
    (define (lset-xor! same? . lists) (exclusive 'lset-xor! same? lists))

    ;; Has `sift` go through `items` with the test of being in `any` or `every` one of `others`.
    (define (compare-with who sift quantifier same? items others)
      (expect-operands who same? (cons items others))
      (sift (lambda (x) (quantifier (lambda (other) (in-later? same? x other)) others)) items))

    (define (partition-against test items) (partition (lambda (x) (not (test x))) items))

    ;;> The items that are also in all the other lists.
    (define (lset-intersection same? items . others)
      (compare-with 'lset-intersection filter every same? items others))

    ;;> Like lset-intersection, but is allowed to reuse the first list.
    (define (lset-intersection! same? items . others)
      (compare-with 'lset-intersection! filter every same? items others))

    ;;> The items that are in none of the other lists.
    (define (lset-difference same? items . others)
      (compare-with 'lset-difference remove any same? items others))

    ;;> Like lset-difference, but is allowed to reuse the first list.
    (define (lset-difference! same? items . others)
      (compare-with 'lset-difference! remove any same? items others))

    ;;> Two values: the items that are in none of the other lists, and the remaining items.
    (define (lset-diff+intersection same? items . others)
      (compare-with 'lset-diff+intersection partition-against any same? items others))

    ;;> Like lset-diff+intersection, but is allowed to reuse the first list.
    (define (lset-diff+intersection! same? items . others)
      (compare-with 'lset-diff+intersection! partition-against any same? items others))))
