// Copying characters between strings, each of which may be narrow or wide.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstring>

#include "inlay/detail/library/sequence.hpp"
#include "inlay/detail/text/strings.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace inlay::detail {

// The target must be wide unless all that it is given is ASCII.
template <>
struct sequences::storage<string> {
  static constexpr std::size_t per_step = 32;

  static void copy(heap& /*memory*/, string& to, std::size_t at, const string& from, range part) {
    if (to.is_wide() != from.is_wide()) {
      for (std::size_t index = part.start; index < part.end; ++index)
        store_character(to, at++, from[index]);
    } else if (to.is_wide()) {
      std::memmove(to.wide_data() + at, from.wide_data() + part.start,
                   part.size() * sizeof(char32_t));
    } else {
      std::memmove(to.narrow_data() + at, from.narrow_data() + part.start, part.size());
    }
  }
};

namespace strings {

using sequences::range;
using storage = sequences::storage<string>;

inline bool needs_width(const string& text, range part) {
  return text.is_wide() && std::any_of(text.wide_data() + part.start, text.wide_data() + part.end,
                                       [](char32_t code) { return !is_ascii(code); });
}

// As `transfer`. Most strings are short, and need not be paid for in pieces.
inline bool put_part(heap& memory, string& to, std::size_t at, const string& from, range part) {
  if (part.size() >= storage::per_step) return sequences::transfer(memory, to, at, from, part);
  storage::copy(memory, to, at, from, part);
  return true;
}

// A new string, which is narrow if it can be, or `failure`.
inline word substring(heap& memory, const string& from, range part) {
  string* made = memory.try_make_string(part.size(), needs_width(from, part));
  return made != nullptr && put_part(memory, *made, 0, from, part) ? word(*made) : failure;
}

}  // namespace strings

}  // namespace inlay::detail
