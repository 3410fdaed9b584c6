// Generated from scm/built_ins/regexp_parser.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin built_ins_regexp_parser[] = {
    {builtin::form::procedure, "%sre-parse", 3, 0,
     "sre unwrap refuse", "",
     "(lambda (sre unwrap refuse) (define largest 100000) (define deepest 1000) (define size 0) "
     "(define seen 0) (define weighed 0) (define submatches 0) (define names '()) (define "
     "large-sets (make-hash-table eq?)) (define own-set (list 'own-set)) (define continuation "
     "#f) (define any-case 1) (define ascii 2) (define no-capture 4) (define (has? flags flag) "
     "(not (zero? (bitwise-and flags flag)))) (define (with flags flag) (bitwise-ior flags "
     "flag)) (define (without flags flag) (- (with flags flag) flag)) (define (grow! parts "
     "parts-seen) (set! size (+ size parts)) (set! seen (+ seen parts-seen)) (when (or (> size "
     "largest) (> seen (* 2 largest))) (refuse \"the pattern is too large: the limit is 100000 "
     "parts, with repeats written out\"))) (define (weigh edges) (set! weighed (+ weighed "
     "(length edges))) (when (> weighed 2000000) (refuse \"the pattern is too large: the limit "
     "is 1000000 ranges in all its sets\")) edges) (define (set edges) (cons 'set (weigh "
     "edges))) (define (set? tree) (eq? (car tree) 'set)) (define (universe flags) (if (has? "
     "flags ascii) '(0 128) '(0 #x110000))) (define (literal-set edges flags) (set (if (has? "
     "flags any-case) (%edges-in-any-case edges (has? flags ascii)) edges))) (define "
     "(character-edges char) (%code-edges (char->integer char))) (define (characters text) "
     "(grow! 0 (string-length text)) (string->list text)) (define (sequence trees) (if (and "
     "(pair? trees) (null? (cdr trees))) (car trees) (cons 'seq trees))) (define (can-be-empty? "
     "tree) (case (car tree) ((set) #f) ((seq) (for (each in (cdr tree) with #t) (unless "
     "(can-be-empty? each) (break #f)))) ((or) (for (each in (cdr tree) with #f) (when "
     "(can-be-empty? each) (break #t)))) ((repeat) (or (zero? (cadr tree)) (list-ref tree 4))) "
     "((submatch) (can-be-empty? (caddr tree))) (else #t))) (define (parse sre flags depth) "
     "(when (> depth deepest) (refuse \"the pattern is nested more than 1000 deep, or is "
     "circular\")) (grow! 1 1) (let ((known (hash-table-ref/default large-sets sre #f)) "
     "(size-before size) (seen-before seen) (weighed-before weighed)) (if (and known (= (car "
     "known) flags)) (begin (grow! 0 (cadr known)) (cddr known)) (let ((tree (parse-new sre "
     "flags (+ depth 1)))) (when (set? tree) (set! size size-before) (when (> weighed (+ "
     "weighed-before 50)) (hash-table-set! large-sets sre (cons flags (cons (- seen "
     "seen-before) tree))))) tree)))) (define (parse-new sre flags depth) (cond ((char? sre) "
     "(literal-set (character-edges sre) flags)) ((string? sre) (grow! (string-length sre) 0) "
     "(sequence (map (lambda (char) (literal-set (character-edges char) flags)) (characters "
     "sre)))) ((symbol? sre) (parse-name sre flags depth)) ((and (pair? sre) (eq? (car sre) "
     "own-set)) (cons 'set (cdr sre))) ((and (pair? sre) (list? sre)) (parse-form sre (car sre) "
     "(cdr sre) flags depth)) ((char-set? sre) (literal-set (%char-set->edges sre) flags)) "
     "((unwrap sre) => (lambda (inner) (parse inner flags depth))) (else (refuse \"a regular "
     "expression\" sre)))) (define (parse-name name flags depth) (define (as-if sre) (parse sre "
     "flags depth)) (define (continuing) (unless continuation (set! continuation "
     "(%grapheme-continuation (lambda (edges) (cons own-set edges))))) `(w/case ,continuation)) "
     "(case name ((bos eos bol eol bow eow nwb) (list 'anchor name (has? flags ascii))) ((word) "
     "(as-if '(word+ any))) ((grapheme) (as-if (if (has? flags ascii) 'any `(: any (* "
     ",(continuing)) (neg-look-ahead ,(continuing)))))) ((bog eog) (as-if (if (has? flags "
     "ascii) \"\" `(neg-look-ahead (or ,(if (eq? name 'bog) 'eos 'bos) ,(continuing)))))) (else "
     "(let ((edges (%named-edges name (has? flags any-case)))) (unless edges (refuse \"a "
     "regular expression\" name)) (set (if (has? flags ascii) (%edges-and edges (universe "
     "flags)) edges)))))) (define (parse-form form head operands flags depth) (define (each "
     "sres flags) (map (lambda (sre) (parse sre flags depth)) sres)) (define (body sres flags) "
     "(sequence (each sres flags))) (define (sets) (map (lambda (sre) (let ((tree (parse sre "
     "flags depth))) (unless (set? tree) (refuse \"a set of characters\" sre)) (weigh (cdr "
     "tree)))) operands)) (define (count index) (let ((given (and (> (length operands) index) "
     "(list-ref operands index)))) (unless (and (exact-integer? given) (>= given 0)) (refuse "
     "(string-append \"an exact count from 0 up after \" (symbol->string head)) form)) given)) "
     "(define (repeat least most greedy? sres) (when (and most (< most least)) (refuse \"a "
     "repeat's lower count to come first\" form)) (let* ((before size) (tree (body sres flags)) "
     "(empty? (can-be-empty? tree)) (copies (or most (if (or empty? (set? tree)) (+ least 1) "
     "least)))) (grow! (* (max 0 (- copies 1)) (max 1 (- size before))) 0) (list 'repeat least "
     "most greedy? empty? tree))) (define (ranged-repeat greedy?) (let* ((least (count 0)) "
     "(most (if (and (pair? (cdr operands)) (not (cadr operands))) #f (count 1)))) (repeat "
     "least most greedy? (cddr operands)))) (define (submatch name sres) (if (has? flags "
     "no-capture) (body sres flags) (let ((number (+ submatches 1))) (set! submatches number) "
     "(when name (set! names (cons (cons name number) names))) (list 'submatch number (body "
     "sres flags))))) (define (look way negated?) (let* ((before submatches) (tree (body "
     "operands flags))) (list 'look way negated? (> submatches before) tree))) (define (members "
     "strings) (unless (and (pair? strings) (string? (car strings)) (null? (cdr strings))) "
     "(refuse \"one string of characters in a set\" form)) (literal-set (%edges-union (map "
     "character-edges (characters (car strings)))) flags)) (define (ranges) (let next ((ends "
     "(apply append (map range-ends operands))) (made '())) (cond ((null? ends) (literal-set "
     "(%edges-union made) flags)) ((and (pair? (cdr ends)) (char<=? (car ends) (cadr ends))) "
     "(next (cddr ends) (cons (list (char->integer (car ends)) (+ (char->integer (cadr ends)) "
     "1)) made))) (else (refuse \"ranges, each from a character up to another\" form))))) "
     "(define (range-ends given) (grow! 0 1) (cond ((char? given) (list given)) ((string? "
     "given) (characters given)) (else (refuse \"a character or a string in a range\" given)))) "
     "(case head ((: seq) (body operands flags)) ((or |\\x7c;|) (let ((trees (each operands "
     "flags))) (if (pair? (remove set? trees)) (if (null? (cdr trees)) (car trees) (cons 'or "
     "trees)) (set (%edges-union (map (lambda (tree) (weigh (cdr tree))) trees)))))) ((* "
     "zero-or-more) (repeat 0 #f #t operands)) ((+ one-or-more) (repeat 1 #f #t operands)) ((? "
     "optional) (repeat 0 1 #t operands)) ((*? non-greedy-zero-or-more) (repeat 0 #f #f "
     "operands)) ((?\? non-greedy-optional) (repeat 0 1 #f operands)) ((>= at-least) (repeat "
     "(count 0) #f #t (cdr operands))) ((= exactly) (repeat (count 0) (count 0) #t (cdr "
     "operands))) ((** repeated) (ranged-repeat #t)) ((**? non-greedy-repeated) (ranged-repeat "
     "#f)) (($ submatch) (submatch #f operands)) ((-> => submatch-named) (unless (and (pair? "
     "operands) (symbol? (car operands))) (refuse \"a symbol to name the submatch\" form)) "
     "(submatch (car operands) (cdr operands))) ((w/case) (body operands (without flags "
     "any-case))) ((w/nocase) (body operands (with flags any-case))) ((w/unicode) (body "
     "operands (without flags ascii))) ((w/ascii) (body operands (with flags ascii))) "
     "((w/nocapture) (body operands (with flags no-capture))) ((word) (body `(bow ,@operands "
     "eow) flags)) ((word+) (body `(bow (+ (and (or alnum #\\_) (or ,@operands))) eow) flags)) "
     "((look-ahead) (look 'ahead #f)) ((look-behind) (look 'behind #f)) ((neg-look-ahead) (look "
     "'ahead #t)) ((neg-look-behind) (look 'behind #t)) ((char-set) (members operands)) ((/ "
     "char-range) (ranges)) ((and &) (set (reduce %edges-and (universe flags) (sets)))) ((~ "
     "complement) (set (%edges-without (universe flags) (%edges-union (sets))))) ((- "
     "difference) (when (null? operands) (refuse \"a set to take characters from\" form)) (let "
     "((all (sets))) (set (%edges-without (car all) (%edges-union (cdr all)))))) ((backref) "
     "(refuse (%no-backreferences))) (else (if (string? head) (members form) (refuse \"a "
     "regular expression\" form))))) (let ((tree (parse sre 0 0))) (values tree submatches "
     "(reverse names) seen)))"},
    {builtin::form::procedure, "%no-backreferences", 0, 0,
     "", "",
     "(lambda () \"backreferences are not supported, because they cannot be matched in linear "
     "time\")"},
    {builtin::form::procedure, "%sre-copy", 2, 0,
     "sre other", "",
     "(lambda (sre other) (cond ((pair? sre) (map (lambda (part) (%sre-copy part other)) sre)) "
     "((string? sre) (string-copy sre)) (else (other sre))))"},
    {builtin::form::procedure, "%make-pattern-cache", 0, 0,
     "", "",
     "(lambda () (cons (make-hash-table) 0))"},
    {builtin::form::procedure, "%pattern-cache-ref", 2, 0,
     "cache key", "",
     "(lambda (cache key) (hash-table-ref/default (car cache) key #f))"},
    {builtin::form::procedure, "%pattern-cache-add!", 4, 0,
     "cache key value bytes", "",
     "(lambda (cache key value bytes) (when (> (+ (cdr cache) bytes) 262144) (set-car! cache "
     "(make-hash-table)) (set-cdr! cache 0)) (hash-table-set! (car cache) key value) (set-cdr! "
     "cache (+ (cdr cache) bytes 256)) value)"},
};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
