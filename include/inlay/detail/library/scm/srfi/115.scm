;;; SRFI 115, regular expressions. The files built_ins/regexp_*.scm compile a pattern, and
;;; regexp_builtins.inl finds matches. It returns them in batches: a batch is a vector of where its
;;; matches end, how many slots each takes, whether more may follow, and then the matches.

(define-library (srfi 115)
  (import (inlay internal))
  (export regexp regexp? valid-sre? rx regexp->sre char-set->sre
          regexp-matches regexp-matches? regexp-search
          regexp-fold regexp-extract regexp-split regexp-partition regexp-replace regexp-replace-all
          regexp-match? regexp-match-count regexp-match-submatch
          regexp-match-submatch-start regexp-match-submatch-end regexp-match->list)

  (begin
    (define-record-type <regexp> (make-regexp sre submatches names program)
      ;;> (regexp? value)
      ;;> True of a compiled regular expression.
      regexp?
      (sre source-of)
      (submatches submatches-of)
      (names names-of)
      (program program-of))

    ;; Its slots are those of `batch` from `index` on.
    (define-record-type <regexp-match> (make-match regexp text batch index)
      ;;> (regexp-match? value)
      ;;> True of a match of a regular expression.
      regexp-match?
      (regexp match-regexp)
      (text match-text)
      (batch match-batch)
      (index match-index))

    ;; Compiling ----------------------------------------------------------------------------------

    (define cache #f)

    (define (unwrap x) (and (regexp? x) (source-of x)))

    ;; `pattern` is argument 1 of `who`.
    (define (compiled who pattern)
      (cond ((regexp? pattern) pattern)
            ((and cache (%pattern-cache-ref cache pattern)))
            (else (compile who pattern))))

    (define (compile who sre)
      (define (refuse message . part)
        (if (null? part) (%fail who message) (%wrong-argument who 0 message (car part))))
      (let*-values (((tree submatches names parts) (%sre-parse sre unwrap refuse))
                    ((program bytes) (%regexp-compile tree submatches))
                    ((key) (%sre-copy sre values))
                    ((made) (make-regexp key submatches names program)))
        (unless cache (set! cache (%make-pattern-cache)))
        (%pattern-cache-add! cache key made (+ bytes (* 32 parts)))))

    ;;> (regexp pattern [flag ...])
    ;;> The compiled form of an SRE or a regexp. The flag i makes it ignore case.
    (define (regexp pattern . flags)
      (for (flag in flags with 2)
        (unless (memq flag '(i ci case-insensitive))
          (%wrong-argument 'regexp cry "the flag i, ci or case-insensitive" flag))
        (carry (+ cry 1)))
      (compiled 'regexp (if (null? flags) pattern (list 'w/nocase pattern))))

    ;;> The regexp for a sequence of SREs, which are quasiquoted.
    (define-syntax rx
      (syntax-rules ()
        ((_ sre ...) (compiled 'rx `(: sre ...)))))

    ;;> True if regexp would accept the value.
    (define (valid-sre? value)
      (or (regexp? value)
          (call/cc (lambda (return) (%sre-parse value unwrap (lambda why (return #f))) #t))))

    ;;> An SRE that matches what the pattern does.
    (define (regexp->sre pattern)
      (%sre-copy (source-of (compiled 'regexp->sre pattern))
                 (lambda (part)
                   (cond ((regexp? part) (regexp->sre part))
                         ((char-set? part) (char-set->sre part))
                         (else part)))))

    ;;> An SRE for a char-set, written as ranges of characters.
    (define (char-set->sre set)
      (unless (char-set? set) (%wrong-argument 'char-set->sre 0 "a char-set" set))
      (let next ((edges (%char-set->edges set)) (ends '()))
        (cond ((pair? edges)
               (next (cddr edges) (cons (- (cadr edges) 1) (cons (car edges) ends))))
              ((null? ends) (list 'or))
              (else (list '/ (list->string (map integer->char (reverse ends))))))))

    ;; Arguments ----------------------------------------------------------------------------------

    (define (bound who number given least most)
      (if (and (exact-integer? given) (<= least given) (<= given most))
          given
          (%wrong-argument who number (format "an index from ~a to ~a" least most) given)))

    ;; In these two, `bounds` are the arguments from `number` on: perhaps a start, and an end.
    (define (start-of who number text bounds)
      (if (null? bounds) 0 (bound who number (car bounds) 0 (string-length text))))

    (define (end-of who number text start bounds)
      (cond ((or (null? bounds) (null? (cdr bounds))) (string-length text))
            ((pair? (cddr bounds)) (%expect-at-most who number 2 bounds))
            ((cadr bounds) (bound who (+ number 1) (cadr bounds) start (string-length text)))
            (else (string-length text))))

    ;; Checks a pattern, a text that is argument `text-number`, and bounds from `number` on. Then it
    ;; runs the body with the pattern compiled.
    (define-syntax with-arguments
      (syntax-rules ()
        ((_ (who pattern text text-number bounds number) (start end) body ...)
         (let ((pattern (if (regexp? pattern) pattern (compiled who pattern))))
           (unless (string? text) (%wrong-argument who text-number "a string" text))
           (let* ((start (start-of who number text bounds))
                  (end (end-of who number text start bounds)))
             body ...)))))

    ;; Finding one match --------------------------------------------------------------------------

    (define (find who pattern text bounds whole?)
      (with-arguments (who pattern text 2 bounds 3) (start end)
        (let ((batch (%regexp-find (program-of pattern) text start end whole?)))
          (and batch (make-match pattern text batch 3)))))

    ;;> (regexp-matches pattern string [start [end]])
    ;;> A match of the pattern against the whole string, or #f.
    (define (regexp-matches pattern text . bounds) (find 'regexp-matches pattern text bounds #t))

    ;;> (regexp-matches? pattern string [start [end]])
    ;;> True if the pattern matches the whole string.
    (define (regexp-matches? pattern text . bounds)
      (and (find 'regexp-matches? pattern text bounds #t) #t))

    ;;> (regexp-search pattern string [start [end]])
    ;;> The first match of the pattern within the string, or #f.
    (define (regexp-search pattern text . bounds) (find 'regexp-search pattern text bounds #f))

    ;; Reading a match ----------------------------------------------------------------------------

    ;; The first slot of each submatch that `field` names, counted from the start of a match.
    (define (slots-named who number pattern field)
      (let ((slots (cond ((symbol? field)
                          (map (lambda (entry) (* 2 (cdr entry)))
                               (filter (lambda (entry) (eq? (car entry) field))
                                       (names-of pattern))))
                         ((and (exact-integer? field) (<= 0 field (submatches-of pattern)))
                          (list (* 2 field)))
                         (else '()))))
        (when (null? slots)
          (%wrong-argument who number
                           (format "the name of a submatch, or a number from 0 to ~a"
                                   (submatches-of pattern))
                           field))
        slots))

    (define (expect-match who number match)
      (unless (regexp-match? match) (%wrong-argument who number "a regexp match" match)))

    ;; Where in the match's batch the submatch starts, or #f if it did not match.
    (define (locate who match field)
      (unless (regexp-match? match) (expect-match who 1 match))
      (let ((batch (match-batch match)) (index (match-index match)))
        (if (and (exact-integer? field)
                 (>= field 0)
                 (<= field (submatches-of (match-regexp match))))
            (let ((at (+ index field field))) (and (>= (vector-ref batch at) 0) at))
            (for (slot in (slots-named who 2 (match-regexp match) field) with #f)
              (when (>= (vector-ref batch (+ index slot)) 0) (break (+ index slot)))))))

    ;;> How many submatches the pattern has, apart from the whole match.
    (define (regexp-match-count match)
      (expect-match 'regexp-match-count 0 match)
      (submatches-of (match-regexp match)))

    ;;> The text of the submatch with that number or name, or #f if it did not match.
    (define (regexp-match-submatch match field)
      (or (and (regexp-match? match)
               (%short-submatch (match-text match) (match-batch match) (match-index match)
                                (submatches-of (match-regexp match)) field))
          (any-submatch match field)))

    (define (any-submatch match field)
      (let ((at (locate 'regexp-match-submatch match field)))
        (and at
             (substring (match-text match)
                        (vector-ref (match-batch match) at)
                        (vector-ref (match-batch match) (+ at 1))))))

    ;;> The index at which a submatch starts, or #f if it did not match.
    (define (regexp-match-submatch-start match field)
      (let ((at (locate 'regexp-match-submatch-start match field)))
        (and at (vector-ref (match-batch match) at))))

    ;;> The index after a submatch, or #f if it did not match.
    (define (regexp-match-submatch-end match field)
      (let ((at (locate 'regexp-match-submatch-end match field)))
        (and at (vector-ref (match-batch match) (+ at 1)))))

    ;;> The texts of the whole match and of each submatch, with #f for any that did not match.
    (define (regexp-match->list match)
      (expect-match 'regexp-match->list 0 match)
      (do ((field (submatches-of (match-regexp match)) (- field 1))
           (texts '() (cons (regexp-match-submatch match field) texts)))
          ((< field 0) texts)))

    ;; Going through every match ------------------------------------------------------------------

    ;; The batch after `previous`, or the first if that is #f. It is #f if no match is left.
    (define (next-batch pattern text start end previous)
      (and (or (not previous) (vector-ref previous 2))
           (%regexp-find-many (program-of pattern) text start end previous)))

    ;; Runs `step` for each match, and then `finish`. They see the match's `batch` and `index`, and
    ;; `from`, where the match before ended. `state` starts as `first`, and is then what `step`
    ;; gave. It passes over empty matches unless `empty-too?`.
    (define-syntax each-match
      (syntax-rules ()
        ((_ (pattern text start end empty-too?) (batch index from (state first)) step finish)
         (let next ((batch (next-batch pattern text start end #f))
                    (index 3)
                    (from start)
                    (state first))
           (cond ((not batch) finish)
                 ((= index (vector-ref batch 0))
                  (next (next-batch pattern text start end batch) 3 from state))
                 ((or empty-too? (< (vector-ref batch index) (vector-ref batch (+ index 1))))
                  (next batch (+ index (vector-ref batch 1)) (vector-ref batch (+ index 1)) step))
                 (else (next batch (+ index (vector-ref batch 1)) from state)))))))

    (define-syntax matched-text
      (syntax-rules ()
        ((_ text batch index)
         (or (%short-submatch text batch index 0 0)
             (substring text (vector-ref batch index) (vector-ref batch (+ index 1)))))))

    ;;> (regexp-fold pattern step state string [finish [start [end]]])
    ;;> Folds (step from match string state) over the matches, then calls finish with no match.
    (define (regexp-fold pattern step state text . options)
      (let ((bounds (if (null? options) '() (cdr options))))
        (with-arguments ('regexp-fold pattern text 4 bounds 6) (start end)
          (%expect-procedure 'regexp-fold 2 step)
          (let ((finish (and (pair? options) (car options))))
            (when (pair? options) (%expect-procedure 'regexp-fold 5 finish))
            (each-match (pattern text start end #t) (batch index from (state state))
              (step from (make-match pattern text batch index) text state)
              (if finish (finish from #f text state) state))))))

    ;;> (regexp-extract pattern string [start [end]])
    ;;> A list of the texts of all the matches that are not empty.
    (define (regexp-extract pattern text . bounds)
      (with-arguments ('regexp-extract pattern text 2 bounds 3) (start end)
        (each-match (pattern text start end #f) (batch index from (texts '()))
          (cons (matched-text text batch index) texts)
          (reverse texts))))

    ;;> (regexp-split pattern string [start [end]])
    ;;> A list of the texts around the matches that are not empty.
    (define (regexp-split pattern text . bounds)
      (with-arguments ('regexp-split pattern text 2 bounds 3) (start end)
        (each-match (pattern text start end #f) (batch index from (texts '()))
          (cons (substring text from (vector-ref batch index)) texts)
          (reverse (cons (substring text from end) texts)))))

    ;;> (regexp-partition pattern string [start [end]])
    ;;> The string as a list of texts that do not match and that do, by turns.
    (define (regexp-partition pattern text . bounds)
      (with-arguments ('regexp-partition pattern text 2 bounds 3) (start end)
        (each-match (pattern text start end #f) (batch index from (texts '()))
          (cons (matched-text text batch index)
                (cons (substring text from (vector-ref batch index)) texts))
          (reverse (if (and (= from end) (pair? texts))
                       texts
                       (cons (substring text from end) texts))))))

    ;; Replacing ----------------------------------------------------------------------------------

    ;; A replacement as the parts that %regexp-splice takes. A procedure stays as it is.
    (define (parts-of who pattern replacement)
      (define (part given)
        (cond ((string? given) given)
              ((eq? given 'pre) #f)
              ((eq? given 'post) #t)
              ((or (symbol? given) (exact-integer? given)) (slots-named who 3 pattern given))
              (else (%wrong-argument who 3 "a string, a submatch, a list of those, or a procedure"
                                     given))))
      (cond ((procedure? replacement) replacement)
            ((list? replacement) (map part replacement))
            (else (list (part replacement)))))

    ;; The parts for one batch, in which a procedure has become what it gives for each match.
    (define (parts-for who parts pattern text batch)
      (if (procedure? parts)
          (let* ((stride (vector-ref batch 1))
                 (results (make-vector (quotient (- (vector-ref batch 0) 3) stride) "")))
            (do ((index 3 (+ index stride)) (number 0 (+ number 1)))
                ((= number (vector-length results)) (list results))
              (let ((result (parts (make-match pattern text batch index))))
                (unless (string? result)
                  (%wrong-argument who 0 "the procedure to return a string" result))
                (vector-set! results number result))))
          parts))

    ;; A batch that holds only the match that has `count` others before it, or #f.
    (define (counted-match pattern text start end count)
      (let next ((batch (next-batch pattern text start end #f)) (count count))
        (and batch
             (let* ((stride (vector-ref batch 1)) (index (+ 3 (* count stride))))
               (if (< index (vector-ref batch 0))
                   (vector-append (vector (+ 3 stride) stride #f)
                                  (vector-copy batch index (+ index stride)))
                   (next (next-batch pattern text start end batch)
                         (quotient (- index (vector-ref batch 0)) stride)))))))

    ;;> (regexp-replace pattern string replacement [start [end [count]]])
    ;;> A new string in which the first match is replaced, or the one that has count before it.
    (define (regexp-replace pattern text replacement . options)
      (%expect-at-most 'regexp-replace 4 3 options)
      (let* ((counted? (= (length options) 3))
             (bounds (if counted? (list (car options) (cadr options)) options))
             (count (if counted? (caddr options) 0)))
        (with-arguments ('regexp-replace pattern text 2 bounds 4) (start end)
          (%expect-count 'regexp-replace 6 count)
          (let ((parts (parts-of 'regexp-replace pattern replacement))
                (batch (if (= count 0)
                           (%regexp-find (program-of pattern) text start end #f)
                           (counted-match pattern text start end count))))
            (if batch
                (%regexp-splice text start end batch
                                (parts-for 'regexp-replace parts pattern text batch)
                                start end)
                (substring text start end))))))

    ;;> (regexp-replace-all pattern string replacement [start [end]])
    ;;> A new string in which every match is replaced.
    (define (regexp-replace-all pattern text replacement . bounds)
      (with-arguments ('regexp-replace-all pattern text 2 bounds 4) (start end)
        (let ((parts (parts-of 'regexp-replace-all pattern replacement)))
          (define (spliced batch from to)
            (%regexp-splice text start end batch
                            (parts-for 'regexp-replace-all parts pattern text batch) from to))
          (define (joined last texts)
            (if (null? texts) last (apply string-append (reverse (cons last texts)))))
          (let next ((batch (next-batch pattern text start end #f)) (from start) (texts '()))
            (cond ((not batch) (joined (substring text from end) texts))
                  ((vector-ref batch 2)
                   (let* ((last-match (- (vector-ref batch 0) (vector-ref batch 1)))
                          (to (vector-ref batch (+ last-match 1)))
                          (texts (cons (spliced batch from to) texts)))
                     (next (next-batch pattern text start end batch) to texts)))
                  (else (joined (spliced batch from end) texts)))))))))
