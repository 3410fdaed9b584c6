// An extent is a stretch of a computation that must be told when control enters or leaves it. They
// form a tree; the machine is in one, and each continuation remembers one.
#pragma once

#include <cstdint>

#include "inlay/detail/memory/heap.hpp"

namespace inlay::detail {

struct extent : object_of<object_type::extent, 4> {
  enum class purpose : std::uint16_t {
    wind,   // `dynamic-wind`: first and second are the thunks
    fluid,  // `fluid-let` or `parameterize`: a vector of variables, and a vector of values to swap
    block,  // a loop that a closure can leave: its label, and the continuation that leaves it
  };

  slot parent;  // unspecified at the root
  slot first;
  slot second;
  slot handlers;  // those under which its thunks run
  std::uint64_t depth;

  purpose kind() const { return static_cast<purpose>(flags); }
};

inline std::uint64_t extent_depth(word within) {
  return within.is<extent>() ? within.as<extent>().depth : 0;
}

// Exchanges the variables of a fluid extent with the values that it holds. It runs no script code,
// so it can be done however the extent is left.
INLAY_INLINE void swap_fluids(heap& memory, const extent& crossed, bool entering);

}  // namespace inlay::detail
