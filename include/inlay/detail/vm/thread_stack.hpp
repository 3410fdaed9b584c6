// How much of the C++ stack nested calls from the host may use. Their frames differ severalfold
// with the host's code and its compiler, so counting them is not enough.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

#include "inlay/detail/config.hpp"

#if INLAY_KNOWS_THREAD_STACK
#include <pthread.h>
#endif

namespace inlay::detail {

class thread_stack {
 public:
  // For the first call that is inside another.
  INLAY_ALWAYS_INLINE void begin_nesting() {
    origin_ = here();
    floor_ = 0;
  }

  // True if call number `nesting` may begin, given `grace` bytes more than usual.
  INLAY_ALWAYS_INLINE bool has_room(std::size_t nesting, std::size_t grace) {
    const std::uintptr_t used = origin_ - here();
    // Any greater distance is to another stack, as with a host that has fibers of its own.
    if (used < always_allowed || used > nesting * always_allowed) return true;
    if (floor_ == 0) floor_ = find_floor();
    return here() + grace > floor_;
  }

 private:
  static constexpr std::size_t always_allowed = std::size_t{64} << 10;
  static constexpr std::size_t allowed_if_unknown = std::size_t{128} << 10;
  // For the innermost call, in which the compiler or the matcher of macros may recurse.
  static constexpr std::size_t reserve = std::size_t{112} << 10;

  INLAY_ALWAYS_INLINE static std::uintptr_t here() {
#ifdef __GNUC__
    return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
#else
    const char local = 0;
    return bit_copy<std::uintptr_t>(&local);  // it is only ever compared
#endif
  }

  INLAY_NEVER_INLINE std::uintptr_t find_floor() const {
#if INLAY_KNOWS_THREAD_STACK
    pthread_attr_t attributes;
    if (pthread_getattr_np(pthread_self(), &attributes) == 0) {
      void* start = nullptr;
      std::size_t size = 0;
      pthread_attr_getstack(&attributes, &start, &size);
      pthread_attr_destroy(&attributes);
      const auto lowest = reinterpret_cast<std::uintptr_t>(start);
      if (origin_ - lowest < size) return lowest + reserve;
    }
#endif
    return origin_ - allowed_if_unknown;
  }

  std::uintptr_t origin_ = 0;
  std::uintptr_t floor_ = 0;  // found on first need, since that may be slow
};

}  // namespace inlay::detail
