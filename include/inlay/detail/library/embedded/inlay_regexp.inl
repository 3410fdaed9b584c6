// Generated from scm/inlay/regexp.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin inlay_regexp_rows[] = {
    {builtin::form::procedure, "string->regexp", 1, 0,
     "pattern", "The regexp for a pattern in the usual notation, such as \"(\\\\d+)d(\\\\d+)\".",
     "(lambda (pattern) (unless (string? pattern) (%wrong-argument 'string->regexp 0 \"a "
     "string\" pattern)) (unless cache (set! cache (%make-pattern-cache))) (let ((known "
     "(%pattern-cache-ref cache pattern))) (if known (regexp known) (let* ((text (string-copy "
     "pattern)) (sre (translate text)) (made (compile sre))) (%pattern-cache-add! cache text "
     "sre (* 64 (string-length text))) made))))"},
    {builtin::form::procedure, "compile", 1, 0,
     "sre", "",
     "(lambda (sre) (guard (raised ((assertion-violation? raised) (%fail 'string->regexp "
     "(string-copy (error-object-message raised) (string-length \"regexp: \"))))) (regexp sre)))"},
    {builtin::form::procedure, "text-of", 1, 0,
     "in", "",
     "(lambda (in) (vector-ref in 0))"},
    {builtin::form::procedure, "here", 1, 0,
     "in", "",
     "(lambda (in) (vector-ref in 1))"},
    {builtin::form::procedure, "go-to!", 2, 0,
     "in index", "",
     "(lambda (in index) (vector-set! in 1 index))"},
    {builtin::form::procedure, "peek", 1, 0,
     "in", "",
     "(lambda (in) (and (< (here in) (string-length (text-of in))) (string-ref (text-of in) "
     "(here in))))"},
    {builtin::form::procedure, "take!", 1, 0,
     "in", "",
     "(lambda (in) (let ((char (peek in))) (when char (go-to! in (+ (here in) 1))) char))"},
    {builtin::form::procedure, "accept!", 2, 0,
     "in char", "",
     "(lambda (in char) (and (eqv? (peek in) char) (take! in)))"},
    {builtin::form::procedure, "take-while!", 3, 0,
     "in fits? most", "",
     "(lambda (in fits? most) (let ((start (here in))) (while (and (peek in) (fits? (peek in)) "
     "(not (eqv? (- (here in) start) most))) (take! in)) (substring (text-of in) start (here "
     "in))))"},
    {builtin::form::procedure, "complain", 1, function::has_rest,
     "index words ...", "",
     "(lambda (index . words) (%fail 'string->regexp (apply string-append \"at index \" "
     "(number->string index) \": \" words)))"},
    {builtin::form::procedure, "decimal?", 1, 0,
     "char", "",
     "(lambda (char) (char<=? #\\0 char #\\9))"},
    {builtin::form::procedure, "octal?", 1, 0,
     "char", "",
     "(lambda (char) (char<=? #\\0 char #\\7))"},
    {builtin::form::procedure, "hexadecimal?", 1, 0,
     "char", "",
     "(lambda (char) (or (decimal? char) (char<=? #\\a char #\\f) (char<=? #\\A char #\\F)))"},
    {builtin::form::procedure, "ascii-letter?", 1, 0,
     "char", "",
     "(lambda (char) (or (char<=? #\\a char #\\z) (char<=? #\\A char #\\Z)))"},
    {builtin::form::procedure, "in-case", 2, 0,
     "flags sre", "",
     "(lambda (flags sre) (cond ((not (memv #\\i flags)) sre) ((memv #\\a flags) `(w/ascii "
     "(w/nocase ,sre))) (else `(w/nocase ,sre))))"},
    {builtin::form::procedure, "in-alphabet", 2, 0,
     "flags sre", "",
     "(lambda (flags sre) (if (memv #\\a flags) `(w/ascii ,sre) sre))"},
    {builtin::form::procedure, "translate", 1, 0,
     "text", "",
     "(lambda (text) (when (> (string-length text) 200000) (%fail 'string->regexp \"the pattern "
     "is too large: the limit is 200000 characters\")) (let* ((in (vector text 0 "
     "(make-hash-table eq?))) (sre (alternatives in (opening-flags in '()) 0))) (when (peek in) "
     "(complain (here in) \"this ) closes nothing\")) sre))"},
    {builtin::form::procedure, "skip-blanks!", 2, 0,
     "in flags", "",
     "(lambda (in flags) (let ((start (here in)) (verbose? (memv #\\x flags))) (cond ((and "
     "verbose? (memv (peek in) '(#\\space #\\tab #\\newline #\\return #\\xB #\\xC))) (take! in) "
     "(skip-blanks! in flags)) ((and verbose? (accept! in #\\#)) (take-while! in (lambda (char) "
     "(not (char=? char #\\newline))) #f) (skip-blanks! in flags)) ((and (accept! in #\\x28) "
     "(accept! in #\\?) (accept! in #\\#)) (until (accept! in #\\)) (accept! in #\\\\) (unless "
     "(take! in) (complain start \"this comment is never closed\"))) (skip-blanks! in flags)) "
     "(else (go-to! in start)))))"},
    {builtin::form::procedure, "opening-flags", 2, 0,
     "in flags", "",
     "(lambda (in flags) (skip-blanks! in flags) (let* ((start (here in)) (letters (and "
     "(accept! in #\\x28) (accept! in #\\?) (flag-letters in)))) (if (and (pair? letters) "
     "(accept! in #\\))) (opening-flags in (with-flags start letters flags)) (begin (go-to! in "
     "start) flags))))"},
    {builtin::form::procedure, "flag-letters", 1, 0,
     "in", "",
     "(lambda (in) (string->list (take-while! in (lambda (char) (memv char '(#\\a #\\i #\\m "
     "#\\s #\\u #\\x))) #f)))"},
    {builtin::form::procedure, "with-flags", 3, 0,
     "start letters flags", "",
     "(lambda (start letters flags) (when (and (memv #\\a letters) (memv #\\u letters)) "
     "(complain start \"the flags a and u cannot both be on\")) (filter (lambda (flag) (or "
     "(memv flag letters) (and (memv flag flags) (not (and (char=? flag #\\a) (memv #\\u "
     "letters)))))) '(#\\a #\\i #\\m #\\s #\\x)))"},
    {builtin::form::procedure, "alternatives", 3, 0,
     "in flags depth", "",
     "(lambda (in flags depth) (let next ((branches (list (branch in flags depth)))) (cond "
     "((accept! in #\\|) (next (cons (branch in flags depth) branches))) ((null? (cdr "
     "branches)) (car branches)) (else (cons 'or (reverse branches))))))"},
    {builtin::form::procedure, "branch", 3, 0,
     "in flags depth", "",
     "(lambda (in flags depth) (define (with-run run items) (if (null? run) items (cons "
     "(in-case flags (list->string (reverse run))) items))) (let next ((run '()) (items '())) "
     "(skip-blanks! in flags) (if (memv (peek in) '(#f #\\| #\\))) (let ((items (with-run run "
     "items))) (if (and (pair? items) (null? (cdr items))) (car items) (cons ': (reverse "
     "items)))) (let ((item (repeated in flags depth))) (if (char? item) (next (cons item run) "
     "items) (next '() (cons item (with-run run items))))))))"},
    {builtin::form::procedure, "counts!", 1, 0,
     "in", "",
     "(lambda (in) (let ((start (here in))) (case (take! in) ((#\\*) '(0 . #f)) ((#\\+) '(1 . "
     "#f)) ((#\\?) '(0 . 1)) ((#\\{) (let* ((least (string->number (take-while! in decimal? "
     "#f))) (comma? (accept! in #\\,)) (most (if comma? (string->number (take-while! in "
     "decimal? #f)) least))) (cond ((not (and (or least comma?) (accept! in #\\}))) (go-to! in "
     "start) #f) ((and least most (< most least)) (complain start \"the lower count must come "
     "first\")) (else (cons (or least 0) most))))) (else (go-to! in start) #f))))"},
    {builtin::form::procedure, "refuse-counts!", 2, 0,
     "in why", "",
     "(lambda (in why) (let ((start (here in))) (when (counts! in) (complain start why))))"},
    {builtin::form::procedure, "repeated", 3, 0,
     "in flags depth", "",
     "(lambda (in flags depth) (refuse-counts! in \"there is nothing to repeat\") (let* "
     "((anchor (anchor! in flags)) (item (or anchor (atom in flags depth))) (counts (and (not "
     "anchor) (begin (skip-blanks! in flags) (counts! in))))) (if counts (let ((lazy? (accept! "
     "in #\\?)) (item (if (char? item) (in-case flags item) item))) (when (and (not lazy?) "
     "(eqv? (peek in) #\\+)) (complain (here in) \"possessive repeats are not supported\")) "
     "(skip-blanks! in flags) (refuse-counts! in \"a repeat cannot be repeated unless it is in "
     "a group\") (cond ((assoc counts (if lazy? '(((0 . #f) . *?) ((0 . 1) . ?\?)) '(((0 . #f) "
     ". *) ((1 . #f) . +) ((0 . 1) . ?)))) => (lambda (short) (list (cdr short) item))) ((or "
     "lazy? (cdr counts)) (list (if lazy? '**? '**) (car counts) (cdr counts) item)) (else "
     "(list '>= (car counts) item)))) item)))"},
    {builtin::form::procedure, "anchor!", 2, 0,
     "in flags", "",
     "(lambda (in flags) (let ((start (here in)) (lines? (memv #\\m flags))) (or (case (take! "
     "in) ((#\\^) (if lines? '(neg-look-behind (~ #\\newline)) 'bos)) ((#\\$) (if lines? "
     "'(neg-look-ahead (~ #\\newline)) '(or eos (look-ahead #\\newline eos)))) ((#\\\\) (case "
     "(take! in) ((#\\A) 'bos) ((#\\Z #\\z) 'eos) ((#\\b) (in-alphabet flags '(or bow eow))) "
     "((#\\B) (in-alphabet flags 'nwb)) (else #f))) (else #f)) (begin (go-to! in start) #f))))"},
    {builtin::form::procedure, "atom", 3, 0,
     "in flags depth", "",
     "(lambda (in flags depth) (let* ((start (here in)) (char (take! in))) (case char ((#\\.) "
     "(if (memv #\\s flags) 'any '(~ #\\newline))) ((#\\[) (bracketed in flags start)) "
     "((#\\x28) (let ((sre (group in flags (+ depth 1) start))) (unless (accept! in #\\)) "
     "(complain start \"this ( is never closed\")) sre)) ((#\\\\) (let ((escaped (escape in "
     "flags start #f))) (cond ((not (integer? escaped)) escaped) ((<= #xD800 escaped #xDFFF) "
     "'(or)) (else (integer->char escaped))))) (else char))))"},
    {builtin::form::procedure, "escape", 4, 0,
     "in flags start in-set?", "",
     "(lambda (in flags start in-set?) (define (word) (in-alphabet flags '(or alnum #\\_))) "
     "(define (space) (if (memv #\\a flags) '(w/ascii space) '(or space (/ #\\x1C #\\x1F)))) "
     "(define (hexadecimal count) (let ((digits (take-while! in hexadecimal? count))) (unless "
     "(= (string-length digits) count) (complain start \"this escape needs \" (number->string "
     "count) \" hexadecimal digits\")) (when (> (string->number digits 16) #x10FFFF) (complain "
     "start \"there is no such character\")) (string->number digits 16))) (define (octal) "
     "(go-to! in (+ start 1)) (let ((digits (take-while! in octal? 3))) (cond ((not (or in-set? "
     "(= (string-length digits) 3) (eqv? (string-ref (text-of in) (+ start 1)) #\\0))) "
     "(complain start (%no-backreferences))) ((string=? digits \"\") (unknown)) ((> "
     "(string->number digits 8) 255) (complain start \"an octal escape stops at \\\\377\")) "
     "(else (string->number digits 8))))) (define (unknown) (complain start \"unknown escape \" "
     "(substring (text-of in) start (+ start 2)))) (let ((char (take! in))) (case char ((#f) "
     "(complain start \"the pattern ends with a backslash\")) ((#\\d) (in-alphabet flags 'num)) "
     "((#\\D) `(~ ,(in-alphabet flags 'num))) ((#\\w) (word)) ((#\\W) `(~ ,(word))) ((#\\s) "
     "(space)) ((#\\S) `(~ ,(space))) ((#\\a) 7) ((#\\b) 8) ((#\\t) 9) ((#\\n) 10) ((#\\v) 11) "
     "((#\\f) 12) ((#\\r) 13) ((#\\x) (hexadecimal 2)) ((#\\u) (hexadecimal 4)) ((#\\U) "
     "(hexadecimal 8)) ((#\\N) (complain start \"characters cannot be given by name; use \\\\u "
     "and the code\")) ((#\\k #\\g) (if in-set? (unknown) (complain start "
     "(%no-backreferences)))) (else (cond ((decimal? char) (octal)) ((ascii-letter? char) "
     "(unknown)) (else (char->integer char)))))))"},
    {builtin::form::procedure, "bracketed", 3, 0,
     "in flags start", "",
     "(lambda (in flags start) (define (member!) (let* ((at (here in)) (char (take! in))) (cond "
     "((not char) (complain start \"this [ is never closed\")) ((char=? char #\\\\) (escape in "
     "flags at #t)) (else (char->integer char))))) (define (dash!) (let ((at (here in))) (and "
     "(accept! in #\\-) (or (not (eqv? (peek in) #\\])) (begin (go-to! in at) #f))))) (define "
     "(with-range low high ends) (let ((low (if (<= #xD800 low #xDFFF) #xE000 low)) (high (if "
     "(<= #xD800 high #xDFFF) #xD7FF high))) (if (> low high) ends (cons (integer->char high) "
     "(cons (integer->char low) ends))))) (let ((negated? (accept! in #\\^))) (let next ((ends "
     "'()) (sets '()) (first? #t)) (if (and (not first?) (accept! in #\\])) (let ((all (if "
     "(null? ends) sets (cons (in-case flags (list '/ (list->string (reverse ends)))) sets)))) "
     "(cond (negated? (cons '~ all)) ((= (length all) 1) (car all)) (else (cons 'or all)))) "
     "(let* ((at (here in)) (low (member!)) (range? (dash!)) (high (if range? (member!) low))) "
     "(cond ((and (integer? low) (integer? high) (<= low high)) (next (with-range low high "
     "ends) sets #f)) (range? (complain at \"a range must go from a character up to another\")) "
     "(else (next ends (cons low sets) #f))))))))"},
    {builtin::form::procedure, "group", 4, 0,
     "in flags depth start", "",
     "(lambda (in flags depth start) (define (inside) (alternatives in flags depth)) (when (> "
     "depth 200) (complain start \"groups are nested more than 200 deep\")) (cond ((not "
     "(accept! in #\\?)) (list '$ (inside))) ((accept! in #\\=) (list 'look-ahead (inside))) "
     "((accept! in #\\!) (list 'neg-look-ahead (inside))) ((accept! in #\\<) (cond ((accept! in "
     "#\\=) (list 'look-behind (inside))) ((accept! in #\\!) (list 'neg-look-behind (inside))) "
     "(else (list '-> (group-name in) (inside))))) ((accept! in #\\P) (cond ((accept! in #\\<) "
     "(list '-> (group-name in) (inside))) ((accept! in #\\=) (complain start "
     "(%no-backreferences))) (else (complain start \"expected <name> after (?P\")))) ((accept! "
     "in #\\x28) (complain start \"a condition refers back to a group, and \" "
     "(%no-backreferences))) ((accept! in #\\>) (complain start \"atomic groups are not "
     "supported\")) (else (alternatives in (group-flags in flags start) depth))))"},
    {builtin::form::procedure, "group-flags", 3, 0,
     "in flags start", "",
     "(lambda (in flags start) (let* ((on (flag-letters in)) (minus? (accept! in #\\-)) (off "
     "(flag-letters in))) (cond ((and (pair? on) (not minus?) (eqv? (peek in) #\\))) (complain "
     "start \"flags for the whole pattern must be at its start\")) ((or (and minus? (null? "
     "off)) (not (accept! in #\\:))) (complain (here in) \"expected a colon, or one of the "
     "flags a, i, m, s, u and x\")) ((or (memv #\\a off) (memv #\\u off)) (complain start \"the "
     "flags a and u cannot be turned off\")) ((pair? (filter (lambda (flag) (memv flag on)) "
     "(with-flags start off '()))) (complain start \"a flag is turned both on and off\")) (else "
     "(remove (lambda (flag) (memv flag off)) (with-flags start on flags))))))"},
    {builtin::form::procedure, "group-name", 1, 0,
     "in", "",
     "(lambda (in) (define (fits? char) (or (char-alphabetic? char) (char-numeric? char) "
     "(char=? char #\\_))) (let* ((start (here in)) (name (take-while! in fits? #f)) (symbol "
     "(string->symbol name))) (when (or (string=? name \"\") (char-numeric? (string-ref name "
     "0)) (not (accept! in #\\>))) (complain start \"expected a name of letters, digits and _, "
     "and then >\")) (when (hash-table-exists? (vector-ref in 2) symbol) (complain start "
     "\"another group is already named \" name)) (hash-table-set! (vector-ref in 2) symbol #t) "
     "symbol))"},
};

inline constexpr library_text inlay_regexp = {
     "(inlay regexp)", inlay_regexp_rows,
     "(define-library (inlay regexp) (import (only (srfi 115) regexp)) (export string->regexp) "
     "(begin (define cache #f)))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
