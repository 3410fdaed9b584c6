// The constants that decide when a cycle begins, and how much collection work each allocation pays
// for. A cycle begins when the heap has grown by a third, and at most a quarter more is allocated
// while it marks. Old garbage waits for a full cycle, which begins at twice the live data.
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

// With less live data than this, every cycle is full, and the barrier rests between them.
inline constexpr std::size_t least_old = std::size_t{256} << 10;
// So that a host's object is destroyed in the end, even if the old data never grows.
inline constexpr std::size_t most_young_cycles = 32;

// Young cycles go on only while they free most of what they look at.
constexpr bool few_survived(std::size_t old, std::size_t used, std::size_t live) {
  return live < old + (used - old) / 2;
}

// Near a memory limit it comes sooner, since reaching the limit means collecting in one pause.
constexpr std::size_t full_cycle_at(std::size_t live, std::size_t memory_limit) {
  const std::size_t room = memory_limit > live ? (memory_limit - live) / 2 : 0;
  const std::size_t wanted = live + 2 * least_growth;
  return live + (memory_limit != 0 && room < wanted ? room : wanted);
}

// About how many stores the barrier can look at in the time that marking `live` bytes takes.
constexpr std::size_t patience(std::size_t live) { return live / 8; }

// How much free memory to keep: all that will be used before the next full cycle ends, so that it
// causes no page faults.
constexpr std::size_t spare(std::size_t live, std::size_t next_full_cycle) {
  return (next_full_cycle > live ? next_full_cycle - live : 0) + 2 * growth(live);
}

// What the heap may take from the system to reach a safe point, when its own source has failed.
inline constexpr std::size_t most_borrowed = std::size_t{1} << 20;
inline constexpr std::size_t marked_per_step = 128;

// `limit + slack`, or the largest size if that overflows. Without slack, a script whose live data
// is just under the limit would do nothing but collect.
constexpr std::size_t with_slack(std::size_t limit, std::size_t slack) {
  return limit + slack < limit ? ~std::size_t{0} : limit + slack;
}

}  // namespace inlay::detail::pacing
