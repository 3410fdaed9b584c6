// Every number has one representation, the smallest that holds it: an integer that fits a fixnum is
// never big, a rational is in lowest terms and never whole, and an exact complex number is never
// real. So the type of a word says what kind of number it is, and equal numbers have equal parts.
#pragma once

#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <span>

#include "inlay/detail/memory/heap.hpp"
#include "inlay/detail/number/limb.hpp"

namespace inlay::detail {

// A sign and a magnitude.
struct big_integer : object_of<object_type::big_integer, 0> {
  static constexpr std::uint16_t negative = 1;

  std::uint64_t length;

  limb_span magnitude() const { return {trailing<limb>(this), static_cast<std::size_t>(length)}; }
};

struct rational : object_of<object_type::rational, 2> {
  slot numerator;
  slot denominator;  // above 1
};

// Both parts are exact, or both are doubles.
struct complex_number : object_of<object_type::complex, 2> {
  slot real;
  slot imaginary;
};

inline constexpr double infinity = std::numeric_limits<double>::infinity();
inline constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

// What kind of double a word holds is read from its bits. A host's -ffast-math deletes the standard
// tests for NaNs and infinities, and a processor can be set to take every subnormal for zero. So a
// floating-point test must never be what guards a divisor, a size or an index.
inline constexpr std::uint64_t infinity_bits = std::uint64_t{0x7FF} << 52;
constexpr std::uint64_t bits_without_sign(word x) { return x.bits() << 1 >> 1; }
constexpr bool has_sign_bit(word x) { return x.bits() >> 63 != 0; }
constexpr bool is_finite(double x) { return bits_without_sign(word::flonum(x)) < infinity_bits; }

// The magnitude of a double: `digits`, which is odd or zero, times two to the `exponent`.
struct binary_parts {
  std::uint64_t digits = 0;
  int exponent = 0;

  constexpr int width() const { return 64 - std::countl_zero(digits); }
};
constexpr binary_parts binary_parts_of(word x) {
  constexpr std::uint64_t hidden_bit = std::uint64_t{1} << 52;
  const auto field = static_cast<int>(bits_without_sign(x) / hidden_bit);
  const std::uint64_t digits = x.bits() % hidden_bit + (field != 0 ? hidden_bit : 0);
  if (digits == 0) return {};
  const int twos = std::countr_zero(digits);
  return {digits >> twos, (field != 0 ? field : 1) - 1075 + twos};
}

// The predicates take any word.
inline bool is_nan(word x) { return x.is_flonum() && bits_without_sign(x) > infinity_bits; }
inline bool is_infinite(word x) { return bits_without_sign(x) == infinity_bits; }
inline bool is_exact_integer(word x) { return x.is_fixnum() || x.is<big_integer>(); }
inline bool is_exact_rational(word x) { return is_exact_integer(x) || x.is<rational>(); }
inline bool is_real(word x) { return x.is_flonum() || is_exact_rational(x); }
inline bool is_number(word x) { return is_real(x) || x.is<complex_number>(); }
inline bool is_exact(word x) {
  return is_exact_rational(x) ||
         (x.is<complex_number>() && !x.as<complex_number>().real.is_flonum());
}
inline bool is_rational(word x) {
  return x.is_flonum() ? bits_without_sign(x) < infinity_bits : is_exact_rational(x);
}
inline bool is_integer(word x) {
  if (!x.is_flonum()) return is_exact_integer(x);
  return is_rational(x) && binary_parts_of(x).exponent >= 0;
}

// The slow halves of the functions below.
INLAY_INLINE double boxed_to_double(word real);
INLAY_INLINE word make_big_integer(heap& memory, std::uint64_t magnitude, bool negative);
INLAY_INLINE bool objects_eqv(word a, word b);

// The double nearest to a real number.
inline double to_double(word real) {
  if (real.is_flonum()) return real.as_flonum();
  return real.is_fixnum() ? static_cast<double>(real.as_fixnum()) : boxed_to_double(real);
}

// These two cannot fail.
inline word make_integer(heap& memory, std::uint64_t n) {
  return n <= word::largest_fixnum ? word::fixnum(n) : make_big_integer(memory, n, false);
}
inline word make_integer(heap& memory, std::int64_t n) {
  if (word::fits_fixnum(n)) return word::fixnum(n);
  const auto bits = static_cast<std::uint64_t>(n);
  return make_big_integer(memory, n < 0 ? 0 - bits : bits, n < 0);
}

// Empty unless `x`, which may be any word, is an exact integer in range.
inline std::optional<std::uint64_t> to_uint64(word x) {
  if (x.is_fixnum()) return x.as_fixnum() >= 0 ? std::optional(x.as_index()) : std::nullopt;
  const auto* big = x.try_as<big_integer>();
  if (big == nullptr || big->has(big_integer::negative)) return std::nullopt;
  return as_uint64(big->magnitude());
}
// Always inlined, since returning the optional through memory would cost more than the rest of the
// work.
INLAY_ALWAYS_INLINE std::optional<std::int64_t> to_int64(word x) {
  if (x.is_fixnum()) return x.as_fixnum();
  const auto* big = x.try_as<big_integer>();
  const auto magnitude = big != nullptr ? as_uint64(big->magnitude()) : std::nullopt;
  if (!magnitude) return std::nullopt;
  const bool negative = big->has(big_integer::negative);
  const auto n = static_cast<std::int64_t>(negative ? 0 - *magnitude : *magnitude);
  return (n < 0) == negative ? std::optional(n) : std::nullopt;
}

// `eqv?`, for any two words.
inline bool eqv(word a, word b) {
  if (a == b) return true;
  if (a.is_flonum()) return is_nan(a) && is_nan(b);
  return a.has_tag(tag::object) && b.has_tag(tag::object) && objects_eqv(a, b);
}

// The size of the big integers in `value`, which need not be a number.
inline std::size_t digit_bytes(word value) {
  if (const auto* both = value.try_as<complex_number>())
    return digit_bytes(both->real) + digit_bytes(both->imaginary);
  if (const auto* ratio = value.try_as<rational>())
    return digit_bytes(ratio->numerator) + digit_bytes(ratio->denominator);
  return value.is<big_integer>() ? value.as<big_integer>().magnitude().size_bytes() : 0;
}

// Numbers that are `eqv?` hash alike. It takes constant time.
INLAY_INLINE std::uint32_t hash_number(word number);

}  // namespace inlay::detail
