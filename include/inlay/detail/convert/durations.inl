// Between seconds and a whole number of ticks, by exact arithmetic.
#pragma once

#include <cmath>
#include <string>

#include "inlay/detail/convert/durations.hpp"
#include "inlay/detail/number/tower.hpp"

namespace inlay::detail::hosting {

INLAY_INLINE word seconds_in(heap& memory, tick_length tick) {
  return tower::make_ratio(memory, make_integer(memory, std::int64_t{tick.seconds}),
                           make_integer(memory, std::int64_t{tick.parts}));
}

INLAY_INLINE std::optional<std::int64_t> read_ticks(crossing& over, word given, tick_length tick,
                                                    std::int64_t lowest, std::int64_t highest) {
  if (!is_rational(given)) return over.expected("a number of seconds", given);
  host& vm = over.vm;
  const word length = seconds_in(vm, tick);
  word ticks = failure;
  word rounded = failure;
  const auto divide = [&] {
    ticks = tower::divide(vm, tower::to_exact(vm, given), seconds_in(vm, tick));
    rounded = ticks != failure
                  ? tower::settle(vm, tower::to_integer(vm, ticks, integers::rounding::nearest))
                  : failure;
    return rounded != failure;
  };
  const double seconds_per_tick = to_double(length);
  if (!over.with_room(divide, true)) return std::nullopt;
  const std::optional<std::int64_t> count = to_int64(rounded);
  if (!count || *count < lowest || *count > highest) {
    return over.expected("a number of seconds that this duration can hold", given);
  }
  constexpr double microsecond = 1e-6;
  if (std::abs(to_double(ticks) - static_cast<double>(*count)) * seconds_per_tick > microsecond) {
    return over.expected("a multiple of " + std::to_string(tick.seconds) +
                             (tick.parts == 1 ? "" : "/" + std::to_string(tick.parts)) + " s",
                         given);
  }
  return count;
}

INLAY_INLINE word write_ticks(crossing& over, word count, tick_length tick) {
  const root kept(over.vm, count);
  word seconds = failure;
  const auto multiply = [&] {
    seconds = tower::settle(over.vm, tower::multiply(over.vm, count, seconds_in(over.vm, tick)));
    return seconds != failure;
  };
  if (!over.with_room(multiply)) return failure;
  const bool needs_all_digits = over.as_text && !count.is_fixnum();
  return tick.parts == 1 || needs_all_digits ? seconds : word::flonum(to_double(seconds));
}

}  // namespace inlay::detail::hosting
