// An environment: the global variables and keywords of a program, a mod or a library.
#pragma once

#include <cstdint>

#include "inlay/detail/memory/identity_table.hpp"

namespace inlay::detail {

struct top_level : object_of<object_type::environment, 5> {
  // With neither of these and no parent, it has only what it imports and defines.
  static constexpr std::uint16_t sees_visible = 1;  // the built-ins that need no import
  static constexpr std::uint16_t sees_all = 2;      // every built-in; for inlay's own code

  slot cells;      // an identity_table from symbols
  slot parent;     // whose cells its own follow, if it is a child
  slot program;    // for a library or what `environment` makes: the environment that it serves
  slot libraries;  // those defined here: an identity_table from names, once there is one
  slot constants;  // an identity_table from the cell of each to the file that defined it, likewise

  identity_table& table() const { return cells.as<identity_table>(); }
  top_level& served() { return program.is<top_level>() ? program.as<top_level>() : *this; }

  static top_level& make(heap& memory, std::uint16_t sight, word parent = {}, word program = {}) {
    auto& made = memory.make<top_level>(identity_table::make(memory), parent, program);
    made.flags = sight;
    return made;
  }
};

// A library's name is the symbol that is spelt as its list is written, such as |(game ai)|.
struct library : object_of<object_type::library, 4> {
  static constexpr std::uint16_t exports_all = 1;  // a host's: whatever is defined in it

  slot name;
  slot inside;   // its environment
  slot exports;  // a list of pairs: a name, and its cell or, until the body has run, its inner name
  slot body;     // while its declarations are being read: the forms so far, last first
};

}  // namespace inlay::detail
