// An error never changes once it is made, and may outlive its interpreter.
#pragma once

#include <cstdint>
#include <exception>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "inlay/detail/forward.hpp"
#include "inlay/detail/vm/fault.hpp"

namespace inlay {

enum class error_kind : std::uint8_t {
  read,        // a text is not well formed
  syntax,      // a form is misused
  runtime,     // something was raised, and nothing caught it
  conversion,  // a value does not fit a C++ type, or the other way round
  limit,       // the step or memory limit was reached
  interrupt,
  exit,
  escape,  // a continuation is leaving through the host function that made this call
};

struct source_location {
  std::string file;
  int line = 0;  // from 1; 0 if the place is unknown
  int column = 0;
};

// A call that was under way.
struct stack_frame {
  std::string procedure;
  std::string file;
  int line = 0;
};

// `what()` is the whole report: position, message, source line and backtrace.
class error : public std::runtime_error {
 public:
  explicit error(std::string_view message, error_kind kind = error_kind::runtime);
  // Moving copies, so that no error is ever empty.
  error(const error&) = default;
  error& operator=(const error&) = default;
  ~error() override = default;

  error_kind kind() const noexcept;
  // What went wrong, and nothing about where.
  const std::string& message() const noexcept;
  const source_location& location() const noexcept;
  // Innermost first. The middle of a long one is left out.
  const std::vector<stack_frame>& backtrace() const noexcept;
  // What the script gave `exit`.
  int exit_code() const noexcept;
  // The raised object. It is not `valid()` if nothing was raised.
  value payload() const;
  // The host's own exception, if one began this.
  std::exception_ptr cause() const noexcept;

 private:
  friend struct detail::hosting::error_internals;
  struct details;

  error(const detail::fault& failed, std::exception_ptr cause);
  const detail::fault& fault() const;

  std::shared_ptr<const details> details_;
};

}  // namespace inlay

#include "inlay/detail/host/throwing.inl"

#ifndef INLAY_SEPARATE_COMPILATION
#include "inlay/detail/engine.inl"
#include "inlay/detail/host/error.inl"
#endif
