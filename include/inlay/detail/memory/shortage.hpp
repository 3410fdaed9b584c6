// The heap survives a failing allocator by its own means, but the standard containers that the
// engine uses as scratch can only throw. Without exceptions, their failure ends the process.
#pragma once

#include <cstdio>
#include <cstdlib>
#include <new>

#include "inlay/detail/config.hpp"

namespace inlay::detail {

// Fails as such a container does.
[[noreturn]] inline void report_shortage() {
#if INLAY_HAS_EXCEPTIONS
  throw std::bad_alloc();
#else
  std::fputs("inlay: the system is out of memory\n", stderr);
  std::abort();
#endif
}

// Returns what `work` does, or else what `otherwise` does if that ran out of C++ memory.
template <class Work, class Otherwise>
INLAY_ALWAYS_INLINE auto unless_short_of_memory(Work work, [[maybe_unused]] Otherwise otherwise)
    -> decltype(work()) {
#if INLAY_HAS_EXCEPTIONS
  try {
    return work();
  } catch (const std::bad_alloc&) {
    return otherwise();
  }
#else
  return work();
#endif
}

}  // namespace inlay::detail
