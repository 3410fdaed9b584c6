// Generated from scm/built_ins/promises.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin built_ins_promises[] = {
    {builtin::form::procedure, "force", 1, 0,
     "promise", "The value of a promise, which is computed the first time that it is asked for.",
     "(lambda (x) (if (promise? x) (let again ((state (%promise-state x))) (if (car state) (cdr "
     "state) (again (%absorb-promise! x ((cdr state)))))) x))"},
};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
