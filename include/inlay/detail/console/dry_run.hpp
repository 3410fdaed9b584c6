// A dry run expands the forms of a text one by one and runs none of them. It works in a child of
// the environment, so the macros, imports and libraries that it meets are gone with it.
//
// It must be made and used within a call from the host. Its functions are safe points.
#pragma once

#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

#include "inlay/detail/console/compiling.hpp"
#include "inlay/detail/console/unrun_macros.hpp"
#include "inlay/detail/evaluator/expander.hpp"
#include "inlay/detail/evaluator/job.hpp"

namespace inlay::detail {

struct named_text {
  std::string_view bytes;
  std::string_view name;
  std::uint16_t source_flags = 0;
};

class dry_run {
 public:
  // Errors are added to `faults`, and the run goes on.
  dry_run(runtime& vm, top_level& where, const named_text& text, std::vector<fault>& faults);

  // The function of the next form, or null at the end or when the meter stops. A part of it that
  // is in error has become a constant. It stays alive until the next call.
  function* next();
  // Makes `forms` come next, as `load` would.
  void insert(word forms, top_level& within) { running().push(vm_, forms, within); }

  top_level& scratch() const { return scratch_.get().as<top_level>(); }
  // A list of the definitions that were too malformed to give a function.
  word failed_definitions() const { return failed_definitions_.get(); }
  const unrun_macros& unrun() const { return unrun_; }

 private:
  job& running() const { return job_.get().as<job>(); }
  void end_stretch();
  bool split_import(stretch& now, syntax form);
  void recover_from(stretch& now, word form);

  runtime& vm_;
  root scratch_;
  root job_;
  root latest_;
  root failed_definitions_;
  unrun_macros unrun_;
};

}  // namespace inlay::detail
