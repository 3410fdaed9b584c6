#pragma once

#include <algorithm>

#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/location.hpp"
#include "inlay/detail/text/unicode.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace inlay::detail {

namespace source_lines {

inline constexpr std::size_t window = 100;  // in characters
inline constexpr std::size_t least_number_width = 5;

// With no newline, npos wraps round to the start.
inline std::string_view last_line(std::string_view text) {
  return text.substr(text.rfind('\n') + 1);
}

// A control character could move the caret, or command the terminal.
inline void append_harmless(std::string& out, std::string_view text) {
  for (std::size_t offset = 0; offset < text.size();) {
    const decoded_character next = decode_utf8(text, offset);
    append_utf8(out, is_control(next.code) && next.code != '\t' ? U' ' : next.code);
    offset += next.length;
  }
}

}  // namespace source_lines

INLAY_INLINE line_and_column locate(std::string_view text, std::size_t offset) {
  const std::string_view before = text.substr(0, offset);
  return {static_cast<std::uint32_t>(std::count(before.begin(), before.end(), '\n') + 1),
          static_cast<std::uint32_t>(count_characters(source_lines::last_line(before)) + 1)};
}

INLAY_INLINE line_and_column locate(position where) {
  return where.known() ? locate(where.origin.as<source>().text(), where.offset) : line_and_column{};
}

INLAY_INLINE std::string excerpt(position where) {
  using source_lines::window;
  if (!where.known()) return {};
  const std::string_view text = where.origin.as<source>().text();
  const std::size_t offset = (std::min)(std::size_t{where.offset}, text.size());
  const std::string_view before = source_lines::last_line(text.substr(0, offset));
  const std::string_view after = text.substr(offset, text.find('\n', offset) - offset);

  const std::size_t count_before = count_characters(before);
  const std::size_t room_after = (std::min)(count_characters(after), window / 2);
  const std::size_t shown_before = (std::min)(count_before, window - room_after);
  const std::size_t end = skip_characters(after, window - shown_before);

  std::string lead = shown_before < count_before ? "..." : "";
  source_lines::append_harmless(
      lead, before.substr(skip_characters(before, count_before - shown_before)));

  const std::string number = concatenate({locate(where).line});
  const std::size_t width = (std::max)(number.size(), source_lines::least_number_width);
  std::string out = concatenate({std::string(width - number.size(), ' '), number, " | ", lead});
  source_lines::append_harmless(out, after.substr(0, end));
  if (end < after.size()) out += "...";

  out.append(1, '\n').append(width, ' ').append(" | ");
  for (const char each : lead) {
    if (!is_continuation_byte(each)) out += each == '\t' ? '\t' : ' ';
  }
  out += '^';
  return out;
}

}  // namespace inlay::detail
