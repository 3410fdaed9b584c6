// Generated from scm/built_ins/files.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin built_ins_files[] = {
    {builtin::form::procedure, "call-with-input-file", 2, 0,
     "path procedure", "Calls procedure with a port that reads the file, and then closes the port.",
     "(lambda (name use) (call-with-port (%open-for 'call-with-input-file open-input-file name "
     "use) use))"},
    {builtin::form::procedure, "call-with-output-file", 2, 0,
     "path procedure", "Calls procedure with a port that writes the file, and then closes the port.",
     "(lambda (name use) (call-with-port (%open-for 'call-with-output-file open-output-file "
     "name use) use))"},
    {builtin::form::procedure, "with-input-from-file", 2, 0,
     "path thunk", "Calls thunk with the file as the current input port.",
     "(lambda (name thunk) (call-with-port (%open-for 'with-input-from-file open-input-file "
     "name thunk) (lambda (port) (parameterize ((current-input-port port)) (thunk)))))"},
    {builtin::form::procedure, "with-output-to-file", 2, 0,
     "path thunk", "Calls thunk with the file as the current output port.",
     "(lambda (name thunk) (call-with-port (%open-for 'with-output-to-file open-output-file "
     "name thunk) (lambda (port) (parameterize ((current-output-port port)) (thunk)))))"},
    {builtin::form::procedure, "%open-for", 4, 0,
     "who open name use", "",
     "(lambda (who open name use) (unless (string? name) (%wrong-argument who 1 \"a string\" "
     "name)) (%expect-procedure who 2 use) (open name))"},
};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
