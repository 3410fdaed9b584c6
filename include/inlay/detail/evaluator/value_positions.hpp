// Where the text stands that gave a global variable its value, for a host that finds the value
// wrong. A position is kept only while nothing else can have changed the variable.
#pragma once

#include <cstdint>

#include "inlay/detail/memory/identity_table.hpp"
#include "inlay/detail/memory/source.hpp"
#include "inlay/detail/vm/cell.hpp"
#include "inlay/detail/vm/top_level.hpp"

namespace inlay::detail {

inline void forget_value_position(heap& memory, const cell& global) {
  auto* table = global.home.as<top_level>().value_positions.try_as<identity_table>();
  if (table != nullptr && table->find(global).is<pair>()) table->put(memory, global, false_word);
}

inline void note_value_position(heap& memory, const cell& global, position where) {
  if (!where.known() || where.is_built_in() || global.has(cell::changing)) {
    return forget_value_position(memory, global);
  }
  slot& table = global.home.as<top_level>().value_positions;
  if (!table.is<identity_table>()) table.set(memory, identity_table::make(memory));
  table.as<identity_table>().put(memory, global,
                                 memory.cons(where.origin, word::fixnum(where.offset)));
}

inline position value_position(const cell& global) {
  const cell& defined = global.ultimate();
  const auto* table = defined.home.as<top_level>().value_positions.try_as<identity_table>();
  const word noted = table != nullptr ? table->find(defined) : absent;
  if (!noted.is<pair>()) return {};
  return {car(noted), static_cast<std::uint32_t>(cdr(noted).as_index())};
}

}  // namespace inlay::detail
