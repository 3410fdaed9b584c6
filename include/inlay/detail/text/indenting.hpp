// Indented text is what `write` prints with some of its spaces turned into line breaks, so it reads
// as the same data. Nesting costs no C++ stack.
#pragma once

#include <cstddef>
#include <string>

#include "inlay/detail/memory/heap.hpp"

namespace inlay::detail {

// Appends to `out`, which is at the start of a line. A container that does not fit in `width`
// characters has a line for each part, unless all are atoms, which fill their lines. False if the
// meter stopped it.
INLAY_INLINE bool print_indented(heap& memory, word value, std::size_t width, std::string& out);

}  // namespace inlay::detail
