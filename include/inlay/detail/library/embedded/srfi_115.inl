// Generated from scm/srfi/115.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin srfi_115_rows[] = {
    {builtin::form::procedure, "unwrap", 1, 0,
     "x", "",
     "(lambda (x) (and (regexp? x) (source-of x)))"},
    {builtin::form::procedure, "compiled", 2, 0,
     "who pattern", "",
     "(lambda (who pattern) (cond ((regexp? pattern) pattern) ((and cache (%pattern-cache-ref "
     "cache pattern))) (else (compile who pattern))))"},
    {builtin::form::procedure, "compile", 2, 0,
     "who sre", "",
     "(lambda (who sre) (define (refuse message . part) (if (null? part) (%fail who message) "
     "(%wrong-argument who 0 message (car part)))) (let*-values (((tree submatches names parts) "
     "(%sre-parse sre unwrap refuse)) ((program bytes) (%regexp-compile tree submatches)) "
     "((key) (%sre-copy sre values)) ((made) (make-regexp key submatches names program))) "
     "(unless cache (set! cache (%make-pattern-cache))) (%pattern-cache-add! cache key made (+ "
     "bytes (* 32 parts)))))"},
    {builtin::form::procedure, "regexp", 1, function::has_rest,
     "pattern [flag ...]", "The compiled form of an SRE or a regexp. The flag i makes it ignore case.",
     "(lambda (pattern . flags) (for (flag in flags with 2) (unless (memq flag '(i ci "
     "case-insensitive)) (%wrong-argument 'regexp cry \"the flag i, ci or case-insensitive\" "
     "flag)) (carry (+ cry 1))) (compiled 'regexp (if (null? flags) pattern (list 'w/nocase "
     "pattern))))"},
    {builtin::form::macro, "rx", 0, 0,
     "", "The regexp for a sequence of SREs, which are quasiquoted.",
     "(syntax-rules () ((_ sre ...) (compiled 'rx `(: sre ...))))"},
    {builtin::form::procedure, "valid-sre?", 1, 0,
     "value", "True if regexp would accept the value.",
     "(lambda (value) (or (regexp? value) (call/cc (lambda (return) (%sre-parse value unwrap "
     "(lambda why (return #f))) #t))))"},
    {builtin::form::procedure, "regexp->sre", 1, 0,
     "pattern", "An SRE that matches what the pattern does.",
     "(lambda (pattern) (%sre-copy (source-of (compiled 'regexp->sre pattern)) (lambda (part) "
     "(cond ((regexp? part) (regexp->sre part)) ((char-set? part) (char-set->sre part)) (else "
     "part)))))"},
    {builtin::form::procedure, "char-set->sre", 1, 0,
     "set", "An SRE for a char-set, written as ranges of characters.",
     "(lambda (set) (unless (char-set? set) (%wrong-argument 'char-set->sre 0 \"a char-set\" "
     "set)) (let next ((edges (%char-set->edges set)) (ends '())) (cond ((pair? edges) (next "
     "(cddr edges) (cons (- (cadr edges) 1) (cons (car edges) ends)))) ((null? ends) (list "
     "'or)) (else (list '/ (list->string (map integer->char (reverse ends))))))))"},
    {builtin::form::procedure, "bound", 5, 0,
     "who number given least most", "",
     "(lambda (who number given least most) (if (and (exact-integer? given) (<= least given) "
     "(<= given most)) given (%wrong-argument who number (format \"an index from ~a to ~a\" "
     "least most) given)))"},
    {builtin::form::procedure, "start-of", 4, 0,
     "who number text bounds", "",
     "(lambda (who number text bounds) (if (null? bounds) 0 (bound who number (car bounds) 0 "
     "(string-length text))))"},
    {builtin::form::procedure, "end-of", 5, 0,
     "who number text start bounds", "",
     "(lambda (who number text start bounds) (cond ((or (null? bounds) (null? (cdr bounds))) "
     "(string-length text)) ((pair? (cddr bounds)) (%expect-at-most who number 2 bounds)) "
     "((cadr bounds) (bound who (+ number 1) (cadr bounds) start (string-length text))) (else "
     "(string-length text))))"},
    {builtin::form::macro, "with-arguments", 0, 0,
     "", "",
     "(syntax-rules () ((_ (who pattern text text-number bounds number) (start end) body ...) "
     "(let ((pattern (if (regexp? pattern) pattern (compiled who pattern)))) (unless (string? "
     "text) (%wrong-argument who text-number \"a string\" text)) (let* ((start (start-of who "
     "number text bounds)) (end (end-of who number text start bounds))) body ...))))"},
    {builtin::form::procedure, "find", 5, 0,
     "who pattern text bounds whole?", "",
     "(lambda (who pattern text bounds whole?) (with-arguments (who pattern text 2 bounds 3) "
     "(start end) (let ((batch (%regexp-find (program-of pattern) text start end whole?))) (and "
     "batch (make-match pattern text batch 3)))))"},
    {builtin::form::procedure, "regexp-matches", 2, function::has_rest,
     "pattern string [start [end]]", "A match of the pattern against the whole string, or #f.",
     "(lambda (pattern text . bounds) (find 'regexp-matches pattern text bounds #t))"},
    {builtin::form::procedure, "regexp-matches?", 2, function::has_rest,
     "pattern string [start [end]]", "True if the pattern matches the whole string.",
     "(lambda (pattern text . bounds) (and (find 'regexp-matches? pattern text bounds #t) #t))"},
    {builtin::form::procedure, "regexp-search", 2, function::has_rest,
     "pattern string [start [end]]", "The first match of the pattern within the string, or #f.",
     "(lambda (pattern text . bounds) (find 'regexp-search pattern text bounds #f))"},
    {builtin::form::procedure, "slots-named", 4, 0,
     "who number pattern field", "",
     "(lambda (who number pattern field) (let ((slots (cond ((symbol? field) (map (lambda "
     "(entry) (* 2 (cdr entry))) (filter (lambda (entry) (eq? (car entry) field)) (names-of "
     "pattern)))) ((and (exact-integer? field) (<= 0 field (submatches-of pattern))) (list (* 2 "
     "field))) (else '())))) (when (null? slots) (%wrong-argument who number (format \"the name "
     "of a submatch, or a number from 0 to ~a\" (submatches-of pattern)) field)) slots))"},
    {builtin::form::procedure, "expect-match", 3, 0,
     "who number match", "",
     "(lambda (who number match) (unless (regexp-match? match) (%wrong-argument who number \"a "
     "regexp match\" match)))"},
    {builtin::form::procedure, "locate", 3, 0,
     "who match field", "",
     "(lambda (who match field) (unless (regexp-match? match) (expect-match who 1 match)) (let "
     "((batch (match-batch match)) (index (match-index match))) (if (and (exact-integer? field) "
     "(>= field 0) (<= field (submatches-of (match-regexp match)))) (let ((at (+ index field "
     "field))) (and (>= (vector-ref batch at) 0) at)) (for (slot in (slots-named who 2 "
     "(match-regexp match) field) with #f) (when (>= (vector-ref batch (+ index slot)) 0) "
     "(break (+ index slot)))))))"},
    {builtin::form::procedure, "regexp-match-count", 1, 0,
     "match", "How many submatches the pattern has, apart from the whole match.",
     "(lambda (match) (expect-match 'regexp-match-count 0 match) (submatches-of (match-regexp "
     "match)))"},
    {builtin::form::procedure, "regexp-match-submatch", 2, 0,
     "match field", "The text of the submatch with that number or name, or #f if it did not match.",
     "(lambda (match field) (or (and (regexp-match? match) (%short-submatch (match-text match) "
     "(match-batch match) (match-index match) (submatches-of (match-regexp match)) field)) "
     "(any-submatch match field)))"},
    {builtin::form::procedure, "any-submatch", 2, 0,
     "match field", "",
     "(lambda (match field) (let ((at (locate 'regexp-match-submatch match field))) (and at "
     "(substring (match-text match) (vector-ref (match-batch match) at) (vector-ref "
     "(match-batch match) (+ at 1))))))"},
    {builtin::form::procedure, "regexp-match-submatch-start", 2, 0,
     "match field", "The index at which a submatch starts, or #f if it did not match.",
     "(lambda (match field) (let ((at (locate 'regexp-match-submatch-start match field))) (and "
     "at (vector-ref (match-batch match) at))))"},
    {builtin::form::procedure, "regexp-match-submatch-end", 2, 0,
     "match field", "The index after a submatch, or #f if it did not match.",
     "(lambda (match field) (let ((at (locate 'regexp-match-submatch-end match field))) (and at "
     "(vector-ref (match-batch match) (+ at 1)))))"},
    {builtin::form::procedure, "regexp-match->list", 1, 0,
     "match", "The texts of the whole match and of each submatch, with #f for any that did not match.",
     "(lambda (match) (expect-match 'regexp-match->list 0 match) (do ((field (submatches-of "
     "(match-regexp match)) (- field 1)) (texts '() (cons (regexp-match-submatch match field) "
     "texts))) ((< field 0) texts)))"},
    {builtin::form::procedure, "next-batch", 5, 0,
     "pattern text start end previous", "",
     "(lambda (pattern text start end previous) (and (or (not previous) (vector-ref previous "
     "2)) (%regexp-find-many (program-of pattern) text start end previous)))"},
    {builtin::form::macro, "each-match", 0, 0,
     "", "",
     "(syntax-rules () ((_ (pattern text start end empty-too?) (batch index from (state first)) "
     "step finish) (let next ((batch (next-batch pattern text start end #f)) (index 3) (from "
     "start) (state first)) (cond ((not batch) finish) ((= index (vector-ref batch 0)) (next "
     "(next-batch pattern text start end batch) 3 from state)) ((or empty-too? (< (vector-ref "
     "batch index) (vector-ref batch (+ index 1)))) (next batch (+ index (vector-ref batch 1)) "
     "(vector-ref batch (+ index 1)) step)) (else (next batch (+ index (vector-ref batch 1)) "
     "from state))))))"},
    {builtin::form::macro, "matched-text", 0, 0,
     "", "",
     "(syntax-rules () ((_ text batch index) (or (%short-submatch text batch index 0 0) "
     "(substring text (vector-ref batch index) (vector-ref batch (+ index 1))))))"},
    {builtin::form::procedure, "regexp-fold", 4, function::has_rest,
     "pattern step state string [finish [start [end]]]", "Folds (step from match string state) over the matches, then calls finish with no match.",
     "(lambda (pattern step state text . options) (let ((bounds (if (null? options) '() (cdr "
     "options)))) (with-arguments ('regexp-fold pattern text 4 bounds 6) (start end) "
     "(%expect-procedure 'regexp-fold 2 step) (let ((finish (and (pair? options) (car "
     "options)))) (when (pair? options) (%expect-procedure 'regexp-fold 5 finish)) (each-match "
     "(pattern text start end #t) (batch index from (state state)) (step from (make-match "
     "pattern text batch index) text state) (if finish (finish from #f text state) state))))))"},
    {builtin::form::procedure, "regexp-extract", 2, function::has_rest,
     "pattern string [start [end]]", "A list of the texts of all the matches that are not empty.",
     "(lambda (pattern text . bounds) (with-arguments ('regexp-extract pattern text 2 bounds 3) "
     "(start end) (each-match (pattern text start end #f) (batch index from (texts '())) (cons "
     "(matched-text text batch index) texts) (reverse texts))))"},
    {builtin::form::procedure, "regexp-split", 2, function::has_rest,
     "pattern string [start [end]]", "A list of the texts around the matches that are not empty.",
     "(lambda (pattern text . bounds) (with-arguments ('regexp-split pattern text 2 bounds 3) "
     "(start end) (each-match (pattern text start end #f) (batch index from (texts '())) (cons "
     "(substring text from (vector-ref batch index)) texts) (reverse (cons (substring text from "
     "end) texts)))))"},
    {builtin::form::procedure, "regexp-partition", 2, function::has_rest,
     "pattern string [start [end]]", "The string as a list of texts that do not match and that do, by turns.",
     "(lambda (pattern text . bounds) (with-arguments ('regexp-partition pattern text 2 bounds "
     "3) (start end) (each-match (pattern text start end #f) (batch index from (texts '())) "
     "(cons (matched-text text batch index) (cons (substring text from (vector-ref batch "
     "index)) texts)) (reverse (if (and (= from end) (pair? texts)) texts (cons (substring text "
     "from end) texts))))))"},
    {builtin::form::procedure, "parts-of", 3, 0,
     "who pattern replacement", "",
     "(lambda (who pattern replacement) (define (part given) (cond ((string? given) given) "
     "((eq? given 'pre) #f) ((eq? given 'post) #t) ((or (symbol? given) (exact-integer? given)) "
     "(slots-named who 3 pattern given)) (else (%wrong-argument who 3 \"a string, a submatch, a "
     "list of those, or a procedure\" given)))) (cond ((procedure? replacement) replacement) "
     "((list? replacement) (map part replacement)) (else (list (part replacement)))))"},
    {builtin::form::procedure, "parts-for", 5, 0,
     "who parts pattern text batch", "",
     "(lambda (who parts pattern text batch) (if (procedure? parts) (let* ((stride (vector-ref "
     "batch 1)) (results (make-vector (quotient (- (vector-ref batch 0) 3) stride) \"\"))) (do "
     "((index 3 (+ index stride)) (number 0 (+ number 1))) ((= number (vector-length results)) "
     "(list results)) (let ((result (parts (make-match pattern text batch index)))) (unless "
     "(string? result) (%wrong-argument who 0 \"the procedure to return a string\" result)) "
     "(vector-set! results number result)))) parts))"},
    {builtin::form::procedure, "counted-match", 5, 0,
     "pattern text start end count", "",
     "(lambda (pattern text start end count) (let next ((batch (next-batch pattern text start "
     "end #f)) (count count)) (and batch (let* ((stride (vector-ref batch 1)) (index (+ 3 (* "
     "count stride)))) (if (< index (vector-ref batch 0)) (vector-append (vector (+ 3 stride) "
     "stride #f) (vector-copy batch index (+ index stride))) (next (next-batch pattern text "
     "start end batch) (quotient (- index (vector-ref batch 0)) stride)))))))"},
    {builtin::form::procedure, "regexp-replace", 3, function::has_rest,
     "pattern string replacement [start [end [count]]]", "A new string in which the first match is replaced, or the one that has count before it.",
     "(lambda (pattern text replacement . options) (%expect-at-most 'regexp-replace 4 3 "
     "options) (let* ((counted? (= (length options) 3)) (bounds (if counted? (list (car "
     "options) (cadr options)) options)) (count (if counted? (caddr options) 0))) "
     "(with-arguments ('regexp-replace pattern text 2 bounds 4) (start end) (%expect-count "
     "'regexp-replace 6 count) (let ((parts (parts-of 'regexp-replace pattern replacement)) "
     "(batch (if (= count 0) (%regexp-find (program-of pattern) text start end #f) "
     "(counted-match pattern text start end count)))) (if batch (%regexp-splice text start end "
     "batch (parts-for 'regexp-replace parts pattern text batch) start end) (substring text "
     "start end))))))"},
    {builtin::form::procedure, "regexp-replace-all", 3, function::has_rest,
     "pattern string replacement [start [end]]", "A new string in which every match is replaced.",
     "(lambda (pattern text replacement . bounds) (with-arguments ('regexp-replace-all pattern "
     "text 2 bounds 4) (start end) (let ((parts (parts-of 'regexp-replace-all pattern "
     "replacement))) (define (spliced batch from to) (%regexp-splice text start end batch "
     "(parts-for 'regexp-replace-all parts pattern text batch) from to)) (define (joined last "
     "texts) (if (null? texts) last (apply string-append (reverse (cons last texts))))) (let "
     "next ((batch (next-batch pattern text start end #f)) (from start) (texts '())) (cond "
     "((not batch) (joined (substring text from end) texts)) ((vector-ref batch 2) (let* "
     "((last-match (- (vector-ref batch 0) (vector-ref batch 1))) (to (vector-ref batch (+ "
     "last-match 1))) (texts (cons (spliced batch from to) texts))) (next (next-batch pattern "
     "text start end batch) to texts))) (else (joined (spliced batch from end) texts)))))))"},
    {builtin::form::note, "regexp?", 0, 0,
     "", "True of a compiled regular expression.",
     ""},
    {builtin::form::note, "regexp-match?", 0, 0,
     "", "True of a match of a regular expression.",
     ""},
};

inline constexpr library_text srfi_115 = {
     "(srfi 115)", srfi_115_rows,
     "(define-library (srfi 115) (export regexp regexp? valid-sre? rx regexp->sre char-set->sre "
     "regexp-matches regexp-matches? regexp-search regexp-fold regexp-extract regexp-split "
     "regexp-partition regexp-replace regexp-replace-all regexp-match? regexp-match-count "
     "regexp-match-submatch regexp-match-submatch-start regexp-match-submatch-end "
     "regexp-match->list) (begin (define-record-type <regexp> (make-regexp sre submatches names "
     "program) regexp? (sre source-of) (submatches submatches-of) (names names-of) (program "
     "program-of)) (define-record-type <regexp-match> (make-match regexp text batch index) "
     "regexp-match? (regexp match-regexp) (text match-text) (batch match-batch) (index "
     "match-index)) (define cache #f)))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
