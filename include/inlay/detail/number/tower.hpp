// Arithmetic on numbers of every kind. A result is exact if all its operands are; otherwise the
// exact ones are first rounded to doubles. A comparison instead makes the doubles exact, so that it
// stays transitive. So does an operation on an exact number that is too large or too tiny for a
// double. `failure` passes through as in integer.hpp.
#pragma once

#include <cstdint>

#include "inlay/detail/number/integer.hpp"

namespace inlay::detail::tower {

// `result`, unless the meter stopped while it was being worked out.
inline word settle(const heap& memory, word result) { return halted(memory) ? failure : result; }
// Spends what it takes to go once through all the limbs of a number.
[[nodiscard]] INLAY_INLINE bool spend_on(heap& memory, word number);

// Parts -------------------------------------------------------------------------------------------

// These take an exact rational.
inline word numerator(word x) { return x.is<rational>() ? word(x.as<rational>().numerator) : x; }
inline word denominator(word x) {
  return x.is<rational>() ? word(x.as<rational>().denominator) : integers::one;
}
inline word real_part(word z) {
  return z.is<complex_number>() ? word(z.as<complex_number>().real) : z;
}
inline word imaginary_part(word z) {
  return z.is<complex_number>() ? word(z.as<complex_number>().imaginary) : integers::zero;
}

// From two exact integers, of which the second is not zero.
INLAY_INLINE word make_ratio(heap& memory, word above, word below);
// From two reals.
INLAY_INLINE word make_rectangular(heap& memory, word real, word imaginary);

// Exactness ---------------------------------------------------------------------------------------

// Every part of `z` must be finite.
INLAY_INLINE word to_exact(heap& memory, word z);
INLAY_INLINE word to_inexact(heap& memory, word z);
INLAY_INLINE bool has_finite_parts(word z);
// The logarithm of an exact rational to base two, give or take one.
INLAY_INLINE int binary_exponent(word x);
// True of an exact rational, other than zero, whose nearest double is infinite, zero or subnormal.
INLAY_INLINE bool is_beyond_doubles(word x);
// As `to_double`, but a number that `is_beyond_doubles` gives 1 or -1. When the other operand is a
// zero, an infinity or a NaN, only that sign matters.
INLAY_INLINE double to_double_or_sign(word x);

// Order -------------------------------------------------------------------------------------------

// The sign of a real: -1, 0 or 1. A NaN gives 0.
inline int sign(word x) {
  if (!x.is_flonum()) return integers::sign(numerator(x));
  if (bits_without_sign(x) == 0 || is_nan(x)) return 0;
  return has_sign_bit(x) ? -1 : 1;
}
INLAY_INLINE bool is_zero(word z);

// These are bit flags, so that <= can be written `less | equal`. A NaN or `failure` is `unordered`.
enum order : std::uint8_t { unordered = 0, less = 1, equal = 2, greater = 4 };
// Complex numbers are `equal` or `unordered`.
INLAY_INLINE order compare(heap& memory, word a, word b);

// Arithmetic --------------------------------------------------------------------------------------

INLAY_INLINE word add(heap& memory, word a, word b);
INLAY_INLINE word subtract(heap& memory, word a, word b);
INLAY_INLINE word multiply(heap& memory, word a, word b);
// `b` is not an exact zero.
INLAY_INLINE word divide(heap& memory, word a, word b);
INLAY_INLINE word negate(heap& memory, word z);

// These take reals.
INLAY_INLINE word absolute(heap& memory, word x);
INLAY_INLINE word to_integer(heap& memory, word x, integers::rounding way);
// The simplest rational that is within `tolerance` of `x`.
INLAY_INLINE word rationalize(heap& memory, word x, word tolerance);

}  // namespace inlay::detail::tower
