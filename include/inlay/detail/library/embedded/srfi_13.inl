// Generated from scm/srfi/13.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin srfi_13_rows[] = {
    {builtin::form::procedure, "with-mismatch", 7, 0,
     "who text other number options folded? receive", "",
     "(lambda (who text other number options folded? receive) (define (code-at text index end) "
     "(cond ((= index end) -1) (folded? (char->integer (char-foldcase (string-ref text "
     "index)))) (else (char->integer (string-ref text index))))) (%with-two-ranges who text "
     "other number options (lambda (start end other-start other-end) (let* ((count "
     "(%common-length text start end other other-start other-end #f folded?)) (ours (code-at "
     "text (+ start count) end)) (theirs (code-at other (+ other-start count) other-end))) "
     "(receive (cond ((< ours theirs) -1) ((= ours theirs) 0) (else 1)) (+ start count))))))"},
    {builtin::form::procedure, "compare", 8, 0,
     "who text other less same greater options folded?", "",
     "(lambda (who text other less same greater options folded?) (%expect-procedure who 3 less) "
     "(%expect-procedure who 4 same) (%expect-procedure who 5 greater) (with-mismatch who text "
     "other 6 options folded? (lambda (sign index) ((case sign ((-1) less) ((0) same) (else "
     "greater)) index))))"},
    {builtin::form::procedure, "string-compare", 5, function::tail_calls | function::has_rest,
     "string other less same greater [start [end [other-start [other-end]]]]", "Calls less, same or greater, as the string sorts, with the index at which it first differs.",
     "(lambda (text other less same greater . options) (compare 'string-compare text other less "
     "same greater options #f))"},
    {builtin::form::procedure, "string-compare-ci", 5, function::tail_calls | function::has_rest,
     "string other less same greater [start [end [other-start [other-end]]]]", "Like string-compare, but ignores case.",
     "(lambda (text other less same greater . options) (compare 'string-compare-ci text other "
     "less same greater options #t))"},
    {builtin::form::procedure, "ordered?", 6, 0,
     "who text other options folded? signs", "",
     "(lambda (who text other options folded? signs) (with-mismatch who text other 3 options "
     "folded? (lambda (sign index) (pair? (memv sign signs)))))"},
    {builtin::form::procedure, "string=", 2, function::has_rest,
     "string other [start [end [other-start [other-end]]]]", "True if the string is the same as the other.",
     "(lambda (text other . options) (ordered? 'string= text other options #f '(0)))"},
    {builtin::form::procedure, "string<>", 2, function::has_rest,
     "string other [start [end [other-start [other-end]]]]", "True if the string differs from the other.",
     "(lambda (text other . options) (ordered? 'string<> text other options #f '(-1 1)))"},
    {builtin::form::procedure, "string<", 2, function::has_rest,
     "string other [start [end [other-start [other-end]]]]", "True if the string sorts before the other.",
     "(lambda (text other . options) (ordered? 'string< text other options #f '(-1)))"},
    {builtin::form::procedure, "string>", 2, function::has_rest,
     "string other [start [end [other-start [other-end]]]]", "True if the string sorts after the other.",
     "(lambda (text other . options) (ordered? 'string> text other options #f '(1)))"},
    {builtin::form::procedure, "string<=", 2, function::has_rest,
     "string other [start [end [other-start [other-end]]]]", "True if the string does not sort after the other.",
     "(lambda (text other . options) (ordered? 'string<= text other options #f '(-1 0)))"},
    {builtin::form::procedure, "string>=", 2, function::has_rest,
     "string other [start [end [other-start [other-end]]]]", "True if the string does not sort before the other.",
     "(lambda (text other . options) (ordered? 'string>= text other options #f '(0 1)))"},
    {builtin::form::procedure, "string-ci=", 2, function::has_rest,
     "string other [start [end [other-start [other-end]]]]", "True if the string is the same as the other, ignoring case.",
     "(lambda (text other . options) (ordered? 'string-ci= text other options #t '(0)))"},
    {builtin::form::procedure, "string-ci<>", 2, function::has_rest,
     "string other [start [end [other-start [other-end]]]]", "True if the string differs from the other, ignoring case.",
     "(lambda (text other . options) (ordered? 'string-ci<> text other options #t '(-1 1)))"},
    {builtin::form::procedure, "string-ci<", 2, function::has_rest,
     "string other [start [end [other-start [other-end]]]]", "True if the string sorts before the other, ignoring case.",
     "(lambda (text other . options) (ordered? 'string-ci< text other options #t '(-1)))"},
    {builtin::form::procedure, "string-ci>", 2, function::has_rest,
     "string other [start [end [other-start [other-end]]]]", "True if the string sorts after the other, ignoring case.",
     "(lambda (text other . options) (ordered? 'string-ci> text other options #t '(1)))"},
    {builtin::form::procedure, "string-ci<=", 2, function::has_rest,
     "string other [start [end [other-start [other-end]]]]", "True if the string does not sort after the other, ignoring case.",
     "(lambda (text other . options) (ordered? 'string-ci<= text other options #t '(-1 0)))"},
    {builtin::form::procedure, "string-ci>=", 2, function::has_rest,
     "string other [start [end [other-start [other-end]]]]", "True if the string does not sort before the other, ignoring case.",
     "(lambda (text other . options) (ordered? 'string-ci>= text other options #t '(0 1)))"},
    {builtin::form::procedure, "string-hash", 1, function::has_rest,
     "string [bound [start [end]]]", "A hash code below bound for a string.",
     "(lambda (text . options) (%hash-part 'string-hash text options #f))"},
    {builtin::form::procedure, "string-hash-ci", 1, function::has_rest,
     "string [bound [start [end]]]", "A hash code below bound for a string, ignoring case.",
     "(lambda (text . options) (%hash-part 'string-hash-ci text options #t))"},
    {builtin::form::procedure, "string-prefix-length-ci", 2, function::has_rest,
     "string other [start [end [other-start [other-end]]]]", "How many characters the two strings share at their starts, ignoring case.",
     "(lambda (text other . options) (%affix 'string-prefix-length-ci text other options #f #t "
     "#f))"},
    {builtin::form::procedure, "string-suffix-length-ci", 2, function::has_rest,
     "string other [start [end [other-start [other-end]]]]", "How many characters the two strings share at their ends, ignoring case.",
     "(lambda (text other . options) (%affix 'string-suffix-length-ci text other options #t #t "
     "#f))"},
    {builtin::form::procedure, "string-prefix-ci?", 2, function::has_rest,
     "prefix string [prefix-start [prefix-end [start [end]]]]", "True if the string starts with prefix, ignoring case.",
     "(lambda (prefix text . options) (%affix 'string-prefix-ci? prefix text options #f #t #t))"},
    {builtin::form::procedure, "string-suffix-ci?", 2, function::has_rest,
     "suffix string [suffix-start [suffix-end [start [end]]]]", "True if the string ends with suffix, ignoring case.",
     "(lambda (suffix text . options) (%affix 'string-suffix-ci? suffix text options #t #t #t))"},
    {builtin::form::procedure, "char-titlecase", 1, 0,
     "char", "",
     "(lambda (char) (let ((code (char->integer char))) (cond ((<= #x1C4 code #x1CC) "
     "(integer->char (+ #x1C5 (* 3 (quotient (- code #x1C4) 3))))) ((<= #x1F1 code #x1F3) "
     "#\\x1F2) ((<= #x10D0 code #x10FF) char) (else (char-upcase char)))))"},
    {builtin::form::procedure, "cased?", 1, 0,
     "char", "",
     "(lambda (char) (or (char-lower-case? char) (char-upper-case? char) (char-set-contains? "
     "char-set:title-case char)))"},
    {builtin::form::procedure, "titlecase!", 1, 0,
     "text", "",
     "(lambda (text) (let next ((index 0) (in-word? #f)) (if (= index (string-length text)) "
     "text (let ((char (string-ref text index))) (string-set! text index (if in-word? "
     "(char-downcase char) (char-titlecase char))) (next (+ index 1) (cased? char))))))"},
    {builtin::form::procedure, "convert-in-place!", 4, 0,
     "who convert text options", "",
     "(lambda (who convert text options) (%expect-changeable-string who 1 text) (string-copy! "
     "text (%option options 0) (convert (%chosen-part who text 2 options))))"},
    {builtin::form::procedure, "string-titlecase", 1, function::has_rest,
     "string [start [end]]", "A copy in which each word starts with a capital, and goes on in lower case.",
     "(lambda (text . options) (titlecase! (%chosen-part 'string-titlecase text 2 options)))"},
    {builtin::form::procedure, "string-titlecase!", 1, function::has_rest,
     "string [start [end]]", "Makes each word start with a capital, and go on in lower case.",
     "(lambda (text . options) (convert-in-place! 'string-titlecase! titlecase! text options))"},
    {builtin::form::procedure, "string-upcase", 1, function::has_rest,
     "string [start [end]]", "A copy with each character in upper case.",
     "(lambda (text . options) (%upcase-each-character (%chosen-part 'string-upcase text 2 "
     "options)))"},
    {builtin::form::procedure, "string-upcase!", 1, function::has_rest,
     "string [start [end]]", "Puts each character in upper case.",
     "(lambda (text . options) (convert-in-place! 'string-upcase! %upcase-each-character text "
     "options))"},
    {builtin::form::procedure, "string-downcase", 1, function::has_rest,
     "string [start [end]]", "A copy with each character in lower case.",
     "(lambda (text . options) (%downcase-each-character (%chosen-part 'string-downcase text 2 "
     "options)))"},
    {builtin::form::procedure, "string-downcase!", 1, function::has_rest,
     "string [start [end]]", "Puts each character in lower case.",
     "(lambda (text . options) (convert-in-place! 'string-downcase! %downcase-each-character "
     "text options))"},
    {builtin::form::procedure, "string-reverse", 1, function::has_rest,
     "string [start [end]]", "A new string of the characters from the last to the first.",
     "(lambda (text . options) (%reverse-string! (%chosen-part 'string-reverse text 2 options)))"},
    {builtin::form::procedure, "string-reverse!", 1, function::has_rest,
     "string [start [end]]", "Reverses the characters in place.",
     "(lambda (text . options) (convert-in-place! 'string-reverse! %reverse-string! text "
     "options))"},
    {builtin::form::procedure, "substring/shared", 2, function::has_rest,
     "string start [end]", "A new string of the characters from start up to end.",
     "(lambda (text start . options) (%chosen-part 'substring/shared text 2 (cons start "
     "options)))"},
    {builtin::form::procedure, "string-append/shared", 0, function::has_rest,
     "string ...", "A new string that joins the strings.",
     "(lambda texts (do ((rest texts (cdr rest)) (number 1 (+ number 1))) ((null? rest) "
     "(string-concatenate texts)) (%expect-string 'string-append/shared number (car rest))))"},
    {builtin::form::procedure, "string-concatenate/shared", 1, 0,
     "strings", "A new string that joins a list's strings.",
     "(lambda (texts) (%expect-strings 'string-concatenate/shared texts) (string-concatenate "
     "texts))"},
    {builtin::form::procedure, "string-concatenate-reverse/shared", 1, function::has_rest,
     "strings [final [end]]", "The same as string-concatenate-reverse.",
     "(lambda (texts . options) (%concatenate-reverse 'string-concatenate-reverse/shared texts "
     "options))"},
    {builtin::form::procedure, "string-map!", 2, function::has_rest,
     "procedure string [start [end]]", "Replaces each character with what procedure gives for it.",
     "(lambda (f text . options) (%expect-procedure 'string-map! 1 f) "
     "(%expect-changeable-string 'string-map! 2 text) (do ((end (%range-end 'string-map! 2 text "
     "3 options)) (index (%option options 0) (+ index 1))) ((= index end)) (string-set! text "
     "index (%returned-character 'string-map! (f (string-ref text index))))))"},
    {builtin::form::procedure, "string-for-each-index", 2, function::has_rest,
     "procedure string [start [end]]", "Calls procedure with each index, in order.",
     "(lambda (f text . options) (%expect-procedure 'string-for-each-index 1 f) (do ((end "
     "(%range-end 'string-for-each-index 2 text 3 options)) (index (%option options 0) (+ index "
     "1))) ((= index end)) (f index)))"},
    {builtin::form::procedure, "string-delete", 2, function::has_rest,
     "test string [start [end]]", "A new string of the characters that fail the test.",
     "(lambda (test text . options) (%select-characters 'string-delete test text options #f))"},
    {builtin::form::procedure, "string-tokenize", 1, function::has_rest,
     "string [test [start [end]]]", "A list of the runs of graphic characters, or of those that pass the test.",
     "(lambda (text . options) (let ((test (%option options char-set:graphic)) (end (%range-end "
     "'string-tokenize 1 text 3 (%later options)))) (%expect-character-test 'string-tokenize 2 "
     "test) (let next ((index (%option (%later options) 0)) (tokens '())) (let ((from (and (< "
     "index end) (%find-character text index end test #t #f)))) (if from (let ((to (or "
     "(%find-character text (+ from 1) end test #f #f) end))) (next (+ to 1) (cons (substring "
     "text from to) tokens))) (%reverse tokens))))))"},
    {builtin::form::procedure, "extended", 5, 0,
     "who place text from options", "",
     "(lambda (who place text from options) (let* ((end (%range-end who place text (+ place 3) "
     "(%later options))) (cycle (substring text (%option (%later options) 0) end)) (once (and "
     "(exact-integer? from) (+ from (string-length cycle))))) (%replicate who cycle (+ place 1) "
     "from (%option options once))))"},
    {builtin::form::procedure, "xsubstring", 2, function::has_rest,
     "string from [to [start [end]]]", "The characters from one index up to another, of the string repeated in both directions.",
     "(lambda (text from . options) (extended 'xsubstring 1 text from options))"},
    {builtin::form::procedure, "string-xcopy!", 4, function::has_rest,
     "target at string from [to [start [end]]]", "Copies what xsubstring gives into target, starting at the index at.",
     "(lambda (target at text from . options) (%expect-changeable-string 'string-xcopy! 1 "
     "target) (let* ((size (string-length target)) (room (- size (%checked-index 'string-xcopy! "
     "2 at 0 size))) (part (extended 'string-xcopy! 3 text from options))) (when (> "
     "(string-length part) room) (%fail 'string-xcopy! (format \"expected room for ~a elements "
     "at index ~a, got room for ~a\" (string-length part) at room))) (string-copy! target at "
     "part)))"},
    {builtin::form::procedure, "parse-range", 4, 0,
     "name who text given", "",
     "(lambda (name who text given) (%expect-string name 2 text) (%expect-list name 3 given) "
     "(let* ((size (string-length text)) (start (%checked-index who 0 (%option given 0) 0 "
     "size))) (values start (%checked-index who 0 (%option (%later given) size) start size))))"},
    {builtin::form::procedure, "string-parse-start+end", 3, 0,
     "who string arguments", "Three values: what follows the start and end in a list of arguments, the start, and the end.",
     "(lambda (who text given) (let-values (((start end) (parse-range 'string-parse-start+end "
     "who text given))) (values (%later (%later given)) start end)))"},
    {builtin::form::procedure, "string-parse-final-start+end", 3, 0,
     "who string arguments", "Two values: the start and the end from a list of arguments that holds nothing more.",
     "(lambda (who text given) (let-values (((start end) (parse-range "
     "'string-parse-final-start+end who text given))) (when (pair? (%later (%later given))) "
     "(%wrong-argument who 0 \"no more than a start and an end\" given)) (values start end)))"},
    {builtin::form::macro, "let-string-start+end", 0, 0,
     "", "Runs the body with the start and end, and perhaps the rest, of a list of arguments.",
     "(syntax-rules () ((_ (start end) who text given body ...) (let-values (((start end) "
     "(string-parse-final-start+end who text given))) body ...)) ((_ (start end rest) who text "
     "given body ...) (let-values (((rest start end) (string-parse-start+end who text given))) "
     "body ...)))"},
    {builtin::form::procedure, "substring-spec-ok?", 3, 0,
     "string start end", "True if the string is one, and has a part from start up to end.",
     "(lambda (text start end) (and (string? text) (exact-integer? start) (exact-integer? end) "
     "(<= 0 start end (string-length text))))"},
    {builtin::form::procedure, "check-substring-spec", 4, 0,
     "who string start end", "Raises an error unless the string is one, and has a part from start up to end.",
     "(lambda (who text start end) (unless (substring-spec-ok? text start end) (%wrong-argument "
     "who 0 \"a string, a start and an end within it\" (list text start end))))"},
    {builtin::form::procedure, "make-kmp-restart-vector", 1, function::has_rest,
     "pattern [same? [start [end]]]", "For each index of the pattern, the index to try when that one fails to match, or -1.",
     "(lambda (pattern . options) (let* ((part (%chosen-part 'make-kmp-restart-vector pattern 3 "
     "(%later options))) (same? (%option options char=?)) (restarts (make-vector (string-length "
     "part) -1))) (%expect-procedure 'make-kmp-restart-vector 2 same?) (let next ((index 1) "
     "(border 0)) (if (>= index (string-length part)) restarts (let ((char (string-ref part "
     "index))) (unless (and (= border 0) (same? char (string-ref part 0))) (vector-set! "
     "restarts index border)) (next (+ index 1) (advance 'make-kmp-restart-vector part restarts "
     "char border same? 0)))))))"},
    {builtin::form::procedure, "advance", 7, 0,
     "who pattern restarts char matched same? offset", "",
     "(lambda (who pattern restarts char matched same? offset) (let retry ((matched matched)) "
     "(cond ((= matched -1) 0) ((same? char (string-ref pattern (+ offset matched))) (+ matched "
     "1)) (else (let ((restart (vector-ref restarts matched))) (if (and (exact-integer? "
     "restart) (<= -1 restart (- matched 1))) (retry restart) (%wrong-argument who 2 \"a "
     "restart vector\" restarts)))))))"},
    {builtin::form::procedure, "expect-search", 7, 0,
     "who pattern restarts matched spare same? offset", "",
     "(lambda (who pattern restarts matched spare same? offset) (%expect-string who 1 pattern) "
     "(unless (and (vector? restarts) (<= spare (vector-length restarts) (string-length "
     "pattern))) (%wrong-argument who 2 \"a restart vector for the pattern\" restarts)) "
     "(%checked-index who 4 matched 0 (- (vector-length restarts) spare)) (%expect-procedure "
     "who 5 same?) (%checked-index who 6 offset 0 (- (string-length pattern) (vector-length "
     "restarts))))"},
    {builtin::form::procedure, "kmp-step", 6, 0,
     "pattern restarts char matched same? pattern-start", "How much of the pattern matches, once char follows a match of that many characters.",
     "(lambda (pattern restarts char matched same? pattern-start) (expect-search 'kmp-step "
     "pattern restarts matched 1 same? pattern-start) (unless (char? char) (%wrong-argument "
     "'kmp-step 3 \"a character\" char)) (advance 'kmp-step pattern restarts char matched same? "
     "pattern-start))"},
    {builtin::form::procedure, "string-kmp-partial-search", 4, function::has_rest,
     "pattern restarts string matched [same? [offset [start [end]]]]", "Goes on with a search. Gives minus the index at which a match ends, or else the new matched.",
     "(lambda (pattern restarts text matched . options) (let* ((who 'string-kmp-partial-search) "
     "(same? (%option options char=?)) (offset (%option (%later options) 0)) (range (%later "
     "(%later options)))) (expect-search who pattern restarts matched 0 same? offset) (let "
     "((end (%range-end who 3 text 7 range))) (let next ((index (%option range 0)) (matched "
     "matched)) (cond ((= matched (vector-length restarts)) (- index)) ((= index end) matched) "
     "(else (next (+ index 1) (advance who pattern restarts (string-ref text index) matched "
     "same? offset))))))))"},
};

inline constexpr library_text srfi_13 = {
     "(srfi 13)", srfi_13_rows,
     "(define-library (srfi 13) (export string? string-null? string-every string-any "
     "make-string string string-tabulate string->list list->string reverse-list->string "
     "string-join string-length string-ref string-copy substring/shared string-copy! "
     "string-take string-take-right string-drop string-drop-right string-pad string-pad-right "
     "string-trim string-trim-right string-trim-both string-set! string-fill! string-compare "
     "string-compare-ci string= string<> string< string> string<= string>= string-ci= "
     "string-ci<> string-ci< string-ci> string-ci<= string-ci>= string-hash string-hash-ci "
     "string-prefix-length string-suffix-length string-prefix-length-ci string-suffix-length-ci "
     "string-prefix? string-suffix? string-prefix-ci? string-suffix-ci? string-index "
     "string-index-right string-skip string-skip-right string-count string-contains "
     "string-contains-ci string-titlecase string-upcase string-downcase string-titlecase! "
     "string-upcase! string-downcase! string-reverse string-reverse! string-append "
     "string-append/shared string-concatenate string-concatenate/shared "
     "string-concatenate-reverse string-concatenate-reverse/shared string-map string-map! "
     "string-fold string-fold-right string-unfold string-unfold-right string-for-each "
     "string-for-each-index xsubstring string-xcopy! string-replace string-tokenize "
     "string-filter string-delete string-parse-start+end string-parse-final-start+end "
     "let-string-start+end check-substring-spec substring-spec-ok? make-kmp-restart-vector "
     "kmp-step string-kmp-partial-search))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
