// A double or float in the fewest decimal digits that read back as it, as in 1.25e+07 or 5e-324.
// Where the standard library cannot do this, exact arithmetic finds the same text.
#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <concepts>
#include <cstdint>
#include <limits>
#include <type_traits>

#include "inlay/detail/config.hpp"
#include "inlay/detail/memory/bit_copy.hpp"
#include "inlay/detail/number/natural.hpp"

namespace inlay::detail::notation {

using scientific_text = std::array<char, 32>;

// `digits` times ten to the `exponent`.
struct decimal_parts {
  std::uint64_t digits;
  int exponent;
};

// Of the decimals that round to `significand` times two to the `exponent`, the shortest, and of
// those the nearest. At a power of two, the number below may be `closer_below` than the one above.
inline decimal_parts shortest_decimal(std::uint64_t significand, int exponent, bool closer_below) {
  // The unit is the largest power of ten within a quarter of the last bit. The range that reads
  // back is then at least three units wide, and twice the number still fits in 64 bits.
  const int quarter = exponent - 2;
  const int power = (quarter * 78913) >> 18;  // times log10(2), rounded down
  const auto above_zero = [](int n) { return static_cast<std::uint64_t>((std::max)(n, 0)); };
  meter unlimited;  // the work is bounded
  const auto factor = [&](int fives, int twos) {
    return naturals::shift_left(naturals::power(unlimited, natural(5), above_zero(fives)),
                                above_zero(twos));
  };
  const natural numerator = factor(-power, quarter - power);
  const natural denominator = factor(power, power - quarter);
  struct units {
    std::uint64_t whole;
    bool exact;
  };
  const auto in_units = [&](std::uint64_t quarters) {
    const naturals::division parts = naturals::divide(
        unlimited, naturals::multiply(unlimited, numerator, natural(quarters)), denominator);
    return units{naturals::bits_at(parts.quotient, 0), parts.remainder.is_zero()};
  };

  // A decimal halfway to a neighbour reads back as whichever of the two is even.
  const bool owns_ends = significand % 2 == 0;
  const units lower_end = in_units(4 * significand - (closer_below ? 1 : 2));
  const units upper_end = in_units(4 * significand + 2);
  std::uint64_t lowest = lower_end.whole + (lower_end.exact && owns_ends ? 0 : 1);
  std::uint64_t highest = upper_end.whole - (upper_end.exact && !owns_ends ? 1 : 0);
  std::uint64_t last_place = 1;
  int dropped = 0;
  for (; (lowest + 9) / 10 <= highest / 10; ++dropped) {
    lowest = (lowest + 9) / 10;
    highest /= 10;
    last_place *= 10;
  }

  const units doubled = in_units(8 * significand);
  const std::uint64_t below = doubled.whole / (2 * last_place);
  const std::uint64_t rest = doubled.whole % (2 * last_place);
  const bool up = rest == last_place && doubled.exact ? below % 2 != 0 : rest >= last_place;
  return {std::clamp<std::uint64_t>(below + (up ? 1 : 0), lowest, highest), power + dropped};
}

template <std::floating_point Real>
char* write_scientific_by_arithmetic(Real x, scientific_text& text) {
  using limits = std::numeric_limits<Real>;
  using same_size = std::conditional_t<std::same_as<Real, float>, std::uint32_t, std::uint64_t>;
  constexpr std::uint64_t hidden_bit = std::uint64_t{1} << (limits::digits - 1);
  const std::uint64_t bits = bit_copy<same_size>(x);
  const std::uint64_t fraction = bits % hidden_bit;
  const auto field = static_cast<int>(bits / hidden_bit);
  const decimal_parts found = shortest_decimal(
      fraction + (field != 0 ? hidden_bit : 0),
      (std::max)(field, 1) - 1 + limits::min_exponent - limits::digits, fraction == 0 && field > 1);

  // The digits go one place too far, and the first then steps back to make room for the point.
  char* const first = text.data() + 1;
  char* end = std::to_chars(first, text.data() + text.size(), found.digits).ptr;
  const int exponent = found.exponent + static_cast<int>(end - first) - 1;
  text[0] = *first;
  *first = '.';
  if (end == first + 1) end = first;
  *end++ = 'e';
  *end++ = exponent < 0 ? '-' : '+';
  const int distance = exponent < 0 ? -exponent : exponent;
  if (distance < 10) *end++ = '0';
  return std::to_chars(end, text.data() + text.size(), distance).ptr;
}

// `x` is finite and above zero. Returns the end of what it wrote.
template <std::floating_point Real>
char* write_scientific(Real x, scientific_text& text) {
#if INLAY_HAS_FLOATING_TO_CHARS
  return std::to_chars(text.data(), text.data() + text.size(), x, std::chars_format::scientific)
      .ptr;
#else
  return write_scientific_by_arithmetic(x, text);
#endif
}

}  // namespace inlay::detail::notation
