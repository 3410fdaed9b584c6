// Times a job in inlay beside its twin in Lua. Each must return `expected`, or the run aborts.
#pragma once

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <limits>

template <class Run>
double nanoseconds_for(long long expected, const Run& run) {
  const auto start = std::chrono::steady_clock::now();
  if (static_cast<long long>(run()) != expected) std::abort();
  return std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count();
}

inline void print_heading(const char* unit) {
  std::printf("%-18s %10s %10s %8s\n", unit, "inlay", "Lua 5.4", "ratio");
}

// They take turns, and the best time of each is printed, divided by `unit` nanoseconds.
template <class Ours, class Theirs>
void compare(const char* name, long long expected, double unit, const Ours& ours,
             const Theirs& theirs) {
  constexpr int runs = 9;
  double our_best = std::numeric_limits<double>::infinity();
  double their_best = our_best;
  for (int run = 0; run < runs; ++run) {
    our_best = (std::min)(our_best, nanoseconds_for(expected, ours) / unit);
    their_best = (std::min)(their_best, nanoseconds_for(expected, theirs) / unit);
  }
  std::printf("%-18s %10.1f %10.1f %8.2f\n", name, our_best, their_best, our_best / their_best);
}
