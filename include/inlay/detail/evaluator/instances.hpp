// The variables of a script's instances, whose code is shared.
//
// The script is compiled in an environment of its own, the template. Each instance is a child of
// the template, and every closure of the script captures its instance. The code holds the
// template's cells, each of which has an index into the instance's `variables`. The word there is
//
//   - `absent`, if the instance has not defined the name: the template's cell then has its value;
//   - the value; or
//   - the instance's own cell, once something has needed one: the host, `eval`, or `fluid-let`.
//
// So an instance costs a word for each definition, and yet is an environment like any other.
#pragma once

#include <functional>

#include "inlay/detail/evaluator/runtime.hpp"

namespace inlay::detail {

// The place in `instance` for a template's cell, which must have an index.
INLAY_INLINE slot& variable_slot(heap& memory, top_level& instance, const cell& shared);

// Makes `fresh`, a cell of `instance`, the one that the shared code uses for `shared`.
INLAY_INLINE void adopt_cell(heap& memory, top_level& instance, const cell& shared, cell& fresh);

// Makes the variables of `instance` what `saved`, a copy of them, says that they were.
INLAY_INLINE void restore_variables(heap& memory, top_level& instance, const vector& saved);

// The value of a constant, or `absent`. Of a template's constants, only the literals are known.
INLAY_INLINE word known_constant(const cell& global);

// The names that have been defined in this very environment, instance or not.
INLAY_INLINE void for_each_own_name(heap& memory, const top_level& where,
                                    const std::function<void(const symbol&)>& visit);

}  // namespace inlay::detail
