// Generated from scm/built_ins/regexp_sets.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin built_ins_regexp_sets[] = {
    {builtin::form::procedure, "%edges-combine", 3, 0,
     "rule a b", "",
     "(lambda (rule a b) (%char-set->edges (%combine-char-sets (%edges->char-set a) "
     "(%edges->char-set b) rule)))"},
    {builtin::form::procedure, "%edges-and", 2, 0,
     "a b", "",
     "(lambda (a b) (%edges-combine #b1000 a b))"},
    {builtin::form::procedure, "%edges-without", 2, 0,
     "a b", "",
     "(lambda (a b) (%edges-combine #b0010 a b))"},
    {builtin::form::procedure, "%edges-union", 1, 0,
     "sets", "",
     "(lambda (sets) (cond ((null? sets) '()) ((null? (cdr sets)) (car sets)) (else (let next "
     "((rest sets) (merged '())) (if (and (pair? rest) (pair? (cdr rest))) (next (cddr rest) "
     "(cons (%edges-combine #b1110 (car rest) (cadr rest)) merged)) (%edges-union (append rest "
     "merged)))))))"},
    {builtin::form::procedure, "%code-edges", 1, 0,
     "code", "",
     "(lambda (code) (list code (+ code 1)))"},
    {builtin::form::procedure, "%edges-in-any-case", 2, 0,
     "edges ascii?", "",
     "(lambda (edges ascii?) (define (partners edges) (let next ((rest edges) (found '())) (if "
     "(null? rest) (%edges-union (map %code-edges found)) (next (cddr rest) (append "
     "(%case-partners (car rest) (cadr rest)) found))))) (if ascii? (%edges-union (list edges "
     "(%edges-and '(0 128) (partners (%edges-and '(0 128) edges))))) (let ((near (partners "
     "edges))) (%edges-union (list edges near (partners near))))))"},
    {builtin::form::procedure, "%named-edges", 2, 0,
     "name any-case?", "",
     "(lambda (name any-case?) (define (union . sets) (%char-set->edges (reduce (lambda (a b) "
     "(%combine-char-sets a b #b1110)) #f sets))) (define (cased own) (if any-case? (union "
     "char-set:lower-case char-set:upper-case char-set:title-case) (union own))) (case name "
     "((any) '(0 #x110000)) ((nonl) '(0 10 11 13 14 #x110000)) ((ascii) '(0 128)) ((lower-case "
     "lower) (cased char-set:lower-case)) ((upper-case upper) (cased char-set:upper-case)) "
     "((title-case title) (cased char-set:title-case)) ((alphabetic alpha) (union "
     "char-set:letter)) ((numeric num digit) (union char-set:digit)) ((alphanumeric alphanum "
     "alnum) (union char-set:letter+digit)) ((punctuation punct) (union char-set:punctuation)) "
     "((symbol) (union char-set:symbol)) ((graphic graph) (union char-set:letter+digit "
     "char-set:punctuation char-set:symbol)) ((whitespace white space) (union "
     "char-set:whitespace)) ((printing print) (union char-set:letter+digit char-set:punctuation "
     "char-set:symbol char-set:whitespace)) ((control cntrl) (union char-set:iso-control "
     "(%combine-char-sets char-set:full char-set:printing #b0010))) ((hex-digit xdigit) (union "
     "char-set:hex-digit)) (else #f)))"},
    {builtin::form::procedure, "%grapheme-continuation", 1, 0,
     "embed", "",
     "(lambda (embed) (let* ((syllables '(#xAC00 #xD7A4)) (open-syllables (%edges-union (map "
     "%code-edges (iota 399 #xAC00 28)))) (leading '(#x1100 #x1160 #xA960 #xA97D)) (vowels "
     "'(#x1160 #x11A8 #xD7B0 #xD7C7)) (trailing '(#x11A8 #x1200 #xD7CB #xD7FC)) (plain (embed "
     "(%edges-without '(0 #x110000) (%grapheme-control-edges)))) (extend "
     "(%grapheme-extend-edges)) (picture (embed (%pictographic-edges))) (flag (embed '(#x1F1E6 "
     "#x1F200)))) (define (any-of . sets) (embed (%edges-union sets))) (define (after before "
     "next) `(: (look-ahead ,next) (look-behind ,before) any)) `(or ,(after #\\return "
     "#\\newline) ,(after plain (any-of extend (%grapheme-spacing-mark-edges) '(#x200D "
     "#x200E))) ,(after (any-of (%grapheme-prepend-edges)) plain) ,(after (any-of leading) "
     "(any-of leading vowels syllables)) ,(after (any-of open-syllables vowels) (any-of "
     "vowels)) ,(after (any-of syllables vowels trailing) (any-of trailing)) ,(after `(: "
     ",picture (* ,(embed extend)) #\\x200D) picture) ,(after `(: (neg-look-behind ,flag) (* "
     ",flag ,flag) ,flag) flag))))"},
};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
