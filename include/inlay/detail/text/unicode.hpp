// Unicode's properties and case mappings. None depends on a language or on the host's locale.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "inlay/detail/config.hpp"

namespace inlay::detail {

INLAY_INLINE bool is_alphabetic(char32_t code);
INLAY_INLINE bool is_upper_case(char32_t code);
INLAY_INLINE bool is_lower_case(char32_t code);
INLAY_INLINE bool is_white_space(char32_t code);
// True of spaces, controls, joiners and whatever else leaves no mark of its own.
INLAY_INLINE bool is_invisible(char32_t code);
// From 0 to 9, for a decimal digit of any script.
INLAY_INLINE std::optional<std::uint32_t> digit_value(char32_t code);

constexpr bool is_control(char32_t code) { return code < 0x20 || (code >= 0x7F && code < 0xA0); }

enum class letter_case : std::uint8_t { upper, lower, folded };

constexpr char ascii_in_case(letter_case wanted, char code) {
  const char first = wanted == letter_case::upper ? 'a' : 'A';
  return code >= first && code < first + 26 ? static_cast<char>(code ^ 0x20) : code;
}

// The simple mapping, of one character to one.
INLAY_INLINE char32_t in_case(letter_case wanted, char32_t code);

struct case_mapping {
  std::array<char32_t, 3> codes;
  std::size_t size;

  std::u32string_view view() const { return {codes.data(), size}; }
};

// The full mapping of `text[index]`. It needs the text because a sigma changes at a word's end.
INLAY_INLINE case_mapping fully_in_case(letter_case wanted, std::u32string_view text,
                                        std::size_t index);

INLAY_INLINE std::string fold_utf8(std::string_view text);

}  // namespace inlay::detail
