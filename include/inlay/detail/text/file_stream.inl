#pragma once

#include <algorithm>
#include <array>
#include <cerrno>
#include <optional>
#include <string_view>

#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/decoding.hpp"
#include "inlay/detail/text/file_stream.hpp"
#include "inlay/detail/text/location.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace inlay::detail {

namespace streams {

// Decoding may turn each byte into three.
inline constexpr std::size_t most_undecoded = file_stream::longest_piece / 3;

// Adds up to `most` bytes, through the next line feed. `fgets` gives no count and a line may hold
// zeros, so the buffer is filled with spaces first, and the last zero in it then marks the end.
inline bool append_line(std::FILE* from, std::size_t most, std::string& bytes) {
  std::array<char, most_undecoded + 1> room;
  room.fill(' ');
  if (std::fgets(room.data(), static_cast<int>(most + 1), from) == nullptr) return false;
  const std::string_view filled(room.data(), room.size());
  const std::size_t line_end = filled.find('\n');
  bytes.append(room.data(), line_end != std::string_view::npos ? line_end + 1 : filled.rfind('\0'));
  return true;
}

inline std::uint64_t lines_in(std::string_view text) {
  return static_cast<std::uint64_t>(std::count(text.begin(), text.end(), '\n'));
}

inline bool zero_comes_next(std::FILE* from) {
  const int next = std::getc(from);
  std::ungetc(next, from);
  return next == 0;
}

}  // namespace streams

// Called after a read has failed. It waits and returns true if the read is worth repeating.
INLAY_INLINE bool file_stream::may_try_again(meter& work) {
  const int cause = errno;
  std::clearerr(handle());
  if (is_passing(handle(), cause)) {
    return !work.must_stop() && wait_until_ready(work, handle(), file_mode::read);
  }
  problem_ = concatenate({name_, ": ", file_problem(cause)});
  return false;
}

// Reads more bytes, and waits only for the first of them. False at the end of the file, or after a
// problem or an interrupt.
INLAY_INLINE bool file_stream::take_more(meter& work) {
  std::FILE* from = handle();
  std::size_t most = streams::most_undecoded - undecoded_.size();
  if (const std::optional<std::size_t> ahead = file_system::bytes_read_ahead(from)) {
    if (*ahead == 0 && (std::feof(from) != 0 || !wait_until_ready(work, from, file_mode::read))) {
      return false;
    }
    most = std::clamp(*ahead, std::size_t{1}, most);
  }
  while (!streams::append_line(from, most, undecoded_)) {
    if (std::feof(from) != 0 || !may_try_again(work)) return false;
  }
  return true;
}

INLAY_INLINE bool file_stream::byte_ready() const {
  return file_system::bytes_read_ahead(handle()) != std::size_t{0} || std::feof(handle()) != 0 ||
         file_system::becomes_ready(handle(), file_mode::read, 0);
}

// Where the system cannot tell, only standard input is taken to be slow.
INLAY_INLINE bool file_stream::may_look_ahead() const {
  return (owned_ || file_system::bytes_read_ahead(handle())) && byte_ready();
}

// It leaves the encoding unknown if what has come so far may be the start of a byte-order mark.
INLAY_INLINE void file_stream::find_encoding(meter& work) {
  // If the first line looks ordinary, read no further: the host may want to read the rest of
  // standard input itself.
  while (undecoded_.size() < encoding_sample && may_look_ahead()) {
    const bool ordinary = undecoded_.ends_with('\n') && undecoded_.find('\0') == std::string::npos;
    if ((ordinary && !streams::zero_comes_next(handle())) || !take_more(work)) break;
  }
  const bool may_be_mark = utf8_mark.starts_with(undecoded_) ||
                           (undecoded_.size() < 4 && undecoded_.find_first_of("\xFE\xFF") == 0);
  if (may_be_mark && std::feof(handle()) == 0) return;
  if (is_unreadably_wide(undecoded_)) {
    encoding_ = encoding::unreadable;
  } else if (has_utf16_mark(undecoded_)) {
    encoding_ = undecoded_[0] == '\xFE' ? encoding::utf16_big : encoding::utf16_little;
    undecoded_.erase(0, 2);
  } else {
    encoding_ = encoding::utf8;
    if (undecoded_.starts_with(utf8_mark)) undecoded_.erase(0, utf8_mark.size());
  }
}

// How many of the undecoded bytes make whole characters. The rest begin a character whose end has
// not arrived yet.
INLAY_INLINE std::size_t file_stream::whole_length() const {
  const std::size_t size = undecoded_.size();
  std::size_t whole = size;
  if (encoding_ == encoding::unknown || size == 0) return 0;
  if (encoding_ == encoding::utf8) {
    std::size_t last = size - 1;
    while (last > 0 && size - last < longest_utf8 && is_continuation_byte(undecoded_[last])) --last;
    if (announced_length(undecoded_[last]) > size - last) whole = last;
  } else if (whole -= size % 2; whole > 0) {
    const char high = undecoded_[whole - (encoding_ == encoding::utf16_big ? 2 : 1)];
    if ((static_cast<unsigned char>(high) & 0xFC) == 0xD8) whole -= 2;
  }
  return whole == 0 && std::feof(handle()) != 0 ? size : whole;
}

// True once there is a character to decode, or it is plain that none will come.
INLAY_INLINE bool file_stream::gather_character(meter& work, bool may_wait) {
  for (bool more = true;; more = take_more(work)) {
    if (encoding_ == encoding::unknown && !undecoded_.empty()) find_encoding(work);
    if (!more || encoding_ == encoding::unreadable || whole_length() > 0) return true;
    if (!may_wait && !byte_ready()) return false;
  }
}

INLAY_INLINE bool file_stream::character_ready(meter& work) {
  return !file_system::bytes_read_ahead(handle()) || gather_character(work, false);
}

INLAY_INLINE std::string file_stream::read_text(meter& work) {
  // Most often the next piece is one whole line of valid text.
  if (encoding_ == encoding::utf8 && undecoded_.empty()) {
    if (!take_more(work)) return {};
    if (undecoded_.ends_with('\n') && !find_invalid_utf8(undecoded_)) {
      ++line_;
      return std::exchange(undecoded_, {});
    }
  }
  gather_character(work, true);
  if (encoding_ == encoding::unreadable) {
    problem_ = concatenate({name_, ": ", unreadably_wide_message()});
    return {};
  }
  std::string bytes = std::exchange(undecoded_, undecoded_.substr(whole_length()));
  bytes.resize(bytes.size() - undecoded_.size());
  if (bytes.empty() || (encoding_ == encoding::utf8 && !find_invalid_utf8(bytes))) {
    line_ += streams::lines_in(bytes);
    return bytes;
  }
  const char* mark = encoding_ == encoding::utf16_big ? "\xFE\xFF" : "\xFF\xFE";
  decoded_text decoded =
      encoding_ == encoding::utf8 ? decode_utf8_piece(bytes) : decode_utf16_piece(mark + bytes);
  if (decoded.error) {
    const std::uint64_t line = line_ + locate(decoded.text, decoded.error->offset).line - 1;
    problem_ = concatenate({name_, ", line ", line, ": ", decoded.error->message});
  }
  line_ += streams::lines_in(decoded.text);
  return std::move(decoded.text);
}

INLAY_INLINE std::size_t file_stream::read_bytes(meter& work, std::span<std::uint8_t> into) {
  std::FILE* from = handle();
  if (!byte_ready() && !wait_until_ready(work, from, file_mode::read)) return 0;
  std::size_t count = 0;
  do {
    count += std::fread(into.data() + count, 1, into.size() - count, from);
  } while (count < into.size() && std::feof(from) == 0 && may_try_again(work));
  return count;
}

}  // namespace inlay::detail
