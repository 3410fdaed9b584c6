// Arithmetic on runs of limbs that the caller owns. Leading zeros are allowed here. A result may
// overwrite an operand that starts at the same address, except in `multiply` and `divide`.
#pragma once

#include <cstddef>

#include "inlay/detail/memory/meter.hpp"
#include "inlay/detail/number/limb.hpp"

namespace inlay::detail::limbs {

// How many limbs a loop gets through in a step.
inline constexpr std::size_t per_step = 32;

// Below zero, zero or above it, as `a` is less than, equal to or more than `b`.
INLAY_INLINE int compare(const limb* a, const limb* b, std::size_t size);

// These write as many limbs as `a` has, and return the carry or borrow. `b` is no longer than `a`.
INLAY_INLINE limb add(limb* out, limb_span a, limb_span b);
INLAY_INLINE limb subtract(limb* out, limb_span a, limb_span b);
INLAY_INLINE limb multiply_by_limb(limb* out, limb_span a, limb factor, limb carry = 0);
INLAY_INLINE limb subtract_product(limb* from, limb_span a, limb factor);
// Returns the remainder.
INLAY_INLINE limb divide_by_limb(limb* out, limb_span a, limb divisor);

// How many limbs of scratch `multiply` takes for operands of these sizes.
INLAY_INLINE std::size_t scratch_to_multiply(std::size_t a, std::size_t b);

// The next two return false, with their work half done, if the meter stops them.

// Writes as many limbs as `a` and `b` have together. Neither is empty.
[[nodiscard]] INLAY_INLINE bool multiply(meter& steps, limb* out, limb_span a, limb_span b);

// Divides the `count + divisor.size()` limbs at `rest`, and leaves the remainder there. The divisor
// has two limbs or more and its top bit set, and the quotient must fit in `count` limbs.
[[nodiscard]] INLAY_INLINE bool divide(meter& steps, limb* quotient, std::size_t count, limb* rest,
                                       limb_span divisor);

}  // namespace inlay::detail::limbs
