// The numeric predicates, comparison and the four operations. The machine has instructions for the
// common cases of several, and these must agree with them.
#pragma once

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/numeric.hpp"

namespace inlay::detail::numeric {

// Applies `step` from left to right. Exact operands have no rounding to keep in order, so a leading
// run of them is first made into one by `gather`: a - b - c is a - (b + c).
inline word fold(heap& memory, word first, std::span<const word> rest, operation step,
                 operation gather) {
  if (rest.size() > 2 && is_exact(first)) {
    std::size_t run = 0;
    while (run < rest.size() && is_exact(rest[run])) ++run;
    if (run > 0) first = step(memory, first, combine_evenly(memory, rest.first(run), gather));
    rest = rest.subspan(run);
  }
  for (const word each : rest) first = step(memory, first, each);
  return tower::settle(memory, first);
}

// `absent` if all the operands are of the kind, and it is for the caller to work on them. Otherwise
// it is what a host's class makes of them, or `failure`.
template <kind Kind>
word unless_all(machine& vm, arguments given, arithmetic wanted) {
  for (const word each : given) {
    if (!each.is<foreign>() || vm.operate_on_objects == nullptr) continue;
    if (const word result = vm.operate_on_objects(vm, wanted, given); result != absent)
      return result;
    break;
  }
  return accept_all<Kind>(vm, given) ? absent : failure;
}

inline word accumulate(machine& vm, arguments given, arithmetic wanted, word identity,
                       operation step) {
  if (const word other = unless_all<number>(vm, given, wanted); other != absent) return other;
  return given.empty() ? identity : fold(vm, given[0], given.subspan(1), step, step);
}

inline word difference(machine& vm, arguments given) {
  if (const word other = unless_all<number>(vm, given, arithmetic::subtract); other != absent)
    return other;
  if (given.size() == 1) return tower::negate(vm, given[0]);
  return fold(vm, given[0], given.subspan(1), tower::subtract, tower::add);
}

inline word ratio(machine& vm, arguments given) {
  if (const word other = unless_all<number>(vm, given, arithmetic::divide); other != absent)
    return other;
  const auto divisors = given.subspan(given.size() == 1 ? 0 : 1);
  for (const word each : divisors) {
    if (each == integers::zero) return divided_by_zero(vm);
  }
  const word dividend = given.size() == 1 ? integers::one : given[0];
  return fold(vm, dividend, divisors, tower::divide, tower::multiply);
}

inline tower::order order_of(heap& memory, word a, word b) {
  if (!a.is_fixnum() || !b.is_fixnum()) return tower::compare(memory, a, b);
  return a == b ? tower::equal : a.bits() < b.bits() ? tower::less : tower::greater;
}

// Whether each argument stands to the next in one of the `orders`.
template <kind Kind>
INLAY_NEVER_INLINE word all_in_order(machine& vm, arguments given, arithmetic wanted,
                                     unsigned orders) {
  if (const word other = unless_all<Kind>(vm, given, wanted); other != absent) return other;
  bool holds = true;
  for (std::size_t index = 1; holds && index < given.size(); ++index) {
    holds = (order_of(vm, given[index - 1], given[index]) & orders) != 0;
  }
  return tower::settle(vm, word::boolean(holds));
}

template <kind Kind, arithmetic Wanted, unsigned Orders>
inline constexpr auto chain = [](machine& vm, word /*first*/, arguments rest) {
  return all_in_order<Kind>(vm, with_first(rest), Wanted, Orders);
};

// One inexact argument makes the result inexact, and one NaN makes it a NaN.
inline word extreme(machine& vm, arguments given, tower::order wanted) {
  if (!accept_all<real>(vm, given)) return failure;
  word best = given[0];
  bool exact = !best.is_flonum();
  for (const word each : given.subspan(1)) {
    const tower::order found = order_of(vm, each, best);
    best = found == tower::unordered ? word::flonum(not_a_number) : found == wanted ? each : best;
    exact = exact && !each.is_flonum();
  }
  return with_exactness(vm, best, exact);
}

inline bool is_odd(word n) {
  if (!n.is_flonum()) return integers::is_odd(n);
  return !tower::is_zero(n) && binary_parts_of(n).exponent == 0;
}

inline bool either_part(word z, bool (*test)(word)) {
  return test(tower::real_part(z)) || test(tower::imaginary_part(z));
}

inline word make_exact(machine& vm, word z) {
  if (!tower::has_finite_parts(z)) return vm.wrong_argument(0, "a finite number", z);
  return tower::to_exact(vm, z);
}

}  // namespace inlay::detail::numeric

namespace inlay::detail {

INLAY_INLINE std::span<const builtin> arithmetic_builtins() {
  using numeric::number;
  using numeric::real;
  static constexpr builtin rows[] = {
      {"number?", "value", "True of any number.", [](word x) { return is_number(x); }},
      {"complex?", "value", "True of any number, since every number is a complex number.",
       [](word x) { return is_number(x); }},
      {"real?", "value", "True of a number that has no imaginary part.",
       [](word x) { return is_real(x); }},
      {"rational?", "value", "True of a real number that is neither infinite nor NaN.",
       [](word x) { return is_rational(x); }},
      {"integer?", "value", "True of a whole number, such as 2 or 2.0.",
       [](word x) { return is_integer(x); }},
      {"exact-integer?", "value", "True of an exact whole number: 2, but not 2.0.",
       [](word x) { return is_exact_integer(x); }},
      {"exact?", "number", "True if the number is exact, as 1 and 1/2 are.",
       [](number z) { return is_exact(z); }},
      {"inexact?", "number", "True if the number is floating-point, as 0.5 is.",
       [](number z) { return !is_exact(z); }},
      {"finite?", "number", "True if no part of the number is infinite or NaN.",
       [](number z) { return tower::has_finite_parts(z); }},
      {"infinite?", "number", "True if either part of the number is infinite.",
       [](number z) { return numeric::either_part(z, is_infinite); }},
      {"nan?", "number", "True if either part of the number is NaN.",
       [](number z) { return numeric::either_part(z, is_nan); }},
      {"zero?", "number", "True if the number is zero.",
       [](number z) { return tower::is_zero(z); }},
      {"positive?", "real", "True if the number is above zero.",
       [](real x) { return tower::sign(x) > 0; }},
      {"negative?", "real", "True if the number is below zero.",
       [](real x) { return tower::sign(x) < 0; }},
      {"odd?", "integer", "True if the integer is odd.",
       [](numeric::integer n) { return numeric::is_odd(n); }},
      {"even?", "integer", "True if the integer is even.",
       [](numeric::integer n) { return !numeric::is_odd(n); }},

      {"=", "number number ...", "True if all the numbers are equal.",
       numeric::chain<number, arithmetic::equal, tower::equal>},
      {"<", "real real ...", "True if each number is less than the next.",
       numeric::chain<real, arithmetic::less, tower::less>},
      {">", "real real ...", "True if each number is greater than the next.",
       numeric::chain<real, arithmetic::greater, tower::greater>},
      {"<=", "real real ...", "True if no number is greater than the next.",
       numeric::chain<real, arithmetic::at_most, tower::less | tower::equal>},
      {">=", "real real ...", "True if no number is less than the next.",
       numeric::chain<real, arithmetic::at_least, tower::greater | tower::equal>},
      {"max", "real real ...", "The greatest of the numbers.",
       [](machine& vm, word /*first*/, arguments rest) {
         return numeric::extreme(vm, numeric::with_first(rest), tower::greater);
       }},
      {"min", "real real ...", "The least of the numbers.",
       [](machine& vm, word /*first*/, arguments rest) {
         return numeric::extreme(vm, numeric::with_first(rest), tower::less);
       }},

      {"+", "number ...", "The sum of the numbers.",
       [](machine& vm, arguments given) {
         return numeric::accumulate(vm, given, arithmetic::add, integers::zero, tower::add);
       }},
      {"*", "number ...", "The product of the numbers.",
       [](machine& vm, arguments given) {
         return numeric::accumulate(vm, given, arithmetic::multiply, integers::one,
                                    tower::multiply);
       }},
      {"-", "number number ...", "The first number less the others. A single number is negated.",
       [](machine& vm, word /*first*/, arguments rest) {
         return numeric::difference(vm, numeric::with_first(rest));
       }},
      {"/", "number number ...",
       "The first number divided by the others, or 1 divided by a single number.",
       [](machine& vm, word /*first*/, arguments rest) {
         return numeric::ratio(vm, numeric::with_first(rest));
       }},
      {"abs", "real", "The number without its sign.",
       [](machine& vm, word x) {
         const word other = numeric::unless_all<real>(vm, arguments(&x, 1), arithmetic::absolute);
         return other != absent ? other : tower::absolute(vm, x);
       }},
      {"square", "number", "The number times itself.",
       [](heap& memory, number z) { return tower::multiply(memory, z, z); }},

      {"exact", "number", "The exact number of the same value: 0.5 becomes 1/2.",
       [](machine& vm, number z) { return numeric::make_exact(vm, z); }},
      {"inexact->exact", "number", "The older name of exact.",
       [](machine& vm, number z) { return numeric::make_exact(vm, z); }},
      {"inexact", "number", "The nearest floating-point number: 1/2 becomes 0.5.",
       [](heap& memory, number z) { return tower::to_inexact(memory, z); }},
      {"exact->inexact", "number", "The older name of inexact.",
       [](heap& memory, number z) { return tower::to_inexact(memory, z); }},
  };
  return rows;
}

}  // namespace inlay::detail
