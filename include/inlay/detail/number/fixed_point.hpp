// Numbers with a fixed count of decimal places. The digits come from the number's exact value, and
// a tie goes to the even digit, so a double gives what C's %.2f does whatever the host's locale.
#pragma once

#include <cstdint>
#include <string>

#include "inlay/detail/number/number.hpp"

namespace inlay::detail {

// Appends any number to `out`. It has a point even if `places` is zero, but an infinity or a NaN is
// printed as usual. False if the meter or the memory limit refused.
INLAY_INLINE bool print_fixed(heap& memory, word number, std::uint64_t places, std::string& out);

}  // namespace inlay::detail
