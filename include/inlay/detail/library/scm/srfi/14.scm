;;; SRFI 14, sets of characters. No set ever changes, so a procedure whose name ends in ! makes a
;;; new set as its twin does. library/char_set.hpp says what the edges of a set are.

(define-library (srfi 14)
  (import (inlay internal))
  (export
   char-set? char-set= char-set<= char-set-hash
   char-set-cursor char-set-ref char-set-cursor-next end-of-char-set?
   char-set-fold char-set-unfold char-set-unfold! char-set-for-each char-set-map
   char-set-copy char-set list->char-set list->char-set! string->char-set string->char-set!
   char-set-filter char-set-filter! ucs-range->char-set ucs-range->char-set! ->char-set
   char-set->list char-set->string char-set-size char-set-count char-set-contains?
   char-set-every char-set-any
   char-set-adjoin char-set-adjoin! char-set-delete char-set-delete!
   char-set-complement char-set-complement! char-set-union char-set-union!
   char-set-intersection char-set-intersection! char-set-difference char-set-difference!
   char-set-xor char-set-xor! char-set-diff+intersection char-set-diff+intersection!
   char-set:lower-case char-set:upper-case char-set:title-case char-set:letter char-set:digit
   char-set:letter+digit char-set:graphic char-set:printing char-set:whitespace
   char-set:iso-control char-set:punctuation char-set:symbol char-set:hex-digit char-set:blank
   char-set:ascii char-set:empty char-set:full)

  (begin
    ;; Arguments

    (define (expect-set who number x)
      (if (char-set? x) x (%wrong-argument who number "a char-set" x)))

    ;; `sets` are the arguments from `number` on.
    (define (expect-sets who number sets)
      (do ((rest sets (cdr rest)) (number number (+ number 1)))
          ((null? rest) sets)
        (expect-set who number (car rest))))

    (define (expect-walk who f set)
      (%expect-procedure who 1 f)
      (expect-set who 2 set))

    ;; A last, optional argument to which the new members are added.
    (define (base-set who number options)
      (%expect-at-most who number 1 options)
      (if (pair? options) (expect-set who number (car options)) char-set:empty))

    ;; Combining two sets. The number is a rule, as in char_set_builtins.inl.

    (define (either a b) (%combine-char-sets a b #b1110))
    (define (both a b) (%combine-char-sets a b #b1000))
    (define (without a b) (%combine-char-sets a b #b0010))
    (define (just-one a b) (%combine-char-sets a b #b0110))

    (define (combine-all combine first sets)
      (if (null? sets) first (combine-all combine (combine first (car sets)) (cdr sets))))

    (define (empty? set) (not (%next-in-char-set set 0)))

    ;; Gathering characters. A run is a pair of a first code and the code after the last.

    (define (add-to-runs char runs)
      (let ((code (char->integer char)))
        (if (and (pair? runs) (= code (cdar runs)))
            (cons (cons (caar runs) (+ code 1)) (cdr runs))
            (cons (cons code (+ code 1)) runs))))

    ;; The runs may overlap, and be in any order.
    (define (runs->set runs)
      (let next ((runs (sort runs (lambda (a b) (< (car a) (car b))))) (edges '()))
        (cond ((null? runs) (%edges->char-set (reverse edges)))
              ((and (pair? edges) (<= (caar runs) (car edges)))
               (next (cdr runs) (cons (max (cdar runs) (car edges)) (cdr edges))))
              (else (next (cdr runs) (cons (cdar runs) (cons (caar runs) edges)))))))

    ;; `chars` are the arguments from `number` on.
    (define (arguments->set who number chars)
      (let next ((rest chars) (number number) (runs '()))
        (cond ((null? rest) (runs->set runs))
              ((char? (car rest)) (next (cdr rest) (+ number 1) (add-to-runs (car rest) runs)))
              (else (%wrong-argument who number "a character" (car rest))))))

    ;; Comparing

    (define (each-neighbour? holds? sets)
      (or (null? sets)
          (null? (cdr sets))
          (and (holds? (car sets) (cadr sets)) (each-neighbour? holds? (cdr sets)))))

    ;;> (char-set= char-set ...)
    ;;> True if all the sets have the same members.
    (define (char-set= . sets)
      (each-neighbour? (lambda (a b) (empty? (just-one a b))) (expect-sets 'char-set= 1 sets)))

    ;;> (char-set<= char-set ...)
    ;;> True if each set is a subset of the next.
    (define (char-set<= . sets)
      (each-neighbour? (lambda (a b) (empty? (without a b))) (expect-sets 'char-set<= 1 sets)))

    ;;> (char-set-hash char-set [bound])
    ;;> A hash code below bound, the same for sets with the same members.
    (define (char-set-hash set . options)
      (%expect-at-most 'char-set-hash 2 1 options)
      (%bounded-hash 'char-set-hash
                     (fold (lambda (edge code) (modulo (+ (* code 8191) edge 1) 2147483647))
                           0
                           (%char-set->edges (expect-set 'char-set-hash 1 set)))
                     (%option options 0)))

    ;; Cursors. A cursor is the code of a member, or #x110000 at the end.

    (define (cursor-from set code) (or (%next-in-char-set set code) #x110000))

    (define (cursor? x) (and (exact-integer? x) (<= 0 x #x110000)))

    (define (expect-cursor who set cursor)
      (expect-set who 1 set)
      (unless (and (cursor? cursor) (eqv? (%next-in-char-set set cursor) cursor))
        (%wrong-argument who 2 "a cursor at a member of the set" cursor)))

    ;;> (char-set-cursor char-set)
    ;;> A cursor at the first member of the set.
    (define (char-set-cursor set) (cursor-from (expect-set 'char-set-cursor 0 set) 0))

    ;;> (char-set-ref char-set cursor)
    ;;> The member that the cursor is at.
    (define (char-set-ref set cursor)
      (expect-cursor 'char-set-ref set cursor)
      (integer->char cursor))

    ;;> (char-set-cursor-next char-set cursor)
    ;;> A cursor at the next member, or at the end.
    (define (char-set-cursor-next set cursor)
      (expect-cursor 'char-set-cursor-next set cursor)
      (cursor-from set (+ cursor 1)))

    ;;> True if the cursor has passed the last member.
    (define (end-of-char-set? cursor)
      (unless (cursor? cursor) (%wrong-argument 'end-of-char-set? 0 "a cursor" cursor))
      (= cursor #x110000))

    ;; Walking, always in the order of the codes

    (define (fold-members f result set)
      (let next-range ((edges (%char-set->edges set)) (result result))
        (if (null? edges)
            result
            (let next ((code (car edges)) (result result))
              (if (< code (cadr edges))
                  (next (+ code 1) (f (integer->char code) result))
                  (next-range (cddr edges) result))))))

    ;;> (char-set-fold procedure initial char-set)
    ;;> Calls (procedure char result) for each member, and gives the last result.
    (define (char-set-fold f initial set)
      (%expect-procedure 'char-set-fold 1 f)
      (fold-members f initial (expect-set 'char-set-fold 3 set)))

    ;;> (char-set-for-each procedure char-set)
    ;;> Calls procedure with each member.
    (define (char-set-for-each f set)
      (fold-members (lambda (char nothing) (f char) nothing)
                    (if #f #f)
                    (expect-walk 'char-set-for-each f set)))

    ;;> (char-set-map procedure char-set)
    ;;> The set of what procedure gives for each member.
    (define (char-set-map f set)
      (runs->set
       (fold-members (lambda (char runs)
                       (add-to-runs (%returned-character 'char-set-map (f char)) runs))
                     '()
                     (expect-walk 'char-set-map f set))))

    ;;> (char-set-count test char-set)
    ;;> How many members pass the test.
    (define (char-set-count test set)
      (fold-members (lambda (char count) (if (test char) (+ count 1) count))
                    0
                    (expect-walk 'char-set-count test set)))

    ;; Goes on while the test's result is true, if `every?`, or else while it is false.
    (define (test-members test set every?)
      (let next ((code (%next-in-char-set set 0)))
        (let ((following (and code (%next-in-char-set set (+ code 1)))))
          (cond ((not code) every?)
                ((not following) (test (integer->char code)))
                (every? (and (test (integer->char code)) (next following)))
                (else (or (test (integer->char code)) (next following)))))))

    ;;> (char-set-every test char-set)
    ;;> The test's last result if every member passes, or else #f.
    ;;> Trait: tail-calls
    (define (char-set-every test set) (test-members test (expect-walk 'char-set-every test set) #t))

    ;;> (char-set-any test char-set)
    ;;> The test's result for the first member that passes, or #f.
    ;;> Trait: tail-calls
    (define (char-set-any test set) (test-members test (expect-walk 'char-set-any test set) #f))

    ;;> (char-set->list char-set)
    ;;> A list of the members.
    (define (char-set->list set)
      (reverse (fold-members cons '() (expect-set 'char-set->list 0 set))))

    ;;> (char-set->string char-set)
    ;;> A string of the members.
    (define (char-set->string set)
      (let ((text (make-string (char-set-size (expect-set 'char-set->string 0 set)))))
        (fold-members (lambda (char index) (string-set! text index char) (+ index 1)) 0 set)
        text))

    ;;> (char-set-size char-set)
    ;;> The number of members.
    (define (char-set-size set)
      (do ((edges (%char-set->edges (expect-set 'char-set-size 0 set)) (cddr edges))
           (size 0 (+ size (- (cadr edges) (car edges)))))
          ((null? edges) size)))

    ;; Making sets

    ;;> (char-set char ...)
    ;;> The set of the characters.
    (define (char-set . chars) (arguments->set 'char-set 1 chars))

    ;;> (char-set-copy char-set)
    ;;> A new set with the same members.
    (define (char-set-copy set) (either (expect-set 'char-set-copy 0 set) char-set:empty))

    ;;> (->char-set value)
    ;;> The set that a string, a character or a set stands for.
    (define (->char-set x)
      (cond ((char-set? x) x)
            ((char? x) (char-set x))
            ((string? x) (string->char-set x))
            (else (%wrong-argument '->char-set 0 "a string, a character or a char-set" x))))

    (define (add-list who chars options)
      (%expect-characters who 1 chars)
      (either (base-set who 2 options) (runs->set (fold add-to-runs '() chars))))

    ;;> (list->char-set chars [base])
    ;;> The set of a list's characters, and those of base.
    (define (list->char-set chars . options) (add-list 'list->char-set chars options))

    ;;> The set of a list's characters, and those of base.
    (define (list->char-set! chars base) (add-list 'list->char-set! chars (list base)))

    (define (add-string who text options)
      (%expect-string who 1 text)
      (either (base-set who 2 options) (runs->set (string-fold add-to-runs '() text))))

    ;;> (string->char-set string [base])
    ;;> The set of a string's characters, and those of base.
    (define (string->char-set text . options) (add-string 'string->char-set text options))

    ;;> (string->char-set! string base)
    ;;> The set of a string's characters, and those of base.
    (define (string->char-set! text base) (add-string 'string->char-set! text (list base)))

    (define (add-passing who test set options)
      (expect-walk who test set)
      (let ((base (base-set who 3 options))
            (add (lambda (char runs) (if (test char) (add-to-runs char runs) runs))))
        (either base (runs->set (fold-members add '() set)))))

    ;;> (char-set-filter test char-set [base])
    ;;> The set of the members that pass the test, and those of base.
    (define (char-set-filter test set . options) (add-passing 'char-set-filter test set options))

    ;;> (char-set-filter! test char-set base)
    ;;> The set of the members that pass the test, and those of base.
    (define (char-set-filter! test set base) (add-passing 'char-set-filter! test set (list base)))

    (define (add-unfolded who stop? make step seed options)
      (%expect-procedure who 1 stop?)
      (%expect-procedure who 2 make)
      (%expect-procedure who 3 step)
      (let ((base (base-set who 5 options)))
        (let next ((seed seed) (runs '()))
          (if (stop? seed)
              (either base (runs->set runs))
              (let ((char (%returned-character who (make seed))))
                (next (step seed) (add-to-runs char runs)))))))

    ;;> (char-set-unfold stop? make step seed [base])
    ;;> The set of base and (make seed), for each seed that step gives until stop? is true of one.
    (define (char-set-unfold stop? make step seed . options)
      (add-unfolded 'char-set-unfold stop? make step seed options))

    ;;> The set of base and (make seed), for each seed that step gives until stop? is true of one.
    (define (char-set-unfold! stop? make step seed base)
      (add-unfolded 'char-set-unfold! stop? make step seed (list base)))

    (define (add-range who lower upper strict? options)
      (unless (and (exact-integer? lower) (>= lower 0))
        (%wrong-argument who 1 "an exact integer that is not negative" lower))
      (unless (and (exact-integer? upper) (>= upper lower))
        (%wrong-argument who 2 "an exact integer that is not below the first" upper))
      (when (and strict? (> upper (max lower #x110000)))
        (%wrong-argument who 2 "a range that ends within Unicode" upper))
      (let* ((end (min upper #x110000))
             (range (%edges->char-set (if (< lower end) (list lower end) '()))))
        (either (base-set who 4 options) (both range char-set:full))))

    ;;> (ucs-range->char-set lower upper [error? [base]])
    ;;> The set of the characters with codes from lower up to upper, and those of base.
    (define (ucs-range->char-set lower upper . options)
      (add-range 'ucs-range->char-set lower upper (%option options #f) (%later options)))

    ;;> The set of the characters with codes from lower up to upper, and those of base.
    (define (ucs-range->char-set! lower upper error? base)
      (add-range 'ucs-range->char-set! lower upper error? (list base)))

    ;; The algebra of sets

    (define (with-chars who combine set chars)
      (expect-set who 1 set)
      (combine set (arguments->set who 2 chars)))

    ;;> (char-set-adjoin char-set char ...)
    ;;> The set with the characters added.
    (define (char-set-adjoin set . chars) (with-chars 'char-set-adjoin either set chars))

    ;;> (char-set-adjoin! char-set char ...)
    ;;> The set with the characters added.
    (define (char-set-adjoin! set . chars) (with-chars 'char-set-adjoin! either set chars))

    ;;> (char-set-delete char-set char ...)
    ;;> The set without the characters.
    (define (char-set-delete set . chars) (with-chars 'char-set-delete without set chars))

    ;;> (char-set-delete! char-set char ...)
    ;;> The set without the characters.
    (define (char-set-delete! set . chars) (with-chars 'char-set-delete! without set chars))

    ;;> (char-set-complement char-set)
    ;;> The set of all the other characters.
    (define (char-set-complement set)
      (without char-set:full (expect-set 'char-set-complement 0 set)))

    ;;> (char-set-complement! char-set)
    ;;> The set of all the other characters.
    (define (char-set-complement! set)
      (without char-set:full (expect-set 'char-set-complement! 0 set)))

    (define (with-sets who combine identity sets)
      (expect-sets who 1 sets)
      (if (null? sets) identity (combine-all combine (car sets) (cdr sets))))

    ;;> (char-set-union char-set ...)
    ;;> The characters that are in any of the sets.
    (define (char-set-union . sets) (with-sets 'char-set-union either char-set:empty sets))

    ;;> (char-set-union! char-set ...)
    ;;> The characters that are in any of the sets.
    (define (char-set-union! . sets) (with-sets 'char-set-union! either char-set:empty sets))

    ;;> (char-set-intersection char-set ...)
    ;;> The characters that are in all of the sets.
    (define (char-set-intersection . sets)
      (with-sets 'char-set-intersection both char-set:full sets))

    ;;> (char-set-intersection! char-set ...)
    ;;> The characters that are in all of the sets.
    (define (char-set-intersection! . sets)
      (with-sets 'char-set-intersection! both char-set:full sets))

    ;;> (char-set-xor char-set ...)
    ;;> The characters that are in an odd number of the sets.
    (define (char-set-xor . sets) (with-sets 'char-set-xor just-one char-set:empty sets))

    ;;> (char-set-xor! char-set ...)
    ;;> The characters that are in an odd number of the sets.
    (define (char-set-xor! . sets) (with-sets 'char-set-xor! just-one char-set:empty sets))

    ;;> (char-set-difference char-set other ...)
    ;;> The members of the first set that are in none of the others.
    (define (char-set-difference set . others)
      (with-sets 'char-set-difference without #f (cons set others)))

    ;;> (char-set-difference! char-set other ...)
    ;;> The members of the first set that are in none of the others.
    (define (char-set-difference! set . others)
      (with-sets 'char-set-difference! without #f (cons set others)))

    (define (divide who set others)
      (let ((outside (with-sets who without #f (cons set others))))
        (values outside (without set outside))))

    ;;> (char-set-diff+intersection char-set other ...)
    ;;> Two sets: the members of the first that are in none of the others, and the rest of them.
    (define (char-set-diff+intersection set . others)
      (divide 'char-set-diff+intersection set others))

    ;;> (char-set-diff+intersection! char-set other other ...)
    ;;> Two sets: the members of the first that are in none of the others, and the rest of them.
    (define (char-set-diff+intersection! set other . others)
      (divide 'char-set-diff+intersection! set (cons other others)))))
