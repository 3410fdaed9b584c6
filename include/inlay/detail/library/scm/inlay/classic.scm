;;; Names that older Scheme code expects, from MIT Scheme, Chez Scheme, Guile and R6RS.

(define-library (inlay classic)
  (import (inlay internal) (inlay macro) (only (srfi 1) last-pair))
  (export 1+ 1- fold-left list-head last-pair exists for-all random
          call-with-output-string with-output-to-string call-with-input-string
          vector-grow symbol-append pretty-print
          define-macro defmacro er-macro-transformer ir-macro-transformer gensym macroexpand
          macroexpand-1)
  (begin
    ;; Numbers

    ;;> The number plus one.
    (define (1+ number)
      (if (number? number) (+ number 1) (%wrong-argument '1+ 0 "a number" number)))

    ;;> The number minus one.
    (define (1- number)
      (if (number? number) (- number 1) (%wrong-argument '1- 0 "a number" number)))

    ;;> A random number that is at least 0 and below limit: an exact integer if limit is one.
    (define (random limit)
      (cond ((%random-integer default-random-source limit))
            ((and (real? limit) (< 0 (inexact limit) +inf.0))
             ;; Rounding can reach a limit that is very small.
             (let ((drawn (* (random-real) limit)))
               (if (< drawn limit) drawn 0.0)))
            (else (%wrong-argument 'random 0 "a finite number above zero" limit))))

    ;; Lists

    ;;> (fold-left procedure initial list list ...)
    ;;> Calls (procedure so-far element) for each element, starting from initial.
    (define (fold-left f initial items . others)
      (%expect-procedure 'fold-left 1 f)
      (%expect-lists 'fold-left 3 (cons items others))
      (if (null? others)
          (%fold (lambda (item result) (f result item)) initial items)
          (let next ((lists (cons items others)) (result initial))
            (let ((operands (%cars lists)))
              (if operands (next (%cdrs lists) (apply f result operands)) result)))))

    ;;> A new list of the first size elements.
    (define (list-head items size)
      (%expect-count 'list-head 2 size)
      (let next ((rest items) (left size) (taken '()))
        (cond ((= left 0) (%reverse taken))
              ((pair? rest) (next (cdr rest) (- left 1) (cons (car rest) taken)))
              (else (%wrong-argument 'list-head 1 (format "a list of at least ~a elements" size)
                                     items)))))

    ;; `usual` is the truth of a result that lets the search go on, and the result for no elements.
    (define (search who test lists usual)
      (%expect-procedure who 1 test)
      (%expect-lists who 2 lists)
      (let next ((operands (%cars lists)) (lists lists))
        (if operands
            (let* ((tails (%cdrs lists)) (following (%cars tails)))
              (if following
                  (let ((result (apply test operands)))
                    (if (eq? (not result) usual) result (next following tails)))
                  (apply test operands)))
            usual)))

    ;;> (exists predicate list list ...)
    ;;> The first true result of predicate on the elements, or #f.
    ;;> Trait: tail-calls
    (define (exists test items . others) (search 'exists test (cons items others) #f))

    ;;> (for-all predicate list list ...)
    ;;> The last result of predicate if it is true of every element, or else #f.
    ;;> Trait: tail-calls
    (define (for-all test items . others) (search 'for-all test (cons items others) #t))

    ;; Ports

    ;;> Calls procedure with a new string port, and gives what it wrote there.
    (define (call-with-output-string procedure)
      (%expect-procedure 'call-with-output-string 0 procedure)
      (let ((port (open-output-string)))
        (procedure port)
        (get-output-string port)))

    ;;> Calls thunk, and gives what it wrote to the current output port.
    (define (with-output-to-string thunk)
      (%expect-procedure 'with-output-to-string 0 thunk)
      (call-with-output-string
       (lambda (port) (parameterize ((current-output-port port)) (thunk)))))

    ;;> Calls procedure with a port that reads the text, and gives its result.
    (define (call-with-input-string text procedure)
      (unless (string? text) (%wrong-argument 'call-with-input-string 1 "a string" text))
      (%expect-procedure 'call-with-input-string 2 procedure)
      (procedure (open-input-string text)))

    ;;> (pretty-print value [port])
    ;;> Writes the value over several indented lines if it is long, and ends the line.
    (define (pretty-print value . options)
      (%expect-at-most 'pretty-print 2 1 options)
      (if (null? options) (%pretty-print value) (%pretty-print value (car options)))
      (if #f #f))

    ;; Vectors and symbols

    ;;> A new vector of that size, which starts with the elements of items.
    (define (vector-grow items size)
      (%expect-vector 'vector-grow 1 items)
      (%expect-count 'vector-grow 2 size)
      (when (< size (vector-length items))
        (%wrong-argument 'vector-grow 2 (format "a size of at least ~a" (vector-length items))
                         size))
      (let ((grown (make-vector size)))
        (vector-copy! grown 0 items)
        grown))

    ;;> (symbol-append symbol ...)
    ;;> The symbol whose name joins those of the symbols.
    (define (symbol-append . symbols)
      (do ((rest symbols (cdr rest)) (number 1 (+ number 1))) ((null? rest))
        (unless (symbol? (car rest))
          (%wrong-argument 'symbol-append number "a symbol" (car rest))))
      (string->symbol (apply string-append (map symbol->string symbols))))))
