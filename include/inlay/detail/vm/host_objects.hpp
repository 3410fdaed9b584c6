// What built-ins can ask about the host's objects. The registration layer answers through two hooks
// of the machine, which stay null until a host has registered something that needs them.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "inlay/detail/memory/data.hpp"

namespace inlay::detail {

// A class defines the first seven, and the rest follow from `less`.
enum class arithmetic : std::uint8_t {
  add,
  subtract,
  multiply,
  divide,
  equal,
  less,
  absolute,
  greater,
  at_most,
  at_least,
};
inline constexpr std::array<std::string_view, 7> operation_names = {"+", "-", "*",  "/",
                                                                    "=", "<", "abs"};

// The first argument of each is the view. A key is an index if the view is of a sequence.
enum class view_request : std::uint8_t {
  size,
  element,  // key             an error if it is not there
  find,     // key             `absent` if it is not there
  store,    // key item        a sequence takes several items, for that index and the next ones
  insert,   // index item ...  for a sequence; `absent` is its end
  remove,   // key
  clear,
  values,  // these three give a list; the last two are for a map
  keys,
  entries,
};

inline bool is_view_of(foreign_shape wanted, word given) {
  return given.is<foreign>() && given.as<foreign>().kind->shape == wanted;
}
inline bool is_sequence_view(word given) { return is_view_of(foreign_shape::sequence, given); }
inline bool is_map_view(word given) { return is_view_of(foreign_shape::map, given); }

}  // namespace inlay::detail
