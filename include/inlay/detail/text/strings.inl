#pragma once

#include <algorithm>
#include <bit>
#include <cstring>

#include "inlay/detail/memory/hash.hpp"
#include "inlay/detail/text/strings.hpp"
#include "inlay/detail/text/unicode.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace inlay::detail {

namespace string_parts {

inline void fill(string& made, std::string_view utf8) {
  if (!made.is_wide()) {
    std::copy(utf8.begin(), utf8.end(), made.narrow_data());
    return;
  }
  char32_t* out = made.wide_data();
  for (std::size_t offset = 0; offset < utf8.size();) {
    const decoded_character next = decode_utf8(utf8, offset);
    *out++ = next.code;
    offset += next.length;
  }
}

// Up to eight characters as one number, which for ASCII is what a little-endian load gives.
template <class Character>
std::uint64_t pack(const Character* first, std::size_t count) {
  std::uint64_t packed = 0;
  if (sizeof(Character) == 1 && std::endian::native == std::endian::little && count == 8) {
    std::memcpy(&packed, first, sizeof packed);
    return packed;
  }
  while (count-- > 0) packed = std::rotl(packed, 8) ^ static_cast<std::uint64_t>(first[count]);
  return packed;
}

// Gives the characters of a string's case folding one by one, and then -1.
class folding_cursor {
 public:
  explicit folding_cursor(const string& text) : text_(text) {}

  int next() {
    if (taken_ == pending_.size) {
      if (index_ == text_.size()) return -1;
      const char32_t code = text_[index_++];
      if (is_ascii(code)) return ascii_in_case(letter_case::folded, static_cast<char>(code));
      pending_ = fully_in_case(letter_case::folded, {&code, 1}, 0);
      taken_ = 0;
    }
    return static_cast<int>(pending_.codes[taken_++]);
  }

 private:
  const string& text_;
  std::size_t index_ = 0;
  case_mapping pending_{};
  std::size_t taken_ = 0;
};

}  // namespace string_parts

INLAY_INLINE string& make_string(heap& memory, std::string_view utf8) {
  const bool wide = ascii_prefix(utf8) != utf8.size();
  const std::size_t length = wide ? count_characters(utf8) : utf8.size();
  auto& made = memory.make_with_bytes<string>(
      static_cast<std::size_t>(string::extra_bytes(wide ? length * sizeof(char32_t) : length)),
      unspecified, static_cast<std::uint32_t>(length));
  if (wide) made.mark_as(string::wide);
  string_parts::fill(made, utf8);
  return made;
}

INLAY_INLINE string* try_make_string(heap& memory, std::string_view utf8) {
  const bool wide = ascii_prefix(utf8) != utf8.size();
  if (wide && !memory.spend(utf8.size() / 16)) return nullptr;
  string* made = memory.try_make_string(wide ? count_characters(utf8) : utf8.size(), wide);
  if (made != nullptr) string_parts::fill(*made, utf8);
  return made;
}

INLAY_INLINE std::string to_utf8(const string& text) {
  if (!text.is_wide()) return std::string(text.narrow_text());
  std::string utf8(static_cast<std::size_t>(utf8_length(text, 0, text.size())), '\0');
  encode_utf8(text, 0, text.size(), utf8.data());
  return utf8;
}

INLAY_INLINE std::uint64_t utf8_length(const string& text, std::size_t start, std::size_t end) {
  if (!text.is_wide()) return end - start;
  std::uint64_t length = 0;
  for (const char32_t code : wide_text(text).substr(start, end - start)) {
    length += utf8_length(code);
  }
  return length;
}

INLAY_INLINE char* encode_utf8(const string& text, std::size_t start, std::size_t end, char* out) {
  if (!text.is_wide()) return std::copy(text.narrow_data() + start, text.narrow_data() + end, out);
  for (const char32_t code : wide_text(text).substr(start, end - start)) {
    out = encode_utf8(code, out);
  }
  return out;
}

INLAY_INLINE int compare_strings(const string& left, const string& right) {
  if (!left.is_wide() && !right.is_wide()) return left.narrow_text().compare(right.narrow_text());
  if (left.is_wide() && right.is_wide()) return wide_text(left).compare(wide_text(right));
  for (std::size_t index = 0; index < left.size() && index < right.size(); ++index) {
    if (left[index] != right[index]) return left[index] < right[index] ? -1 : 1;
  }
  return static_cast<int>(left.size()) - static_cast<int>(right.size());
}

INLAY_INLINE std::optional<int> compare_folded_strings(meter& budget, const string& left,
                                                       const string& right) {
  string_parts::folding_cursor lefts(left);
  string_parts::folding_cursor rights(right);
  while (budget.spend()) {
    const int one = lefts.next();
    const int other = rights.next();
    if (one != other || one < 0) return one - other;
  }
  return std::nullopt;
}

INLAY_INLINE std::uint32_t hash_string(const string& text) {
  return with_characters(text, [](auto characters) {
    std::uint64_t hash = characters.size();
    const auto mix = [&](std::size_t start, std::size_t count) {
      hash = (hash ^ hash >> 29 ^ string_parts::pack(characters.data() + start, count)) *
             0xBF58'476D'1CE4'E5B9;
    };
    if (characters.size() < 8) {
      mix(0, characters.size());
    } else {
      // The last eight may overlap those before, which saves a loop over the remainder.
      for (std::size_t start = 0; start + 8 < characters.size(); start += 8) mix(start, 8);
      mix(characters.size() - 8, 8);
    }
    return hash_integer(hash);
  });
}

}  // namespace inlay::detail
