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

// These two read the bits, since a host's -ffast-math turns the standard tests into constants.
constexpr bool is_finite(double x) { return (std::bit_cast<std::uint64_t>(x) << 1) >> 53 != 0x7FF; }
constexpr bool is_nan(double x) {
  return !is_finite(x) && std::bit_cast<std::uint64_t>(x) << 12 != 0;
}

// The predicates take any word.
inline bool is_exact_integer(word x) { return x.is_fixnum() || x.is<big_integer>(); }
inline bool is_exact_rational(word x) { return is_exact_integer(x) || x.is<rational>(); }
inline bool is_real(word x) { return x.is_flonum() || is_exact_rational(x); }
inline bool is_number(word x) { return is_real(x) || x.is<complex_number>(); }
inline bool is_exact(word x) {
  return is_exact_rational(x) ||
         (x.is<complex_number>() && !x.as<complex_number>().real.is_flonum());
}
inline bool is_rational(word x) {
  return x.is_flonum() ? is_finite(x.as_flonum()) : is_exact_rational(x);
}
inline bool is_integer(word x) {
  if (!x.is_flonum()) return is_exact_integer(x);
  return is_finite(x.as_flonum()) && std::trunc(x.as_flonum()) == x.as_flonum();
}

// The slow halves of the functions below.
INLAY_INLINE double boxed_to_double(word real);
INLAY_INLINE word make_big_integer(heap& memory, std::uint64_t magnitude, bool negative);
INLAY_INLINE bool boxed_numbers_eqv(word a, word b);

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
inline std::optional<std::int64_t> to_int64(word x) {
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
  if (a.is_flonum() && b.is_flonum()) return is_nan(a.as_flonum()) && is_nan(b.as_flonum());
  return a.has_tag(tag::object) && b.has_tag(tag::object) && boxed_numbers_eqv(a, b);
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
