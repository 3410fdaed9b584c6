;;; SRFI 13, strings. What it shares with SRFI 152 is in built_ins/string_library.scm. Letter case
;;; is mapped one character to one, so an index means the same before and after.

(define-library (srfi 13)
  (import (inlay internal))
  (export
   string? string-null? string-every string-any make-string string string-tabulate
   string->list list->string reverse-list->string string-join
   string-length string-ref string-copy substring/shared string-copy!
   string-take string-take-right string-drop string-drop-right string-pad string-pad-right
   string-trim string-trim-right string-trim-both string-set! string-fill!
   string-compare string-compare-ci string= string<> string< string> string<= string>=
   string-ci= string-ci<> string-ci< string-ci> string-ci<= string-ci>= string-hash string-hash-ci
   string-prefix-length string-suffix-length string-prefix-length-ci string-suffix-length-ci
   string-prefix? string-suffix? string-prefix-ci? string-suffix-ci?
   string-index string-index-right string-skip string-skip-right string-count
   string-contains string-contains-ci
   string-titlecase string-upcase string-downcase string-titlecase! string-upcase! string-downcase!
   string-reverse string-reverse! string-append string-append/shared
   string-concatenate string-concatenate/shared
   string-concatenate-reverse string-concatenate-reverse/shared
   string-map string-map! string-fold string-fold-right string-unfold string-unfold-right
   string-for-each string-for-each-index xsubstring string-xcopy!
   string-replace string-tokenize string-filter string-delete
   string-parse-start+end string-parse-final-start+end let-string-start+end
   check-substring-spec substring-spec-ok?
   make-kmp-restart-vector kmp-step string-kmp-partial-search)

  (begin
    ;; Comparing

    ;; Calls (receive sign index) with the index in `text` at which the two first differ. The sign
    ;; is -1, 0 or 1 as `text` sorts before, with or after `other`.
    (define (with-mismatch who text other number options folded? receive)
      (define (code-at text index end)
        (cond ((= index end) -1)
              (folded? (char->integer (char-foldcase (string-ref text index))))
              (else (char->integer (string-ref text index)))))
      (%with-two-ranges
       who text other number options
       (lambda (start end other-start other-end)
         (let* ((count (%common-length text start end other other-start other-end #f folded?))
                (ours (code-at text (+ start count) end))
                (theirs (code-at other (+ other-start count) other-end)))
           (receive (cond ((< ours theirs) -1) ((= ours theirs) 0) (else 1)) (+ start count))))))

    (define (compare who text other less same greater options folded?)
      (%expect-procedure who 3 less)
      (%expect-procedure who 4 same)
      (%expect-procedure who 5 greater)
      (with-mismatch who text other 6 options folded?
                     (lambda (sign index)
                       ((case sign ((-1) less) ((0) same) (else greater)) index))))

    ;;> (string-compare string other less same greater [start [end [other-start [other-end]]]])
    ;;> Calls less, same or greater, as the string sorts, with the index at which it first differs.
    ;;> Trait: tail-calls
    (define (string-compare text other less same greater . options)
      (compare 'string-compare text other less same greater options #f))

    ;;> (string-compare-ci string other less same greater [start [end [other-start [other-end]]]])
    ;;> Like string-compare, but ignores case.
    ;;> Trait: tail-calls
    (define (string-compare-ci text other less same greater . options)
      (compare 'string-compare-ci text other less same greater options #t))

    (define (ordered? who text other options folded? signs)
      (with-mismatch who text other 3 options folded?
                     (lambda (sign index) (pair? (memv sign signs)))))

    ;;> (string= string other [start [end [other-start [other-end]]]])
    ;;> True if the string is the same as the other.
    (define (string= text other . options) (ordered? 'string= text other options #f '(0)))

    ;;> (string<> string other [start [end [other-start [other-end]]]])
    ;;> True if the string differs from the other.
    (define (string<> text other . options) (ordered? 'string<> text other options #f '(-1 1)))

    ;;> (string< string other [start [end [other-start [other-end]]]])
    ;;> True if the string sorts before the other.
    (define (string< text other . options) (ordered? 'string< text other options #f '(-1)))

    ;;> (string> string other [start [end [other-start [other-end]]]])
    ;;> True if the string sorts after the other.
    (define (string> text other . options) (ordered? 'string> text other options #f '(1)))

    ;;> (string<= string other [start [end [other-start [other-end]]]])
    ;;> True if the string does not sort after the other.
    (define (string<= text other . options) (ordered? 'string<= text other options #f '(-1 0)))

    ;;> (string>= string other [start [end [other-start [other-end]]]])
    ;;> True if the string does not sort before the other.
    (define (string>= text other . options) (ordered? 'string>= text other options #f '(0 1)))

    ;;> (string-ci= string other [start [end [other-start [other-end]]]])
    ;;> True if the string is the same as the other, ignoring case.
    (define (string-ci= text other . options) (ordered? 'string-ci= text other options #t '(0)))

    ;;> (string-ci<> string other [start [end [other-start [other-end]]]])
    ;;> True if the string differs from the other, ignoring case.
    (define (string-ci<> text other . options)
      (ordered? 'string-ci<> text other options #t '(-1 1)))

    ;;> (string-ci< string other [start [end [other-start [other-end]]]])
    ;;> True if the string sorts before the other, ignoring case.
    (define (string-ci< text other . options) (ordered? 'string-ci< text other options #t '(-1)))

    ;;> (string-ci> string other [start [end [other-start [other-end]]]])
    ;;> True if the string sorts after the other, ignoring case.
    (define (string-ci> text other . options) (ordered? 'string-ci> text other options #t '(1)))

    ;;> (string-ci<= string other [start [end [other-start [other-end]]]])
    ;;> True if the string does not sort after the other, ignoring case.
    (define (string-ci<= text other . options)
      (ordered? 'string-ci<= text other options #t '(-1 0)))

    ;;> (string-ci>= string other [start [end [other-start [other-end]]]])
    ;;> True if the string does not sort before the other, ignoring case.
    (define (string-ci>= text other . options) (ordered? 'string-ci>= text other options #t '(0 1)))

    ;;> (string-hash string [bound [start [end]]])
    ;;> A hash code below bound for a string.
    (define (string-hash text . options) (%hash-part 'string-hash text options #f))

    ;;> (string-hash-ci string [bound [start [end]]])
    ;;> A hash code below bound for a string, ignoring case.
    (define (string-hash-ci text . options) (%hash-part 'string-hash-ci text options #t))

    ;;> (string-prefix-length-ci string other [start [end [other-start [other-end]]]])
    ;;> How many characters the two strings share at their starts, ignoring case.
    (define (string-prefix-length-ci text other . options)
      (%affix 'string-prefix-length-ci text other options #f #t #f))

    ;;> (string-suffix-length-ci string other [start [end [other-start [other-end]]]])
    ;;> How many characters the two strings share at their ends, ignoring case.
    (define (string-suffix-length-ci text other . options)
      (%affix 'string-suffix-length-ci text other options #t #t #f))

    ;;> (string-prefix-ci? prefix string [prefix-start [prefix-end [start [end]]]])
    ;;> True if the string starts with prefix, ignoring case.
    (define (string-prefix-ci? prefix text . options)
      (%affix 'string-prefix-ci? prefix text options #f #t #t))

    ;;> (string-suffix-ci? suffix string [suffix-start [suffix-end [start [end]]]])
    ;;> True if the string ends with suffix, ignoring case.
    (define (string-suffix-ci? suffix text . options)
      (%affix 'string-suffix-ci? suffix text options #t #t #t))

    ;; Letter case, and reversing

    ;; Title case is upper case, except for Georgian and for the four Latin digraphs such as Dz.
    (define (char-titlecase char)
      (let ((code (char->integer char)))
        (cond ((<= #x1C4 code #x1CC) (integer->char (+ #x1C5 (* 3 (quotient (- code #x1C4) 3)))))
              ((<= #x1F1 code #x1F3) #\x1F2)
              ((<= #x10D0 code #x10FF) char)
              (else (char-upcase char)))))

    (define (cased? char)
      (or (char-lower-case? char)
          (char-upper-case? char)
          (char-set-contains? char-set:title-case char)))

    (define (titlecase! text)
      (let next ((index 0) (in-word? #f))
        (if (= index (string-length text))
            text
            (let ((char (string-ref text index)))
              (string-set! text index (if in-word? (char-downcase char) (char-titlecase char)))
              (next (+ index 1) (cased? char))))))

    ;; Puts what `convert` makes of a copy of the chosen part in its place.
    (define (convert-in-place! who convert text options)
      (%expect-changeable-string who 1 text)
      (string-copy! text (%option options 0) (convert (%chosen-part who text 2 options))))

    ;;> (string-titlecase string [start [end]])
    ;;> A copy in which each word starts with a capital, and goes on in lower case.
    (define (string-titlecase text . options)
      (titlecase! (%chosen-part 'string-titlecase text 2 options)))

    ;;> (string-titlecase! string [start [end]])
    ;;> Makes each word start with a capital, and go on in lower case.
    (define (string-titlecase! text . options)
      (convert-in-place! 'string-titlecase! titlecase! text options))

    ;;> (string-upcase string [start [end]])
    ;;> A copy with each character in upper case.
    (define (string-upcase text . options)
      (%upcase-each-character (%chosen-part 'string-upcase text 2 options)))

    ;;> (string-upcase! string [start [end]])
    ;;> Puts each character in upper case.
    (define (string-upcase! text . options)
      (convert-in-place! 'string-upcase! %upcase-each-character text options))

    ;;> (string-downcase string [start [end]])
    ;;> A copy with each character in lower case.
    (define (string-downcase text . options)
      (%downcase-each-character (%chosen-part 'string-downcase text 2 options)))

    ;;> (string-downcase! string [start [end]])
    ;;> Puts each character in lower case.
    (define (string-downcase! text . options)
      (convert-in-place! 'string-downcase! %downcase-each-character text options))

    ;;> (string-reverse string [start [end]])
    ;;> A new string of the characters from the last to the first.
    (define (string-reverse text . options)
      (%reverse-string! (%chosen-part 'string-reverse text 2 options)))

    ;;> (string-reverse! string [start [end]])
    ;;> Reverses the characters in place.
    (define (string-reverse! text . options)
      (convert-in-place! 'string-reverse! %reverse-string! text options))

    ;; The procedures that may share storage. None does.

    ;;> (substring/shared string start [end])
    ;;> A new string of the characters from start up to end.
    (define (substring/shared text start . options)
      (%chosen-part 'substring/shared text 2 (cons start options)))

    ;;> (string-append/shared string ...)
    ;;> A new string that joins the strings.
    (define (string-append/shared . texts)
      (do ((rest texts (cdr rest)) (number 1 (+ number 1)))
          ((null? rest) (string-concatenate texts))
        (%expect-string 'string-append/shared number (car rest))))

    ;;> (string-concatenate/shared strings)
    ;;> A new string that joins a list's strings.
    (define (string-concatenate/shared texts)
      (%expect-strings 'string-concatenate/shared texts)
      (string-concatenate texts))

    ;;> (string-concatenate-reverse/shared strings [final [end]])
    ;;> The same as string-concatenate-reverse.
    (define (string-concatenate-reverse/shared texts . options)
      (%concatenate-reverse 'string-concatenate-reverse/shared texts options))

    ;; Walking and selecting

    ;;> (string-map! procedure string [start [end]])
    ;;> Replaces each character with what procedure gives for it.
    (define (string-map! f text . options)
      (%expect-procedure 'string-map! 1 f)
      (%expect-changeable-string 'string-map! 2 text)
      (do ((end (%range-end 'string-map! 2 text 3 options))
           (index (%option options 0) (+ index 1)))
          ((= index end))
        (string-set! text index (%returned-character 'string-map! (f (string-ref text index))))))

    ;;> (string-for-each-index procedure string [start [end]])
    ;;> Calls procedure with each index, in order.
    (define (string-for-each-index f text . options)
      (%expect-procedure 'string-for-each-index 1 f)
      (do ((end (%range-end 'string-for-each-index 2 text 3 options))
           (index (%option options 0) (+ index 1)))
          ((= index end))
        (f index)))

    ;;> (string-delete test string [start [end]])
    ;;> A new string of the characters that fail the test.
    (define (string-delete test text . options)
      (%select-characters 'string-delete test text options #f))

    ;;> (string-tokenize string [test [start [end]]])
    ;;> A list of the runs of graphic characters, or of those that pass the test.
    (define (string-tokenize text . options)
      (let ((test (%option options char-set:graphic))
            (end (%range-end 'string-tokenize 1 text 3 (%later options))))
        (%expect-character-test 'string-tokenize 2 test)
        (let next ((index (%option (%later options) 0)) (tokens '()))
          (let ((from (and (< index end) (%find-character text index end test #t #f))))
            (if from
                (let ((to (or (%find-character text (+ from 1) end test #f #f) end)))
                  (next (+ to 1) (cons (substring text from to) tokens)))
                (%reverse tokens))))))

    ;; Repeating

    ;; `text` is argument `place`, and `from` and the `options` follow it.
    (define (extended who place text from options)
      (let* ((end (%range-end who place text (+ place 3) (%later options)))
             (cycle (substring text (%option (%later options) 0) end))
             (once (and (exact-integer? from) (+ from (string-length cycle)))))
        (%replicate who cycle (+ place 1) from (%option options once))))

    ;;> (xsubstring string from [to [start [end]]])
    ;;> The characters from one index up to another, of the string repeated in both directions.
    (define (xsubstring text from . options) (extended 'xsubstring 1 text from options))

    ;;> (string-xcopy! target at string from [to [start [end]]])
    ;;> Copies what xsubstring gives into target, starting at the index at.
    (define (string-xcopy! target at text from . options)
      (%expect-changeable-string 'string-xcopy! 1 target)
      (let* ((size (string-length target))
             (room (- size (%checked-index 'string-xcopy! 2 at 0 size)))
             (part (extended 'string-xcopy! 3 text from options)))
        (when (> (string-length part) room)
          (%fail 'string-xcopy! (format "expected room for ~a elements at index ~a, got room for ~a"
                                        (string-length part) at room)))
        (string-copy! target at part)))

    ;; For those who write string procedures of their own. An error names `who`.

    (define (parse-range name who text given)
      (%expect-string name 2 text)
      (%expect-list name 3 given)
      (let* ((size (string-length text))
             (start (%checked-index who 0 (%option given 0) 0 size)))
        (values start (%checked-index who 0 (%option (%later given) size) start size))))

    ;;> (string-parse-start+end who string arguments)
    ;;> Three values: what follows the start and end in a list of arguments, the start, and the end.
    (define (string-parse-start+end who text given)
      (let-values (((start end) (parse-range 'string-parse-start+end who text given)))
        (values (%later (%later given)) start end)))

    ;;> (string-parse-final-start+end who string arguments)
    ;;> Two values: the start and the end from a list of arguments that holds nothing more.
    (define (string-parse-final-start+end who text given)
      (let-values (((start end) (parse-range 'string-parse-final-start+end who text given)))
        (when (pair? (%later (%later given)))
          (%wrong-argument who 0 "no more than a start and an end" given))
        (values start end)))

    ;;> Runs the body with the start and end, and perhaps the rest, of a list of arguments.
    (define-syntax let-string-start+end
      (syntax-rules ()
        ((_ (start end) who text given body ...)
         (let-values (((start end) (string-parse-final-start+end who text given))) body ...))
        ((_ (start end rest) who text given body ...)
         (let-values (((rest start end) (string-parse-start+end who text given))) body ...))))

    ;;> (substring-spec-ok? string start end)
    ;;> True if the string is one, and has a part from start up to end.
    (define (substring-spec-ok? text start end)
      (and (string? text)
           (exact-integer? start)
           (exact-integer? end)
           (<= 0 start end (string-length text))))

    ;;> (check-substring-spec who string start end)
    ;;> Raises an error unless the string is one, and has a part from start up to end.
    (define (check-substring-spec who text start end)
      (unless (substring-spec-ok? text start end)
        (%wrong-argument who 0 "a string, a start and an end within it" (list text start end))))

    ;; Searching a stream, by the method of Knuth, Morris and Pratt

    ;;> (make-kmp-restart-vector pattern [same? [start [end]]])
    ;;> For each index of the pattern, the index to try when that one fails to match, or -1.
    (define (make-kmp-restart-vector pattern . options)
      (let* ((part (%chosen-part 'make-kmp-restart-vector pattern 3 (%later options)))
             (same? (%option options char=?))
             (restarts (make-vector (string-length part) -1)))
        (%expect-procedure 'make-kmp-restart-vector 2 same?)
        ;; `border` is the length of the longest shorter prefix that ends just before `index`.
        (let next ((index 1) (border 0))
          (if (>= index (string-length part))
              restarts
              (let ((char (string-ref part index)))
                (unless (and (= border 0) (same? char (string-ref part 0)))
                  (vector-set! restarts index border))
                (next (+ index 1)
                      (advance 'make-kmp-restart-vector part restarts char border same? 0)))))))

    (define (advance who pattern restarts char matched same? offset)
      (let retry ((matched matched))
        (cond ((= matched -1) 0)
              ((same? char (string-ref pattern (+ offset matched))) (+ matched 1))
              (else (let ((restart (vector-ref restarts matched)))
                      (if (and (exact-integer? restart) (<= -1 restart (- matched 1)))
                          (retry restart)
                          (%wrong-argument who 2 "a restart vector" restarts)))))))

    ;; `spare` is 1 if some of the pattern must still be unmatched.
    (define (expect-search who pattern restarts matched spare same? offset)
      (%expect-string who 1 pattern)
      (unless (and (vector? restarts) (<= spare (vector-length restarts) (string-length pattern)))
        (%wrong-argument who 2 "a restart vector for the pattern" restarts))
      (%checked-index who 4 matched 0 (- (vector-length restarts) spare))
      (%expect-procedure who 5 same?)
      (%checked-index who 6 offset 0 (- (string-length pattern) (vector-length restarts))))

    ;;> How much of the pattern matches, once char follows a match of that many characters.
    (define (kmp-step pattern restarts char matched same? pattern-start)
      (expect-search 'kmp-step pattern restarts matched 1 same? pattern-start)
      (unless (char? char) (%wrong-argument 'kmp-step 3 "a character" char))
      (advance 'kmp-step pattern restarts char matched same? pattern-start))

    ;;> (string-kmp-partial-search pattern restarts string matched [same? [offset [start [end]]]])
    ;;> Goes on with a search. Gives minus the index at which a match ends, or else the new matched.
    (define (string-kmp-partial-search pattern restarts text matched . options)
      (let* ((who 'string-kmp-partial-search)
             (same? (%option options char=?))
             (offset (%option (%later options) 0))
             (range (%later (%later options))))
        (expect-search who pattern restarts matched 0 same? offset)
        (let ((end (%range-end who 3 text 7 range)))
          (let next ((index (%option range 0)) (matched matched))
            (cond ((= matched (vector-length restarts)) (- index))
                  ((= index end) matched)
                  (else (next (+ index 1)
                              (advance who pattern restarts (string-ref text index) matched same?
                                       offset))))))))))
