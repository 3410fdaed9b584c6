// What the numeric families share: the kinds of number that a parameter may ask for, and the ways
// of combining many arguments. Every argument is checked before any is used.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <string_view>

#include "inlay/detail/number/tower.hpp"
#include "inlay/detail/vm/builtin.hpp"

namespace inlay::detail::numeric {

struct number : word {
  static constexpr std::string_view expected = "a number";
  static bool accepts(word given) { return is_number(given); }
};
struct real : word {
  static constexpr std::string_view expected = "a real number";
  static bool accepts(word given) { return is_real(given); }
};
struct fraction : word {
  static constexpr std::string_view expected = "a rational number";
  static bool accepts(word given) { return is_rational(given); }
};
struct integer : word {
  static constexpr std::string_view expected = "an integer";
  static bool accepts(word given) { return is_integer(given); }
};
struct exact_integer : word {
  static constexpr std::string_view expected = "an exact integer";
  static bool accepts(word given) { return is_exact_integer(given); }
};
struct natural_number : word {
  static constexpr std::string_view expected = "an exact integer that is not negative";
  static bool accepts(word given) { return is_exact_integer(given) && integers::sign(given) >= 0; }
};

// A parameter type that has its own `expected` and `accepts`, such as `real` below.
template <class T>
concept kind = std::derived_from<T, word> && requires {
  T::expected;
};

}  // namespace inlay::detail::numeric

namespace inlay::detail {

template <numeric::kind Kind>
struct parameter<Kind> {
  static constexpr std::string_view expected = Kind::expected;
  static bool accepts(word given) { return Kind::accepts(given); }
  static Kind get(word given) { return {given}; }
};

}  // namespace inlay::detail

namespace inlay::detail::numeric {

using operation = word (*)(heap&, word, word);

// All the arguments of a built-in that has one parameter before `rest`.
inline arguments with_first(arguments rest) { return {rest.data() - 1, rest.size() + 1}; }

// False if one is of the wrong kind, or the meter has stopped.
template <kind Kind>
bool accept_all(machine& vm, arguments given) {
  for (std::size_t index = 0; index < given.size(); ++index) {
    if (!Kind::accepts(given[index])) {
      vm.wrong_argument(index, Kind::expected, given[index]);
      return false;
    }
  }
  return vm.spend(given.size() / 2);
}

// Combines one or more operands, whose grouping must not matter, in a balanced tree. Going from
// left to right, a long product would leave a quadratic amount of garbage with no safe point to
// free it.
INLAY_NEVER_INLINE inline word combine_evenly(heap& memory, std::span<const word> operands,
                                              operation combine) {
  if (operands.size() == 1) return operands[0];
  const word left = combine_evenly(memory, operands.first(operands.size() / 2), combine);
  const word right = combine_evenly(memory, operands.subspan(operands.size() / 2), combine);
  return halted(memory) ? failure : combine(memory, left, right);
}

inline word divided_by_zero(machine& vm) { return vm.fail("division by zero"); }

// Integers may be inexact, and then so is the result of a division or a `gcd`, but it is worked out
// exactly.
inline word with_exactness(heap& memory, word result, bool exact) {
  return tower::settle(memory, exact ? result : tower::to_inexact(memory, result));
}

}  // namespace inlay::detail::numeric
