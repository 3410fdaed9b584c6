// The bodies of console.hpp, but for those in inspection.inl.
#pragma once

#include <cerrno>
#include <cstdint>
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

// The faults that `check(host, top_level, faults)` adds, and then what stopped it, if anything did.
template <class Inspect>
std::vector<error> mistakes_found_by(const environment& scope, Inspect inspect) {
  std::vector<fault> faults;
  const result<void> outcome =
      run_metered(scope, [&](host& vm, top_level& where) { inspect(vm, where, faults); });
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
  return detail::hosting::mistakes_found_by(
      scope_, [&](detail::runtime& vm, detail::top_level& where, auto& faults) {
        find_faults(vm, where, {text, name}, faults);
      });
}

inline std::vector<error> console::check_file(const detail::hosting::path_text& path) const {
  return detail::hosting::mistakes_found_by(
      scope_, [&](detail::runtime& vm, detail::top_level& where, auto& faults) {
        const detail::file_contents file = detail::read_file(vm, path.text);
        if (file.problem.empty()) {
          find_faults(vm, where, {file.bytes, path.text, detail::source::from_file}, faults);
        } else if (vm.stopped() == detail::stop_reason::none) {
          faults.emplace_back().message = "cannot read " + path.text + ": " + file.problem;
        }
      });
}

inline std::uint64_t console::steps_used() const {
  return detail::hosting::internals::host_of(scope_).steps_spent();
}

inline void console::fail_output(std::string_view destination, int error_number) const {
  detail::runtime& vm = detail::hosting::internals::host_of(scope_);
  if (!vm.running() || (error_number == EINTR && vm.must_stop())) return;
  vm.fail(std::string(destination) + ": " + detail::file_problem(error_number),
          detail::condition_kind::file);
}

}  // namespace inlay
