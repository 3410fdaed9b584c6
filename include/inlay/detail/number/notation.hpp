// Numbers as text. What is printed reads back as the same number, whatever the host's locale.
#pragma once

#include <string>
#include <string_view>

#include "inlay/detail/number/number.hpp"

namespace inlay::detail {

// A radix is from 2 to this.
inline constexpr int largest_radix = 36;

// The number that all of `text` spells, #f if it spells none, or `failure` if the meter or the
// memory limit refused. A prefix such as #x overrides `radix`.
INLAY_INLINE word parse_number(heap& memory, std::string_view text, int radix = 10);

// Appends to `out`. False if the meter or the memory limit refused, which they never do for a
// fixnum, or for a double in radix 10.
INLAY_INLINE bool print_number(heap& memory, word number, std::string& out, int radix = 10);

}  // namespace inlay::detail
