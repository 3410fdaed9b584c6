// How much of the C++ stack is left. Frames differ severalfold with the host's code and its
// compiler, so counting calls is not enough.
//
// Stacks are taken to grow downwards. An `origin` is the address at which the host first called
// inlay on one stack. A host with fibers has several stacks, and so several origins.
#pragma once

#include <cstddef>
#include <cstdint>

#include "inlay/detail/config.hpp"
#include "inlay/detail/memory/bit_copy.hpp"

namespace inlay::detail {

INLAY_ALWAYS_INLINE std::uintptr_t stack_address() {
#ifdef __GNUC__
  return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
#else
  const char local = 0;
  return bit_copy<std::uintptr_t>(&local);  // it is only ever compared
#endif
}

struct stack_bounds {
  std::uintptr_t lowest = 0;
  std::size_t size = 0;  // zero where it cannot be found

  bool contains(std::uintptr_t address) const { return address - lowest < size; }
};

// The stack that the system gave this thread.
INLAY_INLINE stack_bounds thread_stack();

class host_stack {
 public:
  // Within this many bytes of the origin nothing is checked, since finding the thread's stack may
  // be slow.
  static constexpr std::size_t always_allowed = std::size_t{8} << 10;
  // Enough for any work that does not recurse, and to report an error.
  static constexpr std::size_t margin = std::size_t{16} << 10;

  // `allowed` is the host's `limits.host_stack`.
  explicit host_stack(std::size_t allowed) : allowed_(allowed) {
#if defined(__wasm__) && !defined(__OPTIMIZE__)
    // Such code fills the runtime's own call stack, which cannot be measured, much sooner than
    // this.
    constexpr std::size_t most = std::size_t{128} << 10;
    if (allowed_ == 0 || allowed_ > most) allowed_ = most;
#endif
  }

  // The bytes that may be used below `here`.
  std::size_t room(std::uintptr_t origin, std::uintptr_t here) const;
  // The bytes below `here` on the thread's own stack. Unlimited if `here` is not on that stack.
  static std::size_t room_on_thread(std::uintptr_t here);
  // The room that a nested call needs: for the compiler, and for host functions yet to be called.
  std::size_t reserve(std::uintptr_t origin) const;
  // Whether `here` was reached from `above` by calls, and not by a switch to another fiber.
  bool is_one_stack(std::uintptr_t origin, std::uintptr_t above, std::uintptr_t here) const;

 private:
  std::size_t allowed_;
};

}  // namespace inlay::detail
