// Generated from scm/built_ins/ports.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin built_ins_ports[] = {
    {builtin::form::procedure, "call-with-port", 2, 0,
     "port procedure", "Calls procedure with the port, and closes the port when it returns.",
     "(lambda (port use) (unless (port? port) (%wrong-argument 'call-with-port 1 \"a port\" "
     "port)) (%expect-procedure 'call-with-port 2 use) (call-with-values (lambda () (use port)) "
     "(lambda results (close-port port) (apply values results))))"},
};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
