// The clocks of (scheme time).
#pragma once

#include <chrono>
#include <cstdint>

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/number/number.hpp"

namespace inlay::detail {

INLAY_INLINE std::span<const builtin> time_builtins() {
  using jiffies = std::chrono::duration<std::int64_t, std::micro>;
  static constexpr builtin rows[] = {
      // The report allows UTC in place of TAI.
      {"current-second", "", "The seconds since the start of 1970, with a fraction.",
       [] {
         const auto now = std::chrono::system_clock::now().time_since_epoch();
         return std::chrono::duration<double>(now).count();
       }},
      {"current-jiffy", "", "A count of clock ticks, for measuring how long something takes.",
       [](heap& memory) {
         const auto now = std::chrono::steady_clock::now().time_since_epoch();
         return make_integer(memory, std::chrono::duration_cast<jiffies>(now).count());
       }},
      {"jiffies-per-second", "", "How many ticks of current-jiffy make a second.",
       [] { return jiffies::period::den; }},
  };
  return rows;
}

}  // namespace inlay::detail
