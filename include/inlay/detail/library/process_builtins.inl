// The command line and the environment variables, which a host must grant.
#pragma once

#include <cstddef>
#include <cstdlib>
#include <string>
#include <string_view>

#include "inlay/detail/evaluator/runtime.hpp"
#include "inlay/detail/library/families.hpp"
#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/text/strings.hpp"

#if defined(__APPLE__)
#include <crt_externs.h>
#elif !defined(_WIN32)
// POSIX leaves this declaration to the program.
extern "C" char** environ;  // NOLINT(readability-redundant-declaration)
#endif

namespace inlay::detail::process {

// Each is `name=value`, and a null pointer follows the last.
inline char** variables() {
#if defined(__APPLE__)
  return *_NSGetEnviron();
#elif defined(_WIN32)
  return _environ;
#else
  return environ;
#endif
}

inline word variable_named(heap& memory, const string& name) {
  if (!memory.spend(name.size() + 16)) return failure;
  const std::string text = to_utf8(name);
  // The C library would take either of these for the end of the name.
  if (text.find_first_of(std::string_view("=\0", 2)) != std::string::npos) return false_word;
  const char* value = std::getenv(text.c_str());
  return value != nullptr ? result_word(try_make_string(memory, value)) : false_word;
}

inline word all_variables(heap& memory) {
  list_builder entries(memory);
  for (char** each = variables(); each != nullptr && *each != nullptr; ++each) {
    const std::string_view entry = *each;
    const std::size_t sign = entry.find('=', 1);  // Windows has names that start with one
    if (sign == std::string_view::npos) continue;
    if (!memory.spend(2 + text_steps(entry.size()))) return failure;
    entries.add(memory.cons(make_string(memory, entry.substr(0, sign)),
                            make_string(memory, entry.substr(sign + 1))));
  }
  return entries.finish();
}

inline word command_line(runtime& vm) {
  list_builder words(vm);
  for (const std::string& each : vm.settings.command_line) {
    if (!vm.spend(1 + text_steps(each.size()))) return failure;
    words.add(make_string(vm, each));
  }
  return words.finish();
}

}  // namespace inlay::detail::process

namespace inlay::detail {

INLAY_INLINE std::span<const builtin> process_builtins() {
  static constexpr builtin rows[] = {
      {"command-line", "", "The script's name and arguments, as a list of strings.",
       [](runtime& vm) { return process::command_line(vm); }},
      {"get-environment-variable", "name", "The value of an environment variable, or #f.",
       [](heap& memory, const string& name) { return process::variable_named(memory, name); }},
      {"get-environment-variables", "", "All the environment variables, as (name . value) pairs.",
       [](heap& memory) { return process::all_variables(memory); }},
  };
  return rows;
}

}  // namespace inlay::detail
