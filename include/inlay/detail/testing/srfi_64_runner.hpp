// Gathering the results of a SRFI 64 script.
#pragma once

#include <algorithm>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "inlay/detail/testing/embedded/runner.inl"
#include "inlay/detail/testing/private_code.hpp"

namespace inlay::detail::hosting {

struct test_outcome {
  std::string file;
  std::size_t line = 0;
  bool passed = false;
  std::string report;
};

// Calls `run` with a SRFI 64 runner in place. An error that ends the script is a failure too, as is
// running no test, which is blamed on the text `name`.
inline std::vector<test_outcome> collect_outcomes(const environment& scope, std::string_view name,
                                                  const std::function<result<value>()>& run) {
  // A script may keep the runner, and so the function that adds to this.
  const auto outcomes = std::make_shared<std::vector<test_outcome>>();
  const auto add = [outcomes, script = std::string(name)](const std::optional<std::string>& file,
                                                          std::optional<std::size_t> line,
                                                          bool passed, const std::string& report) {
    outcomes->push_back({file.value_or(script), line.value_or(1), passed, report});
  };
  const value uninstall = evaluate_privately(internals::host_of(scope), embedded::runner)(add);
  const result<value> ending = run();
  uninstall();

  const auto has_passed = [](const test_outcome& each) { return each.passed; };
  const bool all_passed = std::all_of(outcomes->begin(), outcomes->end(), has_passed);
  // Scripts often end with an `exit` that only says again whether a test failed.
  const bool ended_well = ending || (ending.error().kind() == error_kind::exit &&
                                     (ending.error().exit_code() == 0 || !all_passed));
  if (!ended_well) {
    const source_location& where = ending.error().location();
    if (where.line == 0) {
      add({}, {}, false, ending.error().what());
    } else {
      add(where.file, static_cast<std::size_t>(where.line), false, ending.error().what());
    }
  }
  if (outcomes->empty()) add({}, {}, false, "the script ran no test");
  return *outcomes;
}

}  // namespace inlay::detail::hosting
