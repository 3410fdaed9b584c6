// Generated from scm/srfi/26.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin srfi_26_rows[] = {
    {builtin::form::macro, "cut", 0, 0,
     "", "A procedure that makes the call, with an argument for each <> and any others for <...>.",
     "(syntax-rules () ((_ operator operand ...) (fill-slots #f () () (operator operand ...))))"},
    {builtin::form::macro, "cute", 0, 0,
     "", "Like cut, but it evaluates the parts that are not slots once, when it makes the procedure.",
     "(syntax-rules () ((_ operator operand ...) (fill-slots #t () () (operator operand ...))))"},
    {builtin::form::macro, "fill-slots", 0, 0,
     "", "",
     "(syntax-rules (<> <...>) ((_ early formals call ()) (lambda formals call)) ((_ early "
     "(formal ...) (operator operand ...) (<...>)) (lambda (formal ... . others) (apply "
     "operator operand ... others))) ((_ #f formals call (<...> . parts)) (syntax-error \"cut: "
     "<...> must be the last operand\")) ((_ #t formals call (<...> . parts)) (syntax-error "
     "\"cute: <...> must be the last operand\")) ((_ early (formal ...) (done ...) (<> . "
     "parts)) (fill-slots early (formal ... slot) (done ... slot) parts)) ((_ #f formals (done "
     "...) (part . parts)) (fill-slots #f formals (done ... part) parts)) ((_ #t formals (done "
     "...) (part . parts)) (let ((fixed part)) (fill-slots #t formals (done ... fixed) parts))))"},
};

inline constexpr library_text srfi_26 = {
     "(srfi 26)", srfi_26_rows,
     "(define-library (srfi 26) (export cut cute))"};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
