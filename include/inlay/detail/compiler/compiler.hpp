// The compiler's one entry. A function is compiled when it is first called, by which time the
// globals that it uses are usually defined and can be relied on.
#pragma once

#include <cstdint>

#include "inlay/detail/vm/machine.hpp"

namespace inlay::detail {

enum class optimization : std::uint8_t { none, without_inlining, full };

// Gives `target` its code from its tree, or else raises and returns false. It is a safe point.
INLAY_INLINE bool compile_function(machine& vm, function& target, optimization level);

}  // namespace inlay::detail
