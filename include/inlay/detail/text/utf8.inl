#pragma once

#include <cstring>

#include "inlay/detail/text/utf8.hpp"

namespace inlay::detail {

INLAY_INLINE std::size_t ascii_prefix(std::string_view text) {
  std::size_t offset = 0;
  for (std::uint64_t eight = 0; text.size() - offset >= sizeof eight; offset += sizeof eight) {
    std::memcpy(&eight, text.data() + offset, sizeof eight);
    if ((eight & 0x8080'8080'8080'8080) != 0) break;
  }
  while (offset < text.size() && static_cast<unsigned char>(text[offset]) < 0x80) ++offset;
  return offset;
}

INLAY_INLINE std::optional<std::size_t> find_invalid_utf8(std::string_view text) {
  for (std::size_t offset = ascii_prefix(text); offset < text.size();) {
    const decoded_character next = decode_utf8(text, offset);
    if (!next.valid()) return offset;
    offset += next.length == 1 ? ascii_prefix(text.substr(offset)) : next.length;
  }
  return std::nullopt;
}

INLAY_INLINE std::size_t count_characters(std::string_view text) {
  std::size_t count = ascii_prefix(text);
  for (std::size_t offset = count; offset < text.size(); ++count) {
    offset += decode_utf8(text, offset).length;
  }
  return count;
}

INLAY_INLINE std::size_t skip_characters(std::string_view text, std::uint64_t count) {
  std::size_t offset = 0;
  for (; count > 0 && offset < text.size(); --count) offset += decode_utf8(text, offset).length;
  return offset;
}

INLAY_INLINE std::string repair_utf8(std::string_view text) {
  std::string repaired;
  while (const std::optional<std::size_t> bad = find_invalid_utf8(text)) {
    repaired += text.substr(0, *bad);
    append_utf8(repaired, replacement_character);
    text.remove_prefix(*bad + 1);
  }
  repaired += text;
  return repaired;
}

}  // namespace inlay::detail
