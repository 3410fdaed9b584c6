// Script strings to and from UTF-8. Whether a string is narrow or wide never shows in a result.
//
// Only the functions that can fail spend steps themselves. Before calling any other for a script,
// spend `text_steps` for the length of the text.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "inlay/detail/memory/heap.hpp"

namespace inlay::detail {

// The cost of one simple pass over so many characters or bytes.
constexpr std::uint64_t text_steps(std::uint64_t length) { return length / 32; }

// The characters of a wide string.
inline std::u32string_view wide_text(const string& text) { return {text.wide_data(), text.size()}; }

// The string must be wide unless `code` is ASCII.
inline void store_character(string& text, std::size_t index, char32_t code) {
  if (text.is_wide()) {
    text.wide_data()[index] = code;
  } else {
    text.narrow_data()[index] = static_cast<char>(code);
  }
}

// Calls `visit` with a view of the characters, of whichever width they have.
template <class Visitor>
auto with_characters(const string& text, Visitor visit) {
  return text.is_wide() ? visit(wide_text(text)) : visit(text.narrow_text());
}

// Bad bytes become U+FFFD.
INLAY_INLINE string& make_string(heap& memory, std::string_view utf8);
INLAY_INLINE string* try_make_string(heap& memory, std::string_view utf8);

INLAY_INLINE std::string to_utf8(const string& text);

// These two work on the characters from `start` up to `end`. The second returns where it ended.
INLAY_INLINE std::uint64_t utf8_length(const string& text, std::size_t start, std::size_t end);
INLAY_INLINE char* encode_utf8(const string& text, std::size_t start, std::size_t end, char* out);

// Negative, zero or positive, in the order of code points.
INLAY_INLINE int compare_strings(const string& left, const string& right);
// The same after full case folding. Empty if the meter stopped it.
INLAY_INLINE std::optional<int> compare_folded_strings(meter& budget, const string& left,
                                                       const string& right);

inline bool strings_equal(const string& left, const string& right) {
  if (left.length != right.length) return false;
  if (left.is_wide() || right.is_wide()) return compare_strings(left, right) == 0;
  return left.narrow_text() == right.narrow_text();
}

INLAY_INLINE std::uint32_t hash_string(const string& text);

}  // namespace inlay::detail
