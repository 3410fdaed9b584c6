// The spellings that the reader and the printer must agree on.
#pragma once

#include <array>
#include <string>
#include <string_view>

#include "inlay/detail/text/unicode.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace inlay::detail::lexical {

struct named_character {
  std::string_view name;
  char32_t code;
};

inline constexpr named_character character_names[] = {
    {"alarm", 7}, {"backspace", 8}, {"delete", 127}, {"escape", 27}, {"newline", 10},
    {"null", 0},  {"return", 13},   {"space", 32},   {"tab", 9},
};

// After a backslash, each of these letters stands for the character below it.
inline constexpr std::string_view escape_letters = "abtnr";
inline constexpr std::string_view escaped_characters = "\a\b\t\n\r";

// True of the ASCII characters that do not end a name or a number.
inline constexpr std::array<bool, 256> plain_constituents = [] {
  std::array<bool, 256> table{};
  for (std::size_t code = '!'; code <= '~'; ++code) table[code] = true;
  for (const char each : std::string_view("()[]{}\";|")) {
    table[static_cast<unsigned char>(each)] = false;
  }
  return table;
}();

constexpr bool is_digit(char each) { return each >= '0' && each <= '9'; }

// What a word processor puts in place of " and '.
constexpr bool is_typographic_quote(char32_t code) {
  return (code >= 0x2018 && code <= 0x201F) || code == 0xAB || code == 0xBB;
}

// A byte-order mark is left in the middle when files are joined, and a zero-width space when code
// is copied from a web page.
inline bool is_blank(char32_t code) {
  return is_white_space(code) || code == 0xFEFF || code == 0x200B;
}

inline bool is_constituent(char32_t code) {
  if (is_ascii(code)) return plain_constituents[code];
  return !is_control(code) && !is_blank(code) && !is_typographic_quote(code);
}

inline std::string hexadecimal(char32_t code) {
  std::string digits;
  do {
    digits.insert(digits.begin(), "0123456789abcdef"[code % 16]);
    code /= 16;
  } while (code != 0);
  return digits;
}

}  // namespace inlay::detail::lexical
