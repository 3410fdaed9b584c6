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
      {"expt", "base exponent", "The base raised to the power of the exponent.",
       [](machine& vm, number base, number exponent) {
         if (base == integers::zero && is_exact(exponent) && exponent != integers::zero &&
             tower::sign(tower::real_part(exponent)) <= 0) {
           return numeric::divided_by_zero(vm);
         }
         return tower::settle(vm, tower::power(vm, base, exponent));
       }},
      {"sqrt", "number", "The square root.", of_number<tower::sqrt>},
      {"exp", "number", "The number e raised to this power.", of_number<tower::exp>},
      {"log", "number [base]", "The natural logarithm, or the logarithm in base.",
       [](heap& memory, number z, std::optional<number> base) {
         return tower::settle(memory,
                              base ? tower::log_in_base(memory, z, *base) : tower::log(memory, z));
       }},
      {"sin", "number", "The sine of an angle in radians.", of_number<tower::sin>},
      {"cos", "number", "The cosine of an angle in radians.", of_number<tower::cos>},
      {"tan", "number", "The tangent of an angle in radians.", of_number<tower::tan>},
      {"asin", "number", "The angle in radians that has this sine.", of_number<tower::asin>},
      {"acos", "number", "The angle in radians that has this cosine.", of_number<tower::acos>},
      {"atan", "y [x]",
       "The angle in radians whose tangent is y, or the angle of the point (x, y).",
       [](machine& vm, number y, std::optional<numeric::real> x) {
         if (x && !is_real(y)) return vm.wrong_argument(0, numeric::real::expected, y);
         return tower::settle(vm, x ? tower::atan2(vm, y, *x) : tower::atan(vm, y));
       }},

      {"make-rectangular", "real-part imaginary-part", "The complex number with these two parts.",
       numeric::of_two_reals<tower::make_rectangular>},
      {"make-polar", "magnitude angle",
       "The complex number with this magnitude and this angle in radians.",
       numeric::of_two_reals<tower::make_polar>},
      {"real-part", "number", "The real part of a complex number.",
       [](number z) { return tower::real_part(z); }},
      {"imag-part", "number", "The imaginary part of a complex number.",
       [](number z) { return tower::imaginary_part(z); }},
      {"magnitude", "number", "The distance of the number from zero.", of_number<tower::magnitude>},
      {"angle", "number", "The angle of a complex number, in radians.", of_number<tower::angle>},
  };
  return rows;
}

}  // namespace inlay::detail
