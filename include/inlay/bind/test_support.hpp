// What test fixtures need of the engine. None of it depends on a test framework.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "inlay/environment.hpp"

namespace inlay::detail::hosting {

// Runs code of inlay's own, which no definition or mock affects, and no error points into.
INLAY_INLINE value evaluate_privately(host& vm, std::string_view code);

INLAY_INLINE void seed_random(const environment& scope, std::uint64_t seed);

// For good, and for inlay's own code too. Nothing may have mentioned the name yet.
INLAY_INLINE void replace_built_in(const environment& scope, std::string_view name,
                                   const value& replacement);

// True if it holds one, or has no value but is a built-in that is forbidden or not yet imported.
INLAY_INLINE bool names_procedure(const environment& scope, std::string_view name);

// Changes a variable for as long as it lives, and then puts back all that the variable was. An
// imported variable is changed where it is defined, and a built-in wherever scripts see it.
class substitution {
 public:
  substitution(const environment& scope, std::string_view name, const value& replacement);
  substitution(const substitution&) = delete;
  substitution& operator=(const substitution&) = delete;
  ~substitution();

 private:
  root changed_;   // a cell
  root before_;    // a copy of it
  root stand_in_;  // for a built-in, the cell that takes its place
};

struct call_log {
  std::vector<value> calls;  // the list of arguments of each
  value answer;              // a procedure to call, or else the result itself
};

// A procedure that adds each call to `log`, and then gives its answer.
INLAY_INLINE value make_recorder(const environment& scope, std::shared_ptr<call_log> log);

struct test_outcome {
  std::string file;
  std::size_t line = 0;
  bool passed = false;
  std::string report;
};

// Calls `run` with a SRFI 64 runner in place. An error that ends the script is a failure too, as is
// running no test, which is blamed on the text `name`.
INLAY_INLINE std::vector<test_outcome> collect_outcomes(const environment& scope,
                                                        std::string_view name,
                                                        const std::function<result<value>()>& run);

}  // namespace inlay::detail::hosting
