// Finds the local procedures that are really loops: those that are only ever called in tail
// position, from the body that follows them or from themselves. They need no closure and no frame.
//
// The answer depends on the tree alone, so it is the same each time a function is compiled.
#pragma once

#include "inlay/detail/compiler/tree.hpp"
#include "inlay/detail/vm/machine.hpp"

namespace inlay::detail {

// The lambda of the last binding of `letrec`, if it is a loop.
INLAY_INLINE const node* loop_of(const machine& vm, const node& letrec);

}  // namespace inlay::detail
