// Generated from scm/built_ins/evaluation.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin built_ins_evaluation[] = {
    {builtin::form::procedure, "eval", 1, function::tail_calls | function::has_rest | function::relative,
     "form [environment]", "Runs a form as code, in environment or else in the caller's top level.",
     "(lambda (form . options) (%expect-at-most 'eval 2 1 options) (let ((where (if (null? "
     "options) %here (car options)))) (unless (%environment? where) (%wrong-argument 'eval 2 "
     "\"an environment\" where)) (%run-job (%eval-job form where))))"},
    {builtin::form::procedure, "%run-job", 1, 0,
     "job", "",
     "(lambda (job) (let next ((result (if #f #f))) (let ((form (%next-form! job))) (cond ((not "
     "form) result) ((%last-form? job) (form)) (else (next (form)))))))"},
    {builtin::form::procedure, "interaction-environment", 0, function::relative,
     "", "The top-level environment of the caller, for eval.",
     "(lambda () %here)"},
    {builtin::form::procedure, "environment", 0, function::has_rest | function::relative,
     "import-set ...", "A new environment for eval, with only these imports.",
     "(lambda sets (%importing sets %here))"},
    {builtin::form::procedure, "scheme-report-environment", 1, function::relative,
     "version", "A new environment with the names of R5RS. The version must be 5.",
     "(lambda (version) (unless (eqv? version 5) (%wrong-argument 'scheme-report-environment 0 "
     "\"5\" version)) (%importing '((scheme r5rs)) %here))"},
    {builtin::form::procedure, "null-environment", 1, function::relative,
     "version", "A new environment with only the syntax of R5RS. The version must be 5.",
     "(lambda (version) (unless (eqv? version 5) (%wrong-argument 'null-environment 0 \"5\" "
     "version)) (%importing '((only (scheme r5rs) => _ ... and begin case cond define "
     "define-syntax delay do else if lambda let let* let-syntax letrec letrec-syntax or "
     "quasiquote quote set! syntax-rules unquote unquote-splicing)) %here))"},
    {builtin::form::procedure, "%importing", 2, 0,
     "sets served", "",
     "(lambda (sets served) (let ((made (%empty-environment served))) (%run-job (%eval-job "
     "(cons (%keyword 'import) sets) made)) made))"},
    {builtin::form::procedure, "%library-exports", 1, function::relative,
     "name", "",
     "(lambda (name) (%names-in (%importing (list name) %here)))"},
};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
