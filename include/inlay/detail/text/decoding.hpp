// The one place where a text, as some editor saved it, becomes valid UTF-8 with LF line ends.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "inlay/detail/config.hpp"
#include "inlay/detail/text/text_error.hpp"

namespace inlay::detail {

inline constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

constexpr bool has_utf16_mark(std::string_view bytes) {
  return bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF");
}

struct decoded_text {
  std::string text;  // valid UTF-8 even after an error; the error's offset points into it
  std::optional<text_error> error;
};

// True if `decode_text` would change nothing and find no fault.
INLAY_INLINE bool is_decoded(std::string_view bytes);
// Takes UTF-8 with or without a byte-order mark, or UTF-16 with one. Nothing else is guessed at.
INLAY_INLINE decoded_text decode_text(std::string_view bytes);

// True if a file that begins with `start` is UTF-32, or UTF-16 with no byte-order mark. A data file
// may hold zero bytes, so one zero is not proof: this looks for a pattern of them in the first
// `encoding_sample` bytes.
inline constexpr std::size_t encoding_sample = 64;
INLAY_COLD INLAY_INLINE bool is_unreadably_wide(std::string_view start);
INLAY_COLD INLAY_INLINE std::string unreadably_wide_message();

// These two leave line ends alone, and take any piece of a file that holds whole characters. A
// UTF-8 piece must not start with a byte-order mark, and a UTF-16 piece must.
INLAY_INLINE decoded_text decode_utf8_piece(std::string_view bytes);
INLAY_INLINE decoded_text decode_utf16_piece(std::string_view bytes);

}  // namespace inlay::detail
