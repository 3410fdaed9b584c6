// The elementary functions on pairs of doubles. <complex> would bring in the streams, and its
// results differ between standard libraries.
//
// On a branch cut, the sign of a zero part chooses the side, as in Kahan's "Branch Cuts for Complex
// Elementary Functions".
#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>

#include "inlay/detail/number/number.hpp"

namespace inlay::detail::plane {

struct point {
  double x;
  double y;
};

inline point multiply(point a, point b) { return {a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x}; }
inline double larger_part(point z) { return (std::max)(std::fabs(z.x), std::fabs(z.y)); }

inline point polar(double magnitude, double angle) {
  // An infinite magnitude times the sine of zero would be a NaN.
  return {magnitude * std::cos(angle), angle == 0 ? angle : magnitude * std::sin(angle)};
}

inline point exp(point z) { return polar(std::exp(z.x), z.y); }

inline point log(point z) {
  const double angle = std::atan2(z.y, z.x);
  if (larger_part(z) > 1e300) {
    return {std::log(std::hypot(z.x / 2, z.y / 2)) + std::numbers::ln2, angle};
  }
  return {std::log(std::hypot(z.x, z.y)), angle};
}

inline point sqrt(point z) {
  if (z.x == 0 && z.y == 0) return {0, z.y};
  if (is_infinite(word::flonum(z.y))) return {infinity, z.y};
  // Scaling by a square keeps the sum below from overflowing, or from losing bits near zero.
  const double scale = larger_part(z) > 1e300 ? 0.5 : larger_part(z) < 1e-300 ? 0x1p60 : 1;
  const point scaled{z.x * scale * scale, z.y * scale * scale};
  const double larger =
      std::sqrt((std::fabs(scaled.x) + std::hypot(scaled.x, scaled.y)) / 2) / scale;
  const double smaller = std::fabs(z.y) / (2 * larger);
  return z.x >= 0 ? point{larger, std::copysign(smaller, z.y)}
                  : point{smaller, std::copysign(larger, z.y)};
}

inline point sin(point z) {
  return {std::sin(z.x) * std::cosh(z.y), std::cos(z.x) * std::sinh(z.y)};
}

inline point cos(point z) {
  return {std::cos(z.x) * std::cosh(z.y), -std::sin(z.x) * std::sinh(z.y)};
}

inline point tan(point z) {
  const double cosine = std::cos(z.x);
  const double rise = std::sinh(z.y);
  const double scale = cosine * cosine + rise * rise;
  // Far from the real axis the quotient is 1 to the last bit, but its terms would overflow.
  return {std::sin(z.x) * cosine / scale,
          std::fabs(z.y) > 20 ? std::copysign(1.0, z.y) : rise * std::cosh(z.y) / scale};
}

inline point asin(point z) {
  const point below = sqrt({1 - z.x, -z.y});
  const point above = sqrt({1 + z.x, z.y});
  return {std::atan2(z.x, below.x * above.x - below.y * above.y),
          std::asinh(below.x * above.y - below.y * above.x)};
}

inline point acos(point z) {
  const point below = sqrt({1 - z.x, -z.y});
  const point above = sqrt({1 + z.x, z.y});
  return {2 * std::atan2(below.x, above.x), std::asinh(above.x * below.y - above.y * below.x)};
}

inline point atan(point z) {
  if (larger_part(z) > 1e150) {
    const double size = std::hypot(z.x, z.y);
    return {std::copysign(std::numbers::pi / 2, z.x), is_finite(size) ? z.y / size / size : 0};
  }
  const double height = std::fabs(z.y);
  const double gap = 1 - height;
  return {std::atan2(2 * z.x, gap * (1 + height) - z.x * z.x) / 2,
          std::copysign(std::log1p(4 * height / (gap * gap + z.x * z.x)) / 4, z.y)};
}

}  // namespace inlay::detail::plane
