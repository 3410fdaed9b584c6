// Whole numbers out of others: integer division, rounding, and the parts of a fraction.
#pragma once

#include <array>

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/numeric.hpp"

namespace inlay::detail::numeric {

enum class part : std::uint8_t { quotient, remainder, both };

inline word two_values(heap& memory, word first, word second) {
  return halted(memory) ? failure : memory.make_values(std::array{first, second});
}

inline word divide_integers(machine& vm, word a, word b, bool floored, part wanted) {
  if (tower::is_zero(b)) return divided_by_zero(vm);
  const bool exact = !a.is_flonum() && !b.is_flonum();
  if (!exact) {
    a = tower::to_exact(vm, a);
    b = tower::to_exact(vm, b);
  }
  if (wanted == part::remainder)
    return with_exactness(vm, integers::remainder_alone(vm, a, b, floored), exact);
  const integers::division result =
      floored ? integers::floor_divide(vm, a, b) : integers::truncate_divide(vm, a, b);
  if (wanted == part::quotient) return with_exactness(vm, result.quotient, exact);
  const word remainder = with_exactness(vm, result.remainder, exact);
  return two_values(vm, with_exactness(vm, result.quotient, exact), remainder);
}

template <part Wanted>
inline constexpr auto floor_division =
    [](machine& vm, integer a, integer b) { return divide_integers(vm, a, b, true, Wanted); };

template <part Wanted>
inline constexpr auto truncate_division =
    [](machine& vm, integer a, integer b) { return divide_integers(vm, a, b, false, Wanted); };

template <operation Combine>
word on_exact_values(heap& memory, word a, word b) {
  return Combine(memory, tower::to_exact(memory, a), tower::to_exact(memory, b));
}

// The identity takes the sign off a single argument.
inline word common_measure(machine& vm, arguments given, word identity, operation combine) {
  if (!accept_all<integer>(vm, given)) return failure;
  if (given.empty()) return identity;
  bool exact = true;
  for (const word each : given) exact = exact && !each.is_flonum();
  return with_exactness(
      vm, given.size() == 1 ? combine(vm, identity, given[0]) : combine_evenly(vm, given, combine),
      exact);
}

template <integers::rounding Way>
inline constexpr auto rounded =
    [](heap& memory, real x) { return tower::to_integer(memory, x, Way); };

template <word (*Part)(word)>
inline constexpr auto fraction_part = [](heap& memory, fraction x) {
  return with_exactness(memory, Part(tower::to_exact(memory, x)), !x.is_flonum());
};

}  // namespace inlay::detail::numeric

namespace inlay::detail {

INLAY_INLINE std::span<const builtin> division_builtins() {
  using integers::rounding;
  using numeric::part;
  static constexpr builtin rows[] = {
      {"floor/", "dividend divisor", "Two values: the quotient rounded down, and the remainder.",
       numeric::floor_division<part::both>},
      {"floor-quotient", "dividend divisor", "The quotient, rounded down.",
       numeric::floor_division<part::quotient>},
      {"floor-remainder", "dividend divisor", "The remainder that has the sign of the divisor.",
       numeric::floor_division<part::remainder>},
      {"modulo", "dividend divisor", "The remainder that has the sign of the divisor.",
       numeric::floor_division<part::remainder>},
      {"truncate/", "dividend divisor",
       "Two values: the quotient rounded toward zero, and the remainder.",
       numeric::truncate_division<part::both>},
      {"truncate-quotient", "dividend divisor", "The quotient, rounded toward zero.",
       numeric::truncate_division<part::quotient>},
      {"truncate-remainder", "dividend divisor", "The remainder that has the sign of the dividend.",
       numeric::truncate_division<part::remainder>},
      {"quotient", "dividend divisor", "The quotient, rounded toward zero.",
       numeric::truncate_division<part::quotient>},
      {"remainder", "dividend divisor", "The remainder that has the sign of the dividend.",
       numeric::truncate_division<part::remainder>},
      {"gcd", "integer ...", "The greatest common divisor.",
       [](machine& vm, arguments given) {
         return numeric::common_measure(vm, given, integers::zero,
                                        numeric::on_exact_values<integers::gcd>);
       }},
      {"lcm", "integer ...", "The least common multiple.",
       [](machine& vm, arguments given) {
         return numeric::common_measure(vm, given, integers::one,
                                        numeric::on_exact_values<integers::lcm>);
       }},
      {"exact-integer-sqrt", "integer",
       "Two values: the square root rounded down, and what is left over.",
       [](heap& memory, numeric::natural_number n) {
         const word root = integers::square_root(memory, n);
         const word square = integers::multiply(memory, root, root);
         return numeric::two_values(memory, root, integers::subtract(memory, n, square));
       }},

      {"floor", "real", "Rounds down to a whole number.", numeric::rounded<rounding::down>},
      {"ceiling", "real", "Rounds up to a whole number.", numeric::rounded<rounding::up>},
      {"truncate", "real", "Rounds toward zero to a whole number.",
       numeric::rounded<rounding::toward_zero>},
      {"round", "real", "The nearest whole number. A tie goes to the even one.",
       numeric::rounded<rounding::nearest>},

      {"numerator", "rational", "The top of the fraction, in lowest terms.",
       numeric::fraction_part<tower::numerator>},
      {"denominator", "rational", "The bottom of the fraction, in lowest terms.",
       numeric::fraction_part<tower::denominator>},
      {"rationalize", "real tolerance",
       "The simplest fraction that is within tolerance of the number.",
       [](heap& memory, numeric::real x, numeric::real tolerance) {
         return tower::settle(memory, tower::rationalize(memory, x, tolerance));
       }},
  };
  return rows;
}

}  // namespace inlay::detail
