// The inliner replaces calls with the code that they would run. It makes a new tree, and leaves the
// function's own as it was. It handles three kinds of call:
//
// - A small procedure of the script's, called by its global name. The copy goes in an `inlined`
//   node beside the call itself. If the name is redefined, even a frame that is running changes
//   over to the call: see the instruction `inlined`.
// - A built-in such as `for-each`, given a `lambda`. This needs a twin of the built-in that is
//   named for the count of arguments, such as `%inlined-for-each/2`. The twin is copied, and each
//   `lambda` takes the place of its one call there, so no closure is made.
// - `call-with-values`, given two lambdas.
//
// The positions of inlined code lead to an `inlined_call`, so backtraces stay as they were.
#pragma once

#include "inlay/detail/compiler/assumptions.hpp"
#include "inlay/detail/vm/machine.hpp"

namespace inlay::detail {

// Returns a body for `target`, or `failure`. It is a safe point, since it may have to read a twin.
INLAY_INLINE tree inline_calls(machine& vm, const function& target, assumptions& assumed,
                               bool procedures_too);

}  // namespace inlay::detail
