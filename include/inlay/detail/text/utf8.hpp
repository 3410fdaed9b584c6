// UTF-8, strictly: overlong forms, surrogates and anything past U+10FFFF are not valid.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "inlay/detail/config.hpp"

namespace inlay::detail {

inline constexpr char32_t replacement_character = 0xFFFD;
inline constexpr std::size_t longest_utf8 = 4;

constexpr bool is_ascii(char32_t code) { return code < 0x80; }

constexpr bool is_scalar_value(std::uint64_t code) {
  return code < 0xD800 || (code > 0xDFFF && code <= 0x10FFFF);
}

constexpr bool is_continuation_byte(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0) == 0x80;
}

constexpr std::size_t utf8_length(char32_t code) {
  if (is_ascii(code)) return 1;
  if (code < 0x800) return 2;
  return code < 0x10000 ? 3 : 4;
}

// How many bytes the character that starts with `lead` has, if it is valid.
constexpr std::size_t announced_length(char lead) {
  const auto byte = static_cast<unsigned char>(lead);
  if (byte < 0xC2 || byte > 0xF4) return 1;
  if (byte < 0xE0) return 2;
  return byte < 0xF0 ? 3 : 4;
}

// Returns the end of what it wrote.
constexpr char* encode_utf8(char32_t code, char* out) {
  const std::size_t length = utf8_length(code);
  for (std::size_t index = length - 1; index > 0; --index, code >>= 6) {
    out[index] = static_cast<char>(0x80 | (code & 0x3F));
  }
  out[0] = static_cast<char>(length == 1 ? code : 0xF00U >> length | code);
  return out + length;
}

inline void append_utf8(std::string& out, char32_t code) {
  if (is_ascii(code)) {
    out.push_back(static_cast<char>(code));
  } else {
    char bytes[longest_utf8];
    out.append(bytes, static_cast<std::size_t>(encode_utf8(code, bytes) - bytes));
  }
}

struct decoded_character {
  char32_t code;
  std::uint32_t length;  // in bytes

  constexpr bool valid() const { return code != replacement_character || length != 1; }
};

// The character at `offset`, which must be inside `text`. A bad byte decodes alone, as U+FFFD.
constexpr decoded_character decode_utf8(std::string_view text, std::size_t offset = 0) {
  char32_t code = static_cast<unsigned char>(text[offset]);
  if (is_ascii(code)) return {code, 1};
  constexpr decoded_character bad = {replacement_character, 1};
  const std::size_t length = announced_length(text[offset]);
  if (length == 1 || length > text.size() - offset) return bad;
  code &= 0x7FU >> length;
  for (std::size_t index = offset + 1; index < offset + length; ++index) {
    if (!is_continuation_byte(text[index])) return bad;
    code = code << 6 | (static_cast<unsigned char>(text[index]) & 0x3FU);
  }
  if (utf8_length(code) != length || !is_scalar_value(code)) return bad;
  return {code, static_cast<std::uint32_t>(length)};
}

// How many bytes at the start of `text` are ASCII.
INLAY_INLINE std::size_t ascii_prefix(std::string_view text);

// The offset of the first bad byte.
INLAY_INLINE std::optional<std::size_t> find_invalid_utf8(std::string_view text);

// A bad byte counts as one character.
INLAY_INLINE std::size_t count_characters(std::string_view text);

// The offset after `count` characters, or the end of `text` if it has fewer.
INLAY_INLINE std::size_t skip_characters(std::string_view text, std::uint64_t count);

// `text` with U+FFFD for each bad byte.
INLAY_INLINE std::string repair_utf8(std::string_view text);

}  // namespace inlay::detail
