// Characters.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/ordering.hpp"
#include "inlay/detail/text/unicode.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace inlay::detail::characters {

struct by_code {
  using item = char32_t;
  static int compare(meter& /*budget*/, char32_t left, char32_t right) {
    return static_cast<int>(left) - static_cast<int>(right);
  }
};

struct by_folded_code {
  using item = char32_t;
  static int compare(meter& budget, char32_t left, char32_t right) {
    return by_code::compare(budget, in_case(letter_case::folded, left),
                            in_case(letter_case::folded, right));
  }
};

}  // namespace inlay::detail::characters

namespace inlay::detail {

INLAY_INLINE std::span<const builtin> character_builtins() {
  using characters::by_code;
  using characters::by_folded_code;
  static constexpr builtin rows[] = {
      {"char?", "value", "True of a character.", [](word x) { return x.is_character(); }},
      {"char->integer", "char", "The character's Unicode code point.",
       [](char32_t c) { return std::uint32_t{c}; }},
      {"integer->char", "integer", "The character with that Unicode code point.",
       [](machine& vm, word code) {
         if (!is_scalar_value(code.as_index())) {
           return vm.wrong_argument(0, "a Unicode scalar value", code);
         }
         return word::character(static_cast<char32_t>(code.as_index()));
       }},

      {"char=?", "char char ...", "True if all the characters are the same.",
       in_order<by_code, std::equal_to<>>{}},
      {"char<?", "char char ...", "True if each character comes before the next.",
       in_order<by_code, std::less<>>{}},
      {"char>?", "char char ...", "True if each character comes after the next.",
       in_order<by_code, std::greater<>>{}},
      {"char<=?", "char char ...", "True if no character comes after the next.",
       in_order<by_code, std::less_equal<>>{}},
      {"char>=?", "char char ...", "True if no character comes before the next.",
       in_order<by_code, std::greater_equal<>>{}},
      {"char-ci=?", "char char ...", "True if all the characters are the same, ignoring case.",
       in_order<by_folded_code, std::equal_to<>>{}},
      {"char-ci<?", "char char ...", "True if each character comes before the next, ignoring case.",
       in_order<by_folded_code, std::less<>>{}},
      {"char-ci>?", "char char ...", "True if each character comes after the next, ignoring case.",
       in_order<by_folded_code, std::greater<>>{}},
      {"char-ci<=?", "char char ...", "True if no character comes after the next, ignoring case.",
       in_order<by_folded_code, std::less_equal<>>{}},
      {"char-ci>=?", "char char ...", "True if no character comes before the next, ignoring case.",
       in_order<by_folded_code, std::greater_equal<>>{}},

      {"char-alphabetic?", "char", "True of a letter.",
       [](char32_t c) { return is_alphabetic(c); }},
      {"char-numeric?", "char", "True of a decimal digit.",
       [](char32_t c) { return digit_value(c).has_value(); }},
      {"char-whitespace?", "char", "True of a space, tab, line end or other white space.",
       [](char32_t c) { return is_white_space(c); }},
      {"char-upper-case?", "char", "True of an upper-case letter.",
       [](char32_t c) { return is_upper_case(c); }},
      {"char-lower-case?", "char", "True of a lower-case letter.",
       [](char32_t c) { return is_lower_case(c); }},
      {"digit-value", "char", "The value of a decimal digit, or #f for any other character.",
       [](char32_t c) {
         const std::optional<std::uint32_t> value = digit_value(c);
         return value ? word::fixnum(*value) : false_word;
       }},

      {"char-upcase", "char", "The character in upper case.",
       [](char32_t c) { return in_case(letter_case::upper, c); }},
      {"char-downcase", "char", "The character in lower case.",
       [](char32_t c) { return in_case(letter_case::lower, c); }},
      {"char-foldcase", "char", "The character in the form that is used to compare without case.",
       [](char32_t c) { return in_case(letter_case::folded, c); }},
  };
  return rows;
}

}  // namespace inlay::detail
