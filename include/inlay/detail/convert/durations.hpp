// A std::chrono::duration is a number of seconds, unless the host has registered it as a class.
#pragma once

#include <chrono>
#include <cstdint>
#include <limits>
#include <optional>
#include <type_traits>

#include "inlay/detail/convert/objects.hpp"
#include "inlay/detail/convert/scalars.hpp"

namespace inlay::detail::hosting {

struct tick_length {
  std::intmax_t seconds;
  std::intmax_t parts;  // of that many seconds
};

// A whole number of ticks. It rounds by up to a microsecond, and refuses what needs more.
INLAY_INLINE std::optional<std::int64_t> read_ticks(crossing& over, word given, tick_length tick,
                                                    std::int64_t lowest, std::int64_t highest);
// Exact if a tick is a whole number of seconds, or a text needs that to read back the same.
INLAY_INLINE word write_ticks(crossing& over, word count, tick_length tick);

template <class Count, class Period>
requires std::is_arithmetic_v<Count>
struct conversion<std::chrono::duration<Count, Period>> {
  using duration = std::chrono::duration<Count, Period>;
  static constexpr bool may_be_object = true;

  static std::optional<duration> read(crossing& over, word given) {
    if (over.vm.find_class(key_of<duration>) != nullptr) {
      const void* object = read_object(over, given, key_of<duration>, object_use::copy);
      if (object == nullptr) return std::nullopt;
      return *static_cast<const duration*>(object);
    }
    if constexpr (std::is_floating_point_v<Count>) {
      const std::optional<Count> seconds = conversion<Count>::read(over, given);
      if (!seconds) return std::nullopt;
      return duration(std::chrono::duration<Count>(*seconds));
    } else {
      using range = std::numeric_limits<std::conditional_t<sizeof(Count) < 8, Count, std::int64_t>>;
      const auto ticks = read_ticks(over, given, {Period::num, Period::den},
                                    std::is_signed_v<Count> ? (range::min)() : 0, (range::max)());
      if (!ticks) return std::nullopt;
      return duration(static_cast<Count>(*ticks));
    }
  }

  template <tenure How>
  static word write(crossing& over, duration given) {
    if (over.vm.find_class(key_of<duration>) != nullptr) return write_new<duration>(over, given);
    if constexpr (std::is_floating_point_v<Count>) {
      return conversion<Count>::template write<How>(over,
                                                    std::chrono::duration<Count>(given).count());
    } else {
      return write_ticks(over, conversion<Count>::template write<How>(over, given.count()),
                         {Period::num, Period::den});
    }
  }
};

}  // namespace inlay::detail::hosting
