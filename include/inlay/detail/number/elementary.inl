#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>

#include "inlay/detail/number/bits.hpp"
#include "inlay/detail/number/elementary.hpp"
#include "inlay/detail/number/plane.hpp"

namespace inlay::detail::tower {

inline word from_point(heap& memory, plane::point z) {
  return make_rectangular(memory, word::flonum(z.x), word::flonum(z.y));
}

// An exact number may lie far outside the range of a double when its root or logarithm does not. So
// it is held as `point` * 2^`scale`. The scale is even, and is zero for a number of ordinary size.
struct scaled_point {
  plane::point point;
  int scale;
};

inline scaled_point to_scaled_point(word x, word y) {
  const bool is_exact_point = is_exact_rational(x) && is_exact_rational(y);
  const int across = is_exact_point ? binary_exponent(is_zero(x) ? y : x) : 0;
  const int up = is_exact_point ? binary_exponent(is_zero(y) ? x : y) : 0;
  const int scale = (std::max)(across, up) / 2 * 2;
  if (scale < 1000 && (scale >= 0 || (std::min)(across, up) > -1000))
    return {{to_double(x), to_double(y)}, 0};
  const auto scaled = [&](word part) {
    return sign(part) * naturals::ratio_to_double(integers::view(numerator(part)).magnitude,
                                                  integers::view(denominator(part)).magnitude,
                                                  -scale);
  };
  return {{scaled(x), scaled(y)}, scale};
}

inline scaled_point to_scaled_point(word z) {
  return to_scaled_point(real_part(z), imaginary_part(z));
}

inline plane::point to_point(word z) {
  return {to_double(real_part(z)), to_double(imaginary_part(z))};
}

// The arctangent of 1 / `n`, times two to the `places`, by its series.
INLAY_COLD inline natural arctangent_of_inverse(heap& memory, std::uint64_t n,
                                                std::uint64_t places) {
  natural term =
      naturals::divide(memory, naturals::shift_left(natural(1), places), natural(n)).quotient;
  natural sum;
  for (std::uint64_t odd = 1; !term.is_zero() && memory.spend(); odd += 2) {
    const natural part = naturals::divide(memory, term, natural(odd)).quotient;
    sum = odd % 4 == 1 ? naturals::add(sum, part) : naturals::subtract(sum, part);
    term = naturals::divide(memory, term, natural(n * n)).quotient;
  }
  return sum;
}

// Reduces a real that is too large for a double modulo 2 pi, and returns any other `z` as it is. By
// Machin's formula, 2 pi is 32 atan(1/5) - 8 atan(1/239).
inline word without_whole_turns(heap& memory, word z) {
  if (!is_exact_rational(z) || !is_beyond_doubles(z) || binary_exponent(z) < 0) return z;
  const auto places = static_cast<std::uint64_t>(binary_exponent(z)) + 128;
  if (!integers::request_bits(memory, 0, 16 * (static_cast<double>(digit_bytes(z)) * 8)))
    return failure;
  const natural more = naturals::shift_left(arctangent_of_inverse(memory, 5, places), 5);
  const natural fewer = naturals::shift_left(arctangent_of_inverse(memory, 239, places), 3);
  if (halted(memory)) return failure;
  const natural scaled =
      naturals::divide(memory, naturals::shift_left(integers::view(numerator(z)).magnitude, places),
                       integers::view(denominator(z)).magnitude)
          .quotient;
  const natural rest = naturals::divide(memory, scaled, naturals::subtract(more, fewer)).remainder;
  return word::flonum(
      sign(z) * naturals::ratio_to_double(rest, natural(1), -static_cast<std::int64_t>(places)));
}

INLAY_INLINE word make_polar(heap& memory, word length, word direction) {
  if (direction == integers::zero || length == integers::zero) return length;
  if (!spend_on(memory, length) || !spend_on(memory, direction)) return failure;
  direction = without_whole_turns(memory, direction);
  if (direction == failure) return failure;
  if (is_beyond_doubles(length))
    return multiply(memory, length, from_point(memory, plane::polar(1, to_double(direction))));
  return from_point(memory, plane::polar(to_double(length), to_double(direction)));
}

inline word squared_magnitude(heap& memory, word z) {
  return add(memory, multiply(memory, real_part(z), real_part(z)),
             multiply(memory, imaginary_part(z), imaginary_part(z)));
}

INLAY_INLINE word magnitude(heap& memory, word z) {
  if (!z.is<complex_number>()) return absolute(memory, z);
  if (is_exact(z)) return sqrt(memory, squared_magnitude(memory, z));
  return word::flonum(std::hypot(to_point(z).x, to_point(z).y));
}

INLAY_INLINE word angle(heap& memory, word z) {
  if (is_exact_rational(z) && sign(z) >= 0) return integers::zero;
  return atan2(memory, imaginary_part(z), real_part(z));
}

INLAY_INLINE word atan2(heap& memory, word y, word x) {
  if (!spend_on(memory, x) || !spend_on(memory, y)) return failure;
  if (x.is_flonum() != y.is_flonum() && (is_beyond_doubles(x) || is_beyond_doubles(y))) {
    const word given = x.is_flonum() ? x : y;
    if (!is_rational(given) || is_zero(given))
      return word::flonum(std::atan2(to_double_or_sign(y), to_double_or_sign(x)));
    return atan2(memory, to_exact(memory, y), to_exact(memory, x));
  }
  const plane::point z = to_scaled_point(x, y).point;
  return word::flonum(std::atan2(z.y, z.x));
}

// Roots -------------------------------------------------------------------------------------------

// The root of an exact rational that is not negative, or `absent` if it has no exact one.
inline word exact_root(heap& memory, word x) {
  if (x.is<rational>()) {
    const word above = exact_root(memory, numerator(x));
    const word below = above == absent ? absent : exact_root(memory, denominator(x));
    return below == absent ? absent : make_ratio(memory, above, below);
  }
  const word root = integers::square_root(memory, x);
  return eqv(integers::multiply(memory, root, root), x) ? root : absent;
}

// The same for any exact number. The root of a + bi has the parts sqrt((|z| +- a) / 2).
inline word exact_complex_root(heap& memory, word z) {
  if (!z.is<complex_number>()) {
    const word root = exact_root(memory, absolute(memory, z));
    return sign(z) >= 0 || root == absent ? root : make_rectangular(memory, integers::zero, root);
  }
  const word two = word::fixnum(2);
  const word length = exact_root(memory, squared_magnitude(memory, z));
  if (length == absent) return absent;
  const word real = exact_root(memory, divide(memory, add(memory, length, real_part(z)), two));
  if (real == absent) return absent;
  return make_rectangular(memory, real,
                          divide(memory, imaginary_part(z), multiply(memory, real, two)));
}

INLAY_INLINE word sqrt(heap& memory, word z) {
  if (is_exact(z)) {
    const word root = exact_complex_root(memory, z);
    if (root != absent) return root;
  }
  if (halted(memory)) return failure;
  const scaled_point scaled = to_scaled_point(z);
  const auto restore = [&](double part) { return std::ldexp(part, scaled.scale / 2); };
  if (is_real(z) && sign(z) >= 0) return word::flonum(restore(std::sqrt(scaled.point.x)));
  const plane::point root = plane::sqrt(scaled.point);
  const word larger = word::flonum(restore(sign(real_part(z)) < 0 ? root.y : root.x));
  if (scaled.scale > 0 && z.is<complex_number>() && is_rational(larger)) {
    // Scaling may have lost the imaginary part, which is twice the product of the root's parts.
    const word smaller = divide(memory, divide(memory, imaginary_part(z), word::fixnum(2)), larger);
    return sign(real_part(z)) < 0 ? make_rectangular(memory, smaller, larger)
                                  : make_rectangular(memory, larger, smaller);
  }
  return from_point(memory, {restore(root.x), restore(root.x == 0 ? std::fabs(root.y) : root.y)});
}

// Powers and logarithms ---------------------------------------------------------------------------

inline plane::point log_point(word z) {
  const scaled_point scaled = to_scaled_point(z);
  const plane::point result = plane::log(scaled.point);
  return {result.x + scaled.scale * std::numbers::ln2, result.y};
}

// Asks ahead for the parts of a power of an exact complex number. Their denominators grow with
// those of `z`, and their numerators with its magnitude as well.
inline bool request_complex_power(heap& memory, word z, std::uint64_t count) {
  const double below =
      log_point(denominator(real_part(z))).x + log_point(denominator(imaginary_part(z))).x;
  const double bits_each = (below + (std::max)(log_point(z).x, 0.0)) / std::numbers::ln2;
  const double bits = 2 * bits_each * static_cast<double>(count);
  return integers::request_bits(memory, bits, bits);
}

// `exponent` is an exact integer above zero.
inline word complex_power(heap& memory, word z, word exponent) {
  if (real_part(z) == integers::zero && absolute(memory, imaginary_part(z)) == integers::one) {
    exponent = integers::bitwise_and(memory, exponent, word::fixnum(3));
  }
  const std::uint64_t count = exponent.is_fixnum() ? exponent.as_index() : word::largest_fixnum;
  if (is_exact(z) && !request_complex_power(memory, z, count)) return failure;
  word result = integers::one;
  for (std::uint64_t bit = std::bit_floor(count); bit != 0; bit >>= 1) {
    result = multiply(memory, result, result);
    if ((count & bit) != 0) result = multiply(memory, result, z);
  }
  return result;
}

// `exponent` is an exact integer.
inline word whole_power(heap& memory, word base, word exponent) {
  if (halted(memory)) return failure;
  if (exponent == integers::zero) return is_exact(base) ? integers::one : word::flonum(1);
  if (base.is_flonum()) {
    // A huge odd exponent becomes even when it is rounded to a double, so set the sign separately.
    const double size = std::pow(std::fabs(base.as_flonum()), to_double(exponent));
    return word::flonum(integers::is_odd(exponent) ? std::copysign(size, base.as_flonum()) : size);
  }
  if (sign(exponent) < 0) {
    return whole_power(memory, divide(memory, integers::one, base), negate(memory, exponent));
  }
  if (base.is<complex_number>()) return complex_power(memory, base, exponent);
  const word above = integers::power(memory, numerator(base), exponent);
  if (!base.is<rational>()) return above;
  const word below = integers::power(memory, denominator(base), exponent);
  return halted(memory) ? failure : word(memory.make<rational>(above, below));
}

// The magnitude of `x` to a finite power. The scale times the exponent is split exactly into a
// whole part and a fraction, so the result is as accurate as that of `pow`.
inline double scaled_power(heap& memory, scaled_point x, word exponent) {
  const word doublings = multiply(memory, to_exact(memory, exponent), word::fixnum(x.scale));
  const word whole = to_integer(memory, doublings, integers::rounding::toward_zero);
  const word rest = subtract(memory, doublings, whole);
  if (halted(memory)) return 0;
  if (!whole.is_fixnum() || std::abs(whole.as_fixnum()) > 2000)
    return sign(whole) > 0 ? infinity : 0;
  return std::ldexp(
      std::pow(std::fabs(x.point.x), to_double(exponent)) * std::exp2(to_double(rest)),
      static_cast<int>(whole.as_fixnum()));
}

INLAY_INLINE word power(heap& memory, word base, word exponent) {
  if (!spend_on(memory, base) || !spend_on(memory, exponent)) return failure;
  const bool inexact_point = base.is<complex_number>() && !is_exact(base);
  if (exponent.is_fixnum() || (exponent.is<big_integer>() && !inexact_point)) {
    return whole_power(memory, base, exponent);
  }
  if (is_exact(base) && denominator(exponent) == word::fixnum(2)) {
    const word root = exact_complex_root(memory, base);
    if (root != absent) return whole_power(memory, root, numerator(exponent));
  }
  if (is_real(base) && is_real(exponent) &&
      (sign(base) >= 0 || is_integer(exponent) || !is_rational(exponent))) {
    if (base == integers::zero && is_exact(exponent)) return base;
    const scaled_point x = to_scaled_point(base);
    const bool only_sign_matters = is_zero(base) || !is_rational(base);
    const double y = only_sign_matters ? to_double_or_sign(exponent) : to_double(exponent);
    if (x.scale == 0) return word::flonum(std::pow(x.point.x, y));
    const double sign_of_power = std::pow(static_cast<double>(sign(base)), y);
    return word::flonum(sign_of_power * (is_rational(exponent) ? scaled_power(memory, x, exponent)
                                                               : std::exp(x.scale * y)));
  }
  if (is_zero(exponent)) return word::flonum(1);
  if (is_zero(base) && sign(real_part(exponent)) > 0) {
    return is_exact(base) && is_exact(exponent) ? base : word::flonum(0);
  }
  return from_point(memory, plane::exp(plane::multiply(to_point(exponent), log_point(base))));
}

INLAY_INLINE word log(heap& memory, word z) {
  if (z.is_flonum() && sign(z) >= 0) return word::flonum(std::log(z.as_flonum()));
  if (!spend_on(memory, z)) return failure;
  const plane::point result = log_point(z);
  return is_real(z) && sign(z) >= 0 ? word::flonum(result.x) : from_point(memory, result);
}

INLAY_INLINE word log_in_base(heap& memory, word z, word base) {
  // Bases 2 and 10 are special cases, since log(1000) / log(10) is not exactly 3 in doubles.
  if (is_real(z) && is_real(base) && sign(z) > 0 && spend_on(memory, z)) {
    const scaled_point x = to_scaled_point(z);
    if (to_double(base) == 2) return word::flonum(std::log2(x.point.x) + x.scale);
    if (to_double(base) == 10 && x.scale == 0) return word::flonum(std::log10(x.point.x));
    if (to_double(base) == 10) {
      // The first part of log10(2) has so few bits that its product with any scale is exact.
      constexpr double first_part = 0x1.344134p-2;
      constexpr double second_part = 1.5481333490135613e-8;
      return word::flonum(x.scale * first_part + (x.scale * second_part + std::log10(x.point.x)));
    }
  }
  return divide(memory, log(memory, z), log(memory, base));
}

// Trigonometry ------------------------------------------------------------------------------------

// A real that is further from zero than `reach` has no real result. It lies on a branch cut, which
// R7RS joins to the lower half of the plane on the right, and to the upper on the left.
template <class OnReals>
word apply_elementary(heap& memory, word z, OnReals on_reals,
                      plane::point (*on_points)(plane::point), double reach = infinity) {
  if (z == failure || !spend_on(memory, z)) return failure;
  if (z.is<complex_number>()) return from_point(memory, on_points(to_point(z)));
  const double x = to_double(z);
  if (std::fabs(x) > reach) return from_point(memory, on_points({x, std::copysign(0.0, -x)}));
  return word::flonum(on_reals(x));
}

// Far from zero, doubling the argument of `asin` or `acos` only moves the result by log(2) away
// from the real axis.
template <class OnReals>
word apply_arc(heap& memory, word z, OnReals on_reals, plane::point (*on_points)(plane::point)) {
  constexpr int far_enough = 100;
  if (!spend_on(memory, z)) return failure;
  const scaled_point scaled = to_scaled_point(z);
  if (scaled.scale <= 0) return apply_elementary(memory, z, on_reals, on_points, 1);
  const double x = std::ldexp(scaled.point.x, far_enough);
  const plane::point nearer =
      on_points({x, is_real(z) ? std::copysign(0.0, -x) : std::ldexp(scaled.point.y, far_enough)});
  const double further = (scaled.scale - far_enough) * std::numbers::ln2;
  return from_point(memory, {nearer.x, nearer.y + std::copysign(further, nearer.y)});
}

INLAY_INLINE word exp(heap& memory, word z) {
  return apply_elementary(
      memory, z, [](double x) { return std::exp(x); }, plane::exp);
}
INLAY_INLINE word sin(heap& memory, word z) {
  return apply_elementary(
      memory, without_whole_turns(memory, z), [](double x) { return std::sin(x); }, plane::sin);
}
INLAY_INLINE word cos(heap& memory, word z) {
  return apply_elementary(
      memory, without_whole_turns(memory, z), [](double x) { return std::cos(x); }, plane::cos);
}
INLAY_INLINE word tan(heap& memory, word z) {
  return apply_elementary(
      memory, without_whole_turns(memory, z), [](double x) { return std::tan(x); }, plane::tan);
}
INLAY_INLINE word asin(heap& memory, word z) {
  return apply_arc(
      memory, z, [](double x) { return std::asin(x); }, plane::asin);
}
INLAY_INLINE word acos(heap& memory, word z) {
  return apply_arc(
      memory, z, [](double x) { return std::acos(x); }, plane::acos);
}
INLAY_INLINE word atan(heap& memory, word z) {
  // An exact zero has no sign to choose a side of the cut, so use atan(-z) = -atan(z).
  if (z.is<complex_number>() && real_part(z) == integers::zero && sign(imaginary_part(z)) < 0) {
    return negate(memory, atan(memory, negate(memory, z)));
  }
  return apply_elementary(
      memory, z, [](double x) { return std::atan(x); }, plane::atan);
}

}  // namespace inlay::detail::tower
