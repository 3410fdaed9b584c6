// Arithmetic on exact integers.
//
// A function returns `failure` when the meter or the memory limit refuses. The meter then stays
// stopped, and every function accepts `failure` as an operand. So a formula such as `add(memory,
// multiply(memory, a, b), c)` needs only one test, at the end.
#pragma once

#include <cstdint>

#include "inlay/detail/number/natural.hpp"
#include "inlay/detail/number/number.hpp"

namespace inlay::detail::integers {

// No integer has more bits than this, some 320 million digits, whatever the memory limit. A single
// multiplication of that size already takes many minutes.
inline constexpr std::uint64_t largest_bit_length = std::uint64_t{1} << 30;

inline constexpr word zero = word::fixnum(0);
inline constexpr word one = word::fixnum(1);
inline constexpr word minus_one = word::fixnum(-1);

// A fixnum or a big integer as a sign and a magnitude. `failure` reads as zero.
class view {
 public:
  explicit view(word n) {
    if (n.is_fixnum()) {
      negative = n.as_fixnum() < 0;
      small_ = natural(negative ? 0 - n.as_index() : n.as_index());
      magnitude = small_;
    } else if (const auto* big = n.try_as<big_integer>()) {
      negative = big->has(big_integer::negative);
      magnitude = big->magnitude();
    }
  }
  view(const view&) = delete;
  view& operator=(const view&) = delete;

  limb_span magnitude;
  bool negative = false;

 private:
  natural small_;
};

// The integer of that magnitude and sign.
INLAY_INLINE word make(heap& memory, limb_span magnitude, bool negative = false);
// Asks whether there is room for an integer of `bits` bits, and for `scratch` bits of temporary
// memory to work it out. The integer must fit in the memory limit. The scratch is soon freed, so it
// may go well past the limit.
[[nodiscard]] INLAY_INLINE bool request_bits(heap& memory, double bits, double scratch);

inline int sign(word n) {
  if (n.is_fixnum()) return static_cast<int>(n.as_fixnum() > 0) - (n.as_fixnum() < 0 ? 1 : 0);
  return n.is<big_integer>() && n.as<big_integer>().has(big_integer::negative) ? -1 : 1;
}
inline bool is_odd(word n) {
  return (n.is<big_integer>() ? n.as<big_integer>().magnitude()[0] : n.bits()) % 2 != 0;
}
// Below zero, zero or above it, as `a` is less than, equal to or more than `b`.
INLAY_INLINE int compare(word a, word b);

INLAY_INLINE word add(heap& memory, word a, word b);
INLAY_INLINE word subtract(heap& memory, word a, word b);
INLAY_INLINE word multiply(heap& memory, word a, word b);
inline word negate(heap& memory, word n) { return subtract(memory, zero, n); }

enum class rounding : std::uint8_t { down, up, toward_zero, nearest };
struct division {
  word quotient;
  word remainder;
};
// In these three, `b` is not zero. The first rounds toward zero and the second down.
INLAY_INLINE division truncate_divide(heap& memory, word a, word b);
INLAY_INLINE division floor_divide(heap& memory, word a, word b);
INLAY_INLINE word quotient(heap& memory, word a, word b, rounding way = rounding::toward_zero);
// The remainder of either division, with no quotient left on the heap.
INLAY_INLINE word remainder_alone(heap& memory, word a, word b, bool floored);

INLAY_INLINE word gcd(heap& memory, word a, word b);
INLAY_INLINE word lcm(heap& memory, word a, word b);
// `exponent` is not negative.
INLAY_INLINE word power(heap& memory, word base, word exponent);
// Rounded down. `n` is not negative.
INLAY_INLINE word square_root(heap& memory, word n);

}  // namespace inlay::detail::integers
