// The printer turns any value into UTF-8. It keeps its own stack, so nesting costs no C++ stack.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "inlay/detail/memory/heap.hpp"

namespace inlay::detail {

// `display` and `write` use datum labels, as in #0=(a . #0#), only for cycles. `as_typed` is for
// messages and the names of libraries: like `write_simple`, with bars only where inlay's own reader
// needs them.
enum class print_style : std::uint8_t { display, write, write_shared, write_simple, as_typed };

// A place in printed text: just inside a container's opening, at the space between two of its
// parts, or at its end.
struct print_mark {
  enum class kind : std::uint8_t { open, gap, close };

  std::size_t offset;
  kind what;
};

// Appends to `out`. The whole of `out` counts against the memory limit. False if the meter stopped
// it.
INLAY_INLINE bool print(heap& memory, word value, print_style style, std::string& out,
                        std::vector<print_mark>* marks = nullptr);

// Printed `as_typed`, but cut to about 80 characters, for a message. Its cost is small whatever the
// value, and it works when the meter has stopped.
INLAY_COLD INLAY_INLINE std::string describe(heap& memory, word value);

}  // namespace inlay::detail
