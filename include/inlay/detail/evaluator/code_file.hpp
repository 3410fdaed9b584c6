// A file of code, and how it was found. That decides where the files that it names are looked for,
// and whether they may be read. A source keeps it in its name and in the high byte of its flags.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "inlay/detail/memory/source.hpp"

namespace inlay::detail {

struct code_file {
  std::string name;
  // A script named it, so a relative name starts at `file_root` and not at the current folder.
  bool from_root = false;
  // It is a library from a folder of `library_path`, or such a library includes it.
  bool on_library_path = false;
  // For a library and what it includes: how many parts of `name` follow the folder in which the
  // library was found. That is 2 for (game ai) in lib/game/ai.sld. Otherwise it is 0.
  std::size_t depth = 0;

  // Code that is in no file names files as a script does.
  static code_file at(position where) {
    if (!where.known() || !where.origin.as<source>().has(source::from_file)) return {{}, true};
    const source& text = where.origin.as<source>();
    return {std::string(text.name()), text.has(root_flag), text.has(path_flag),
            (std::size_t{text.flags} >> depth_shift) & deepest};
  }
  std::uint16_t source_flags() const {
    const std::size_t library = depth << depth_shift | (on_library_path ? path_flag : 0U);
    return static_cast<std::uint16_t>(source::from_file | (from_root ? root_flag : 0U) |
                                      (depth <= deepest ? library : 0U));
  }

  static std::size_t parts_in(std::string_view path) {
    const auto separates = [](char each) { return each == '/' || each == '\\'; };
    return 1 + static_cast<std::size_t>(std::count_if(path.begin(), path.end(), separates));
  }
  // `name` without its last `parts`: empty, or ending in a separator.
  std::string folder(std::size_t parts) const {
    std::size_t end = name.size();
    for (; parts > 0 && end != std::string::npos; --parts) {
      end = end == 0 ? std::string::npos : name.find_last_of("/\\", end - 1);
    }
    return name.substr(0, end + 1);
  }
  // The file that this one means by `path`.
  code_file beside(std::string_view path) const {
    if (path.starts_with('/') || path.find(':') == 1) return {std::string(path)};
    return {folder(1).append(path), from_root, false, depth == 0 ? 0 : depth - 1 + parts_in(path)};
  }

  static constexpr std::uint16_t root_flag = 0x8000;
  static constexpr std::uint16_t path_flag = 0x4000;
  static constexpr unsigned depth_shift = 8;
  static constexpr std::size_t deepest = 0x3F;
};

}  // namespace inlay::detail
