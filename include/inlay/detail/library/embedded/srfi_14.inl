// Generated from scm/srfi/14.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin srfi_14_rows[] = {
    {builtin::form::procedure, "expect-set", 3, 0,
     "who number x", "",
     "(lambda (who number x) (if (char-set? x) x (%wrong-argument who number \"a char-set\" x)))"},
    {builtin::form::procedure, "expect-sets", 3, 0,
     "who number sets", "",
     "(lambda (who number sets) (do ((rest sets (cdr rest)) (number number (+ number 1))) "
     "((null? rest) sets) (expect-set who number (car rest))))"},
    {builtin::form::procedure, "expect-walk", 3, 0,
     "who f set", "",
     "(lambda (who f set) (%expect-procedure who 1 f) (expect-set who 2 set))"},
    {builtin::form::procedure, "base-set", 3, 0,
     "who number options", "",
     "(lambda (who number options) (%expect-at-most who number 1 options) (if (pair? options) "
     "(expect-set who number (car options)) char-set:empty))"},
    {builtin::form::procedure, "either", 2, 0,
     "a b", "",
     "(lambda (a b) (%combine-char-sets a b #b1110))"},
    {builtin::form::procedure, "both", 2, 0,
     "a b", "",
     "(lambda (a b) (%combine-char-sets a b #b1000))"},
    {builtin::form::procedure, "without", 2, 0,
     "a b", "",
     "(lambda (a b) (%combine-char-sets a b #b0010))"},
    {builtin::form::procedure, "just-one", 2, 0,
     "a b", "",
     "(lambda (a b) (%combine-char-sets a b #b0110))"},
    {builtin::form::procedure, "combine-all", 3, 0,
     "combine first sets", "",
     "(lambda (combine first sets) (if (null? sets) first (combine-all combine (combine first "
     "(car sets)) (cdr sets))))"},
    {builtin::form::procedure, "empty?", 1, 0,
     "set", "",
     "(lambda (set) (not (%next-in-char-set set 0)))"},
    {builtin::form::procedure, "add-to-runs", 2, 0,
     "char runs", "",
     "(lambda (char runs) (let ((code (char->integer char))) (if (and (pair? runs) (= code "
     "(cdar runs))) (cons (cons (caar runs) (+ code 1)) (cdr runs)) (cons (cons code (+ code "
     "1)) runs))))"},
    {builtin::form::procedure, "runs->set", 1, 0,
     "runs", "",
     "(lambda (runs) (let next ((runs (sort runs (lambda (a b) (< (car a) (car b))))) (edges "
     "'())) (cond ((null? runs) (%edges->char-set (reverse edges))) ((and (pair? edges) (<= "
     "(caar runs) (car edges))) (next (cdr runs) (cons (max (cdar runs) (car edges)) (cdr "
     "edges)))) (else (next (cdr runs) (cons (cdar runs) (cons (caar runs) edges)))))))"},
    {builtin::form::procedure, "arguments->set", 3, 0,
     "who number chars", "",
     "(lambda (who number chars) (let next ((rest chars) (number number) (runs '())) (cond "
     "((null? rest) (runs->set runs)) ((char? (car rest)) (next (cdr rest) (+ number 1) "
     "(add-to-runs (car rest) runs))) (else (%wrong-argument who number \"a character\" (car "
     "rest))))))"},
    {builtin::form::procedure, "each-neighbour?", 2, 0,
     "holds? sets", "",
     "(lambda (holds? sets) (or (null? sets) (null? (cdr sets)) (and (holds? (car sets) (cadr "
     "sets)) (each-neighbour? holds? (cdr sets)))))"},
    {builtin::form::procedure, "char-set=", 0, function::has_rest,
     "char-set ...", "True if all the sets have the same members.",
     "(lambda sets (each-neighbour? (lambda (a b) (empty? (just-one a b))) (expect-sets "
     "'char-set= 1 sets)))"},
    {builtin::form::procedure, "char-set<=", 0, function::has_rest,
     "char-set ...", "True if each set is a subset of the next.",
     "(lambda sets (each-neighbour? (lambda (a b) (empty? (without a b))) (expect-sets "
     "'char-set<= 1 sets)))"},
    {builtin::form::procedure, "char-set-hash", 1, function::has_rest,
     "char-set [bound]", "A hash code below bound, the same for sets with the same members.",
     "(lambda (set . options) (%expect-at-most 'char-set-hash 2 1 options) (%bounded-hash "
     "'char-set-hash (fold (lambda (edge code) (modulo (+ (* code 8191) edge 1) 2147483647)) 0 "
     "(%char-set->edges (expect-set 'char-set-hash 1 set))) (%option options 0)))"},
    {builtin::form::procedure, "cursor-from", 2, 0,
     "set code", "",
     "(lambda (set code) (or (%next-in-char-set set code) #x110000))"},
    {builtin::form::procedure, "cursor?", 1, 0,
     "x", "",
     "(lambda (x) (and (exact-integer? x) (<= 0 x #x110000)))"},
    {builtin::form::procedure, "expect-cursor", 3, 0,
     "who set cursor", "",
     "(lambda (who set cursor) (expect-set who 1 set) (unless (and (cursor? cursor) (eqv? "
     "(%next-in-char-set set cursor) cursor)) (%wrong-argument who 2 \"a cursor at a member of "
     "the set\" cursor)))"},
    {builtin::form::procedure, "char-set-cursor", 1, 0,
     "char-set", "A cursor at the first member of the set.",
     "(lambda (set) (cursor-from (expect-set 'char-set-cursor 0 set) 0))"},
    {builtin::form::procedure, "char-set-ref", 2, 0,
     "char-set cursor", "The member that the cursor is at.",
     "(lambda (set cursor) (expect-cursor 'char-set-ref set cursor) (integer->char cursor))"},
    {builtin::form::procedure, "char-set-cursor-next", 2, 0,
     "char-set cursor", "A cursor at the next member, or at the end.",
     "(lambda (set cursor) (expect-cursor 'char-set-cursor-next set cursor) (cursor-from set (+ "
     "cursor 1)))"},
    {builtin::form::procedure, "end-of-char-set?", 1, 0,
     "cursor", "True if the cursor has passed the last member.",
     "(lambda (cursor) (unless (cursor? cursor) (%wrong-argument 'end-of-char-set? 0 \"a "
     "cursor\" cursor)) (= cursor #x110000))"},
    {builtin::form::procedure, "fold-members", 3, 0,
     "f result set", "",
     "(lambda (f result set) (let next-range ((edges (%char-set->edges set)) (result result)) "
     "(if (null? edges) result (let next ((code (car edges)) (result result)) (if (< code (cadr "
     "edges)) (next (+ code 1) (f (integer->char code) result)) (next-range (cddr edges) "
     "result))))))"},
    {builtin::form::procedure, "char-set-fold", 3, 0,
     "procedure initial char-set", "Calls (procedure char result) for each member, and gives the last result.",
     "(lambda (f initial set) (%expect-procedure 'char-set-fold 1 f) (fold-members f initial "
     "(expect-set 'char-set-fold 3 set)))"},
    {builtin::form::procedure, "char-set-for-each", 2, 0,
     "procedure char-set", "Calls procedure with each member.",
     "(lambda (f set) (fold-members (lambda (char nothing) (f char) nothing) (if #f #f) "
     "(expect-walk 'char-set-for-each f set)))"},
    {builtin::form::procedure, "char-set-map", 2, 0,
     "procedure char-set", "The set of what procedure gives for each member.",
     "(lambda (f set) (runs->set (fold-members (lambda (char runs) (add-to-runs "
     "(%returned-character 'char-set-map (f char)) runs)) '() (expect-walk 'char-set-map f "
     "set))))"},
    {builtin::form::procedure, "char-set-count", 2, 0,
     "test char-set", "How many members pass the test.",
     "(lambda (test set) (fold-members (lambda (char count) (if (test char) (+ count 1) count)) "
     "0 (expect-walk 'char-set-count test set)))"},
    {builtin::form::procedure, "test-members", 3, 0,
     "test set every?", "",
     "(lambda (test set every?) (let next ((code (%next-in-char-set set 0))) (let ((following "
     "(and code (%next-in-char-set set (+ code 1))))) (cond ((not code) every?) ((not "
     "following) (test (integer->char code))) (every? (and (test (integer->char code)) (next "
     "following))) (else (or (test (integer->char code)) (next following)))))))"},
    {builtin::form::procedure, "char-set-every", 2, function::tail_calls,
     "test char-set", "The test's last result if every member passes, or else #f.",
     "(lambda (test set) (test-members test (expect-walk 'char-set-every test set) #t))"},
    {builtin::form::procedure, "char-set-any", 2, function::tail_calls,
     "test char-set", "The test's result for the first member that passes, or #f.",
     "(lambda (test set) (test-members test (expect-walk 'char-set-any test set) #f))"},
    {builtin::form::procedure, "char-set->list", 1, 0,
     "char-set", "A list of the members.",
     "(lambda (set) (reverse (fold-members cons '() (expect-set 'char-set->list 0 set))))"},
    {builtin::form::procedure, "char-set->string", 1, 0,
     "char-set", "A string of the members.",
     "(lambda (set) (let ((text (make-string (char-set-size (expect-set 'char-set->string 0 "
     "set))))) (fold-members (lambda (char index) (string-set! text index char) (+ index 1)) 0 "
     "set) text))"},
    {builtin::form::procedure, "char-set-size", 1, 0,
     "char-set", "The number of members.",
     "(lambda (set) (do ((edges (%char-set->edges (expect-set 'char-set-size 0 set)) (cddr "
     "edges)) (size 0 (+ size (- (cadr edges) (car edges))))) ((null? edges) size)))"},
    {builtin::form::procedure, "char-set", 0, function::has_rest,
     "char ...", "The set of the characters.",
     "(lambda chars (arguments->set 'char-set 1 chars))"},
    {builtin::form::procedure, "char-set-copy", 1, 0,
     "char-set", "A new set with the same members.",
     "(lambda (set) (either (expect-set 'char-set-copy 0 set) char-set:empty))"},
    {builtin::form::procedure, "->char-set", 1, 0,
     "value", "The set that a string, a character or a set stands for.",
     "(lambda (x) (cond ((char-set? x) x) ((char? x) (char-set x)) ((string? x) "
     "(string->char-set x)) (else (%wrong-argument '->char-set 0 \"a string, a character or a "
     "char-set\" x))))"},
    {builtin::form::procedure, "add-list", 3, 0,
     "who chars options", "",
     "(lambda (who chars options) (%expect-characters who 1 chars) (either (base-set who 2 "
     "options) (runs->set (fold add-to-runs '() chars))))"},
    {builtin::form::procedure, "list->char-set", 1, function::has_rest,
     "chars [base]", "The set of a list's characters, and those of base.",
     "(lambda (chars . options) (add-list 'list->char-set chars options))"},
    {builtin::form::procedure, "list->char-set!", 2, 0,
     "chars base", "The set of a list's characters, and those of base.",
     "(lambda (chars base) (add-list 'list->char-set! chars (list base)))"},
    {builtin::form::procedure, "add-string", 3, 0,
     "who text options", "",
     "(lambda (who text options) (%expect-string who 1 text) (either (base-set who 2 options) "
     "(runs->set (string-fold add-to-runs '() text))))"},
    {builtin::form::procedure, "string->char-set", 1, function::has_rest,
     "string [base]", "The set of a string's characters, and those of base.",
     "(lambda (text . options) (add-string 'string->char-set text options))"},
    {builtin::form::procedure, "string->char-set!", 2, 0,
     "string base", "The set of a string's characters, and those of base.",
     "(lambda (text base) (add-string 'string->char-set! text (list base)))"},
    {builtin::form::procedure, "add-passing", 4, 0,
     "who test set options", "",
     "(lambda (who test set options) (expect-walk who test set) (let ((base (base-set who 3 "
     "options)) (add (lambda (char runs) (if (test char) (add-to-runs char runs) runs)))) "
     "(either base (runs->set (fold-members add '() set)))))"},
    {builtin::form::procedure, "char-set-filter", 2, function::has_rest,
     "test char-set [base]", "The set of the members that pass the test, and those of base.",
     "(lambda (test set . options) (add-passing 'char-set-filter test set options))"},
    {builtin::form::procedure, "char-set-filter!", 3, 0,
     "test char-set base", "The set of the members that pass the test, and those of base.",
     "(lambda (test set base) (add-passing 'char-set-filter! test set (list base)))"},
    {builtin::form::procedure, "add-unfolded", 6, 0,
     "who stop? make step seed options", "",
     "(lambda (who stop? make step seed options) (%expect-procedure who 1 stop?) "
     "(%expect-procedure who 2 make) (%expect-procedure who 3 step) (let ((base (base-set who 5 "
     "options))) (let next ((seed seed) (runs '())) (if (stop? seed) (either base (runs->set "
     "runs)) (let ((char (%returned-character who (make seed)))) (next (step seed) (add-to-runs "
     "char runs)))))))"},
    {builtin::form::procedure, "char-set-unfold", 4, function::has_rest,
     "stop? make step seed [base]", "The set of base and (make seed), for each seed that step gives until stop? is true of one.",
     "(lambda (stop? make step seed . options) (add-unfolded 'char-set-unfold stop? make step "
     "seed options))"},
    {builtin::form::procedure, "char-set-unfold!", 5, 0,
     "stop? make step seed base", "The set of base and (make seed), for each seed that step gives until stop? is true of one.",
     "(lambda (stop? make step seed base) (add-unfolded 'char-set-unfold! stop? make step seed "
     "(list base)))"},
    {builtin::form::procedure, "add-range", 5, 0,
     "who lower upper strict? options", "",
     "(lambda (who lower upper strict? options) (unless (and (exact-integer? lower) (>= lower "
     "0)) (%wrong-argument who 1 \"an exact integer that is not negative\" lower)) (unless (and "
     "(exact-integer? upper) (>= upper lower)) (%wrong-argument who 2 \"an exact integer that "
     "is not below the first\" upper)) (when (and strict? (> upper (max lower #x110000))) "
     "(%wrong-argument who 2 \"a range that ends within Unicode\" upper)) (let* ((end (min "
     "upper #x110000)) (range (%edges->char-set (if (< lower end) (list lower end) '())))) "
     "(either (base-set who 4 options) (both range char-set:full))))"},
    {builtin::form::procedure, "ucs-range->char-set", 2, function::has_rest,
     "lower upper [error? [base]]", "The set of the characters with codes from lower up to upper, and those of base.",
     "(lambda (lower upper . options) (add-range 'ucs-range->char-set lower upper (%option "
     "options #f) (%later options)))"},
    {builtin::form::procedure, "ucs-range->char-set!", 4, 0,
     "lower upper error? base", "The set of the characters with codes from lower up to upper, and those of base.",
     "(lambda (lower upper error? base) (add-range 'ucs-range->char-set! lower upper error? "
     "(list base)))"},
    {builtin::form::procedure, "with-chars", 4, 0,
     "who combine set chars", "",
     "(lambda (who combine set chars) (expect-set who 1 set) (combine set (arguments->set who 2 "
     "chars)))"},
    {builtin::form::procedure, "char-set-adjoin", 1, function::has_rest,
     "char-set char ...", "The set with the characters added.",
     "(lambda (set . chars) (with-chars 'char-set-adjoin either set chars))"},
    {builtin::form::procedure, "char-set-adjoin!", 1, function::has_rest,
     "char-set char ...", "The set with the characters added.",
     "(lambda (set . chars) (with-chars 'char-set-adjoin! either set chars))"},
    {builtin::form::procedure, "char-set-delete", 1, function::has_rest,
     "char-set char ...", "The set without the characters.",
     "(lambda (set . chars) (with-chars 'char-set-delete without set chars))"},
    {builtin::form::procedure, "char-set-delete!", 1, function::has_rest,
     "char-set char ...", "The set without the characters.",
     "(lambda (set . chars) (with-chars 'char-set-delete! without set chars))"},
    {builtin::form::procedure, "char-set-complement", 1, 0,
     "char-set", "The set of all the other characters.",
     "(lambda (set) (without char-set:full (expect-set 'char-set-complement 0 set)))"},
    {builtin::form::procedure, "char-set-complement!", 1, 0,
     "char-set", "The set of all the other characters.",
     "(lambda (set) (without char-set:full (expect-set 'char-set-complement! 0 set)))"},
    {builtin::form::procedure, "with-sets", 4, 0,
     "who combine identity sets", "",
     "(lambda (who combine identity sets) (expect-sets who 1 sets) (if (null? sets) identity "
     "(combine-all combine (car sets) (cdr sets))))"},
    {builtin::form::procedure, "char-set-union", 0, function::has_rest,
     "char-set ...", "The characters that are in any of the sets.",
     "(lambda sets (with-sets 'char-set-union either char-set:empty sets))"},
    {builtin::form::procedure, "char-set-union!", 0, function::has_rest,
     "char-set ...", "The characters that are in any of the sets.",
     "(lambda sets (with-sets 'char-set-union! either char-set:empty sets))"},
    {builtin::form::procedure, "char-set-intersection", 0, function::has_rest,
     "char-set ...", "The characters that are in all of the sets.",
     "(lambda sets (with-sets 'char-set-intersection both char-set:full sets))"},
    {builtin::form::procedure, "char-set-intersection!", 0, function::has_rest,
     "char-set ...", "The characters that are in all of the sets.",
     "(lambda sets (with-sets 'char-set-intersection! both char-set:full sets))"},
    {builtin::form::procedure, "char-set-xor", 0, function::has_rest,
     "char-set ...", "The characters that are in an odd number of the sets.",
     "(lambda sets (with-sets 'char-set-xor just-one char-set:empty sets))"},
    {builtin::form::procedure, "char-set-xor!", 0, function::has_rest,
     "char-set ...", "The characters that are in an odd number of the sets.",
     "(lambda sets (with-sets 'char-set-xor! just-one char-set:empty sets))"},
    {builtin::form::procedure, "char-set-difference", 1, function::has_rest,
     "char-set other ...", "The members of the first set that are in none of the others.",
     "(lambda (set . others) (with-sets 'char-set-difference without #f (cons set others)))"},
    {builtin::form::procedure, "char-set-difference!", 1, function::has_rest,
     "char-set other ...", "The members of the first set that are in none of the others.",
     "(lambda (set . others) (with-sets 'char-set-difference! without #f (cons set others)))"},
    {builtin::form::procedure, "divide", 3, 0,
     "who set others", "",
     "(lambda (who set others) (let ((outside (with-sets who without #f (cons set others)))) "
     "(values outside (without set outside))))"},
    {builtin::form::procedure, "char-set-diff+intersection", 1, function::has_rest,
     "char-set other ...", "Two sets: the members of the first that are in none of the others, and the rest of them.",
     "(lambda (set . others) (divide 'char-set-diff+intersection set others))"},
    {builtin::form::procedure, "char-set-diff+intersection!", 2, function::has_rest,
     "char-set other other ...", "Two sets: the members of the first that are in none of the others, and the rest of them.",
     "(lambda (set other . others) (divide 'char-set-diff+intersection! set (cons other "
     "others)))"},
};

inline constexpr library_text srfi_14 = {
     "(srfi 14)", srfi_14_rows,
     "(define-library (srfi 14) (export char-set? char-set= char-set<= char-set-hash "
     "char-set-cursor char-set-ref char-set-cursor-next end-of-char-set? char-set-fold "
     "char-set-unfold char-set-unfold! char-set-for-each char-set-map char-set-copy char-set "
     "list->char-set list->char-set! string->char-set string->char-set! char-set-filter "
     "char-set-filter! ucs-range->char-set ucs-range->char-set! ->char-set char-set->list "
     "char-set->string char-set-size char-set-count char-set-contains? char-set-every "
     "char-set-any char-set-adjoin char-set-adjoin! char-set-delete char-set-delete! "
     "char-set-complement char-set-complement! char-set-union char-set-union! "
     "char-set-intersection char-set-intersection! char-set-difference char-set-difference! "
     "char-set-xor char-set-xor! char-set-diff+intersection char-set-diff+intersection! "
     "char-set:lower-case char-set:upper-case char-set:title-case char-set:letter "
     "char-set:digit char-set:letter+digit char-set:graphic char-set:printing "
     "char-set:whitespace char-set:iso-control char-set:punctuation char-set:symbol "
     "char-set:hex-digit char-set:blank char-set:ascii char-set:empty char-set:full))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
