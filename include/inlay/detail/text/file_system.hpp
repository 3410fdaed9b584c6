// All that the engine asks of the operating system about files and streams. Only the .inl file
// differs between systems. Paths are UTF-8 and hold no null character.
//
// With INLAY_NO_FILESYSTEM there are no files, and the standard streams need only standard C.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <optional>
#include <string>

#include "inlay/detail/config.hpp"

namespace inlay::detail {

enum class file_mode : std::uint8_t { read, write };

// What a path means if its last part is a symbolic link: the link's target, or the link itself.
enum class last_link : std::uint8_t { followed, kept };

namespace file_system {

// Files -------------------------------------------------------------------------------------------

// False with INLAY_NO_FILESYSTEM.
INLAY_INLINE bool is_present();

enum class entry : std::uint8_t { missing, file, folder };

INLAY_INLINE entry entry_at(const std::string& path, last_link last = last_link::followed);
// These two set `errno` if they fail.
INLAY_INLINE std::FILE* open_stream(const std::string& path, file_mode mode);
INLAY_INLINE bool remove_entry(const std::string& path);

// Resolves `path`, relative to `folder`, to an absolute path with forward slashes and with no `.`,
// `..` or symbolic links in it. It need not exist. `folder` is such a path too, or empty for the
// current one. There is no result if the links go round in a circle.
INLAY_COLD INLAY_INLINE std::optional<std::string> real_path(const std::string& folder,
                                                             const std::string& path,
                                                             last_link last = last_link::followed);
INLAY_COLD INLAY_INLINE bool is_same_file(const std::string& one, const std::string& other);

// Streams -----------------------------------------------------------------------------------------

// How many bytes the C library has read ahead, if it can tell.
INLAY_INLINE std::optional<std::size_t> bytes_read_ahead(std::FILE* stream);
// True if the C library is known to send each line as soon as it ends, as it does to a terminal.
INLAY_INLINE bool is_line_buffered(std::FILE* stream);
// Waits until the system can take or give some bytes at once, or would fail at once. False if the
// time ran out or a signal came first. Where the system cannot tell, it is true.
INLAY_INLINE bool becomes_ready(std::FILE* stream, file_mode mode, int milliseconds);

}  // namespace file_system
}  // namespace inlay::detail
