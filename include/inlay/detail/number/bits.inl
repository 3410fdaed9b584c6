#pragma once

#include <algorithm>
#include <bit>

#include "inlay/detail/number/bits.hpp"
#include "inlay/detail/number/int64.hpp"

namespace inlay::detail::integers {

// Negates a number in two's complement, a limb at a time from the lowest. If it is not `active`, it
// passes the limbs through unchanged.
class complementer {
 public:
  explicit complementer(bool active) : flip_(active ? ~limb{0} : 0), carry_(active ? 1 : 0) {}

  limb operator()(limb next) {
    next = (next ^ flip_) + carry_;
    if (next != 0) carry_ = 0;
    return next;
  }

 private:
  limb flip_;
  limb carry_;
};

inline limb limb_at(limb_span n, std::size_t index) { return index < n.size() ? n[index] : 0; }

template <class Operation>
word combine_bits(heap& memory, word a, word b, Operation operation) {
  const auto small_a = to_int64(a);
  const auto small_b = to_int64(b);
  if (small_a && small_b) return make_integer(memory, operation(*small_a, *small_b));

  const view x(a);
  const view y(b);
  const std::size_t size = (std::max)(x.magnitude.size(), y.magnitude.size()) + 1;
  if (!memory.spend(2 * size / limbs::per_step)) return failure;
  const bool negative = operation(x.negative ? 1U : 0U, y.negative ? 1U : 0U) != 0;
  complementer from_x(x.negative);
  complementer from_y(y.negative);
  complementer to_magnitude(negative);
  natural result = natural::with_size(size);
  for (std::size_t index = 0; index < size; ++index) {
    result[index] = to_magnitude(
        operation(from_x(limb_at(x.magnitude, index)), from_y(limb_at(y.magnitude, index))));
  }
  result.trim();
  return make(memory, result, negative);
}

INLAY_INLINE word bitwise_and(heap& memory, word a, word b) {
  return combine_bits(memory, a, b, [](auto x, auto y) { return x & y; });
}
INLAY_INLINE word bitwise_or(heap& memory, word a, word b) {
  return combine_bits(memory, a, b, [](auto x, auto y) { return x | y; });
}
INLAY_INLINE word bitwise_xor(heap& memory, word a, word b) {
  return combine_bits(memory, a, b, [](auto x, auto y) { return x ^ y; });
}

INLAY_INLINE word shift_left(heap& memory, word n, std::uint64_t count) {
  if (n == zero) return zero;
  const auto narrow = to_int64(n);
  if (std::int64_t shifted = 0;
      narrow && count < 64 && int64s::shift(*narrow, static_cast<std::int64_t>(count), shifted)) {
    return make_integer(memory, shifted);
  }
  const view x(n);
  const double length =
      static_cast<double>(naturals::bit_length(x.magnitude)) + static_cast<double>(count);
  if (!request_bits(memory, length, length) || !memory.spend(count / limb_bits / limbs::per_step)) {
    return failure;
  }
  return make(memory, naturals::shift_left(x.magnitude, count), x.negative);
}

INLAY_INLINE word shift_right(heap& memory, word n, std::uint64_t count) {
  const auto narrow = to_int64(n);
  // After 63 places only the sign is left.
  const auto places = static_cast<std::int64_t>((std::min)(count, std::uint64_t{63}));
  if (std::int64_t small_result = 0; narrow && int64s::shift(*narrow, -places, small_result)) {
    return make_integer(memory, small_result);
  }
  const view x(n);
  if (!memory.spend(x.magnitude.size() / limbs::per_step)) return failure;
  natural shifted = naturals::shift_right(x.magnitude, count);
  // Shifting rounds down, which for a negative number is away from zero.
  if (x.negative && naturals::trailing_zeros(x.magnitude) < count) {
    shifted = naturals::add(shifted, natural(1));
  }
  return make(memory, shifted, x.negative);
}

INLAY_INLINE word replace_field(heap& memory, word n, word bits, std::uint64_t start,
                                std::uint64_t end) {
  const view x(n);
  const view y(bits);
  const std::uint64_t length = naturals::bit_length(x.magnitude);
  // Above their highest bits, two numbers of the same sign are identical, so the field can end
  // there.
  if (x.negative == y.negative) {
    const bool is_all_sign = bits == zero || bits == minus_one;
    end = (std::min)(
        end, (std::max)(length, is_all_sign ? 0 : start + naturals::bit_length(y.magnitude)));
  }
  if (end <= start) return halted(memory) ? failure : n;
  const std::uint64_t reach = (std::max)(length, end);
  // Clearing the top of a number may leave any length at all.
  if (!request_bits(memory, static_cast<double>(end > length ? end : 0),
                    static_cast<double>(reach)) ||
      !memory.spend(3 * reach / limb_bits / limbs::per_step)) {
    return failure;
  }
  // The bits of the limb at `index` that lie below `position`.
  const auto below = [](std::uint64_t position, std::size_t index) {
    if (position / limb_bits != index) return position / limb_bits > index ? ~limb{0} : limb{0};
    return (limb{1} << (position % limb_bits)) - 1;
  };
  const auto offset = static_cast<unsigned>(start % limb_bits);
  const auto first = static_cast<std::size_t>(start / limb_bits);
  complementer from_x(x.negative);
  complementer from_y(y.negative);
  complementer to_magnitude(x.negative);
  natural result = natural::with_size(static_cast<std::size_t>(reach / limb_bits) + 1);
  limb previous = 0;
  for (std::size_t index = 0; index < result.size(); ++index) {
    const limb next = index < first ? 0 : from_y(limb_at(y.magnitude, index - first));
    const limb given = next << offset | previous >> 1 >> (limb_bits - 1 - offset);
    const limb mask = below(end, index) & ~below(start, index);
    result[index] = to_magnitude((from_x(limb_at(x.magnitude, index)) & ~mask) | (given & mask));
    previous = next;
  }
  result.trim();
  return make(memory, result, x.negative);
}

// Negation keeps a magnitude's lowest one and the zeros below it, and flips every bit above.

INLAY_INLINE bool bit_is_set(word n, std::uint64_t position) {
  const view x(n);
  const bool flipped = x.negative && position > naturals::trailing_zeros(x.magnitude);
  return (naturals::bits_at(x.magnitude, position) % 2 != 0) != flipped;
}

INLAY_INLINE std::uint64_t bit_count(word n) {
  const view x(n);
  std::uint64_t ones = 0;
  for (const limb each : x.magnitude) ones += static_cast<unsigned>(std::popcount(each));
  return x.negative ? ones - 1 + naturals::trailing_zeros(x.magnitude) : ones;
}

INLAY_INLINE std::uint64_t bit_length(word n) {
  const view x(n);
  const std::uint64_t length = naturals::bit_length(x.magnitude);
  return x.negative && naturals::trailing_zeros(x.magnitude) == length - 1 ? length - 1 : length;
}

}  // namespace inlay::detail::integers
