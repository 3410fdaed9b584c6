;;; SRFI 152, strings. What it shares with SRFI 13 is in built_ins/string_library.scm.

(define-library (srfi 152)
  (import (inlay internal))
  (export
   string? string-null? string-every string-any
   make-string string string-tabulate string-unfold string-unfold-right
   string->vector string->list vector->string list->string reverse-list->string
   string-length string-ref substring string-copy
   string-take string-take-right string-drop string-drop-right string-pad string-pad-right
   string-trim string-trim-right string-trim-both string-replace
   string=? string<? string>? string<=? string>=?
   string-ci=? string-ci<? string-ci>? string-ci<=? string-ci>=?
   string-prefix-length string-suffix-length string-prefix? string-suffix?
   string-index string-index-right string-skip string-skip-right
   string-contains string-contains-right
   string-take-while string-take-while-right string-drop-while string-drop-while-right
   string-span string-break
   string-append string-concatenate string-concatenate-reverse string-join
   string-fold string-fold-right string-map string-for-each
   string-count string-filter string-remove
   string-replicate string-segment string-split
   read-string write-string string-set! string-fill! string-copy!)

  (begin
    ;;> (string-take-while string test [start [end]])
    ;;> The longest prefix whose characters all pass the test.
    (define (string-take-while text test . options)
      (%with-trimmed 'string-take-while text test options #t #f
                     (lambda (start from to end) (substring text start from))))

    ;;> (string-take-while-right string test [start [end]])
    ;;> The longest suffix whose characters all pass the test.
    (define (string-take-while-right text test . options)
      (%with-trimmed 'string-take-while-right text test options #f #t
                     (lambda (start from to end) (substring text to end))))

    ;;> (string-drop-while string test [start [end]])
    ;;> The string from the first character that fails the test.
    (define (string-drop-while text test . options)
      (%trim 'string-drop-while text test options #t #f))

    ;;> (string-drop-while-right string test [start [end]])
    ;;> The string as far as the last character that fails the test.
    (define (string-drop-while-right text test . options)
      (%trim 'string-drop-while-right text test options #f #t))

    ;; Cuts before the first character whose test comes out as `wanted`.
    (define (cut-in-two who text test options wanted)
      (let* ((found (%index who text test options wanted #f))
             (end (%option (%later options) (string-length text))))
        (values (substring text (%option options 0) (or found end))
                (substring text (or found end) end))))

    ;;> (string-span string test [start [end]])
    ;;> Two strings: what comes before the first character that fails the test, and the rest.
    (define (string-span text test . options) (cut-in-two 'string-span text test options #f))

    ;;> (string-break string test [start [end]])
    ;;> Two strings: what comes before the first character that passes the test, and the rest.
    (define (string-break text test . options) (cut-in-two 'string-break text test options #t))

    ;;> (string-remove test string [start [end]])
    ;;> A new string of the characters that fail the test.
    (define (string-remove test text . options)
      (%select-characters 'string-remove test text options #f))

    ;;> (string-replicate string from to [start [end]])
    ;;> The characters from one index up to another, of the string repeated in both directions.
    (define (string-replicate text from to . options)
      (%replicate 'string-replicate (%chosen-part 'string-replicate text 4 options) 2 from to))

    ;;> (string-segment string length)
    ;;> A list of the string's pieces of that length. The last may be shorter.
    (define (string-segment text size)
      (%expect-string 'string-segment 1 text)
      (unless (and (exact-integer? size) (> size 0))
        (%wrong-argument 'string-segment 2 "an exact integer above zero" size))
      (do ((end (string-length text))
           (from 0 (+ from size))
           (pieces '() (cons (substring text from (min (+ from size) end)) pieces)))
          ((>= from end) (%reverse pieces))))))
