// Generated from scm/srfi/152.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin srfi_152_rows[] = {
    {builtin::form::procedure, "string-take-while", 2, function::has_rest,
     "string test [start [end]]", "The longest prefix whose characters all pass the test.",
     "(lambda (text test . options) (%with-trimmed 'string-take-while text test options #t #f "
     "(lambda (start from to end) (substring text start from))))"},
    {builtin::form::procedure, "string-take-while-right", 2, function::has_rest,
     "string test [start [end]]", "The longest suffix whose characters all pass the test.",
     "(lambda (text test . options) (%with-trimmed 'string-take-while-right text test options "
     "#f #t (lambda (start from to end) (substring text to end))))"},
    {builtin::form::procedure, "string-drop-while", 2, function::has_rest,
     "string test [start [end]]", "The string from the first character that fails the test.",
     "(lambda (text test . options) (%trim 'string-drop-while text test options #t #f))"},
    {builtin::form::procedure, "string-drop-while-right", 2, function::has_rest,
     "string test [start [end]]", "The string as far as the last character that fails the test.",
     "(lambda (text test . options) (%trim 'string-drop-while-right text test options #f #t))"},
    {builtin::form::procedure, "cut-in-two", 5, 0,
     "who text test options wanted", "",
     "(lambda (who text test options wanted) (let* ((found (%index who text test options wanted "
     "#f)) (end (%option (%later options) (string-length text)))) (values (substring text "
     "(%option options 0) (or found end)) (substring text (or found end) end))))"},
    {builtin::form::procedure, "string-span", 2, function::has_rest,
     "string test [start [end]]", "Two strings: what comes before the first character that fails the test, and the rest.",
     "(lambda (text test . options) (cut-in-two 'string-span text test options #f))"},
    {builtin::form::procedure, "string-break", 2, function::has_rest,
     "string test [start [end]]", "Two strings: what comes before the first character that passes the test, and the rest.",
     "(lambda (text test . options) (cut-in-two 'string-break text test options #t))"},
    {builtin::form::procedure, "string-remove", 2, function::has_rest,
     "test string [start [end]]", "A new string of the characters that fail the test.",
     "(lambda (test text . options) (%select-characters 'string-remove test text options #f))"},
    {builtin::form::procedure, "string-replicate", 3, function::has_rest,
     "string from to [start [end]]", "The characters from one index up to another, of the string repeated in both directions.",
     "(lambda (text from to . options) (%replicate 'string-replicate (%chosen-part "
     "'string-replicate text 4 options) 2 from to))"},
    {builtin::form::procedure, "string-segment", 2, 0,
     "string length", "A list of the string's pieces of that length. The last may be shorter.",
     "(lambda (text size) (%expect-string 'string-segment 1 text) (unless (and (exact-integer? "
     "size) (> size 0)) (%wrong-argument 'string-segment 2 \"an exact integer above zero\" "
     "size)) (do ((end (string-length text)) (from 0 (+ from size)) (pieces '() (cons "
     "(substring text from (min (+ from size) end)) pieces))) ((>= from end) (%reverse "
     "pieces))))"},
};

inline constexpr library_text srfi_152 = {
     "(srfi 152)", srfi_152_rows,
     "(define-library (srfi 152) (export string? string-null? string-every string-any "
     "make-string string string-tabulate string-unfold string-unfold-right string->vector "
     "string->list vector->string list->string reverse-list->string string-length string-ref "
     "substring string-copy string-take string-take-right string-drop string-drop-right "
     "string-pad string-pad-right string-trim string-trim-right string-trim-both string-replace "
     "string=? string<? string>? string<=? string>=? string-ci=? string-ci<? string-ci>? "
     "string-ci<=? string-ci>=? string-prefix-length string-suffix-length string-prefix? "
     "string-suffix? string-index string-index-right string-skip string-skip-right "
     "string-contains string-contains-right string-take-while string-take-while-right "
     "string-drop-while string-drop-while-right string-span string-break string-append "
     "string-concatenate string-concatenate-reverse string-join string-fold string-fold-right "
     "string-map string-for-each string-count string-filter string-remove string-replicate "
     "string-segment string-split read-string write-string string-set! string-fill! "
     "string-copy!))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
