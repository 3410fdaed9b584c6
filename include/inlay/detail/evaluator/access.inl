// What a script may reach outside the process.
#pragma once

#include <algorithm>
#include <filesystem>
#include <optional>
#include <string>
#include <system_error>

#include "inlay/detail/evaluator/runtime.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace inlay::detail {

namespace confinement {

INLAY_INLINE std::filesystem::path to_path(std::string_view utf8) {
  return std::u8string(utf8.begin(), utf8.end());
}

// Where `named` really is, if that is inside `folder`.
INLAY_INLINE std::optional<std::string> inside(std::string_view folder, std::string_view named) {
  namespace files = std::filesystem;
  constexpr std::size_t longest_path = 4096;
  if (named.size() > longest_path) return std::nullopt;
  if (named.find('\0') != std::string_view::npos || find_invalid_utf8(named)) return std::nullopt;
  std::error_code problem;
  const files::path base = files::canonical(to_path(folder), problem);
  if (problem) return std::nullopt;
  // The dots go first: a part that does not exist would otherwise hide the links after it.
  const files::path real =
      files::weakly_canonical((base / to_path(named)).lexically_normal(), problem);
  if (problem ||
      std::mismatch(base.begin(), base.end(), real.begin(), real.end()).first != base.end()) {
    return std::nullopt;
  }
  // What is still a link points at nothing yet, and writing to it could create a file anywhere.
  if (files::is_symlink(files::symlink_status(real, problem))) return std::nullopt;
  const std::u8string text = real.u8string();
  return std::string(text.begin(), text.end());
}

}  // namespace confinement

INLAY_INLINE bool runtime::permits(availability reach) const {
  return (reach != availability::needs_files || settings.files) &&
         (reach != availability::needs_process || settings.process);
}

INLAY_INLINE std::optional<std::string> runtime::permitted_path(std::string_view path,
                                                                position named_at) {
  std::string_view obstacle = "the host has not granted inlay::access::files";
  if (settings.files) {
    if (settings.file_root.empty()) return std::string(path);
    // The system is asked about each part of the path.
    owe(100 + path.size() * 4);
    if (auto confined = confinement::inside(settings.file_root, path)) return confined;
    obstacle = "it is outside the host's file_root";
  }
  raise_error(condition_kind::file,
              std::string("no access to ").append(path).append(": ").append(obstacle), named_at);
  return std::nullopt;
}

}  // namespace inlay::detail
