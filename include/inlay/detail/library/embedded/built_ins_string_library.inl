// Generated from scm/built_ins/string_library.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin built_ins_string_library[] = {
    {builtin::form::procedure, "string-null?", 1, 0,
     "string", "True if the string is empty.",
     "(lambda (text) (%expect-string 'string-null? 0 text) (= (string-length text) 0))"},
    {builtin::form::procedure, "%test-characters", 5, 0,
     "who test text options every?", "",
     "(lambda (who test text options every?) (let* ((passes? (%character-predicate who 1 test)) "
     "(last (- (%range-end who 2 text 3 options) 1))) (let next ((index (%option options 0))) "
     "(cond ((> index last) every?) ((= index last) (passes? (string-ref text index))) (every? "
     "(and (passes? (string-ref text index)) (next (+ index 1)))) (else (or (passes? "
     "(string-ref text index)) (next (+ index 1))))))))"},
    {builtin::form::procedure, "string-every", 2, function::tail_calls | function::has_rest,
     "test string [start [end]]", "The test's last result if every character passes, or else #f.",
     "(lambda (test text . options) (%test-characters 'string-every test text options #t))"},
    {builtin::form::procedure, "string-any", 2, function::tail_calls | function::has_rest,
     "test string [start [end]]", "The test's result for the first character that passes, or #f.",
     "(lambda (test text . options) (%test-characters 'string-any test text options #f))"},
    {builtin::form::procedure, "string-tabulate", 2, 0,
     "procedure length", "A new string of what procedure gives for each index below length.",
     "(lambda (f size) (%expect-procedure 'string-tabulate 1 f) (%expect-count 'string-tabulate "
     "2 size) (do ((index 0 (+ index 1)) (pieces '() (cons (%returned-piece 'string-tabulate (f "
     "index)) pieces))) ((= index size) (%join-pieces (%reverse pieces)))))"},
    {builtin::form::procedure, "%unfold-pieces", 7, 0,
     "who stop? make step seed options adapt", "",
     "(lambda (who stop? make step seed options adapt) (%expect-procedure who 1 stop?) "
     "(%expect-procedure who 2 make) (%expect-procedure who 3 step) (let ((base (%option "
     "options \"\")) (make-final (%optional-procedure who 6 (%later options)))) (unless (char? "
     "base) (%expect-string who 5 base)) (let next ((seed seed) (pieces (list base))) (cond "
     "((not (stop? seed)) (let ((piece (adapt (%returned-piece who (make seed))))) (next (step "
     "seed) (cons piece pieces)))) (make-final (cons (%returned-piece who (make-final seed)) "
     "pieces)) (else pieces)))))"},
    {builtin::form::procedure, "string-unfold", 4, function::has_rest,
     "stop? make step seed [base [make-final]]", "A string of base and then (make seed), for each seed that step gives until stop? is true of one.",
     "(lambda (stop? make step seed . options) (%join-pieces (%reverse (%unfold-pieces "
     "'string-unfold stop? make step seed options (lambda (piece) piece)))))"},
    {builtin::form::procedure, "string-unfold-right", 4, function::has_rest,
     "stop? make step seed [base [make-final]]", "Like string-unfold, but builds the string from right to left.",
     "(lambda (stop? make step seed . options) (%join-pieces (%unfold-pieces "
     "'string-unfold-right stop? make step seed options (lambda (piece) (if (char? piece) piece "
     "(%reverse-string! (string-copy piece)))))))"},
    {builtin::form::procedure, "%reverse-string!", 1, 0,
     "text", "",
     "(lambda (text) (do ((low 0 (+ low 1)) (high (- (string-length text) 1) (- high 1))) ((>= "
     "low high) text) (let ((char (string-ref text low))) (string-set! text low (string-ref "
     "text high)) (string-set! text high char))))"},
    {builtin::form::procedure, "reverse-list->string", 1, 0,
     "chars", "A new string of a list's characters, from the last to the first.",
     "(lambda (chars) (%expect-characters 'reverse-list->string 0 chars) (list->string (reverse "
     "chars)))"},
    {builtin::form::procedure, "%concatenate-reverse", 3, 0,
     "who texts options", "",
     "(lambda (who texts options) (%expect-strings who texts) (%expect-at-most who 2 2 options) "
     "(let ((final (%option options \"\"))) (%expect-string who 2 final) (let* ((size "
     "(string-length final)) (end (%checked-index who 3 (%option (%later options) size) 0 "
     "size))) (%join-pieces (reverse (cons (substring final 0 end) texts))))))"},
    {builtin::form::procedure, "string-concatenate-reverse", 1, function::has_rest,
     "strings [final [end]]", "A new string that joins a list's strings from the last to the first, and then final up to end.",
     "(lambda (texts . options) (%concatenate-reverse 'string-concatenate-reverse texts "
     "options))"},
    {builtin::form::procedure, "string-replace", 4, function::has_rest,
     "string other start end [other-start [other-end]]", "A copy of the string with other in place of the characters from start up to end.",
     "(lambda (text other start end . options) (%with-two-ranges 'string-replace text other 3 "
     "(cons start (cons end options)) (lambda (start end other-start other-end) (string-append "
     "(substring text 0 start) (substring other other-start other-end) (substring text end)))))"},
    {builtin::form::procedure, "%replicate", 5, 0,
     "who cycle number from to", "",
     "(lambda (who cycle number from to) (unless (exact-integer? from) (%wrong-argument who "
     "number \"an exact integer\" from)) (unless (and (exact-integer? to) (<= 0 (- to from) "
     "140737488355327)) (%wrong-argument who (+ number 1) (format \"an exact integer from ~a to "
     "2^47 more\" from) to)) (let ((size (- to from)) (period (string-length cycle))) (cond ((= "
     "size 0) (string)) ((= period 0) (%fail who \"expected some characters to repeat, got "
     "none\")) (else (let* ((shift (modulo from period)) (turned (string-append (substring "
     "cycle shift) (substring cycle 0 shift))) (result (make-string size (string-ref turned "
     "0)))) (string-copy! result 0 turned 0 (min period size)) (do ((done period (* done 2))) "
     "((>= done size) result) (string-copy! result done result 0 (min done (- size done)))))))))"},
    {builtin::form::procedure, "%checked-count", 3, 0,
     "who text count", "",
     "(lambda (who text count) (%expect-string who 1 text) (%checked-index who 2 count 0 "
     "(string-length text)))"},
    {builtin::form::procedure, "string-take", 2, 0,
     "string count", "The first count characters.",
     "(lambda (text count) (substring text 0 (%checked-count 'string-take text count)))"},
    {builtin::form::procedure, "string-drop", 2, 0,
     "string count", "All but the first count characters.",
     "(lambda (text count) (substring text (%checked-count 'string-drop text count)))"},
    {builtin::form::procedure, "string-take-right", 2, 0,
     "string count", "The last count characters.",
     "(lambda (text count) (%checked-count 'string-take-right text count) (substring text (- "
     "(string-length text) count)))"},
    {builtin::form::procedure, "string-drop-right", 2, 0,
     "string count", "All but the last count characters.",
     "(lambda (text count) (%checked-count 'string-drop-right text count) (substring text 0 (- "
     "(string-length text) count)))"},
    {builtin::form::procedure, "%pad", 5, 0,
     "who text size options left?", "",
     "(lambda (who text size options left?) (let* ((end (%range-end who 1 text 4 (%later "
     "options))) (start (%option (%later options) 0)) (fill (%option options #\\space))) "
     "(%expect-count who 2 size) (unless (char? fill) (%wrong-argument who 3 \"a character\" "
     "fill)) (let ((kept (min size (- end start))) (result (make-string size fill))) (if left? "
     "(string-copy! result (- size kept) text (- end kept) end) (string-copy! result 0 text "
     "start (+ start kept))) result)))"},
    {builtin::form::procedure, "string-pad", 2, function::has_rest,
     "string length [char [start [end]]]", "The string, padded or cut on the left to that length.",
     "(lambda (text size . options) (%pad 'string-pad text size options #t))"},
    {builtin::form::procedure, "string-pad-right", 2, function::has_rest,
     "string length [char [start [end]]]", "The string, padded or cut on the right to that length.",
     "(lambda (text size . options) (%pad 'string-pad-right text size options #f))"},
    {builtin::form::procedure, "%with-trimmed", 7, 0,
     "who text test options left? right? receive", "",
     "(lambda (who text test options left? right? receive) (let* ((end (%range-end who 1 text 3 "
     "options)) (start (%option options 0))) (%expect-character-test who 2 test) (let* ((from "
     "(if left? (or (%find-character text start end test #f #f) end) start)) (last (if right? "
     "(%find-character text from end test #f #t) (- end 1)))) (receive start from (if last (+ "
     "last 1) from) end))))"},
    {builtin::form::procedure, "%trim", 6, 0,
     "who text test options left? right?", "",
     "(lambda (who text test options left? right?) (%with-trimmed who text test options left? "
     "right? (lambda (start from to end) (substring text from to))))"},
    {builtin::form::procedure, "string-trim", 1, function::has_rest,
     "string [test [start [end]]]", "The string without the white space on its left, or the characters there that pass the test.",
     "(lambda (text . options) (%trim 'string-trim text (%option options char-set:whitespace) "
     "(%later options) #t #f))"},
    {builtin::form::procedure, "string-trim-right", 1, function::has_rest,
     "string [test [start [end]]]", "The string without the white space on its right, or the characters there that pass the test.",
     "(lambda (text . options) (%trim 'string-trim-right text (%option options "
     "char-set:whitespace) (%later options) #f #t))"},
    {builtin::form::procedure, "string-trim-both", 1, function::has_rest,
     "string [test [start [end]]]", "The string without the white space at its ends, or the characters there that pass the test.",
     "(lambda (text . options) (%trim 'string-trim-both text (%option options "
     "char-set:whitespace) (%later options) #t #t))"},
    {builtin::form::procedure, "%affix", 7, 0,
     "who text other options suffix? folded? whole?", "",
     "(lambda (who text other options suffix? folded? whole?) (%with-two-ranges who text other "
     "3 options (lambda (start end other-start other-end) (let ((count (%common-length text "
     "start end other other-start other-end suffix? folded?))) (if whole? (= count (- end "
     "start)) count)))))"},
    {builtin::form::procedure, "string-prefix-length", 2, function::has_rest,
     "string other [start [end [other-start [other-end]]]]", "How many characters the two strings share at their starts.",
     "(lambda (text other . options) (%affix 'string-prefix-length text other options #f #f #f))"},
    {builtin::form::procedure, "string-suffix-length", 2, function::has_rest,
     "string other [start [end [other-start [other-end]]]]", "How many characters the two strings share at their ends.",
     "(lambda (text other . options) (%affix 'string-suffix-length text other options #t #f #f))"},
    {builtin::form::procedure, "string-prefix?", 2, function::has_rest,
     "prefix string [prefix-start [prefix-end [start [end]]]]", "True if the string starts with prefix.",
     "(lambda (prefix text . options) (%affix 'string-prefix? prefix text options #f #f #t))"},
    {builtin::form::procedure, "string-suffix?", 2, function::has_rest,
     "suffix string [suffix-start [suffix-end [start [end]]]]", "True if the string ends with suffix.",
     "(lambda (suffix text . options) (%affix 'string-suffix? suffix text options #t #f #t))"},
    {builtin::form::procedure, "%find-character", 6, 0,
     "text start end test wanted backwards?", "",
     "(lambda (text start end test wanted backwards?) (if (procedure? test) (let ((step (if "
     "backwards? -1 1)) (beyond (if backwards? (- start 1) end))) (let next ((index (if "
     "backwards? (- end 1) start))) (cond ((= index beyond) #f) ((eq? (not (test (string-ref "
     "text index))) wanted) (next (+ index step))) (else index)))) (%scan-string text start end "
     "test wanted backwards?)))"},
    {builtin::form::procedure, "%index", 6, 0,
     "who text test options wanted backwards?", "",
     "(lambda (who text test options wanted backwards?) (let ((found (%scan-if-simple text test "
     "options wanted backwards?))) (if (eq? found #t) (let ((end (%range-end who 1 text 3 "
     "options))) (%expect-character-test who 2 test) (%find-character text (%option options 0) "
     "end test wanted backwards?)) found)))"},
    {builtin::form::procedure, "string-index", 2, function::has_rest,
     "string test [start [end]]", "The index of the first character that passes the test, or #f.",
     "(lambda (text test . options) (%index 'string-index text test options #t #f))"},
    {builtin::form::procedure, "string-index-right", 2, function::has_rest,
     "string test [start [end]]", "The index of the last character that passes the test, or #f.",
     "(lambda (text test . options) (%index 'string-index-right text test options #t #t))"},
    {builtin::form::procedure, "string-skip", 2, function::has_rest,
     "string test [start [end]]", "The index of the first character that fails the test, or #f.",
     "(lambda (text test . options) (%index 'string-skip text test options #f #f))"},
    {builtin::form::procedure, "string-skip-right", 2, function::has_rest,
     "string test [start [end]]", "The index of the last character that fails the test, or #f.",
     "(lambda (text test . options) (%index 'string-skip-right text test options #f #t))"},
    {builtin::form::procedure, "%fold-characters", 5, 0,
     "f result text start end", "",
     "(lambda (f result text start end) (do ((index start (+ index 1)) (result result (f "
     "(string-ref text index) result))) ((= index end) result)))"},
    {builtin::form::procedure, "string-fold", 3, function::has_rest,
     "procedure initial string [start [end]]", "Calls (procedure char result) for each character, and gives the last result.",
     "(lambda (f initial text . options) (%expect-procedure 'string-fold 1 f) (let ((end "
     "(%range-end 'string-fold 3 text 4 options))) (%fold-characters f initial text (%option "
     "options 0) end)))"},
    {builtin::form::procedure, "string-fold-right", 3, function::has_rest,
     "procedure initial string [start [end]]", "Calls (procedure char result) for each character from the right, and gives the last result.",
     "(lambda (f initial text . options) (%expect-procedure 'string-fold-right 1 f) (do ((start "
     "(%option options 0)) (index (- (%range-end 'string-fold-right 3 text 4 options) 1) (- "
     "index 1)) (result initial (f (string-ref text index) result))) ((< index start) result)))"},
    {builtin::form::procedure, "string-count", 2, function::has_rest,
     "string test [start [end]]", "How many characters pass the test.",
     "(lambda (text test . options) (let* ((end (%range-end 'string-count 1 text 3 options)) "
     "(passes? (%character-predicate 'string-count 2 test))) (%fold-characters (lambda (char "
     "count) (if (passes? char) (+ count 1) count)) 0 text (%option options 0) end)))"},
    {builtin::form::procedure, "%select-characters", 5, 0,
     "who test text options wanted", "",
     "(lambda (who test text options wanted) (let* ((passes? (%character-predicate who 1 test)) "
     "(end (%range-end who 2 text 3 options)) (add (lambda (char kept) (if (eq? (not (passes? "
     "char)) wanted) kept (cons char kept))))) (list->string (%reverse (%fold-characters add "
     "'() text (%option options 0) end)))))"},
    {builtin::form::procedure, "string-filter", 2, function::has_rest,
     "test string [start [end]]", "A new string of the characters that pass the test.",
     "(lambda (test text . options) (%select-characters 'string-filter test text options #t))"},
    {builtin::form::procedure, "%upcase-each-character", 1, 0,
     "text", "",
     "(lambda (text) (let ((quick (string-upcase text))) (if (= (string-length quick) "
     "(string-length text)) quick (string-map char-upcase text))))"},
    {builtin::form::procedure, "%downcase-each-character", 1, 0,
     "text", "",
     "(lambda (text) (let ((quick (string-downcase text))) (if (and (= (string-length quick) "
     "(string-length text)) (not (string-index text #\\x3A3))) quick (string-map char-downcase "
     "text))))"},
    {builtin::form::procedure, "%hash-part", 4, 0,
     "who text options folded?", "",
     "(lambda (who text options folded?) (let ((part (if (and (string? text) (null? (%later "
     "options))) text (%chosen-part who text 3 (%later options))))) (%bounded-hash who (if "
     "folded? (string-ci-hash part) (string-hash part)) (%option options 0))))"},
};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
