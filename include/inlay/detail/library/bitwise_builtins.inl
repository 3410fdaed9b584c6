// The five bitwise procedures that are visible everywhere.
#pragma once

#include <cstdlib>

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/numeric.hpp"
#include "inlay/detail/number/bits.hpp"

namespace inlay::detail::numeric {

template <operation Combine, std::int64_t Identity>
inline constexpr auto bitwise_fold = [](machine& vm, arguments given) {
  if (!accept_all<exact_integer>(vm, given)) return failure;
  return given.empty() ? word::fixnum(Identity) : combine_evenly(vm, given, Combine);
};

}  // namespace inlay::detail::numeric

namespace inlay::detail {

INLAY_INLINE std::span<const builtin> bitwise_builtins() {
  using numeric::exact_integer;
  static constexpr builtin rows[] = {
      {"bitwise-and", "integer ...", "The bits that are set in all the integers.",
       numeric::bitwise_fold<integers::bitwise_and, -1>},
      {"bitwise-ior", "integer ...", "The bits that are set in any of the integers.",
       numeric::bitwise_fold<integers::bitwise_or, 0>},
      {"bitwise-xor", "integer ...", "The bits that are set in an odd number of the integers.",
       numeric::bitwise_fold<integers::bitwise_xor, 0>},
      {"bitwise-not", "integer", "The integer with every bit inverted.",
       [](heap& memory, exact_integer n) { return integers::bitwise_not(memory, n); }},
      {"arithmetic-shift", "integer count",
       "Shifts left by count bits, or right if count is negative.",
       [](heap& memory, exact_integer n, exact_integer count) {
         // Any count beyond a fixnum has the same outcome.
         const auto distance = static_cast<std::uint64_t>(
             count.is_fixnum() ? std::abs(count.as_fixnum()) : word::largest_fixnum);
         return integers::sign(count) < 0 ? integers::shift_right(memory, n, distance)
                                          : integers::shift_left(memory, n, distance);
       }},
  };
  return rows;
}

}  // namespace inlay::detail
