// What a script may reach outside the process.
#pragma once

#include <optional>
#include <string>

#include "inlay/detail/evaluator/runtime.hpp"
#include "inlay/detail/text/files.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace inlay::detail {

namespace confinement {

// Where `named` really is, if that is inside `folder`.
INLAY_INLINE std::optional<std::string> inside(const std::string& folder, std::string_view named) {
  constexpr std::size_t longest_path = 4096;
  if (named.size() > longest_path) return std::nullopt;
  if (named.find('\0') != std::string_view::npos || find_invalid_utf8(named)) return std::nullopt;
  std::optional<std::string> base = file_system::real_path("", folder);
  if (!base) return std::nullopt;
  if (!base->ends_with('/')) *base += '/';
  std::optional<std::string> real = file_system::real_path(*base, std::string(named));
  return real && (*real + '/').starts_with(*base) ? real : std::nullopt;
}

}  // namespace confinement

INLAY_INLINE bool runtime::permits(availability reach) const {
  return (reach != availability::needs_files || settings.files) &&
         (reach != availability::needs_process || settings.process);
}

INLAY_INLINE std::optional<std::string> runtime::permitted_path(std::string_view path,
                                                                position named_at) {
  std::string_view obstacle = "the host has not granted inlay::access::files";
  if (!file_system::is_present()) {
    obstacle = no_file_system;
  } else if (settings.files) {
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
