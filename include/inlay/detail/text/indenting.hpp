// Indented text is what `write` prints with some of its spaces turned into line breaks, so it reads
// as the same data. Nesting costs no C++ stack.
#pragma once

#include <cstddef>
#include <string>

#include "inlay/detail/memory/heap.hpp"

namespace inlay::detail {

// Appends to `out`, which is at the start of a line. A list or vector that does not fit in `width`
// characters gets a line for each element. But if no element is itself a container, as many go on
// each line as fit. False if the meter stopped it.
INLAY_INLINE bool print_indented(heap& memory, word value, std::size_t width, std::string& out);

}  // namespace inlay::detail
