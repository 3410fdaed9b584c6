#pragma once

#include <algorithm>
#include <cmath>
#include <numeric>

#include "inlay/detail/number/int64.hpp"
#include "inlay/detail/number/integer.hpp"

namespace inlay::detail::integers {

INLAY_INLINE word make(heap& memory, limb_span magnitude, bool negative) {
  if (halted(memory)) return failure;
  if (const auto narrow = as_uint64(magnitude)) {
    if (*narrow > std::uint64_t{word::largest_fixnum} + (negative ? 1U : 0U)) {
      return make_big_integer(memory, *narrow, negative);
    }
    return word::fixnum(negative ? 0 - *narrow : *narrow);
  }
  if (naturals::bit_length(magnitude) > largest_bit_length) memory.stop(stop_reason::memory);
  if (!memory.spend(1 + magnitude.size() / limbs::per_step)) return failure;
  auto* made = memory.try_make_with_bytes<big_integer>(magnitude.size_bytes(),
                                                       std::uint64_t{magnitude.size()});
  if (made == nullptr) return failure;
  if (negative) made->mark_as(big_integer::negative);
  std::copy(magnitude.begin(), magnitude.end(), trailing<limb>(made));
  return *made;
}

INLAY_INLINE bool request_bits(heap& memory, double bits, double scratch) {
  // As much as any one operation may take; see docs/safety.md.
  const double ceiling = 3 * static_cast<double>(memory.memory_limit());
  const bool lacks_room = ceiling != 0 && scratch / 8 > largest_small_object &&
                          static_cast<double>(memory.bytes_used()) + scratch / 8 > ceiling;
  if (lacks_room || bits > static_cast<double>(largest_bit_length))
    memory.stop(stop_reason::memory);
  return !halted(memory) && memory.request(static_cast<std::uint64_t>(bits / 8));
}

// Where the size of the result is not known ahead, `count` is zero, and `make` asks for it.
inline bool request_limbs(heap& memory, std::size_t count, std::size_t scratch) {
  return request_bits(memory, static_cast<double>(count) * limb_bits,
                      static_cast<double>(scratch) * limb_bits);
}

INLAY_INLINE int compare(word a, word b) {
  if (a.is_fixnum() && b.is_fixnum()) return a == b ? 0 : a.bits() < b.bits() ? -1 : 1;
  const view x(a);
  const view y(b);
  const int order = x.negative == y.negative ? naturals::compare(x.magnitude, y.magnitude) : 1;
  return x.negative ? -order : order;
}

inline word add_signed(heap& memory, word a, word b, bool subtracting) {
  const auto small_a = to_int64(a);
  const auto small_b = to_int64(b);
  if (std::int64_t sum = 0; small_a && small_b &&
                            (subtracting ? int64s::subtract(*small_a, *small_b, sum)
                                         : int64s::add(*small_a, *small_b, sum))) {
    return make_integer(memory, sum);
  }

  const view x(a);
  const view y(b);
  const bool y_negative = y.negative != subtracting;
  if (!memory.spend((x.magnitude.size() + y.magnitude.size()) / limbs::per_step)) return failure;
  if (x.negative == y_negative) {
    return make(memory, naturals::add(x.magnitude, y.magnitude), x.negative);
  }
  return naturals::compare(x.magnitude, y.magnitude) >= 0
             ? make(memory, naturals::subtract(x.magnitude, y.magnitude), x.negative)
             : make(memory, naturals::subtract(y.magnitude, x.magnitude), y_negative);
}

INLAY_INLINE word add(heap& memory, word a, word b) { return add_signed(memory, a, b, false); }
INLAY_INLINE word subtract(heap& memory, word a, word b) { return add_signed(memory, a, b, true); }

INLAY_INLINE word multiply(heap& memory, word a, word b) {
  const auto small_a = to_int64(a);
  const auto small_b = to_int64(b);
  if (std::int64_t product = 0;
      small_a && small_b && int64s::multiply(*small_a, *small_b, product)) {
    return make_integer(memory, product);
  }
  const view x(a);
  const view y(b);
  const std::size_t size = x.magnitude.size() + y.magnitude.size();
  if (!request_limbs(memory, size,
                     size + limbs::scratch_to_multiply(x.magnitude.size(), y.magnitude.size())))
    return failure;
  return make(memory, naturals::multiply(memory, x.magnitude, y.magnitude),
              x.negative != y.negative);
}

// Without `wants_quotient`, the quotient that is returned may be zero instead of the true one.
inline division divide_toward_zero(heap& memory, word a, word b, bool wants_quotient) {
  if (halted(memory)) return {failure, failure};
  const auto small_a = to_int64(a);
  const auto small_b = to_int64(b);
  if (std::int64_t whole = 0, rest = 0;
      small_a && small_b && int64s::divide(*small_a, *small_b, whole, rest)) {
    return {make_integer(memory, whole), make_integer(memory, rest)};
  }
  const view x(a);
  const view y(b);
  if (!request_limbs(
          memory, 0,
          2 * x.magnitude.size() + 5 * (std::min)(x.magnitude.size(), y.magnitude.size())))
    return {failure, failure};
  const naturals::division parts = naturals::divide(memory, x.magnitude, y.magnitude);
  return {wants_quotient ? make(memory, parts.quotient, x.negative != y.negative) : zero,
          make(memory, parts.remainder, x.negative)};
}

INLAY_INLINE division truncate_divide(heap& memory, word a, word b) {
  return divide_toward_zero(memory, a, b, true);
}

INLAY_INLINE word remainder_alone(heap& memory, word a, word b, bool floored) {
  const word rest = divide_toward_zero(memory, a, b, false).remainder;
  return floored && sign(rest) == -sign(b) ? add(memory, rest, b) : rest;
}

INLAY_INLINE division floor_divide(heap& memory, word a, word b) {
  const division parts = truncate_divide(memory, a, b);
  if (sign(parts.remainder) != -sign(b)) return parts;
  return {subtract(memory, parts.quotient, one), add(memory, parts.remainder, b)};
}

INLAY_INLINE word quotient(heap& memory, word a, word b, rounding way) {
  if (way == rounding::toward_zero) return truncate_divide(memory, a, b).quotient;
  const auto [below, remainder] = floor_divide(memory, a, b);
  bool goes_up = way == rounding::up && remainder != zero;
  if (way == rounding::nearest) {
    const int past_half = compare(add(memory, remainder, remainder), b) * sign(b);
    goes_up = past_half > 0 || (past_half == 0 && is_odd(below));
  }
  if (halted(memory)) return failure;
  return goes_up ? add(memory, below, one) : below;
}

INLAY_INLINE word gcd(heap& memory, word a, word b) {
  if (a.is_fixnum() && b.is_fixnum()) {
    return make_integer(memory, std::gcd(a.as_fixnum(), b.as_fixnum()));
  }
  const view x(a);
  const view y(b);
  const std::size_t shorter = (std::min)(x.magnitude.size(), y.magnitude.size());
  if (!request_limbs(memory, 0, 3 * (x.magnitude.size() + y.magnitude.size() + shorter)))
    return failure;
  return make(memory, naturals::gcd(memory, x.magnitude, y.magnitude));
}

INLAY_INLINE word lcm(heap& memory, word a, word b) {
  if (a == zero && b == zero) return zero;
  const word product = multiply(memory, quotient(memory, a, gcd(memory, a, b)), b);
  return sign(product) < 0 ? negate(memory, product) : product;
}

INLAY_INLINE word power(heap& memory, word base, word exponent) {
  if (halted(memory)) return failure;
  if (exponent == zero || (base == minus_one && !is_odd(exponent))) return one;
  if (base == zero || base == one || base == minus_one) return base;

  const view x(base);
  const std::uint64_t length = naturals::bit_length(x.magnitude);
  const std::uint64_t count = exponent.is_fixnum() ? exponent.as_index() : word::largest_fixnum;
  if (count < 63 && length * count < 63) {
    std::int64_t result = 1;
    const std::int64_t factor = to_int64(base).value_or(0);
    for (std::uint64_t done = 0; done < count; ++done) result *= factor;
    return make_integer(memory, result);
  }
  const double bits_each =
      base.is_fixnum() ? std::log2(std::fabs(to_double(base))) : static_cast<double>(length);
  // The factors of two take no multiplying. For the rest, the costliest step is the last squaring,
  // unless the base is itself long.
  const double bits = bits_each * static_cast<double>(count);
  const double odd_bits = bits - static_cast<double>(naturals::trailing_zeros(x.magnitude)) *
                                     static_cast<double>(count);
  if (!request_bits(memory, bits, bits + odd_bits * (base.is_fixnum() ? 2.5 : 5))) return failure;
  return make(memory, naturals::power(memory, x.magnitude, count), x.negative && is_odd(exponent));
}

INLAY_INLINE word square_root(heap& memory, word n) {
  const view x(n);
  if (!request_limbs(memory, x.magnitude.size() / 2, 6 * x.magnitude.size())) return failure;
  return make(memory, naturals::square_root(memory, x.magnitude));
}

}  // namespace inlay::detail::integers
