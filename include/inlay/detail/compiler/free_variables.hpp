// Finds the variables that a lambda uses and does not bind. One search answers for all the lambdas
// inside it as well, so that code nested deep is not searched again at every level.
#pragma once

#include "inlay/detail/compiler/tree.hpp"

namespace inlay::detail {

// `lambda` must have no function yet. Null if the meter has stopped. The search is metered because
// the answers for nested lambdas can together be far larger than their code.
INLAY_INLINE const vector* free_variables(heap& memory, const node& lambda);

}  // namespace inlay::detail
