;;; What (srfi 13) and (srfi 152) have in common. Each procedure accepts all that either allows, so
;;; a script may import both. string_arguments.scm has the checks.

(import (inlay internal))

;; Testing

;;> (string-null? string)
;;> True if the string is empty.
(define (string-null? text)
  (%expect-string 'string-null? 0 text)
  (= (string-length text) 0))

;; Goes on while the test's result is true, if `every?`, or else while it is false.
(define (%test-characters who test text options every?)
  (let* ((passes? (%character-predicate who 1 test))
         (last (- (%range-end who 2 text 3 options) 1)))
    (let next ((index (%option options 0)))
      (cond ((> index last) every?)
            ((= index last) (passes? (string-ref text index)))
            (every? (and (passes? (string-ref text index)) (next (+ index 1))))
            (else (or (passes? (string-ref text index)) (next (+ index 1))))))))

;;> (string-every test string [start [end]])
;;> The test's last result if every character passes, or else #f.
;;> Trait: tail-calls
(define (string-every test text . options) (%test-characters 'string-every test text options #t))

;;> (string-any test string [start [end]])
;;> The test's result for the first character that passes, or #f.
;;> Trait: tail-calls
(define (string-any test text . options) (%test-characters 'string-any test text options #f))

;; Making strings. Pieces are gathered in lists, so that a continuation may enter a loop again.

;;> (string-tabulate procedure length)
;;> A new string of what procedure gives for each index below length.
(define (string-tabulate f size)
  (%expect-procedure 'string-tabulate 1 f)
  (%expect-count 'string-tabulate 2 size)
  (do ((index 0 (+ index 1))
       (pieces '() (cons (%returned-piece 'string-tabulate (f index)) pieces)))
      ((= index size) (%join-pieces (%reverse pieces)))))

;; A list of the pieces, from the final one back to the base. `adapt` is applied to those of `make`.
(define (%unfold-pieces who stop? make step seed options adapt)
  (%expect-procedure who 1 stop?)
  (%expect-procedure who 2 make)
  (%expect-procedure who 3 step)
  (let ((base (%option options ""))
        (make-final (%optional-procedure who 6 (%later options))))
    (unless (char? base) (%expect-string who 5 base))
    (let next ((seed seed) (pieces (list base)))
      (cond ((not (stop? seed))
             (let ((piece (adapt (%returned-piece who (make seed)))))
               (next (step seed) (cons piece pieces))))
            (make-final (cons (%returned-piece who (make-final seed)) pieces))
            (else pieces)))))

;;> (string-unfold stop? make step seed [base [make-final]])
;;> A string of base and then (make seed), for each seed that step gives until stop? is true of one.
(define (string-unfold stop? make step seed . options)
  (%join-pieces
   (%reverse (%unfold-pieces 'string-unfold stop? make step seed options (lambda (piece) piece)))))

;;> (string-unfold-right stop? make step seed [base [make-final]])
;;> Like string-unfold, but builds the string from right to left.
(define (string-unfold-right stop? make step seed . options)
  (%join-pieces
   (%unfold-pieces 'string-unfold-right stop? make step seed options
                   (lambda (piece)
                     (if (char? piece) piece (%reverse-string! (string-copy piece)))))))

(define (%reverse-string! text)
  (do ((low 0 (+ low 1)) (high (- (string-length text) 1) (- high 1)))
      ((>= low high) text)
    (let ((char (string-ref text low)))
      (string-set! text low (string-ref text high))
      (string-set! text high char))))

;;> A new string of a list's characters, from the last to the first.
(define (reverse-list->string chars)
  (%expect-characters 'reverse-list->string 0 chars)
  (list->string (reverse chars)))

(define (%concatenate-reverse who texts options)
  (%expect-strings who texts)
  (%expect-at-most who 2 2 options)
  (let ((final (%option options "")))
    (%expect-string who 2 final)
    (let* ((size (string-length final))
           (end (%checked-index who 3 (%option (%later options) size) 0 size)))
      (%join-pieces (reverse (cons (substring final 0 end) texts))))))

;;> (string-concatenate-reverse strings [final [end]])
;;> A new string that joins a list's strings from the last to the first, and then final up to end.
(define (string-concatenate-reverse texts . options)
  (%concatenate-reverse 'string-concatenate-reverse texts options))

;;> (string-replace string other start end [other-start [other-end]])
;;> A copy of the string with other in place of the characters from start up to end.
(define (string-replace text other start end . options)
  (%with-two-ranges 'string-replace text other 3 (cons start (cons end options))
                    (lambda (start end other-start other-end)
                      (string-append (substring text 0 start)
                                     (substring other other-start other-end)
                                     (substring text end)))))

;; The characters `from` up to `to` of `cycle`, repeated without end in both directions. `from` is
;; argument `number`, and `to` the next.
(define (%replicate who cycle number from to)
  (unless (exact-integer? from) (%wrong-argument who number "an exact integer" from))
  (unless (and (exact-integer? to) (<= 0 (- to from) 140737488355327))
    (%wrong-argument who (+ number 1) (format "an exact integer from ~a to 2^47 more" from) to))
  (let ((size (- to from)) (period (string-length cycle)))
    (cond ((= size 0) (string))
          ((= period 0) (%fail who "expected some characters to repeat, got none"))
          (else
           (let* ((shift (modulo from period))
                  (turned (string-append (substring cycle shift) (substring cycle 0 shift)))
                  (result (make-string size (string-ref turned 0))))
             (string-copy! result 0 turned 0 (min period size))
             (do ((done period (* done 2)))
                 ((>= done size) result)
               (string-copy! result done result 0 (min done (- size done)))))))))

;; Taking parts

(define (%checked-count who text count)
  (%expect-string who 1 text)
  (%checked-index who 2 count 0 (string-length text)))

;;> (string-take string count)
;;> The first count characters.
(define (string-take text count) (substring text 0 (%checked-count 'string-take text count)))

;;> (string-drop string count)
;;> All but the first count characters.
(define (string-drop text count) (substring text (%checked-count 'string-drop text count)))

;;> (string-take-right string count)
;;> The last count characters.
(define (string-take-right text count)
  (%checked-count 'string-take-right text count)
  (substring text (- (string-length text) count)))

;;> (string-drop-right string count)
;;> All but the last count characters.
(define (string-drop-right text count)
  (%checked-count 'string-drop-right text count)
  (substring text 0 (- (string-length text) count)))

(define (%pad who text size options left?)
  (let* ((end (%range-end who 1 text 4 (%later options)))
         (start (%option (%later options) 0))
         (fill (%option options #\space)))
    (%expect-count who 2 size)
    (unless (char? fill) (%wrong-argument who 3 "a character" fill))
    (let ((kept (min size (- end start))) (result (make-string size fill)))
      (if left?
          (string-copy! result (- size kept) text (- end kept) end)
          (string-copy! result 0 text start (+ start kept)))
      result)))

;;> (string-pad string length [char [start [end]]])
;;> The string, padded or cut on the left to that length.
(define (string-pad text size . options) (%pad 'string-pad text size options #t))

;;> (string-pad-right string length [char [start [end]]])
;;> The string, padded or cut on the right to that length.
(define (string-pad-right text size . options) (%pad 'string-pad-right text size options #f))

;; Calls (receive start from to end), where `from` and `to` bound what is left of the chosen part
;; once the characters that pass the test are taken off the `left?` and the `right?`.
(define (%with-trimmed who text test options left? right? receive)
  (let* ((end (%range-end who 1 text 3 options)) (start (%option options 0)))
    (%expect-character-test who 2 test)
    (let* ((from (if left? (or (%find-character text start end test #f #f) end) start))
           (last (if right? (%find-character text from end test #f #t) (- end 1))))
      (receive start from (if last (+ last 1) from) end))))

(define (%trim who text test options left? right?)
  (%with-trimmed who text test options left? right?
                 (lambda (start from to end) (substring text from to))))

;;> (string-trim string [test [start [end]]])
;;> The string without the white space on its left, or the characters there that pass the test.
(define (string-trim text . options)
  (%trim 'string-trim text (%option options char-set:whitespace) (%later options) #t #f))

;;> (string-trim-right string [test [start [end]]])
;;> The string without the white space on its right, or the characters there that pass the test.
(define (string-trim-right text . options)
  (%trim 'string-trim-right text (%option options char-set:whitespace) (%later options) #f #t))

;;> (string-trim-both string [test [start [end]]])
;;> The string without the white space at its ends, or the characters there that pass the test.
(define (string-trim-both text . options)
  (%trim 'string-trim-both text (%option options char-set:whitespace) (%later options) #t #t))

;; Prefixes and suffixes

;; The length that two strings share at one end or, if `whole?`, whether that is all of the first.
(define (%affix who text other options suffix? folded? whole?)
  (%with-two-ranges
   who text other 3 options
   (lambda (start end other-start other-end)
     (let ((count (%common-length text start end other other-start other-end suffix? folded?)))
       (if whole? (= count (- end start)) count)))))

;;> (string-prefix-length string other [start [end [other-start [other-end]]]])
;;> How many characters the two strings share at their starts.
(define (string-prefix-length text other . options)
  (%affix 'string-prefix-length text other options #f #f #f))

;;> (string-suffix-length string other [start [end [other-start [other-end]]]])
;;> How many characters the two strings share at their ends.
(define (string-suffix-length text other . options)
  (%affix 'string-suffix-length text other options #t #f #f))

;;> (string-prefix? prefix string [prefix-start [prefix-end [start [end]]]])
;;> True if the string starts with prefix.
(define (string-prefix? prefix text . options)
  (%affix 'string-prefix? prefix text options #f #f #t))

;;> (string-suffix? suffix string [suffix-start [suffix-end [start [end]]]])
;;> True if the string ends with suffix.
(define (string-suffix? suffix text . options)
  (%affix 'string-suffix? suffix text options #t #f #t))

;; Searching for a character

;; The index of the first character whose test comes out as `wanted`, or #f.
(define (%find-character text start end test wanted backwards?)
  (if (procedure? test)
      (let ((step (if backwards? -1 1)) (beyond (if backwards? (- start 1) end)))
        (let next ((index (if backwards? (- end 1) start)))
          (cond ((= index beyond) #f)
                ((eq? (not (test (string-ref text index))) wanted) (next (+ index step)))
                (else index))))
      (%scan-string text start end test wanted backwards?)))

(define (%index who text test options wanted backwards?)
  (let ((found (%scan-if-simple text test options wanted backwards?)))
    (if (eq? found #t)
        (let ((end (%range-end who 1 text 3 options)))
          (%expect-character-test who 2 test)
          (%find-character text (%option options 0) end test wanted backwards?))
        found)))

;;> (string-index string test [start [end]])
;;> The index of the first character that passes the test, or #f.
(define (string-index text test . options) (%index 'string-index text test options #t #f))

;;> (string-index-right string test [start [end]])
;;> The index of the last character that passes the test, or #f.
(define (string-index-right text test . options)
  (%index 'string-index-right text test options #t #t))

;;> (string-skip string test [start [end]])
;;> The index of the first character that fails the test, or #f.
(define (string-skip text test . options) (%index 'string-skip text test options #f #f))

;;> (string-skip-right string test [start [end]])
;;> The index of the last character that fails the test, or #f.
(define (string-skip-right text test . options) (%index 'string-skip-right text test options #f #t))

;; Folding

(define (%fold-characters f result text start end)
  (do ((index start (+ index 1)) (result result (f (string-ref text index) result)))
      ((= index end) result)))

;;> (string-fold procedure initial string [start [end]])
;;> Calls (procedure char result) for each character, and gives the last result.
(define (string-fold f initial text . options)
  (%expect-procedure 'string-fold 1 f)
  (let ((end (%range-end 'string-fold 3 text 4 options)))
    (%fold-characters f initial text (%option options 0) end)))

;;> (string-fold-right procedure initial string [start [end]])
;;> Calls (procedure char result) for each character from the right, and gives the last result.
(define (string-fold-right f initial text . options)
  (%expect-procedure 'string-fold-right 1 f)
  (do ((start (%option options 0))
       (index (- (%range-end 'string-fold-right 3 text 4 options) 1) (- index 1))
       (result initial (f (string-ref text index) result)))
      ((< index start) result)))

;;> (string-count string test [start [end]])
;;> How many characters pass the test.
(define (string-count text test . options)
  (let* ((end (%range-end 'string-count 1 text 3 options))
         (passes? (%character-predicate 'string-count 2 test)))
    (%fold-characters (lambda (char count) (if (passes? char) (+ count 1) count))
                      0 text (%option options 0) end)))

;; The characters whose test comes out as `wanted`.
(define (%select-characters who test text options wanted)
  (let* ((passes? (%character-predicate who 1 test))
         (end (%range-end who 2 text 3 options))
         (add (lambda (char kept) (if (eq? (not (passes? char)) wanted) kept (cons char kept)))))
    (list->string (%reverse (%fold-characters add '() text (%option options 0) end)))))

;;> (string-filter test string [start [end]])
;;> A new string of the characters that pass the test.
(define (string-filter test text . options)
  (%select-characters 'string-filter test text options #t))

;; For (srfi 13), which has procedures of its own under the names that these call

;; R7RS's mappings are much quicker, and differ only where the length changes or there is a sigma.
(define (%upcase-each-character text)
  (let ((quick (string-upcase text)))
    (if (= (string-length quick) (string-length text)) quick (string-map char-upcase text))))

(define (%downcase-each-character text)
  (let ((quick (string-downcase text)))
    (if (and (= (string-length quick) (string-length text)) (not (string-index text #\x3A3)))
        quick
        (string-map char-downcase text))))

(define (%hash-part who text options folded?)
  (let ((part (if (and (string? text) (null? (%later options)))
                  text
                  (%chosen-part who text 3 (%later options)))))
    (%bounded-hash who (if folded? (string-ci-hash part) (string-hash part)) (%option options 0))))
