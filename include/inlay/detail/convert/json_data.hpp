// What `read_json` gives is plain data, in which nothing shows that a string stands for an enum, or
// where a number was written. So the host's handle remembers that, and a crossing that starts from
// such a handle converts by JSON's rules.
//
// The handle holds a cell, as a binding does. The cell's value is the datum, and in place of a name
// it has a "trail": the steps that lead to the datum, last first, as a list that ends in the
// source. A step is the number of a child, where an object's keys and values are its children by
// turns. Positions and paths are found from the trail, and only when there is an error to report.
#pragma once

#include <cstddef>
#include <string>

#include "inlay/detail/vm/cell.hpp"

namespace inlay::detail::hosting {

// One step of a conversion that is under way. The outermost has a whole trail instead.
struct json_step {
  const json_step* outer = nullptr;
  word child;
};

// In a trail, this says that another error will tell the path up to here.
inline constexpr word path_starts_here = false_word;

inline word hold_json(heap& memory, word datum, word trail) {
  return memory.make<cell>(datum, trail);
}

// The trail of what a handle holds, or `absent` if that is not JSON.
inline word trail_in(word held) {
  return held.is<cell>() && !held.as<cell>().name.is<symbol>() ? word(held.as<cell>().name)
                                                               : absent;
}

// What a handle should hold for element `index` of an array or an object, given the trail of that.
inline word hold_element(heap& memory, word item, word trail, std::size_t index, bool in_array) {
  if (trail == absent) return item;
  return hold_json(memory, item,
                   memory.cons(word::fixnum(in_array ? index : 2 * index + 1), trail));
}

inline bool is_json_null(word datum) {
  return datum.is<symbol>() && datum.as<symbol>().name() == "null";
}
// Any other list is one that the host has stored among the JSON.
inline bool is_json_object(word datum) {
  return datum == empty_list || (datum.is<pair>() && car(datum).is<pair>());
}

INLAY_INLINE word trail_to(heap& memory, const json_step& last);

struct json_spot {
  position where;
  std::string path;  // ".monitors[1].width"
};
// It goes as far as the text does, since the data may have been changed.
INLAY_COLD INLAY_INLINE json_spot follow_trail(word trail);

// For a message: "an array", "true", or as `describe` has it.
INLAY_COLD INLAY_INLINE std::string describe_json(heap& memory, word datum);

}  // namespace inlay::detail::hosting
