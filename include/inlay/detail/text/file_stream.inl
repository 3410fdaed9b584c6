#pragma once

#include <algorithm>
#include <cerrno>

#if __has_include(<poll.h>)
#include <poll.h>
#endif

#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/decoding.hpp"
#include "inlay/detail/text/file_stream.hpp"
#include "inlay/detail/text/location.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace inlay::detail {

INLAY_INLINE std::string file_stream::read_whole_characters() {
  // Each byte may turn into three, and finishing the last character may take a few more.
  constexpr std::size_t enough = longest_piece / 3 - longest_utf8 - 1;
  std::FILE* from = handle();
  std::string bytes = utf16_mark_;
  for (int next = std::getc(from); next != EOF; next = std::getc(from)) {
    const auto byte = static_cast<char>(next);
    if (utf16_mark_.empty() && bytes.size() >= enough &&
        (!is_continuation_byte(byte) || bytes.size() >= enough + longest_utf8)) {
      std::ungetc(next, from);
      break;
    }
    bytes += byte;
    if (!started_ && bytes.size() == 2 && has_utf16_mark(bytes)) utf16_mark_ = bytes;
    if (utf16_mark_.empty()) {
      if (byte == '\n') break;
    } else if (bytes.size() >= enough && bytes.size() % 2 == 0) {
      const char high = utf16_mark_[0] == '\xFE' ? bytes[bytes.size() - 2] : byte;
      const bool half = (static_cast<unsigned char>(high) & 0xFC) == 0xD8;
      if (!half || bytes.size() >= enough + longest_utf8) break;
    }
  }
  note_failure(std::ferror(from) != 0);
  if (!started_ && bytes.starts_with(utf8_mark)) bytes.erase(0, utf8_mark.size());
  started_ = true;
  return bytes;
}

INLAY_INLINE std::string file_stream::read_text() {
  const std::string bytes = read_whole_characters();
  decoded_text decoded = utf16_mark_.empty() ? decode_utf8_piece(bytes) : decode_utf16_piece(bytes);
  if (decoded.error) {
    const std::uint64_t line = line_ + locate(decoded.text, decoded.error->offset).line - 1;
    problem_ = concatenate({name_, ", line ", line, ": ", decoded.error->message});
  }
  line_ += static_cast<std::uint64_t>(std::count(decoded.text.begin(), decoded.text.end(), '\n'));
  return std::move(decoded.text);
}

INLAY_INLINE std::size_t file_stream::read_bytes(std::span<std::uint8_t> into) {
  const std::size_t count = std::fread(into.data(), 1, into.size(), handle());
  note_failure(count < into.size() && std::ferror(handle()) != 0);
  return count;
}

INLAY_INLINE bool file_stream::ready() const {
#if __has_include(<poll.h>)
  if (!owned_ && std::feof(stdin) == 0) {
    pollfd standard_input = {0, POLLIN, 0};
    return poll(&standard_input, 1, 0) != 0;
  }
#endif
  return true;
}

INLAY_INLINE void file_stream::write(std::string_view bytes) {
  note_failure(std::fwrite(bytes.data(), 1, bytes.size(), handle()) != bytes.size());
}

INLAY_INLINE void file_stream::flush() { note_failure(std::fflush(handle()) != 0); }

INLAY_INLINE void file_stream::close() {
  if (owned_ && std::fclose(owned_.release()) != 0)
    problem_ = concatenate({name_, ": ", file_problem(errno)});
}

INLAY_INLINE void file_stream::note_failure(bool failed) {
  if (!failed) return;
  problem_ = concatenate({name_, ": ", file_problem(errno)});
  std::clearerr(handle());
}

}  // namespace inlay::detail
