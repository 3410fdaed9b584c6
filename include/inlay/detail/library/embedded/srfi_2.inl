// Generated from scm/srfi/2.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin srfi_2_rows[] = {
    {builtin::form::macro, "and-let*", 0, 0,
     "", "Tries each clause, (name test), (test) or name, and runs the body if none gives #f.",
     "(syntax-rules () ((_ (clause ...) body ...) (try-clauses (clause ...) (body ...))))"},
    {builtin::form::macro, "try-clauses", 0, 0,
     "", "",
     "(syntax-rules () ((_ () ()) #t) ((_ () body) (let () . body)) ((_ ((test)) ()) test) ((_ "
     "((test) . others) body) (and test (try-clauses others body))) ((_ ((name test)) ()) "
     "(if-name name (name test) test)) ((_ ((name test) . others) body) (if-name name (name "
     "test) (let ((name test)) (and name (try-clauses others body))))) ((_ (name) ()) (if-name "
     "name name name)) ((_ (name . others) body) (if-name name name (and name (try-clauses "
     "others body)))))"},
    {builtin::form::macro, "if-name", 0, 0,
     "", "",
     "(syntax-rules () ((_ (first . rest) clause code) (refuse clause)) ((_ #(item ...) clause "
     "code) (refuse clause)) ((_ atom clause code) (let-syntax ((choose (syntax-rules () ((_ "
     "atom yes no) yes) ((_ other yes no) no)))) (choose anything code (refuse clause)))))"},
    {builtin::form::macro, "refuse", 0, 0,
     "", "",
     "(syntax-rules () ((_ clause) (syntax-error \"and-let*: expected (name test), (test) or a "
     "name, got\" clause)))"},
};

inline constexpr library_text srfi_2 = {
     "(srfi 2)", srfi_2_rows,
     "(define-library (srfi 2) (export and-let*))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
