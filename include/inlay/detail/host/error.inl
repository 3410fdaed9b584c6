// The bodies of error.hpp: errors, from the engine's faults and from the host's exceptions.
#pragma once

#include <cstdio>
#include <cstdlib>
#include <utility>

namespace inlay {
namespace detail::hosting {

static_assert(static_cast<int>(error_kind::escape) == static_cast<int>(fault_kind::escape));

INLAY_INLINE fault plain_fault(std::string_view message, error_kind kind) {
  fault made;
  made.kind = static_cast<fault_kind>(kind);
  made.message = message;
  return made;
}

INLAY_INLINE void throw_error(const error& failed) {
#if INLAY_HAS_EXCEPTIONS
  throw failed;  // NOLINT(misc-throw-by-value-catch-by-reference): it is thrown as a copy
#else
  std::fprintf(stderr, "%s\n", failed.what());
  std::abort();
#endif
}

INLAY_INLINE error current_error() {
  std::string message = "the host threw an exception of unknown type";
#if INLAY_HAS_EXCEPTIONS
  try {
    throw;
  } catch (const error& failed) {
    return failed;
  } catch (const std::exception& thrown) {
    message = thrown.what();
  } catch (const std::string& text) {
    message = text;
  } catch (const char* text) {  // NOLINT(misc-throw-by-value-catch-by-reference)
    message = text;
  } catch (...) {
    // The message above stands.
  }
#endif
  return error_internals::make_error(plain_fault(message, error_kind::runtime),
                                     std::current_exception());
}

INLAY_INLINE error ownerless_error() {
  return error("this handle is empty, or its interpreter is gone");
}

}  // namespace detail::hosting

struct error::details {
  detail::fault failed;
  std::exception_ptr cause;
  source_location location;
  std::vector<stack_frame> backtrace;
};

INLAY_INLINE error::error(std::string_view message, error_kind kind)
    : error(detail::hosting::plain_fault(message, kind), nullptr) {}

INLAY_INLINE error::error(const detail::fault& failed, std::exception_ptr cause)
    : std::runtime_error(detail::report(failed)) {
  const detail::fault_place& place = failed.place;
  details made{failed,
               std::move(cause),
               {place.file, static_cast<int>(place.line), static_cast<int>(place.column)},
               {}};
  for (const detail::fault_frame& frame : failed.backtrace) {
    made.backtrace.push_back({frame.procedure, frame.file, static_cast<int>(frame.line)});
  }
  details_ = std::make_shared<const details>(std::move(made));
}

INLAY_INLINE const detail::fault& error::fault() const { return details_->failed; }
INLAY_INLINE error_kind error::kind() const noexcept {
  return static_cast<error_kind>(fault().kind);
}
INLAY_INLINE const std::string& error::message() const noexcept { return fault().message; }
INLAY_INLINE const source_location& error::location() const noexcept { return details_->location; }
INLAY_INLINE const std::vector<stack_frame>& error::backtrace() const noexcept {
  return details_->backtrace;
}
INLAY_INLINE int error::exit_code() const noexcept { return fault().exit_code; }
INLAY_INLINE std::exception_ptr error::cause() const noexcept { return details_->cause; }

}  // namespace inlay
