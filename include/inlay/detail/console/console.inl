// The bodies of console.hpp.
#pragma once

#include <string>
#include <vector>

#include "inlay/detail/console/checker.hpp"
#include "inlay/detail/console/metered.hpp"
#include "inlay/detail/console/names.hpp"
#include "inlay/detail/text/decoding.hpp"
#include "inlay/detail/text/files.hpp"
#include "inlay/detail/text/reader.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace inlay {
namespace detail::hosting {

inline std::vector<error> mistakes_in(const environment& scope, const named_text& text) {
  std::vector<fault> faults;
  const result<void> outcome =
      run_metered(scope, [&](host& vm, top_level& where) { find_faults(vm, where, text, faults); });
  std::vector<error> found;
  found.reserve(faults.size());
  for (const fault& each : faults) found.push_back(error_internals::make_error(each));
  if (!outcome) found.push_back(outcome.error());
  return found;
}

}  // namespace detail::hosting

// A text that is too long for the limits counts as complete, so that evaluating it says why.
inline bool console::is_complete(std::string_view text) const {
  const detail::decoded_text decoded = detail::decode_text(text);
  bool unfinished = false;
  const result<void> outcome =
      detail::hosting::run_metered(scope_, [&](detail::heap& memory, detail::top_level& /*where*/) {
        if (decoded.error || !memory.request(decoded.text.size())) return;
        const auto problem = read_source(memory, memory.make_source("", decoded.text), false).error;
        unfinished = problem && problem->unfinished;
      });
  return !outcome || !unfinished;
}

inline std::vector<std::string> console::completions(std::string_view prefix) const {
  using detail::hosting::internals;
  detail::runtime& vm = internals::host_of(scope_);
  return names_starting_with(vm, internals::root_of(scope_).get().as<detail::top_level>(),
                             detail::repair_utf8(prefix));
}

inline result<std::string> console::try_help(std::string_view name) const {
  std::string text;
  const result<void> outcome = detail::hosting::run_metered(
      scope_, [&](detail::hosting::host& vm, detail::top_level& where) {
        text = help_for(vm, where, detail::repair_utf8(name),
                        [&](std::string_view known_as) { return vm.documentation(known_as); });
      });
  if (!outcome) return outcome.error();
  return text;
}

inline std::string console::help(std::string_view name) const { return try_help(name).value(); }

inline std::vector<error> console::check_text(std::string_view text, std::string_view name) const {
  return detail::hosting::mistakes_in(scope_, {text, name});
}

inline std::vector<error> console::check_file(const detail::hosting::path_text& path) const {
  detail::heap unlimited;  // the limits apply from when the text is checked
  const detail::file_contents file = detail::read_file(unlimited, path.text);
  if (!file.problem.empty()) return {error("cannot read " + path.text + ": " + file.problem)};
  return detail::hosting::mistakes_in(scope_, {file.bytes, path.text, detail::source::from_file});
}

}  // namespace inlay
