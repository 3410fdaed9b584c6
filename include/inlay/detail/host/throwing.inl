// The end of error.hpp: how the rest of inlay makes, throws and catches errors.
#pragma once

#include <exception>
#include <utility>

namespace inlay::detail::hosting {

struct error_internals {
  static const fault& fault_of(const error& failed) { return failed.fault(); }
  static error make_error(const fault& failed, std::exception_ptr cause = {}) {
    return {failed, std::move(cause)};
  }
};

// Why a handle without an owner cannot be used.
INLAY_INLINE error ownerless_error();

// Without exceptions it prints the error and aborts.
[[noreturn]] INLAY_INLINE void throw_error(const error& failed);

// For a catch block: the exception itself if it is an error, else an error that it has caused.
INLAY_INLINE error current_error();

// Returns what `body` returns, or else, from inside the catch block, what `recover` does.
template <class Body, class Recover>
INLAY_ALWAYS_INLINE auto guarded(Body body, [[maybe_unused]] Recover recover) -> decltype(body()) {
#if INLAY_HAS_EXCEPTIONS
  try {
    return body();
  } catch (...) {
    return recover();
  }
#else
  return body();
#endif
}

}  // namespace inlay::detail::hosting
