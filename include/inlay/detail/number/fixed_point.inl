#pragma once

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <iterator>

#include "inlay/detail/number/fixed_point.hpp"
#include "inlay/detail/number/notation.hpp"
#include "inlay/detail/number/tower.hpp"

namespace inlay::detail {

namespace fixed_point {

// `size` is finite and not negative.
inline bool print_by_arithmetic(heap& memory, word size, std::size_t places, std::string& out) {
  // Past this many places, an integer or a double has only zeros.
  const std::size_t needed =
      size.is<rational>() ? places : (std::min)(places, std::size_t{size.is_flonum() ? 1074U : 0U});
  const word exact = tower::to_exact(memory, size);
  const word scale = integers::power(memory, word::fixnum(10), word::fixnum(needed));
  const word scaled = integers::multiply(memory, tower::numerator(exact), scale);
  const word whole =
      integers::quotient(memory, scaled, tower::denominator(exact), integers::rounding::nearest);
  const std::size_t start = out.size();
  if (halted(memory) || !print_number(memory, whole, out)) return false;
  const std::size_t count = out.size() - start;
  if (count <= needed) out.insert(start, needed + 1 - count, '0');
  out.insert(out.size() - needed, 1, '.').append(places - needed, '0');
  return true;
}

inline bool print_real(heap& memory, word x, std::size_t places, bool with_plus, std::string& out) {
  if (!is_rational(x)) return print_number(memory, x, out);
  const bool negative = x.is_flonum() ? has_sign_bit(x) : tower::sign(x) < 0;
  if (negative || with_plus) out += negative ? '-' : '+';
  if (!x.is_flonum()) return print_by_arithmetic(memory, tower::absolute(memory, x), places, out);
  const word size = word::from_bits(bits_without_sign(x));
#if INLAY_HAS_FLOATING_TO_CHARS
  char text[48];
  if (places > 0 && places < sizeof text) {
    const auto [end, problem] = std::to_chars(text, std::end(text), size.as_flonum(),
                                              std::chars_format::fixed, static_cast<int>(places));
    if (problem == std::errc{}) {
      out.append(text, static_cast<std::size_t>(end - text));
      return true;
    }
  }
#endif
  return print_by_arithmetic(memory, size, places, out);
}

}  // namespace fixed_point

INLAY_INLINE bool print_fixed(heap& memory, word number, std::uint64_t places, std::string& out) {
  const bool is_complex = number.is<complex_number>();
  if (!memory.request(out.size() + places * (is_complex ? 2 : 1))) return false;
  if (!memory.spend(1 + places / 16)) return false;
  const auto count = static_cast<std::size_t>(places);
  if (!fixed_point::print_real(memory, tower::real_part(number), count, false, out)) return false;
  if (!is_complex) return true;
  if (!fixed_point::print_real(memory, tower::imaginary_part(number), count, true, out)) {
    return false;
  }
  out += 'i';
  return true;
}

}  // namespace inlay::detail
