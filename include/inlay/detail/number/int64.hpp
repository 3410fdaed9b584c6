// Arithmetic on 64-bit integers. Each function stores its result and returns true, or returns false
// if the caller must use big integers instead.
#pragma once

#include <cmath>
#include <cstdint>

#include "inlay/detail/config.hpp"

namespace inlay::detail::int64s {

inline bool add(std::int64_t x, std::int64_t y, std::int64_t& result) {
  result = static_cast<std::int64_t>(static_cast<std::uint64_t>(x) + static_cast<std::uint64_t>(y));
  return (result < x) == (y < 0);
}

inline bool subtract(std::int64_t x, std::int64_t y, std::int64_t& result) {
  result = static_cast<std::int64_t>(static_cast<std::uint64_t>(x) - static_cast<std::uint64_t>(y));
  return (result > x) == (y < 0);
}

INLAY_ALWAYS_INLINE bool multiply(std::int64_t x, std::int64_t y, std::int64_t& result) {
#ifdef __GNUC__
  return !__builtin_mul_overflow(x, y, &result);
#else
  // The product of the doubles is near enough to tell that the true product fits.
  if (std::fabs(static_cast<double>(x) * static_cast<double>(y)) > 9e18) return false;
  result = x * y;
  return true;
#endif
}

// Rounds toward zero. It declines a divisor of zero, and one of -1, which can overflow.
inline bool divide(std::int64_t x, std::int64_t y, std::int64_t& quotient,
                   std::int64_t& remainder) {
  if (y == 0 || y == -1) return false;
  quotient = x / y;
  remainder = x % y;
  return true;
}

// To the left if `count` is positive, and to the right if it is negative.
INLAY_ALWAYS_INLINE bool shift(std::int64_t n, std::int64_t count, std::int64_t& result) {
  if (count <= -64 || count >= 64) return false;
  result = count < 0 ? n >> -count : n << count;
  return count < 0 || result >> count == n;
}

}  // namespace inlay::detail::int64s
