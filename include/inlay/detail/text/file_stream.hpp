// An open file, read in pieces. A piece of text never runs past the end of a line, and a read waits
// only for the piece's first character. So reading from a terminal or a pipe never waits for more
// than was asked for. A signal does not end a read. The host's `interrupt()` does, and then the
// meter is stopped.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <span>
#include <string>
#include <utility>

#include "inlay/detail/text/files.hpp"

namespace inlay::detail {

class file_stream {
 public:
  // No piece of text has more bytes than this.
  static constexpr std::size_t longest_piece = 1024;

  // The process's standard input.
  file_stream() = default;
  file_stream(file_handle opened, std::string name)
      : owned_(std::move(opened)), name_(std::move(name)) {}

  // Valid UTF-8, from UTF-8 or from UTF-16 with a byte-order mark. Empty at the end of the file.
  std::string read_text(meter& work);
  // Returns how many it read.
  std::size_t read_bytes(meter& work, std::span<std::uint8_t> into);
  // False if reading a character, or a byte, would wait. True where the system cannot tell.
  bool character_ready(meter& work);
  bool byte_ready() const;

  // Afterwards only `take_problem` may be called.
  void close() { owned_.reset(); }

  // What has gone wrong since the last call, with the name of the file; empty if nothing has.
  std::string take_problem() { return std::exchange(problem_, {}); }

 private:
  enum class encoding : std::uint8_t { unknown, utf8, utf16_little, utf16_big, unreadable };

  std::FILE* handle() const { return owned_ ? owned_.get() : stdin; }
  bool gather_character(meter& work, bool may_wait);
  bool take_more(meter& work);
  bool may_look_ahead() const;
  INLAY_COLD void find_encoding(meter& work);
  std::size_t whole_length() const;
  INLAY_COLD bool may_try_again(meter& work);

  file_handle owned_;
  std::string name_ = "standard input";
  std::string problem_;
  std::string undecoded_;
  std::uint64_t line_ = 1;
  encoding encoding_ = encoding::unknown;
};

}  // namespace inlay::detail
