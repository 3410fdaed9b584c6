// Finds the variables that a lambda uses and does not bind. One search answers for all the lambdas
// inside it as well, so that code nested deep is not searched again at every level.
#pragma once

#include <cstddef>
#include <span>

#include "inlay/detail/compiler/tree.hpp"

namespace inlay::detail {

// `lambda` must have no function yet. It adds the nodes that it has looked at to `visited`.
INLAY_INLINE std::span<const slot> free_variables(heap& memory, const node& lambda,
                                                  std::size_t& visited);

}  // namespace inlay::detail
