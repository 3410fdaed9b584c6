// Which values print with others inside them, and which of those need a datum label.
#pragma once

#include <cstddef>
#include <span>

#include "inlay/detail/memory/identity_table.hpp"

namespace inlay::detail {

// The values that are printed inside `value`.
inline std::span<const slot> printed_parts(word value) {
  if (value.is<pair>()) return {static_cast<const slot*>(value.address()), 2};
  if (value.is<vector>()) return value.as<vector>().items();
  if (value.is<record>()) return value.as<record>().fields();
  if (value.is<multiple_values>()) return value.as<multiple_values>().items();
  // Its message and irritants.
  if (value.is<condition>()) return {trailing<slot>(&value.as<object>()), 2};
  return {};
}

// Returns a table that maps to #t each object that occurs twice inside `value`. With `cycles_only`,
// that is only each object that contains itself. Null if the meter stopped the search.
INLAY_INLINE identity_table* find_sharing(heap& memory, word value, bool cycles_only);

}  // namespace inlay::detail
