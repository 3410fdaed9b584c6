// A library: an environment, and the names under which others may import its variables.
#pragma once

#include <cstdint>

#include "inlay/detail/memory/object.hpp"

namespace inlay::detail {

// A library's name is the symbol that is spelt as its list is written, such as |(game ai)|.
struct library : object_of<object_type::library, 4> {
  static constexpr std::uint16_t exports_all = 1;  // a host's: whatever is defined in it

  slot name;
  slot inside;   // its environment
  slot exports;  // a list of pairs: a name, and its cell or, until the body has run, its inner name
  slot body;     // while its declarations are being read: the forms so far, last first
};

}  // namespace inlay::detail
