// What a script may reach outside the process.
#pragma once

#include <optional>
#include <string>

#include "inlay/detail/evaluator/code_file.hpp"
#include "inlay/detail/evaluator/job.hpp"
#include "inlay/detail/evaluator/runtime.hpp"
#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/files.hpp"
#include "inlay/detail/text/reader.hpp"
#include "inlay/detail/text/strings.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace inlay::detail {

namespace confinement {

// Where `file` really is, if that is inside `folder`. Its name starts at that folder if it is
// `from_root`. A link that leads out is refused even if it is to be `kept`.
inline reached_path inside(meter& work, const std::string& folder, const code_file& file,
                           last_link last = last_link::followed) {
  constexpr std::size_t longest_path = 4096;
  constexpr std::string_view outside = "it is outside the host's file_root";
  const std::string& name = file.name;
  // The system is asked about each part of the path.
  work.owe(100 + name.size() * 4);
  if (name.size() > longest_path || name.find('\0') != std::string::npos ||
      find_invalid_utf8(name)) {
    return {{}, "the path is too long or malformed to be inside the host's file_root"};
  }
  std::optional<std::string> base = file_system::real_path("", folder);
  if (!base || file_system::entry_at(*base) != file_system::entry::folder) {
    return {{},
            concatenate({"the host's file_root, ", folder,
                         file_exists(folder) ? ", is not a folder" : ", does not exist"})};
  }
  if (name.empty()) return {};
  if (!base->ends_with('/')) *base += '/';
  const auto leads_out = [&](const std::string& real) { return !(real + '/').starts_with(*base); };
  const std::string start = file.from_root ? *base : std::string();
  std::optional<std::string> real = file_system::real_path(start, name);
  if (last == last_link::kept && !(real && leads_out(*real))) {
    real = file_system::real_path(start, name, last);
  }
  if (!real) return {{}, "its links cannot be followed within the host's file_root"};
  return leads_out(*real) ? reached_path{{}, std::string(outside)} : reached_path{*real};
}

inline bool is_loading_library(const job* running) {
  word each = running != nullptr ? word(running->top) : unspecified;
  while (each.is<stretch>() && !each.as<stretch>().has(stretch::loads_library)) {
    each = each.as<stretch>().below;
  }
  return each.is<stretch>();
}

// A position proves nothing alone, since what a macro or `eval` makes may be given any.
inline bool is_written_at(heap& memory, position where, std::string_view path) {
  const std::string_view text = where.origin.as<source>().text();
  if (where.offset >= text.size() || text[where.offset] != '"') return false;
  const word found = read_datum(memory, text.substr(where.offset), false).datum;
  return found.is<string>() && to_utf8(found.as<string>()) == path;
}

}  // namespace confinement

INLAY_INLINE bool runtime::permits(availability reach) const {
  return (reach != availability::needs_files || settings.files) &&
         (reach != availability::needs_process || settings.process);
}

INLAY_INLINE reached_path runtime::reach(const code_file& file, last_link last) {
  if (!file_system::is_present()) return {{}, std::string(no_file_system)};
  if (!settings.files) return {{}, "the host has not granted inlay::access::files"};
  if (settings.file_root.empty()) return {file.name};
  return confinement::inside(*this, settings.file_root, file, last);
}

INLAY_INLINE word runtime::refuse_access(std::string_view name, const reached_path& refused,
                                         position named_at) {
  return raise_error(condition_kind::file,
                     concatenate({"no access to ", name, ": ", refused.obstacle}), named_at);
}

INLAY_INLINE std::optional<std::string> runtime::permitted_path(std::string_view path,
                                                                last_link last) {
  reached_path found = reach({std::string(path), true}, last);
  if (found.obstacle.empty()) return std::move(found.path);
  refuse_access(path, found, {});
  return std::nullopt;
}

INLAY_INLINE word runtime::read_code_file(const code_file& file, const reached_path& found,
                                          bool& folded, position named_at) {
  if (!found.obstacle.empty()) return refuse_access(file.name, found, named_at);
  const file_contents contents = read_file(*this, found.path);
  if (contents.problem.empty()) {
    return read_text(contents.bytes, file.name, file.source_flags(), folded);
  }
  return raise_error(condition_kind::file,
                     concatenate({"cannot read ", file.name, ": ", contents.problem}), named_at);
}

INLAY_INLINE word runtime::read_script_file(std::string_view path, bool& folded,
                                            position named_at) {
  const code_file file{std::string(path), true};
  return read_code_file(file, reach(file), folded, named_at);
}

INLAY_INLINE word runtime::read_included_file(const job* running, position form,
                                              std::string_view path, bool& folded,
                                              position named_at) {
  const code_file includer = code_file::at(form);
  code_file file = includer.beside(path);
  // The host chose the library, and so the files in its folder that its own text names.
  const bool is_librarys_own = includer.on_library_path && named_at.origin == form.origin &&
                               confinement::is_loading_library(running) &&
                               confinement::is_written_at(*this, named_at, path);
  if (is_librarys_own) {
    const reached_path own = confinement::inside(*this, includer.folder(includer.depth), file);
    file.on_library_path = own.obstacle.empty() && file.depth != 0;
    if (own.obstacle.empty()) return read_code_file(file, own, folded, named_at);
  }
  reached_path found = reach(file);
  if (!found.obstacle.empty() && !file.from_root) {
    // The host's own file may lie outside the root, and name one that is inside.
    const code_file in_root{file.name, true};
    const reached_path other = reach(in_root);
    if (file_exists(other.path)) return read_code_file(in_root, other, folded, named_at);
    if (is_librarys_own) found.obstacle.insert(0, "it is outside the library's folder, and ");
  }
  return read_code_file(file, found, folded, named_at);
}

}  // namespace inlay::detail
