// Magnitudes to and from their digits, in less than quadratic time. As in natural.hpp, a result
// means nothing once the meter has stopped.
#pragma once

#include <string>
#include <string_view>

#include "inlay/detail/number/natural.hpp"

namespace inlay::detail::naturals {

// 0 to 9 for a figure, 10 to 35 for a letter, and otherwise a value too large for any radix.
constexpr unsigned digit_value(char digit) {
  if (digit >= '0' && digit <= '9') return static_cast<unsigned>(digit - '0');
  const int letter = digit | 0x20;
  return letter >= 'a' && letter <= 'z' ? static_cast<unsigned>(letter - 'a' + 10) : 36;
}

// Each of `digits` must be below `radix`.
INLAY_INLINE natural from_digits(meter& steps, std::string_view digits, unsigned radix);
INLAY_INLINE void append_digits(meter& steps, limb_span n, unsigned radix, std::string& out);

}  // namespace inlay::detail::naturals
