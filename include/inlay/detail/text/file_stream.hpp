// An open file, read in pieces. A piece of text ends with its line at the latest, so reading from a
// terminal or a pipe never waits for more than was asked for.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <span>
#include <string>
#include <string_view>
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
  std::string read_text();
  // Returns how many it read.
  std::size_t read_bytes(std::span<std::uint8_t> into);
  // False if reading might wait for somebody to type.
  bool ready() const;

  void write(std::string_view bytes);
  void flush();
  // Nothing else may be called afterwards but `take_problem`.
  void close();

  // What has gone wrong since the last call, with the name of the file; empty if nothing has.
  std::string take_problem() { return std::exchange(problem_, {}); }

 private:
  std::FILE* handle() const { return owned_ ? owned_.get() : stdin; }
  std::string read_whole_characters();
  void note_failure(bool failed);

  file_handle owned_;
  std::string name_ = "standard input";
  std::string problem_;
  std::string utf16_mark_;
  std::uint64_t line_ = 1;
  bool started_ = false;
};

}  // namespace inlay::detail
