// How much collection work an allocation owes. Together these keep the heap near twice the live
// data: a cycle begins at 1.7 times, and a quarter more is allocated while it marks.
#pragma once

#include <cstddef>

namespace inlay::detail::pacing {

inline constexpr std::size_t least_growth = std::size_t{512} << 10;
inline constexpr std::size_t least_debt = std::size_t{16} << 10;
inline constexpr std::size_t marked_per_byte = 4;
inline constexpr std::size_t swept_per_byte = 32;

constexpr std::size_t growth(std::size_t live) {
  return live / 10 * 7 > least_growth ? live / 10 * 7 : least_growth;
}

// Without some slack, a script whose live data is just under the limit would do nothing but
// collect.
constexpr bool overshoots(std::size_t used, std::size_t limit) {
  return limit != 0 && used > limit && used - limit > limit / 8;
}

}  // namespace inlay::detail::pacing
