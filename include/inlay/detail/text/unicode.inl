#pragma once

#include <algorithm>
#include <span>

#include "inlay/detail/text/unicode.hpp"
#include "inlay/detail/text/unicode_tables.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace inlay::detail {

namespace unicode_tables {

struct case_table {
  std::span<const case_run> runs;
  std::span<const case_expansion> expansions;
};

// In the order of `letter_case`.
inline constexpr case_table case_tables[] = {
    {upper_runs, upper_expansions},
    {lower_runs, lower_expansions},
    {fold_runs, fold_expansions},
};

// The last row that starts at or before `code`, if any.
template <class Row>
const Row* row_for(std::span<const Row> rows, char32_t code) {
  const auto after = std::partition_point(rows.begin(), rows.end(),
                                          [&](const Row& row) { return row.first <= code; });
  return after == rows.begin() ? nullptr : &after[-1];
}

INLAY_NEVER_INLINE inline std::size_t count_up_to(std::span<const char32_t> codes, char32_t code) {
  return static_cast<std::size_t>(std::upper_bound(codes.begin(), codes.end(), code) -
                                  codes.begin());
}

inline bool holds(std::span<const char32_t> property, char32_t code) {
  return count_up_to(property, code) % 2 == 1;
}

// True if the first character from `next` on is a letter that has case. It skips accents,
// apostrophes and other characters that Unicode calls case-ignorable.
template <class Iterator>
bool leads_to_cased(Iterator next, Iterator end) {
  next = std::find_if(next, end, [](char32_t code) { return !holds(case_ignorable, code); });
  return next != end && (is_upper_case(*next) || is_lower_case(*next) || holds(titlecase, *next));
}

inline bool ends_word(std::u32string_view text, std::size_t index) {
  const std::u32string_view before = text.substr(0, index);
  const std::u32string_view after = text.substr(index + 1);
  return leads_to_cased(before.rbegin(), before.rend()) &&
         !leads_to_cased(after.begin(), after.end());
}

}  // namespace unicode_tables

INLAY_INLINE bool is_alphabetic(char32_t code) {
  if (is_ascii(code)) return (code | 0x20) - 'a' < 26;
  return unicode_tables::holds(unicode_tables::alphabetic, code);
}

INLAY_INLINE bool is_upper_case(char32_t code) {
  return is_ascii(code) ? code - 'A' < 26 : unicode_tables::holds(unicode_tables::uppercase, code);
}

INLAY_INLINE bool is_lower_case(char32_t code) {
  return is_ascii(code) ? code - 'a' < 26 : unicode_tables::holds(unicode_tables::lowercase, code);
}

INLAY_INLINE bool is_white_space(char32_t code) {
  return unicode_tables::holds(unicode_tables::white_space, code);
}

INLAY_INLINE bool is_invisible(char32_t code) {
  return is_control(code) || is_white_space(code) ||
         unicode_tables::holds(unicode_tables::ignorable, code);
}

INLAY_INLINE std::optional<std::uint32_t> digit_value(char32_t code) {
  using unicode_tables::digit_zeros;
  const std::size_t zeros = is_ascii(code) ? 1 : unicode_tables::count_up_to(digit_zeros, code);
  const std::uint32_t value = code - digit_zeros[zeros - 1];
  return value < 10 ? std::optional(value) : std::nullopt;
}

INLAY_INLINE char32_t in_case(letter_case wanted, char32_t code) {
  if (is_ascii(code)) return static_cast<char32_t>(ascii_in_case(wanted, static_cast<char>(code)));
  const auto* run = row_for(unicode_tables::case_tables[static_cast<int>(wanted)].runs, code);
  if (run == nullptr || code > run->last || (code - run->first) % run->stride != 0) return code;
  return code + static_cast<char32_t>(run->shift);
}

INLAY_INLINE case_mapping fully_in_case(letter_case wanted, std::u32string_view text,
                                        std::size_t index) {
  constexpr char32_t capital_sigma = 0x3A3;
  constexpr char32_t final_sigma = 0x3C2;
  const char32_t code = text[index];
  if (code == capital_sigma && wanted == letter_case::lower &&
      unicode_tables::ends_word(text, index)) {
    return {{final_sigma}, 1};
  }
  const auto* row = row_for(unicode_tables::case_tables[static_cast<int>(wanted)].expansions, code);
  if (row == nullptr || row->first != code) return {{in_case(wanted, code)}, 1};
  return {{row->result[0], row->result[1], row->result[2]}, row->result[2] == 0 ? 2U : 3U};
}

INLAY_INLINE std::string fold_utf8(std::string_view text) {
  std::string folded;
  for (std::size_t offset = 0; offset < text.size();) {
    const decoded_character next = decode_utf8(text, offset);
    const case_mapping mapped = fully_in_case(letter_case::folded, {&next.code, 1}, 0);
    for (const char32_t code : mapped.view()) append_utf8(folded, code);
    offset += next.length;
  }
  return folded;
}

}  // namespace inlay::detail
