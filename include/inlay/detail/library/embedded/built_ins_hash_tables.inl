// Generated from scm/built_ins/hash_tables.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin built_ins_hash_tables[] = {
    {builtin::form::procedure, "make-hash-table", 0, function::has_rest,
     "[same? [hash option ...]]", "A new, empty table, whose keys are compared by same? or else by equal?.",
     "(lambda options (%table-for 'make-hash-table 1 options #f))"},
    {builtin::form::procedure, "alist->hash-table", 1, function::has_rest,
     "alist [same? [hash option ...]]", "A new table from a list of (key . value) pairs. The first pair for a key wins.",
     "(lambda (entries . options) (define (wrong) (%wrong-argument 'alist->hash-table 1 \"a "
     "list of pairs\" entries)) (unless (list? entries) (wrong)) (let ((table (%table-for "
     "'alist->hash-table 2 options #f))) (for-each (lambda (entry) (unless (pair? entry) "
     "(wrong)) (unless (hash-table-exists? table (car entry)) (hash-table-set! table (car "
     "entry) (cdr entry)))) entries) table))"},
    {builtin::form::procedure, "%table-for", 4, 0,
     "who number options weak?", "",
     "(lambda (who number options weak?) (let* ((same? (if (pair? options) (car options) "
     "equal?)) (usual (cond ((or (eq? same? eq?) (eq? same? eqv?)) hash-by-identity) ((eq? "
     "same? string=?) string-hash) ((eq? same? string-ci=?) string-ci-hash) (else hash))) "
     "(hasher (if (and (pair? options) (pair? (cdr options))) (cadr options) usual))) "
     "(%expect-procedure who number same?) (%expect-procedure who (+ number 1) hasher) "
     "(%make-table (cond ((not (or (eq? hasher usual) (eq? hasher hash))) 'custom) ((eq? same? "
     "equal?) 'equal?) ((eq? same? eq?) 'eq?) ((eq? same? eqv?) 'eqv?) ((eq? same? string=?) "
     "'string=?) (else 'custom)) same? hasher weak?)))"},
    {builtin::form::procedure, "hash-table-ref/default", 3, 0,
     "table key default", "The value for key, or default if there is none.",
     "(lambda (table key default) (let ((found (%table-ref table key default))) (if (eq? found "
     "table) (%with-key 'hash-table-ref/default %table-ref table key default) found)))"},
    {builtin::form::procedure, "hash-table-ref", 2, function::tail_calls | function::has_rest,
     "table key [on-missing]", "The value for key. If there is none, it calls on-missing or else raises an error.",
     "(lambda (table key . options) (let ((otherwise (and (pair? options) (%optional-procedure "
     "'hash-table-ref 3 options))) (found (%table-ref table key table))) (if (eq? found table) "
     "(%fetch 'hash-table-ref table key otherwise) found)))"},
    {builtin::form::procedure, "hash-table-exists?", 2, 0,
     "table key", "True if the table has the key.",
     "(lambda (table key) (let* ((missing (cons #f #f)) (found (%table-ref table key missing))) "
     "(not (eq? missing (if (eq? found table) (%with-key 'hash-table-exists? %table-ref table "
     "key missing) found)))))"},
    {builtin::form::procedure, "hash-table-set!", 3, 0,
     "table key value", "Stores value under key.",
     "(lambda (table key value) (when (eq? (%table-put! table key value) table) (%with-key "
     "'hash-table-set! %table-put! table key value)))"},
    {builtin::form::procedure, "hash-table-delete!", 2, 0,
     "table key", "Removes the entry for key, if there is one.",
     "(lambda (table key) (when (eq? (%table-remove! table key #f) table) (%with-key "
     "'hash-table-delete! %table-remove! table key #f)))"},
    {builtin::form::procedure, "hash-table-update!", 3, function::has_rest,
     "table key procedure [on-missing]", "Replaces the value for key with (procedure value). A new key starts from (on-missing).",
     "(lambda (table key f . options) (unless (procedure? f) (%expect-procedure "
     "'hash-table-update! 3 f)) (let* ((otherwise (and (pair? options) (%optional-procedure "
     "'hash-table-update! 4 options))) (found (%table-ref table key table))) (hash-table-set! "
     "table key (f (if (eq? found table) (%fetch 'hash-table-update! table key otherwise) "
     "found)))))"},
    {builtin::form::procedure, "hash-table-update!/default", 4, 0,
     "table key procedure default", "Replaces the value for key with (procedure value). A new key starts from default.",
     "(lambda (table key f default) (unless (procedure? f) (%expect-procedure "
     "'hash-table-update!/default 3 f)) (let ((found (%table-ref table key default))) "
     "(hash-table-set! table key (f (if (eq? found table) (%with-key "
     "'hash-table-update!/default %table-ref table key default) found)))))"},
    {builtin::form::procedure, "%inlined-hash-table-ref/3", 3, 0,
     "table key otherwise", "",
     "(lambda (table key otherwise) (let ((found (%as-hash-table-ref table key %fetch))) (if "
     "(eq? found %fetch) (otherwise) found)))"},
    {builtin::form::procedure, "%inlined-hash-table-update!/3", 3, 0,
     "table key f", "",
     "(lambda (table key f) (hash-table-set! table key (f (%as-hash-table-update! table key))))"},
    {builtin::form::procedure, "%inlined-hash-table-update!/4", 4, 0,
     "table key f otherwise", "",
     "(lambda (table key f otherwise) (let ((found (%as-hash-table-update! table key %fetch))) "
     "(hash-table-set! table key (f (if (eq? found %fetch) (otherwise) found)))))"},
    {builtin::form::procedure, "%inlined-hash-table-update!/default/4", 4, 0,
     "table key f default", "",
     "(lambda (table key f default) (hash-table-set! table key (f "
     "(%as-hash-table-update!/default table key default))))"},
    {builtin::form::procedure, "%as-hash-table-ref", 3, 0,
     "table key default", "",
     "(lambda (table key default) (%with-key 'hash-table-ref %table-ref table key default))"},
    {builtin::form::procedure, "%as-hash-table-update!", 2, function::has_rest,
     "table key default ...", "",
     "(lambda (table key . default) (if (pair? default) (%with-key 'hash-table-update! "
     "%table-ref table key (car default)) (%fetch 'hash-table-update! table key #f)))"},
    {builtin::form::procedure, "%as-hash-table-update!/default", 3, 0,
     "table key default", "",
     "(lambda (table key default) (%with-key 'hash-table-update!/default %table-ref table key "
     "default))"},
    {builtin::form::procedure, "%fetch", 4, 0,
     "who table key otherwise", "",
     "(lambda (who table key otherwise) (let* ((missing (cons #f #f)) (found (%with-key who "
     "%table-ref table key missing))) (cond ((not (eq? found missing)) found) (otherwise "
     "(otherwise)) ((view? table) (%wrong-argument who 2 (format \"a key that is in ~a\" table) "
     "key)) (else (%wrong-argument who 2 \"a key that is in the table\" key)))))"},
    {builtin::form::procedure, "%with-key", 5, 0,
     "who operation table key operand", "",
     "(lambda (who operation table key operand) (%expect-table who 1 table) (cond ((view? "
     "table) (operation table key operand)) ((%custom-table? table) (let* ((same? "
     "(hash-table-equivalence-function table)) (hasher (hash-table-hash-function table)) (code "
     "(if (%takes-bound? hasher) (hasher key 2147483647) (hasher key)))) (unless "
     "(exact-integer? code) (%wrong-argument who 0 \"an exact integer from the hash function\" "
     "code)) (let next ((rest (%keys-with-hash table code))) (cond ((null? rest) (operation "
     "table key operand code)) ((same? key (car rest)) (operation table (car rest) operand "
     "code)) (else (next (cdr rest))))))) ((or (string? key) (not (eq? "
     "(hash-table-equivalence-function table) string=?))) (operation table key operand)) (else "
     "(%wrong-argument who 2 \"a string\" key))))"},
    {builtin::form::procedure, "%expect-table", 3, 0,
     "who number x", "",
     "(lambda (who number x) (unless (hash-table? x) (%wrong-argument who number \"a hash "
     "table\" x)))"},
    {builtin::form::procedure, "hash-table-walk", 2, 0,
     "table procedure", "Calls (procedure key value) for each entry.",
     "(lambda (table f) (%expect-table 'hash-table-walk 1 table) (%expect-procedure "
     "'hash-table-walk 2 f) (do ((rest (hash-table->alist table) (cdr rest))) ((null? rest)) (f "
     "(car (car rest)) (cdr (car rest)))))"},
    {builtin::form::procedure, "hash-table-fold", 3, 0,
     "table procedure initial", "Calls (procedure key value so-far) for each entry, and gives the last result.",
     "(lambda (table f initial) (%expect-table 'hash-table-fold 1 table) (%expect-procedure "
     "'hash-table-fold 2 f) (do ((rest (hash-table->alist table) (cdr rest)) (result initial (f "
     "(car (car rest)) (cdr (car rest)) result))) ((null? rest) result)))"},
    {builtin::form::procedure, "hash-table-merge!", 2, 0,
     "table other", "Stores every entry of other in table, and gives table.",
     "(lambda (table other) (%expect-table 'hash-table-merge! 1 table) (%expect-table "
     "'hash-table-merge! 2 other) (hash-table-walk other (lambda (key value) (hash-table-set! "
     "table key value))) table)"},
};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
