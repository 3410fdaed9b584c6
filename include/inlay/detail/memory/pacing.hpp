// The constants that decide how much collection work each allocation pays for. Together they keep
// the heap under twice the live data: a cycle begins when the heap has grown by a third, and a
// quarter more is allocated while the cycle marks.
#pragma once

#include <cstddef>

namespace inlay::detail::pacing {

inline constexpr std::size_t least_growth = std::size_t{512} << 10;
inline constexpr std::size_t least_debt = std::size_t{16} << 10;
inline constexpr std::size_t marked_per_byte = 4;
inline constexpr std::size_t swept_per_byte = 32;

constexpr std::size_t growth(std::size_t live) {
  return live / 3 > least_growth ? live / 3 : least_growth;
}

// How much free memory to keep: all that the next cycle will use, so that it causes no page faults.
constexpr std::size_t spare(std::size_t live) { return 2 * growth(live); }

// What the heap may take from the system to reach a safe point, when its own source has failed.
inline constexpr std::size_t most_borrowed = std::size_t{1} << 20;
inline constexpr std::size_t marked_per_step = 128;

// `limit + slack`, or the largest size if that overflows. Without slack, a script whose live data
// is just under the limit would do nothing but collect.
constexpr std::size_t with_slack(std::size_t limit, std::size_t slack) {
  return limit + slack < limit ? ~std::size_t{0} : limit + slack;
}

}  // namespace inlay::detail::pacing
