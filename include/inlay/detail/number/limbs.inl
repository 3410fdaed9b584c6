// The schoolbook methods, and the recursive ones that take over on long operands. Each level of
// recursion halves its operands, so none goes more than a few dozen calls deep.
#pragma once

#include <algorithm>
#include <memory>
#include <utility>

#include "inlay/detail/number/limbs.hpp"

namespace inlay::detail::limbs {

inline constexpr std::size_t karatsuba_threshold = 32;
inline constexpr std::size_t recursive_division_threshold = 48;
inline constexpr limb one[] = {1};

constexpr limb low_half(double_limb n) { return static_cast<limb>(n); }
constexpr limb high_half(double_limb n) { return static_cast<limb>(n >> limb_bits); }
constexpr double_limb join(limb high, limb low) { return double_limb{high} << limb_bits | low; }

INLAY_INLINE int compare(const limb* a, const limb* b, std::size_t size) {
  while (size-- > 0) {
    if (a[size] != b[size]) return a[size] < b[size] ? -1 : 1;
  }
  return 0;
}

INLAY_INLINE limb add(limb* out, limb_span a, limb_span b) {
  limb carry = 0;
  std::size_t index = 0;
  for (; index < b.size(); ++index) {
    const limb partial = a[index] + b[index];
    const limb total = partial + carry;
    carry = static_cast<limb>(partial < b[index]) | static_cast<limb>(total < partial);
    out[index] = total;
  }
  for (; index < a.size() && (carry != 0 || out != a.data()); ++index) {
    out[index] = a[index] + carry;
    carry = static_cast<limb>(out[index] < carry);
  }
  return carry;
}

INLAY_INLINE limb subtract(limb* out, limb_span a, limb_span b) {
  limb borrow = 0;
  std::size_t index = 0;
  for (; index < b.size(); ++index) {
    const limb partial = a[index] - b[index];
    const limb total = partial - borrow;
    borrow = static_cast<limb>(a[index] < b[index]) | static_cast<limb>(partial < borrow);
    out[index] = total;
  }
  for (; index < a.size() && (borrow != 0 || out != a.data()); ++index) {
    const limb before = a[index];
    out[index] = before - borrow;
    borrow = static_cast<limb>(before < borrow);
  }
  return borrow;
}

INLAY_INLINE limb multiply_by_limb(limb* out, limb_span a, limb factor, limb carry) {
  for (const limb each : a) {
    const double_limb product = double_limb{each} * factor + carry;
    *out++ = low_half(product);
    carry = high_half(product);
  }
  return carry;
}

inline limb add_product(limb* to, limb_span a, limb factor) {
  limb carry = 0;
  for (const limb each : a) {
    const double_limb total = double_limb{each} * factor + *to + carry;
    *to++ = low_half(total);
    carry = high_half(total);
  }
  return carry;
}

INLAY_INLINE limb subtract_product(limb* from, limb_span a, limb factor) {
  limb borrow = 0;
  for (const limb each : a) {
    const double_limb product = double_limb{each} * factor + borrow;
    borrow = high_half(product) + static_cast<limb>(*from < low_half(product));
    *from++ -= low_half(product);
  }
  return borrow;
}

INLAY_INLINE limb divide_by_limb(limb* out, limb_span a, limb divisor) {
  limb remainder = 0;
  for (std::size_t index = a.size(); index-- > 0;) {
    const limb next = a[index];
    out[index] = low_half(join(remainder, next) / divisor);
    remainder = next - out[index] * divisor;
  }
  return remainder;
}

inline bool multiply_by_rows(meter& steps, limb* out, limb_span a, limb_span b) {
  out[a.size()] = multiply_by_limb(out, a, b[0]);
  for (std::size_t row = 1; row < b.size(); ++row) {
    if (!steps.spend((a.size() + per_step / 2) / per_step)) return false;
    out[a.size() + row] = add_product(out + row, a, b[row]);
  }
  return true;
}

// Karatsuba's method. With both operands cut at the same place, the middle term of the product is
// (a0 + a1)(b0 + b1) - a0 b0 - a1 b1, so it takes three products of half the size instead of four.
inline bool multiply_by_halves(meter& steps, limb* out, limb_span a, limb_span b, limb* scratch) {
  if (a.size() < b.size()) std::swap(a, b);
  if (b.size() < karatsuba_threshold) return multiply_by_rows(steps, out, a, b);
  if (!steps.spend(4 * a.size() / per_step)) return false;

  const std::size_t half = (a.size() + 1) / 2;
  const limb_span upper(out + half, a.size() + b.size() - half);
  if (b.size() <= half) {
    // Only `a` is long enough to cut.
    if (!multiply_by_halves(steps, out, a.first(half), b, scratch) ||
        !multiply_by_halves(steps, scratch, a.subspan(half), b, scratch + upper.size())) {
      return false;
    }
    add(out + half, {scratch, upper.size()}, upper.first(b.size()));
    return true;
  }

  limb* const a_sum = scratch;
  limb* const b_sum = a_sum + half + 1;
  limb* const product = b_sum + half + 1;
  const limb_span middle(product, 2 * half + 2);
  scratch = product + middle.size();
  a_sum[half] = add(a_sum, a.first(half), a.subspan(half));
  b_sum[half] = add(b_sum, b.first(half), b.subspan(half));
  if (!multiply_by_halves(steps, out, a.first(half), b.first(half), scratch) ||
      !multiply_by_halves(steps, out + 2 * half, a.subspan(half), b.subspan(half), scratch) ||
      !multiply_by_halves(steps, product, {a_sum, half + 1}, {b_sum, half + 1}, scratch)) {
    return false;
  }
  subtract(product, middle, {out, 2 * half});
  subtract(product, middle, upper.subspan(half));
  add(out + half, upper, middle.first((std::min)(middle.size(), upper.size())));
  return true;
}

INLAY_INLINE std::size_t scratch_to_multiply(std::size_t a, std::size_t b) {
  // A level takes twice its longer operand and a few limbs more.
  return (std::min)(a, b) < karatsuba_threshold ? 0 : 4 * (std::max)(a, b) + 512;
}

INLAY_INLINE bool multiply(meter& steps, limb* out, limb_span a, limb_span b) {
  if (a.size() < b.size()) std::swap(a, b);
  if (b.size() < karatsuba_threshold) return multiply_by_rows(steps, out, a, b);
  const std::unique_ptr<limb[]> scratch(new limb[scratch_to_multiply(a.size(), b.size())]);
  return multiply_by_halves(steps, out, a, b, scratch.get());
}

// One limb of a quotient, from the top three of the dividend and the top two of the divisor. It is
// right, or rarely one too large.
inline limb estimate_limb(const limb* top_three, const limb* top_two) {
  const double_limb leading = join(top_three[2], top_three[1]);
  limb guess = top_three[2] == top_two[1] ? ~limb{0} : low_half(leading / top_two[1]);
  double_limb left = leading - double_limb{guess} * top_two[1];
  while (high_half(left) == 0 &&
         double_limb{guess} * top_two[0] > join(low_half(left), top_three[0])) {
    --guess;
    left += top_two[1];
  }
  return guess;
}

// Knuth's algorithm D.
inline bool divide_by_rows(meter& steps, limb* quotient, std::size_t count, limb* rest,
                           limb_span divisor) {
  const std::size_t size = divisor.size();
  while (count-- > 0) {
    if (!steps.spend(1 + size / per_step)) return false;
    limb* const window = rest + count;
    limb guess = estimate_limb(window + size - 2, divisor.data() + size - 2);
    if (subtract_product(window, divisor, guess) > window[size]) {
      --guess;
      add(window, {window, size}, divisor);
    }
    window[size] = 0;
    quotient[count] = guess;
  }
  return true;
}

// For a quotient shorter than the divisor. Dividing by only the divisor's top limbs gives a
// quotient that is at most 2 too large, and one long multiplication accounts for the limbs that
// were left out.
inline bool divide_by_top(meter& steps, limb* quotient, std::size_t count, limb* rest,
                          limb_span divisor) {
  const std::size_t size = divisor.size();
  const limb_span top = divisor.last(count);
  limb* const window = rest + size - count;
  if (compare(rest + size, top.data(), count) == 0) {
    // That quotient would not fit, so take the largest that does.
    std::fill_n(quotient, count, ~limb{0});
    std::fill_n(rest + size, count, limb{0});
    rest[size] = add(window, {window, count}, top);
  } else if (!divide(steps, quotient, count, window, top)) {
    return false;
  }

  const std::unique_ptr<limb[]> owed(new limb[size]);
  if (!multiply(steps, owed.get(), {quotient, count}, divisor.first(size - count))) return false;
  limb borrow = subtract(rest, {rest, size + 1}, {owed.get(), size});
  while (borrow != 0) {
    subtract(quotient, {quotient, count}, one);
    borrow -= add(rest, {rest, size + 1}, divisor);
  }
  return true;
}

INLAY_INLINE bool divide(meter& steps, limb* quotient, std::size_t count, limb* rest,
                         limb_span divisor) {
  if ((std::min)(count, divisor.size()) < recursive_division_threshold) {
    return divide_by_rows(steps, quotient, count, rest, divisor);
  }
  if (count < divisor.size()) return divide_by_top(steps, quotient, count, rest, divisor);
  const std::size_t low = count / 2;
  return divide(steps, quotient + low, count - low, rest + low, divisor) &&
         divide(steps, quotient, low, rest, divisor);
}

}  // namespace inlay::detail::limbs
