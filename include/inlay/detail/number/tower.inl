#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

#include "inlay/detail/number/bits.hpp"
#include "inlay/detail/number/tower.hpp"

namespace inlay::detail::tower {

// The kind of number to which both operands of an operation are converted.
enum class level : std::uint8_t { integer, ratio, flonum, complex_number, refused };

inline level level_of(word z) {
  if (is_exact_integer(z)) return level::integer;
  if (z.is_flonum()) return level::flonum;
  if (z.is<rational>()) return level::ratio;
  return z.is<complex_number>() ? level::complex_number : level::refused;
}

inline level common_level(heap& memory, word a, word b) {
  const level common = (std::max)(level_of(a), level_of(b));
  const bool paid = common == level::integer || (spend_on(memory, a) && spend_on(memory, b));
  return paid ? common : level::refused;
}

INLAY_INLINE bool spend_on(heap& memory, word number) {
  if (number.is<big_integer>()) return memory.spend(number.as<big_integer>().length / 8);
  if (number.is<rational>()) {
    return spend_on(memory, numerator(number)) && spend_on(memory, denominator(number));
  }
  return !number.is<complex_number>() ||
         (spend_on(memory, real_part(number)) && spend_on(memory, imaginary_part(number)));
}

// Parts -------------------------------------------------------------------------------------------

// From two integers that have no common factor.
inline word make_reduced(heap& memory, word above, word below) {
  if (integers::sign(below) < 0) {
    above = integers::negate(memory, above);
    below = integers::negate(memory, below);
  }
  if (!memory.spend(2)) return failure;
  return below == integers::one ? above : word(memory.make<rational>(above, below));
}

inline word cancel(heap& memory, word n, word factor) {
  return factor == integers::one ? n : integers::quotient(memory, n, factor);
}

INLAY_INLINE word make_ratio(heap& memory, word above, word below) {
  const word common = integers::gcd(memory, above, below);
  return make_reduced(memory, cancel(memory, above, common), cancel(memory, below, common));
}

INLAY_INLINE word make_rectangular(heap& memory, word real, word imaginary) {
  if (imaginary == integers::zero) return real;
  if (real.is_flonum() != imaginary.is_flonum()) {
    real = to_inexact(memory, real);
    imaginary = to_inexact(memory, imaginary);
  }
  return halted(memory) ? failure : word(memory.make<complex_number>(real, imaginary));
}

// Exactness ---------------------------------------------------------------------------------------

INLAY_INLINE word to_exact(heap& memory, word z) {
  if (z.is<complex_number>()) {
    return make_rectangular(memory, to_exact(memory, real_part(z)),
                            to_exact(memory, imaginary_part(z)));
  }
  if (!z.is_flonum()) return z;
  const binary_parts parts = binary_parts_of(z);
  const std::int64_t digits = static_cast<std::int64_t>(parts.digits) * (has_sign_bit(z) ? -1 : 1);
  const auto shift = static_cast<std::uint64_t>(std::abs(parts.exponent));
  if (parts.exponent >= 0 && parts.width() + parts.exponent < 64) {
    return make_integer(memory, digits << shift);
  }
  const word odd = make_integer(memory, digits);
  if (parts.exponent >= 0) return integers::shift_left(memory, odd, shift);
  return make_reduced(memory, odd, integers::shift_left(memory, integers::one, shift));
}

INLAY_INLINE word to_inexact(heap& memory, word z) {
  if (z.is<complex_number>()) {
    return make_rectangular(memory, to_inexact(memory, real_part(z)),
                            to_inexact(memory, imaginary_part(z)));
  }
  return z != failure && spend_on(memory, z) ? word::flonum(to_double(z)) : failure;
}

INLAY_INLINE bool has_finite_parts(word z) {
  return is_rational(real_part(z)) && is_rational(imaginary_part(z));
}

INLAY_INLINE int binary_exponent(word x) {
  return static_cast<int>(integers::bit_length(numerator(x))) -
         static_cast<int>(integers::bit_length(denominator(x)));
}

INLAY_INLINE bool is_beyond_doubles(word x) {
  if (!x.is_pointer() || std::abs(binary_exponent(x)) < 1020) return false;
  const std::uint64_t bits = bits_without_sign(word::flonum(to_double(x)));
  return bits == infinity_bits || (bits & infinity_bits) == 0;
}

INLAY_INLINE double to_double_or_sign(word x) {
  return is_beyond_doubles(x) ? sign(x) : to_double(x);
}

// Order -------------------------------------------------------------------------------------------

INLAY_INLINE bool is_zero(word z) {
  if (z.is<complex_number>()) return is_zero(real_part(z)) && is_zero(imaginary_part(z));
  return z.is_flonum() ? bits_without_sign(z) == 0 : z == integers::zero;
}

inline order order_of(int difference) {
  return difference < 0 ? less : difference > 0 ? greater : equal;
}

inline order compare_inexact(heap& memory, word a, word b) {
  if (is_nan(a) || is_nan(b)) return unordered;
  // Rounding keeps order, so only a tie needs the exact values.
  const double x = to_double(a);
  const double y = to_double(b);
  if (x != y) return x < y ? less : greater;
  if (!a.is_pointer() && !b.is_pointer()) return equal;
  if (is_infinite(a) || is_infinite(b)) return order_of(a.is_flonum() ? sign(a) : -sign(b));
  return compare(memory, to_exact(memory, a), to_exact(memory, b));
}

INLAY_INLINE order compare(heap& memory, word a, word b) {
  switch (common_level(memory, a, b)) {
    case level::integer: return spend_on(memory, a) ? order_of(integers::compare(a, b)) : unordered;
    case level::flonum: return compare_inexact(memory, a, b);
    case level::ratio:
      if (sign(a) != sign(b)) return order_of(sign(a) - sign(b));
      if (eqv(denominator(a), denominator(b))) return compare(memory, numerator(a), numerator(b));
      return compare(memory, integers::multiply(memory, numerator(a), denominator(b)),
                     integers::multiply(memory, numerator(b), denominator(a)));
    case level::complex_number:
      return compare(memory, real_part(a), real_part(b)) == equal &&
                     compare(memory, imaginary_part(a), imaginary_part(b)) == equal
                 ? equal
                 : unordered;
    default: return unordered;
  }
}

// Arithmetic --------------------------------------------------------------------------------------

// The exact value of `x`. If `x` is so huge or so tiny that no double could bring a result back
// into range, a shorter number stands in for it: 2^2200 or its inverse, which gives the same
// result.
inline word exact_operand(heap& memory, word x) {
  constexpr int out_of_reach = 2200;
  const int exponent = x.is_pointer() ? binary_exponent(x) : 0;
  if (std::abs(exponent) <= out_of_reach) return to_exact(memory, x);
  const word shorter = integers::shift_left(memory, word::fixnum(sign(x)), out_of_reach);
  return exponent > 0 ? shorter : make_reduced(memory, integers::one, shorter);
}

// Works out a result for two reals, of which one or both are doubles. `exactly` is the same
// operation on any numbers. `scales` is true of multiplying and dividing, where a zero operand,
// like an infinite one, decides the result whatever the size of the other.
template <class OnDoubles>
word inexactly(heap& memory, word a, word b, word (*exactly)(heap&, word, word), bool scales,
               OnDoubles on_doubles) {
  const word given = a.is_flonum() ? a : b;
  if (!is_beyond_doubles(a.is_flonum() ? b : a))
    return word::flonum(on_doubles(to_double(a), to_double(b)));
  if (!is_rational(given) || (scales && is_zero(given)))
    return word::flonum(on_doubles(to_double_or_sign(a), to_double_or_sign(b)));
  return to_inexact(memory, exactly(memory, exact_operand(memory, a), exact_operand(memory, b)));
}

// Common factors are cancelled early in these two, which keeps the operands of `gcd` small.
inline word add_ratios(heap& memory, word a, word b, word (*combine)(heap&, word, word)) {
  const word common = integers::gcd(memory, denominator(a), denominator(b));
  const word a_alone = cancel(memory, denominator(a), common);
  const word b_alone = cancel(memory, denominator(b), common);
  const word sum = combine(memory, integers::multiply(memory, numerator(a), b_alone),
                           integers::multiply(memory, numerator(b), a_alone));
  const word shared = common == integers::one ? common : integers::gcd(memory, sum, common);
  return make_reduced(memory, cancel(memory, sum, shared),
                      integers::multiply(memory, a_alone, cancel(memory, denominator(b), shared)));
}

inline word multiply_by_ratio(heap& memory, word a, word above, word below) {
  const word first = integers::gcd(memory, numerator(a), below);
  const word second = integers::gcd(memory, above, denominator(a));
  return make_reduced(memory,
                      integers::multiply(memory, cancel(memory, numerator(a), first),
                                         cancel(memory, above, second)),
                      integers::multiply(memory, cancel(memory, denominator(a), second),
                                         cancel(memory, below, first)));
}

INLAY_INLINE word add(heap& memory, word a, word b) {
  switch (common_level(memory, a, b)) {
    case level::integer: return integers::add(memory, a, b);
    case level::ratio: return add_ratios(memory, a, b, integers::add);
    case level::flonum: return inexactly(memory, a, b, add, false, std::plus());
    case level::complex_number:
      return make_rectangular(memory, add(memory, real_part(a), real_part(b)),
                              add(memory, imaginary_part(a), imaginary_part(b)));
    default: return failure;
  }
}

INLAY_INLINE word subtract(heap& memory, word a, word b) {
  switch (common_level(memory, a, b)) {
    case level::integer: return integers::subtract(memory, a, b);
    case level::ratio: return add_ratios(memory, a, b, integers::subtract);
    case level::flonum: return inexactly(memory, a, b, subtract, false, std::minus());
    default: return add(memory, a, negate(memory, b));
  }
}

inline word multiply_complex(heap& memory, word z, word w) {
  if (!z.is<complex_number>()) std::swap(z, w);
  const auto times = [&](word x, word y) { return multiply(memory, x, y); };
  const word a = real_part(z);
  const word b = imaginary_part(z);
  // A real has no imaginary part at all, which matters if the other operand is infinite: 0.0 times
  // an infinity would be a NaN.
  if (!w.is<complex_number>()) return make_rectangular(memory, times(a, w), times(b, w));
  const word c = real_part(w);
  const word d = imaginary_part(w);
  return make_rectangular(memory, subtract(memory, times(a, c), times(b, d)),
                          add(memory, times(a, d), times(b, c)));
}

INLAY_INLINE word multiply(heap& memory, word a, word b) {
  switch (common_level(memory, a, b)) {
    case level::integer: return integers::multiply(memory, a, b);
    case level::ratio: return multiply_by_ratio(memory, a, numerator(b), denominator(b));
    case level::flonum: return inexactly(memory, a, b, multiply, true, std::multiplies());
    case level::complex_number: return multiply_complex(memory, a, b);
    default: return failure;
  }
}

// (a + bi) / (c + di) by Smith's method, which divides through by the larger of c and d.
inline word divide_doubles(heap& memory, double a, double b, double c, double d) {
  if (std::fabs(c) < std::fabs(d)) {
    a = std::exchange(b, -a);
    c = std::exchange(d, -c);
  }
  const double ratio = d == 0 ? d : d / c;
  const double scale = c + d * ratio;
  return make_rectangular(memory, word::flonum((a + b * ratio) / scale),
                          word::flonum((b - a * ratio) / scale));
}

// Whether a product of parts like these might leave the range of a double.
inline bool has_extreme_part(word z) {
  const auto is_extreme = [](word part) {
    const double size = std::fabs(to_double(part));
    return size > 1e100 || (size < 1e-100 && !is_zero(part));
  };
  return is_extreme(real_part(z)) || is_extreme(imaginary_part(z));
}

inline word divide_complex(heap& memory, word z, word w) {
  const word c = real_part(w);
  const word d = imaginary_part(w);
  if (!w.is<complex_number>()) {
    return make_rectangular(memory, divide(memory, real_part(z), c),
                            divide(memory, imaginary_part(z), c));
  }
  if (is_exact(z) && is_exact(w)) {
    const word conjugate = make_rectangular(memory, c, negate(memory, d));
    return divide(memory, multiply(memory, z, conjugate), multiply(memory, w, conjugate));
  }
  if ((has_extreme_part(z) || has_extreme_part(w)) && has_finite_parts(z) && has_finite_parts(w) &&
      !is_zero(w)) {
    const word ratio = divide(memory, to_exact(memory, z), to_exact(memory, w));
    return make_rectangular(memory, real_part(ratio), to_inexact(memory, imaginary_part(ratio)));
  }
  return divide_doubles(memory, to_double_or_sign(real_part(z)),
                        to_double_or_sign(imaginary_part(z)), to_double_or_sign(c),
                        to_double_or_sign(d));
}

INLAY_INLINE word divide(heap& memory, word a, word b) {
  switch (common_level(memory, a, b)) {
    case level::integer: return make_ratio(memory, a, b);
    case level::ratio: return multiply_by_ratio(memory, a, denominator(b), numerator(b));
    case level::flonum: return inexactly(memory, a, b, divide, true, std::divides());
    case level::complex_number: return divide_complex(memory, a, b);
    default: return failure;
  }
}

INLAY_INLINE word negate(heap& memory, word z) {
  if (z.is_flonum()) return word::flonum(-z.as_flonum());
  if (z.is<complex_number>()) {
    return make_rectangular(memory, negate(memory, real_part(z)),
                            negate(memory, imaginary_part(z)));
  }
  if (!z.is<rational>()) return integers::negate(memory, z);
  return make_reduced(memory, integers::negate(memory, numerator(z)), denominator(z));
}

INLAY_INLINE word absolute(heap& memory, word x) {
  if (x.is_flonum()) return word::flonum(std::fabs(x.as_flonum()));
  return sign(x) < 0 ? negate(memory, x) : x;
}

INLAY_INLINE word to_integer(heap& memory, word x, integers::rounding way) {
  if (x.is<rational>()) return integers::quotient(memory, numerator(x), denominator(x), way);
  if (!x.is_flonum()) return x;
  switch (way) {
    case integers::rounding::down: return word::flonum(std::floor(x.as_flonum()));
    case integers::rounding::up: return word::flonum(std::ceil(x.as_flonum()));
    case integers::rounding::toward_zero: return word::flonum(std::trunc(x.as_flonum()));
    default: return word::flonum(std::nearbyint(x.as_flonum()));
  }
}

// The simplest rational from `low` to `high`, both above zero. Its continued fraction is the start
// that the continued fractions of `low` and `high` share, and then the least term that falls
// between them.
inline word simplest_between(heap& memory, word low, word high, bool negative) {
  struct fraction {
    natural above;
    natural below;
  };
  const auto fraction_of = [](word x) {
    return fraction{natural(integers::view(numerator(x)).magnitude),
                    natural(integers::view(denominator(x)).magnitude)};
  };
  fraction lower = fraction_of(low);
  fraction upper = fraction_of(high);
  fraction latest{natural(1), natural()};
  fraction earlier{natural(), natural(1)};
  const auto append = [&](limb_span term) {
    fraction next{naturals::add(naturals::multiply(memory, term, latest.above), earlier.above),
                  naturals::add(naturals::multiply(memory, term, latest.below), earlier.below)};
    earlier = std::exchange(latest, std::move(next));
  };

  for (bool found = false; !found && memory.spend(4);) {
    naturals::division from = naturals::divide(memory, lower.above, lower.below);
    naturals::division to = naturals::divide(memory, upper.above, upper.below);
    const bool whole = from.remainder.is_zero();
    found = whole || naturals::compare(from.quotient, to.quotient) != 0;
    append(naturals::add(from.quotient, natural(found && !whole ? 1U : 0U)));
    fraction next_upper{std::move(lower.below), std::move(from.remainder)};
    lower = {std::move(upper.below), std::move(to.remainder)};
    upper = std::move(next_upper);
  }
  return make_reduced(memory, integers::make(memory, latest.above, negative),
                      integers::make(memory, latest.below));
}

INLAY_INLINE word rationalize(heap& memory, word x, word tolerance) {
  if (!is_rational(tolerance)) {
    const bool anything_will_do = is_rational(x) && !is_nan(tolerance);
    return word::flonum(anything_will_do ? 0 : not_a_number);
  }
  if (!is_rational(x)) return x;

  const word middle = absolute(memory, to_exact(memory, x));
  const word reach = absolute(memory, to_exact(memory, tolerance));
  const word low = subtract(memory, middle, reach);
  const word simplest =
      sign(low) <= 0 ? integers::zero
                     : simplest_between(memory, low, add(memory, middle, reach), sign(x) < 0);
  return x.is_flonum() || tolerance.is_flonum() ? to_inexact(memory, simplest) : simplest;
}

}  // namespace inlay::detail::tower
