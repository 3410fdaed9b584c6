// Numbers to and from strings.
#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <optional>
#include <string>

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/numeric.hpp"
#include "inlay/detail/number/notation.hpp"
#include "inlay/detail/text/strings.hpp"

namespace inlay::detail::numeric {

struct radix : word {
  static constexpr std::string_view expected = "a radix from 2 to 36";
  static bool accepts(word given) {
    return given.as_index() >= 2 && given.as_index() <= largest_radix;
  }
};

inline int or_decimal(std::optional<radix> given) {
  return given ? static_cast<int>(given->as_fixnum()) : 10;
}

inline string* ascii_string(heap& memory, std::string_view text) {
  string* made = memory.try_make_string(text.size(), false);
  if (made != nullptr) std::copy(text.begin(), text.end(), made->narrow_data());
  return made;
}

}  // namespace inlay::detail::numeric

namespace inlay::detail {

INLAY_INLINE std::span<const builtin> notation_builtins() {
  static constexpr builtin rows[] = {
      {"number->string", "number [radix]", "The number as text, in radix or else in decimal.",
       [](heap& memory, numeric::number z, std::optional<numeric::radix> radix) -> string* {
         if (z.is_fixnum()) {
           std::array<char, word::payload_bits + 1> text{};
           char* const end = std::to_chars(text.data(), text.data() + text.size(), z.as_fixnum(),
                                           numeric::or_decimal(radix))
                                 .ptr;
           return numeric::ascii_string(memory,
                                        {text.data(), static_cast<std::size_t>(end - text.data())});
         }
         std::string text;
         if (!print_number(memory, z, text, numeric::or_decimal(radix))) return nullptr;
         return numeric::ascii_string(memory, text);
       }},
      {"string->number", "string [radix]",
       "The number that the text spells, or #f if it spells none.",
       [](heap& memory, const string& text, std::optional<numeric::radix> radix) {
         const int base = numeric::or_decimal(radix);
         if (!text.is_wide()) return parse_number(memory, text.narrow_text(), base);
         if (!memory.spend(text_steps(text.length))) return failure;
         return parse_number(memory, to_utf8(text), base);
       }},
  };
  return rows;
}

}  // namespace inlay::detail
