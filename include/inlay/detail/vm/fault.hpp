// A fault is why a call from the host failed. Apart from its payload it is plain text and numbers,
// so it can outlive the machine.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "inlay/detail/memory/root.hpp"
#include "inlay/detail/memory/source.hpp"

namespace inlay::detail {

enum class fault_kind : std::uint8_t {
  read,
  syntax,
  runtime,
  conversion,
  limit,
  interrupt,
  exit,
  escape,
};

struct fault_place {
  std::string file;
  std::uint32_t line = 0;  // from 1; 0 if the place is unknown
  std::uint32_t column = 0;
  std::string excerpt;  // the source line and a caret under it, ready to print
};

struct fault_frame {
  std::string procedure;
  std::string file;
  std::uint32_t line = 0;
  std::size_t omitted_before = 0;  // how many calls were left out between the last frame and this
};

struct fault {
  fault_kind kind = fault_kind::runtime;
  std::string message;
  fault_place place;
  std::vector<fault_frame> backtrace;  // innermost first
  root payload;                        // the raised object; it has no owner if nothing was raised
  int exit_code = 0;
};

INLAY_COLD INLAY_INLINE fault_place place_of(position where);

// `file:line:column: message`, then the excerpt and the backtrace. No final newline.
INLAY_COLD INLAY_INLINE std::string report(const fault& failed);

}  // namespace inlay::detail
