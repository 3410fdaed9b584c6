// The procedures of (scheme file). Every path goes through `permitted_path` before it is used.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/port.hpp"
#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/files.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/strings.hpp"

namespace inlay::detail {

namespace file_ports {

// Empty if the native must return `failure`.
inline std::optional<std::string> path_of(runtime& vm, const string& name,
                                          last_link last = last_link::followed) {
  if (!vm.spend(system_call_steps + text_steps(name.size()))) return std::nullopt;
  return vm.permitted_path(to_utf8(name), last);
}

inline word refuse(machine& vm, std::string_view action, const string& name,
                   std::string_view problem) {
  return vm.fail(concatenate({"cannot ", action, " ", describe(vm, name), ": ", problem}),
                 condition_kind::file);
}

inline word open_port(runtime& vm, const string& name, unsigned kind) {
  const std::optional<std::string> path = path_of(vm, name);
  if (!path) return failure;
  const file_mode mode = (kind & port::input) != 0 ? file_mode::read : file_mode::write;
  opened_file opened = open_file(vm, *path, mode);
  if (!opened.stream) return refuse(vm, "open", name, opened.problem);
  if (mode == file_mode::write) {
    return port::make_writing(vm, kind, std::move(opened.stream), to_utf8(name));
  }
  return port::make(vm, kind, file_stream(std::move(opened.stream), to_utf8(name)));
}

}  // namespace file_ports

INLAY_INLINE std::span<const builtin> file_builtins() {
  using file_ports::open_port;
  static constexpr builtin rows[] = {
      {"open-input-file", "path", "A port that reads text from the file.",
       [](runtime& vm, const string& name) {
         return open_port(vm, name, port::input | port::textual);
       }},
      {"open-binary-input-file", "path", "A port that reads bytes from the file.",
       [](runtime& vm, const string& name) {
         return open_port(vm, name, port::input | port::binary);
       }},
      {"open-output-file", "path", "A port that writes text to the file, replacing what it held.",
       [](runtime& vm, const string& name) {
         return open_port(vm, name, port::output | port::textual);
       }},
      {"open-binary-output-file", "path",
       "A port that writes bytes to the file, replacing what it held.",
       [](runtime& vm, const string& name) {
         return open_port(vm, name, port::output | port::binary);
       }},

      {"file-exists?", "path", "True if there is such a file.",
       [](runtime& vm, const string& name) {
         const std::optional<std::string> path = file_ports::path_of(vm, name);
         return path ? word::boolean(file_exists(*path)) : failure;
       }},
      {"delete-file", "path", "Deletes the file.",
       [](runtime& vm, const string& name) {
         const std::optional<std::string> path = file_ports::path_of(vm, name, last_link::kept);
         if (!path) return failure;
         const std::string problem = delete_file(*path);
         return problem.empty() ? unspecified : file_ports::refuse(vm, "delete", name, problem);
       }},
  };
  return rows;
}

}  // namespace inlay::detail
