// The heap copes with a failing allocator without exceptions. But the standard containers that the
// engine uses as scratch report failure by throwing std::bad_alloc, which is caught here. In a
// build without exceptions, their failure ends the process.
#pragma once

#include <cstdio>
#include <cstdlib>
#include <new>

#include "inlay/detail/config.hpp"

namespace inlay::detail {

// Fails as a standard container does when it gets no memory.
[[noreturn]] inline void report_shortage() {
#if INLAY_HAS_EXCEPTIONS
  throw std::bad_alloc();
#else
  std::fputs("inlay: the system is out of memory\n", stderr);
  std::abort();
#endif
}

// Returns `work()`. If that runs out of C++ memory, returns `otherwise()` instead.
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
