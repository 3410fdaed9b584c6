// Powers, and the procedures of (scheme inexact) and (scheme complex).
#pragma once

#include <optional>

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/numeric.hpp"
#include "inlay/detail/number/elementary.hpp"

namespace inlay::detail::numeric {

template <word (*Function)(heap&, word)>
inline constexpr auto of_number =
    [](heap& memory, number z) { return tower::settle(memory, Function(memory, z)); };

template <operation Function>
inline constexpr auto of_two_reals =
    [](heap& memory, real a, real b) { return tower::settle(memory, Function(memory, a, b)); };

}  // namespace inlay::detail::numeric

namespace inlay::detail {

INLAY_INLINE std::span<const builtin> elementary_builtins() {
  using numeric::number;
  using numeric::of_number;
  static constexpr builtin rows[] = {
      {"expt",
       [](machine& vm, number base, number exponent) {
         if (base == integers::zero && is_exact(exponent) && exponent != integers::zero &&
             tower::sign(tower::real_part(exponent)) <= 0) {
           return numeric::divided_by_zero(vm);
         }
         return tower::settle(vm, tower::power(vm, base, exponent));
       }},
      {"sqrt", of_number<tower::sqrt>},
      {"exp", of_number<tower::exp>},
      {"log",
       [](heap& memory, number z, std::optional<number> base) {
         return tower::settle(memory,
                              base ? tower::log_in_base(memory, z, *base) : tower::log(memory, z));
       }},
      {"sin", of_number<tower::sin>},
      {"cos", of_number<tower::cos>},
      {"tan", of_number<tower::tan>},
      {"asin", of_number<tower::asin>},
      {"acos", of_number<tower::acos>},
      {"atan",
       [](machine& vm, number y, std::optional<numeric::real> x) {
         if (x && !is_real(y)) return vm.wrong_argument(0, numeric::real::expected, y);
         return tower::settle(vm, x ? tower::atan2(vm, y, *x) : tower::atan(vm, y));
       }},

      {"make-rectangular", numeric::of_two_reals<tower::make_rectangular>},
      {"make-polar", numeric::of_two_reals<tower::make_polar>},
      {"real-part", [](number z) { return tower::real_part(z); }},
      {"imag-part", [](number z) { return tower::imaginary_part(z); }},
      {"magnitude", of_number<tower::magnitude>},
      {"angle", of_number<tower::angle>},
  };
  return rows;
}

}  // namespace inlay::detail
