// `equal?`, and the hashes that agree with `eqv?` and `equal?`. None recurses, all end on circular
// data, and their work is in proportion to the distinct objects that they reach. An empty result
// means that the meter or the memory has refused.
#pragma once

#include <cstdint>
#include <optional>

#include "inlay/detail/memory/heap.hpp"

namespace inlay::detail {

INLAY_INLINE std::optional<bool> equal(heap& memory, word a, word b);

INLAY_INLINE std::uint32_t eqv_hash(word value);
INLAY_INLINE std::optional<std::uint32_t> equal_hash(heap& memory, word value);

// The steps that it takes to compare `value` with another, leaving aside what it contains.
INLAY_INLINE std::uint64_t comparison_cost(word value);

}  // namespace inlay::detail
