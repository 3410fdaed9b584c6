#pragma once

#include <algorithm>
#include <utility>

#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/decoding.hpp"
#include "inlay/detail/text/lexical.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace inlay::detail {

namespace decoding {

INLAY_COLD inline std::string complaint(std::string_view cause) {
  return concatenate({"the file is not ", cause, "; save it as UTF-8"});
}

INLAY_COLD inline void complain(decoded_text& decoded, std::size_t offset, std::string_view cause) {
  if (decoded.error) return;
  decoded.error = text_error{complaint(cause), static_cast<std::uint32_t>(offset)};
}

// True if `bytes`, read as units of `width` bytes, gives at least two units, and most of them are
// plausible characters. For UTF-16 only characters below U+0900 count, since any two ASCII letters
// read together would be a character above that.
inline bool reads_as_units(std::string_view bytes, std::size_t width, bool big_endian) {
  const char32_t beyond = width == 2 ? 0x900 : 0x110000;
  const std::size_t units = bytes.size() / width;
  std::size_t likely = 0;
  for (std::size_t unit = 0; unit < units; ++unit) {
    char32_t code = 0;
    for (std::size_t index = 0; index < width; ++index) {
      const char byte = bytes[unit * width + (big_endian ? index : width - 1 - index)];
      code = code << 8 | static_cast<unsigned char>(byte);
    }
    const bool is_layout = code == '\t' || code == '\n' || code == '\r';
    if (is_layout || (code >= ' ' && code < beyond)) ++likely;
  }
  return units >= 2 && likely > units / 2;
}

// Code starts with an ASCII character, so in UTF-16 or UTF-32 one of its first two bytes is zero.
inline bool looks_wide(std::string_view text) {
  return text.size() >= 2 && (text[0] == '\0' || text[1] == '\0');
}

inline void unify_line_ends(decoded_text& decoded) {
  std::string& text = decoded.text;
  std::size_t kept = text.find('\r');
  if (kept == std::string::npos) return;
  for (std::size_t offset = kept; offset < text.size(); ++offset) {
    if (decoded.error && decoded.error->offset == offset) {
      decoded.error->offset = static_cast<std::uint32_t>(kept);
    }
    if (text[offset] == '\r' && text[offset + 1] == '\n') continue;
    text[kept++] = text[offset] == '\r' ? '\n' : text[offset];
  }
  text.resize(kept);
}

}  // namespace decoding

INLAY_INLINE decoded_text decode_utf8_piece(std::string_view bytes) {
  decoded_text decoded{repair_utf8(bytes), std::nullopt};
  if (decoded.text.size() != bytes.size()) {
    const std::size_t bad = find_invalid_utf8(bytes).value_or(0);
    const std::string byte = lexical::hexadecimal(static_cast<unsigned char>(bytes[bad]));
    decoding::complain(decoded, bad, concatenate({"UTF-8: found the byte 0x", byte}));
  }
  return decoded;
}

INLAY_INLINE decoded_text decode_utf16_piece(std::string_view bytes) {
  const std::size_t high = bytes[0] == '\xFE' ? 0 : 1;
  const auto unit_at = [&](std::size_t offset) -> char32_t {
    if (offset + 1 >= bytes.size()) return 0xD800;
    return static_cast<char32_t>(static_cast<unsigned char>(bytes[offset + high]) << 8 |
                                 static_cast<unsigned char>(bytes[offset + 1 - high]));
  };
  decoded_text decoded;
  for (std::size_t offset = 2; offset < bytes.size(); offset += 2) {
    char32_t code = unit_at(offset);
    if (code - 0xD800 < 0x400 && unit_at(offset + 2) - 0xDC00 < 0x400) {
      offset += 2;
      code = 0x10000 + ((code - 0xD800) << 10) + (unit_at(offset) - 0xDC00);
    } else if (!is_scalar_value(code)) {
      decoding::complain(decoded, decoded.text.size(), "valid UTF-16: found half a character");
      code = replacement_character;
    }
    append_utf8(decoded.text, code);
  }
  return decoded;
}

INLAY_INLINE bool is_unreadably_wide(std::string_view start) {
  if (start.starts_with(std::string_view("\xFF\xFE\0\0", 4)) ||
      start.starts_with(std::string_view("\0\0\xFE\xFF", 4))) {
    return true;
  }
  start = start.substr(0, encoding_sample);
  if (has_utf16_mark(start) || start.find('\0') == std::string_view::npos) return false;
  return decoding::reads_as_units(start, 2, false) || decoding::reads_as_units(start, 2, true) ||
         decoding::reads_as_units(start, 4, false) || decoding::reads_as_units(start, 4, true);
}

INLAY_INLINE std::string unreadably_wide_message() {
  return decoding::complaint("UTF-8: it looks like UTF-32, or UTF-16 with no byte-order mark");
}

INLAY_INLINE bool is_decoded(std::string_view bytes) {
  return !bytes.starts_with(utf8_mark) && !decoding::looks_wide(bytes) &&
         bytes.find('\r') == std::string_view::npos && !find_invalid_utf8(bytes);
}

INLAY_INLINE decoded_text decode_text(std::string_view bytes) {
  if (bytes.starts_with(utf8_mark)) bytes.remove_prefix(utf8_mark.size());
  decoded_text decoded =
      has_utf16_mark(bytes) ? decode_utf16_piece(bytes) : decode_utf8_piece(bytes);
  if (decoding::looks_wide(decoded.text)) decoded.error = text_error{unreadably_wide_message(), 0};
  decoding::unify_line_ends(decoded);
  return decoded;
}

}  // namespace inlay::detail
