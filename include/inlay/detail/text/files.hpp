// Every file that the engine opens is opened here. Paths are UTF-8 on every system. A `problem` is
// empty, or a reason such as "No such file or directory", which no locale changes.
#pragma once

#include <cstdio>
#include <memory>
#include <string>
#include <string_view>

#include "inlay/detail/memory/heap.hpp"
#include "inlay/detail/text/file_system.hpp"

namespace inlay::detail {

struct file_closer {
  void operator()(std::FILE* stream) const { std::fclose(stream); }
};

using file_handle = std::unique_ptr<std::FILE, file_closer>;

inline constexpr std::string_view no_file_system =
    "this program has no file system (INLAY_NO_FILESYSTEM)";

struct opened_file {
  file_handle stream;  // binary; null if there is a problem
  std::string problem;
};

// Opens a file. It is a safe point: if file handles have run out, it collects the ports that were
// dropped without being closed, and tries again.
INLAY_INLINE opened_file open_file(heap& memory, const std::string& utf8_path, file_mode mode);

struct file_contents {
  std::string bytes;
  std::string problem;
};

// It stops the meter, and reports a problem, as soon as the file proves too large for the limits.
// It is a safe point.
INLAY_INLINE file_contents read_file(heap& memory, const std::string& utf8_path);

// It is true for a folder as well.
INLAY_INLINE bool file_exists(const std::string& utf8_path);

// Returns the problem, if there is one. Given a symbolic link, it deletes the link and not its
// target.
INLAY_INLINE std::string delete_file(const std::string& utf8_path);

// Waits until `stream` can be read or written. False if an interrupt came first.
INLAY_INLINE bool wait_until_ready(meter& work, std::FILE* stream, file_mode mode);
// True if a read that failed with this value of `errno` should wait and be made again.
INLAY_INLINE bool is_passing(std::FILE* stream, int error_number);

// The problem that a value of `errno` stands for.
INLAY_COLD INLAY_INLINE std::string file_problem(int error_number);

}  // namespace inlay::detail
