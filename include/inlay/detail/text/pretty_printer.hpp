// Pretty text is what `write` prints, broken into lines as a person would lay out code. It reads as
// the same data, cycles included, and nesting costs no C++ stack.
#pragma once

#include <string>

#include "inlay/detail/memory/heap.hpp"

namespace inlay::detail {

// Appends whole lines to `out`, of 79 characters at most where the atoms allow. False if the meter
// stopped it.
INLAY_COLD INLAY_INLINE bool print_pretty(heap& memory, word value, std::string& out);

}  // namespace inlay::detail
