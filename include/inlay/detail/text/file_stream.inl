#pragma once

#include <algorithm>
#include <array>
#include <cerrno>

#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/decoding.hpp"
#include "inlay/detail/text/file_stream.hpp"
#include "inlay/detail/text/location.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace inlay::detail {

namespace streams {

// Each byte may turn into three, and finishing the last character may take a few more.
inline constexpr std::size_t enough = file_stream::longest_piece / 3 - longest_utf8 - 1;

// Up to `enough` bytes, through the next line feed. `fgets` gives no count and a line may hold
// zeros, so the end is found as the last zero in a buffer that had none.
inline std::string start_of_line(std::FILE* from) {
  std::array<char, enough + 1> room;
  room.fill(' ');
  if (std::fgets(room.data(), static_cast<int>(room.size()), from) == nullptr) return {};
  const std::string_view filled(room.data(), room.size());
  const std::size_t line_end = filled.find('\n');
  return {room.data(), line_end != std::string_view::npos ? line_end + 1 : filled.rfind('\0')};
}

}  // namespace streams

INLAY_INLINE std::string file_stream::read_whole_characters() {
  using streams::enough;
  std::FILE* from = handle();
  const bool is_utf8 = started_ && utf16_mark_.empty();
  std::string bytes = is_utf8 ? streams::start_of_line(from) : utf16_mark_;
  if (bytes.ends_with('\n')) return bytes;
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
  std::string bytes = read_whole_characters();
  if (utf16_mark_.empty() && !find_invalid_utf8(bytes)) {
    if (bytes.ends_with('\n')) ++line_;
    return bytes;
  }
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
  return std::feof(handle()) != 0 || file_system::bytes_read_ahead(handle()) != std::size_t{0} ||
         file_system::becomes_ready(handle(), file_mode::read, 0);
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
