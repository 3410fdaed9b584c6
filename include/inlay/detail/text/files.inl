#pragma once

#include <cerrno>
#include <string_view>
#include <utility>

#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/files.hpp"

namespace inlay::detail {

namespace file_system {

// A device such as /dev/zero never ends, and offsets in a source have 32 bits.
inline constexpr std::size_t largest_text = std::size_t{1} << 29;

// The system would stop at a null character, and so use another path than the one it was given.
inline bool has_null(const std::string& path) { return path.find('\0') != std::string::npos; }

// Refuses a folder, among other things, since the C library would open or remove it like a file.
inline std::string problem_with_path(const std::string& path, last_link last) {
  if (!is_present()) return std::string(no_file_system);
  if (has_null(path)) return "The path contains a null character";
  return entry_at(path, last) == entry::folder ? file_problem(EISDIR) : "";
}

}  // namespace file_system

INLAY_INLINE opened_file open_file(heap& memory, const std::string& utf8_path, file_mode mode) {
  opened_file opened{nullptr, file_system::problem_with_path(utf8_path, last_link::followed)};
  for (bool collected = false; opened.problem.empty();) {
    // A C library that has run out of streams may fail without setting `errno`, as Wine's does.
    errno = EMFILE;
    opened.stream.reset(file_system::open_stream(utf8_path, mode));
    if (opened.stream) break;
    const int cause = errno;
    if ((cause == EMFILE || cause == ENFILE) && !std::exchange(collected, true) &&
        memory.spend(memory.bytes_used() / 128)) {
      memory.collect();
    } else if (cause != EINTR || memory.must_stop()) {
      opened.problem = file_problem(cause);
    }
  }
  return opened;
}

INLAY_INLINE file_contents read_file(heap& memory, const std::string& utf8_path) {
  constexpr std::size_t piece = 8192;
  constexpr std::uint64_t steps_per_piece = 64;
  memory.owe(steps_per_piece);
  const opened_file opened = open_file(memory, utf8_path, file_mode::read);
  if (!opened.stream) return {{}, opened.problem};
  std::FILE* from = opened.stream.get();
  std::string bytes;
  std::size_t size = 0;
  while (std::feof(from) == 0) {
    if (size == bytes.size()) {
      if (memory.memory_limit() != 0 && size > memory.memory_limit())
        memory.stop(stop_reason::memory);
      if (!memory.spend(steps_per_piece) || size >= file_system::largest_text) {
        return {{}, file_problem(EFBIG)};
      }
      bytes.resize(size + piece);
    }
    size += std::fread(bytes.data() + size, 1, bytes.size() - size, from);
    if (std::ferror(from) == 0) continue;
    const int cause = errno;
    if (cause != EINTR || memory.must_stop()) return {{}, file_problem(cause)};
    std::clearerr(from);
  }
  bytes.resize(size);
  return {std::move(bytes), {}};
}

INLAY_INLINE bool file_exists(const std::string& utf8_path) {
  return !file_system::has_null(utf8_path) &&
         file_system::entry_at(utf8_path) != file_system::entry::missing;
}

INLAY_INLINE std::string delete_file(const std::string& utf8_path) {
  std::string problem = file_system::problem_with_path(utf8_path, last_link::kept);
  if (problem.empty() && !file_system::remove_entry(utf8_path)) problem = file_problem(errno);
  return problem;
}

INLAY_INLINE bool wait_until_ready(meter& work, std::FILE* stream, file_mode mode) {
  // An interrupt from another thread does not wake this one, so it has to look now and then.
  constexpr int milliseconds_between_looks = 100;
  for (int wait = 0; !file_system::becomes_ready(stream, mode, wait);
       wait = milliseconds_between_looks) {
    if (work.must_stop()) return false;
  }
  return true;
}

INLAY_INLINE bool is_passing(std::FILE* stream, int error_number) {
  // Where the system cannot be asked to wait, a stream that does not block would be retried in a
  // busy loop.
  return error_number == EINTR || (error_number == EAGAIN && file_system::bytes_read_ahead(stream));
}

INLAY_INLINE std::string file_problem(int error_number) {
  switch (error_number) {
    case ENOENT: return "No such file or directory";
    case EACCES: return "Permission denied";
    case EPERM: return "Operation not permitted";
    case EISDIR: return "Is a directory";
    case ENOTDIR: return "Not a directory";
    case ENAMETOOLONG: return "File name too long";
    case ELOOP: return "Too many levels of symbolic links";
    case EMFILE:
    case ENFILE: return "Too many open files";
    case EFBIG: return "File too large";
    case ENOSPC: return "No space left on device";
    case EROFS: return "Read-only file system";
    case EPIPE: return "Broken pipe";
    case EBADF: return "Bad file descriptor";
    case EAGAIN: return "Resource temporarily unavailable";
#ifdef EDQUOT
    case EDQUOT: return "Disk quota exceeded";
#endif
    case EINVAL: return "Invalid argument";
    case EINTR: return "Interrupted";
    case EIO: return "Input/output error";
    default: return concatenate({"System error ", static_cast<unsigned>(error_number)});
  }
}

}  // namespace inlay::detail
