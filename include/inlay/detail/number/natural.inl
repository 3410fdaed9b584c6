#pragma once

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "inlay/detail/memory/bit_copy.hpp"
#include "inlay/detail/number/natural.hpp"

namespace inlay::detail {

INLAY_INLINE natural::natural(limb_span copied) : natural(with_size(copied.size())) {
  std::copy(copied.begin(), copied.end(), data());
}

namespace naturals {

inline natural trimmed(natural& n) {
  n.trim();
  return std::move(n);
}

INLAY_INLINE std::uint64_t trailing_zeros(limb_span n) {
  std::size_t index = 0;
  while (n[index] == 0) ++index;
  return std::uint64_t{index} * limb_bits + static_cast<unsigned>(std::countr_zero(n[index]));
}

INLAY_INLINE std::uint64_t bits_at(limb_span n, std::uint64_t position) {
  if (position / limb_bits >= n.size()) return 0;
  auto index = static_cast<std::size_t>(position / limb_bits);
  const auto offset = static_cast<unsigned>(position % limb_bits);
  std::uint64_t bits = n[index] >> offset;
  for (unsigned filled = limb_bits - offset; filled < 64 && ++index < n.size();
       filled += limb_bits) {
    bits |= std::uint64_t{n[index]} << filled;
  }
  return bits;
}

INLAY_INLINE int compare(limb_span a, limb_span b) {
  if (a.size() != b.size()) return a.size() < b.size() ? -1 : 1;
  return limbs::compare(a.data(), b.data(), a.size());
}

INLAY_INLINE natural add(limb_span a, limb_span b) {
  if (a.size() < b.size()) std::swap(a, b);
  natural sum = natural::with_size(a.size() + 1);
  sum[a.size()] = limbs::add(sum.data(), a, b);
  return trimmed(sum);
}

INLAY_INLINE natural subtract(limb_span a, limb_span b) {
  natural difference = natural::with_size(a.size());
  limbs::subtract(difference.data(), a, b);
  return trimmed(difference);
}

// The result has an extra limb for the bits that are shifted out at the top, even if there are
// none.
inline natural shift_left_untrimmed(limb_span n, std::uint64_t count) {
  const auto whole = static_cast<std::size_t>(count / limb_bits);
  natural shifted = natural::with_size(whole + n.size() + 1);
  std::fill_n(shifted.data(), whole, limb{0});
  shifted[whole + n.size()] =
      limbs::multiply_by_limb(shifted.data() + whole, n, limb{1} << (count % limb_bits));
  return shifted;
}

INLAY_INLINE natural shift_left(limb_span n, std::uint64_t count) {
  if (n.empty()) return {};
  natural shifted = shift_left_untrimmed(n, count);
  return trimmed(shifted);
}

INLAY_INLINE natural shift_right(limb_span n, std::uint64_t count) {
  if (count / limb_bits >= n.size()) return {};
  n = n.subspan(static_cast<std::size_t>(count / limb_bits));
  const auto offset = static_cast<unsigned>(count % limb_bits);
  natural shifted = natural::with_size(n.size());
  limb* const out = shifted.data();
  for (std::size_t index = 0; index + 1 < n.size(); ++index) {
    out[index] = n[index] >> offset | n[index + 1] << 1 << (limb_bits - 1 - offset);
  }
  out[n.size() - 1] = n.back() >> offset;
  return trimmed(shifted);
}

INLAY_INLINE natural multiply(meter& steps, limb_span a, limb_span b) {
  if (a.empty() || b.empty() || !steps.spend((a.size() + b.size()) / limbs::per_step)) return {};
  natural product = natural::with_size(a.size() + b.size());
  if (!limbs::multiply(steps, product.data(), a, b)) return {};
  return trimmed(product);
}

INLAY_INLINE division divide(meter& steps, limb_span a, limb_span b) {
  // A processor takes as long over one division as over many multiplications.
  if (halted(steps) || !steps.spend(a.size() / (b.size() == 1 ? 4 : limbs::per_step))) return {};
  if (compare(a, b) < 0) return {natural(), natural(a)};

  natural quotient = natural::with_size(a.size() - b.size() + 1);
  if (b.size() == 1) {
    const limb remainder = limbs::divide_by_limb(quotient.data(), a, b[0]);
    return {trimmed(quotient), natural(remainder)};
  }
  const auto shift = static_cast<unsigned>(std::countl_zero(b.back()));
  natural rest = shift_left_untrimmed(a, shift);
  if (!limbs::divide(steps, quotient.data(), quotient.size(), rest.data(), shift_left(b, shift))) {
    return {};
  }
  return {trimmed(quotient), shift_right({rest.data(), b.size()}, shift)};
}

INLAY_INLINE natural power(meter& steps, limb_span base, std::uint64_t exponent) {
  // The factors of two cost only a shift.
  const std::uint64_t twos = trailing_zeros(base);
  const natural odd = shift_right(base, twos);
  natural result(1);
  for (std::uint64_t bit = std::bit_floor(exponent); bit != 0; bit >>= 1) {
    result = multiply(steps, result, result);
    if ((exponent & bit) != 0) result = multiply(steps, result, odd);
  }
  if (!steps.spend(twos * exponent / limb_bits / limbs::per_step)) return {};
  return shift_left(result, twos * exponent);
}

// x a + y b, where the factors differ in sign and the result lies between zero and `a`.
inline natural combine(limb_span a, std::int64_t x, limb_span b, std::int64_t y) {
  natural result = natural::with_size(a.size() + 1);
  if (y > 0) {
    std::swap(a, b);
    std::swap(x, y);
  }
  limb* const out = result.data();
  std::fill(out + a.size(), out + result.size(), limb{0});
  out[a.size()] = limbs::multiply_by_limb(out, a, static_cast<limb>(x));
  const limb borrow = limbs::subtract_product(out, b, static_cast<limb>(-y));
  limbs::subtract(out + b.size(), {out + b.size(), result.size() - b.size()}, {&borrow, 1});
  return trimmed(result);
}

// Lehmer's method: runs Euclid's on the leading bits for as long as they decide each quotient, and
// then applies all those rounds to the whole numbers at once. False if they decide none.
inline bool reduce_by_leading_bits(natural& a, natural& b) {
  const std::uint64_t position = bit_length(a) - (limb_bits - 2);
  auto top_a = static_cast<std::int64_t>(bits_at(a, position));
  auto top_b = static_cast<std::int64_t>(bits_at(b, position));
  std::int64_t a_in_a = 1;
  std::int64_t b_in_a = 0;
  std::int64_t a_in_b = 0;
  std::int64_t b_in_b = 1;
  while (top_b + a_in_b != 0 && top_b + b_in_b != 0) {
    const std::int64_t quotient = (top_a + a_in_a) / (top_b + a_in_b);
    if (quotient != (top_a + b_in_a) / (top_b + b_in_b)) break;
    a_in_a = std::exchange(a_in_b, a_in_a - quotient * a_in_b);
    b_in_a = std::exchange(b_in_b, b_in_a - quotient * b_in_b);
    top_a = std::exchange(top_b, top_a - quotient * top_b);
  }
  if (b_in_a == 0) return false;
  natural next_a = combine(a, a_in_a, b, b_in_a);
  b = combine(a, a_in_b, b, b_in_b);
  a = std::move(next_a);
  return true;
}

INLAY_INLINE natural gcd(meter& steps, limb_span a, limb_span b) {
  if (compare(a, b) < 0) std::swap(a, b);
  natural larger(a);
  natural smaller(b);
  while (larger.size() > limbs_in_uint64) {
    if (smaller.is_zero()) return larger;
    if (!steps.spend(4 + 4 * larger.size() / limbs::per_step)) return {};
    if (!reduce_by_leading_bits(larger, smaller)) {
      natural remainder = divide(steps, larger, smaller).remainder;
      larger = std::exchange(smaller, std::move(remainder));
    }
  }
  return natural(std::gcd(bits_at(larger, 0), bits_at(smaller, 0)));
}

INLAY_INLINE natural square_root(meter& steps, limb_span n) {
  const std::uint64_t length = bit_length(n);
  const natural one(1);
  natural root;
  if (length <= 52) {
    root = natural(static_cast<std::uint64_t>(std::sqrt(static_cast<double>(bits_at(n, 0)))));
  } else {
    // The root of the top half has half the bits right, and one round of Newton's method the rest.
    const std::uint64_t quarter = length / 4;
    root = shift_left(add(square_root(steps, shift_right(n, 2 * quarter)), one), quarter);
    root = shift_right(add(root, divide(steps, n, root).quotient), 1);
  }
  while (compare(multiply(steps, root, root), n) > 0) root = subtract(root, one);
  return root;
}

// The double nearest to `bits` times two to the `scale`, ties going to the even one. `bits` is at
// least 2^62, and its lowest bit must be set if any nonzero bits were cut off below it.
inline double round_to_double(std::uint64_t bits, std::int64_t scale) {
  constexpr std::int64_t lowest_exponent = -1022;
  constexpr std::uint64_t half = std::uint64_t{1} << 63;
  if (bits < half) {
    bits <<= 1;
    --scale;
  }
  const std::int64_t exponent = std::clamp<std::int64_t>(scale + 63, lowest_exponent, 1024);
  if (exponent == 1024) return bit_copy<double>(std::uint64_t{0x7FF} << 52);
  const std::int64_t dropped = exponent - 52 - scale;
  if (dropped > 64) return 0;
  std::uint64_t kept = bits >> (dropped - 1) >> 1;
  const std::uint64_t rest = bits << (64 - dropped);
  if (rest > half || (rest == half && kept % 2 != 0)) ++kept;
  // The leading bit, and any carry out of the rounding, add to the exponent field.
  return bit_copy<double>((static_cast<std::uint64_t>(exponent - lowest_exponent) << 52) + kept);
}

INLAY_INLINE double ratio_to_double(limb_span a, limb_span b, std::int64_t scale) {
  if (a.empty()) return 0;
  // This shift leaves a quotient of 63 or 64 bits.
  const auto excess = static_cast<std::int64_t>(bit_length(a) - bit_length(b)) - 63;
  const auto shift = static_cast<std::uint64_t>(excess < 0 ? -excess : excess);
  meter unlimited;
  const division parts = excess < 0 ? divide(unlimited, shift_left(a, shift), b)
                                    : divide(unlimited, shift_right(a, shift), b);
  const bool inexact = !parts.remainder.is_zero() || (excess > 0 && trailing_zeros(a) < shift);
  return round_to_double(bits_at(parts.quotient, 0) | (inexact ? 1U : 0U), scale + excess);
}

}  // namespace naturals
}  // namespace inlay::detail
