// The names in <unistd.h>, <signal.h> and <windows.h> would clash with a host's, so this does
// without them wherever it can.
#pragma once

#include <algorithm>
#include <cerrno>
#include <string_view>
#include <utility>

#ifndef INLAY_NO_FILESYSTEM
#include <sys/stat.h>
#ifdef __wasi__
#include <unistd.h>  // its C++ library may have no <filesystem>
#else
#include <filesystem>
#include <system_error>
#endif
#if defined(__linux__) || defined(__APPLE__) || defined(__FreeBSD__)
#define INLAY_DETAIL_HAS_POLL
#include <poll.h>
#endif
#if defined(__linux__) && !defined(__ANDROID__) && __has_include(<stdio_ext.h>)
#define INLAY_DETAIL_HAS_STDIO_EXT
#include <stdio_ext.h>
#endif
#endif

#include "inlay/detail/text/file_system.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace inlay::detail::file_system {

#if defined(INLAY_NO_FILESYSTEM)

INLAY_INLINE bool is_present() { return false; }
INLAY_INLINE entry entry_at(const std::string& /*path*/, last_link /*last*/) {
  return entry::missing;
}
INLAY_INLINE std::FILE* open_stream(const std::string& /*path*/, file_mode /*mode*/) {
  errno = ENOENT;
  return nullptr;
}
INLAY_INLINE bool remove_entry(const std::string& /*path*/) {
  errno = ENOENT;
  return false;
}
INLAY_INLINE std::optional<std::string> real_path(const std::string& /*folder*/,
                                                  const std::string& /*path*/, last_link /*last*/) {
  return std::nullopt;
}
INLAY_INLINE bool is_same_file(const std::string& /*one*/, const std::string& /*other*/) {
  return false;
}

#elif defined(_WIN32)

inline std::wstring to_utf16(std::string_view path) {
  std::wstring wide;
  for (std::size_t offset = 0; offset < path.size();) {
    const decoded_character next = decode_utf8(path, offset);
    if (next.code >= 0x10000) wide += static_cast<wchar_t>(0xD800 + ((next.code - 0x10000) >> 10));
    wide += static_cast<wchar_t>(next.code >= 0x10000 ? 0xDC00 + (next.code & 0x3FF) : next.code);
    offset += next.length;
  }
  return wide;
}

inline bool is_link(const std::filesystem::path& path) {
  std::error_code problem;
  return std::filesystem::is_symlink(std::filesystem::symlink_status(path, problem));
}

INLAY_INLINE bool is_present() { return true; }

INLAY_INLINE entry entry_at(const std::string& path, last_link last) {
  if (last == last_link::kept && is_link(to_utf16(path))) return entry::file;
  struct _stat64 status {};
  if (_wstat64(to_utf16(path).c_str(), &status) != 0) return entry::missing;
  return (status.st_mode & _S_IFDIR) != 0 ? entry::folder : entry::file;
}

INLAY_INLINE std::FILE* open_stream(const std::string& path, file_mode mode) {
  return _wfopen(to_utf16(path).c_str(), mode == file_mode::read ? L"rb" : L"wb");
}

INLAY_INLINE bool remove_entry(const std::string& path) {
  return _wremove(to_utf16(path).c_str()) == 0;
}

// Windows takes the dots out of a path before it follows any link.
INLAY_INLINE std::optional<std::string> real_path(const std::string& folder,
                                                  const std::string& path, last_link last) {
  namespace files = std::filesystem;
  std::error_code problem;
  const files::path whole =
      files::absolute(files::path(to_utf16(folder)) / to_utf16(path), problem).lexically_normal();
  if (problem) return std::nullopt;
  const bool keeps = last == last_link::kept && is_link(whole);
  files::path real = files::weakly_canonical(keeps ? whole.parent_path() : whole, problem);
  // If the result is still a link, its target does not exist, and writing to it could create a file
  // anywhere.
  if (problem || is_link(real)) return std::nullopt;
  if (keeps) real /= whole.filename();
  const auto units = real.generic_u8string();
  return std::string(units.begin(), units.end());
}

INLAY_INLINE bool is_same_file(const std::string& one, const std::string& other) {
  std::error_code problem;
  return std::filesystem::equivalent(to_utf16(one), to_utf16(other), problem);
}

#else

// These two give an empty path if there is none.
#ifdef __wasi__
inline constexpr std::size_t longest_path = 4096;

inline std::string link_target(const std::string& path) {
  std::string target(longest_path, '\0');
  const auto length = ::readlink(path.c_str(), target.data(), target.size());
  return target.substr(0, length > 0 ? static_cast<std::size_t>(length) : 0);
}
inline std::string current_folder() {
  std::string room(longest_path, '\0');
  return ::getcwd(room.data(), room.size()) != nullptr ? room.c_str() : "";
}
#else
inline std::string link_target(const std::string& path) {
  std::error_code problem;
  return std::filesystem::read_symlink(path, problem).native();
}
inline std::string current_folder() {
  std::error_code problem;
  return std::filesystem::current_path(problem).native();
}
#endif

INLAY_INLINE bool is_present() { return true; }

INLAY_INLINE entry entry_at(const std::string& path, last_link last) {
  struct stat status {};
  if ((last == last_link::kept ? lstat(path.c_str(), &status) : stat(path.c_str(), &status)) != 0) {
    return errno == EOVERFLOW ? entry::file : entry::missing;
  }
  return S_ISDIR(status.st_mode) ? entry::folder : entry::file;
}

INLAY_INLINE std::FILE* open_stream(const std::string& path, file_mode mode) {
  return std::fopen(path.c_str(), mode == file_mode::read ? "rb" : "wb");
}

INLAY_INLINE bool remove_entry(const std::string& path) { return std::remove(path.c_str()) == 0; }

// It goes part by part, as the system does, so `link/..` is the parent of the link's target.
INLAY_INLINE std::optional<std::string> real_path(const std::string& folder,
                                                  const std::string& path, last_link last) {
  constexpr int most_links = 40;
  std::string real = path.starts_with('/') ? "/" : folder.empty() ? current_folder() : folder;
  if (real.empty()) return std::nullopt;
  if (real.ends_with('/')) real.pop_back();
  std::string rest = path;
  for (int links = 0;;) {
    const std::size_t slash = rest.find('/');
    const bool is_last = slash == std::string::npos;
    const std::string part = rest.substr(0, slash);
    rest.erase(0, part.size());
    if (part == "..") {
      real.resize((std::min)(real.rfind('/'), real.size()));
    } else if (part.empty() || part == ".") {
      // A path that ends in `/` or `/.` must name a folder. Keep the slash, so the system checks
      // that.
      if (is_last) real += '/';
    } else {
      std::string next = real + '/' + part;
      const std::string target = is_last && last == last_link::kept ? "" : link_target(next);
      if (!target.empty()) {
        if (++links > most_links) return std::nullopt;
        if (target.starts_with('/')) real.clear();
        rest.insert(0, target);
        continue;
      }
      real = std::move(next);
    }
    if (is_last) return real.empty() ? "/" : real;
    rest.erase(0, 1);
  }
}

INLAY_INLINE bool is_same_file(const std::string& one, const std::string& other) {
  struct stat first {};
  struct stat second {};
  return stat(one.c_str(), &first) == 0 && stat(other.c_str(), &second) == 0 &&
         first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

#endif

INLAY_INLINE std::optional<std::size_t> bytes_read_ahead([[maybe_unused]] std::FILE* stream) {
#if !defined(INLAY_DETAIL_HAS_POLL)
  return std::nullopt;
#elif defined(__GLIBC__) && !defined(__UCLIBC__)
  // After some calls of `ungetc` there are two buffers, and this flag is set.
  constexpr int in_second_buffer = 0x100;
  const bool has_two = (stream->_flags & in_second_buffer) != 0;
  return static_cast<std::size_t>(stream->_IO_read_end - stream->_IO_read_ptr +
                                  (has_two ? stream->_IO_save_end - stream->_IO_save_base : 0));
#elif defined(INLAY_DETAIL_HAS_STDIO_EXT) && !defined(__UCLIBC__)
  return __freadahead(stream);
#elif defined(__APPLE__) || defined(__FreeBSD__)
  return static_cast<std::size_t>((std::max)(stream->_r, 0) +
                                  (stream->_ub._base != nullptr ? stream->_ur : 0));
#else
  return std::nullopt;
#endif
}

INLAY_INLINE bool is_line_buffered([[maybe_unused]] std::FILE* stream) {
#ifdef INLAY_DETAIL_HAS_STDIO_EXT
  return __flbf(stream) != 0;
#else
  return false;
#endif
}

INLAY_INLINE bool becomes_ready([[maybe_unused]] std::FILE* stream, [[maybe_unused]] file_mode mode,
                                [[maybe_unused]] int milliseconds) {
#ifdef INLAY_DETAIL_HAS_POLL
  pollfd watched = {fileno(stream), POLLIN, 0};
  if (mode == file_mode::write) watched.events = POLLOUT;
  if (watched.fd < 0) return true;
  const int found = poll(&watched, 1, milliseconds);
  return found > 0 || (found < 0 && errno != EINTR);
#else
  return true;
#endif
}

}  // namespace inlay::detail::file_system

#undef INLAY_DETAIL_HAS_POLL
#undef INLAY_DETAIL_HAS_STDIO_EXT
