// Exact integers as endless strings of bits in two's complement, so that a negative one has ones
// all the way to the left. `failure` passes through as in integer.hpp.
#pragma once

#include <cstdint>

#include "inlay/detail/number/integer.hpp"

namespace inlay::detail::integers {

INLAY_INLINE word bitwise_and(heap& memory, word a, word b);
INLAY_INLINE word bitwise_or(heap& memory, word a, word b);
INLAY_INLINE word bitwise_xor(heap& memory, word a, word b);
inline word bitwise_not(heap& memory, word n) { return subtract(memory, minus_one, n); }

INLAY_INLINE word shift_left(heap& memory, word n, std::uint64_t count);
INLAY_INLINE word shift_right(heap& memory, word n, std::uint64_t count);

// `n`, with its bits from `start` up to `end` replaced by the lowest bits of `bits`.
INLAY_INLINE word replace_field(heap& memory, word n, word bits, std::uint64_t start,
                                std::uint64_t end);

// These take linear time at worst, and the caller must spend the steps for that.
INLAY_INLINE bool bit_is_set(word n, std::uint64_t position);
// The first counts the bits that differ from the sign. The second gives the position just above the
// highest of them. So 5, which is 101 in binary, has a count of 2 and a length of 3.
INLAY_INLINE std::uint64_t bit_count(word n);
INLAY_INLINE std::uint64_t bit_length(word n);

}  // namespace inlay::detail::integers
