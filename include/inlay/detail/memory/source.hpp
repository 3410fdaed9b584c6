// Source positions travel with the data: the reader makes "located" pairs, which are twice the
// usual size and remember their place in the text. They have pages of their own, so a pair's page
// tells whether it is located.
#pragma once

#include <cstdint>
#include <string_view>

#include "inlay/detail/memory/data.hpp"
#include "inlay/detail/memory/page.hpp"

namespace inlay::detail {

// A text of code, as valid UTF-8 with LF line ends.
struct source : object_of<object_type::source, 0> {
  static constexpr std::uint16_t built_in = 1;  // part of inlay, so no error points into it
  static constexpr std::uint16_t from_file = 2;
  static constexpr std::uint16_t data_only = 4;  // it was read, and never evaluated
  static constexpr std::uint16_t of_script = 8;  // the text of a shared_script
  // The high byte belongs to evaluator/code_file.hpp.

  std::uint32_t name_length;
  std::uint32_t text_length;

  std::string_view name() const { return {trailing<char>(this), name_length}; }
  std::string_view text() const { return {trailing<char>(this) + name_length, text_length}; }
};

struct position {
  word origin;               // a source, if the position is known
  std::uint32_t offset = 0;  // in bytes

  bool known() const { return origin != unspecified; }
  bool is_built_in() const { return known() && origin.as<source>().has(source::built_in); }
};

struct located_pair : pair {
  slot origin;
  std::uint32_t list_offset;  // where the list that starts with this pair opens
  std::uint32_t car_offset;
};

inline const located_pair* as_located(word datum) {
  if (!datum.is<pair>() || page::of(datum.address()).size_class != located_class) return nullptr;
  return &datum.as<located_pair>();
}

// Where `list` stands in its source text, or `otherwise` if the reader did not make it.
inline position position_of(word list, position otherwise = {}) {
  const located_pair* located = as_located(list);
  return located ? position{located->origin, located->list_offset} : otherwise;
}

// The same for the first element of `list`.
inline position position_of_car(word list, position otherwise = {}) {
  const located_pair* located = as_located(list);
  return located ? position{located->origin, located->car_offset} : otherwise;
}

}  // namespace inlay::detail
