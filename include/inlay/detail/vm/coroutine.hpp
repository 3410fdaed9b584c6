// A fiber is the engine's side of a coroutine. It has no stack of its own: while it is paused it is
// just a continuation, and while it runs it borrows the stack of whoever resumed it.
//
// Its extents form a tree apart from the resumer's, so it has its own handlers and wind thunks, and
// its fluid bindings are swapped out whenever it pauses.
#pragma once

#include <cstdint>

#include "inlay/detail/memory/heap.hpp"

namespace inlay::detail {

struct fiber : object_of<object_type::fiber, 2> {
  enum class state : std::uint16_t { suspended, running, finished, failed };
  // How many fibers may be resuming one another.
  static constexpr std::uint32_t nesting_limit = 10'000;

  // Before the first resume, a list of the procedure and its arguments. After that, a continuation.
  // If a step budget ran out inside another fiber that this one had resumed, the continuation
  // belongs to that inner fiber.
  slot paused_at;
  slot resumer;  // while it runs: a continuation, unless it was the host
  std::uint32_t nesting;

  state status() const { return static_cast<state>(flags); }
  void set_status(state next) { flags = static_cast<std::uint16_t>(next); }
  bool done() const { return status() >= state::finished; }
};

}  // namespace inlay::detail
