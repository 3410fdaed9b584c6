// The runtime is the whole engine: a heap, the machine on it, and the environments, libraries and
// settings that evaluation needs. Its functions that run code are safe points, and report as
// `machine::call` does: they return `failure`, and `last_fault` says why.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "inlay/detail/evaluator/catalog.hpp"
#include "inlay/detail/vm/cell.hpp"
#include "inlay/detail/vm/machine.hpp"

namespace inlay::detail {

struct top_level;  // an environment

struct runtime_settings {
  bool files = false;
  bool process = false;
  bool fold_case = false;
  bool optimize = true;
  std::uint64_t step_limit = 0;  // zero is no limit
  std::size_t memory_limit = 0;  // zero is no limit
  std::size_t depth_limit = 0;   // in calls; zero is the default
  std::vector<std::string> library_path;
  // From a name such as "(game ai)" to the text of that library.
  std::function<std::optional<std::string>(std::string_view)> load_library;
  std::string file_root;
  std::vector<std::string> command_line;
  // Where the standard output and error ports write. Empty means the process's own.
  std::function<void(std::string_view)> output;
  std::function<void(std::string_view)> error_output;
  // If set, it is given a listing of each top-level form and its procedures before the form runs.
  std::function<void(std::string_view)> disassembly;
};

class runtime : public machine {
 public:
  runtime(memory_source& from, dispatcher loop, const catalog& built_ins, runtime_settings chosen);
  ~runtime() override;

  runtime_settings settings;

  top_level& globals();
  top_level& make_child(top_level& parent);

  // `bytes` is a text as it was saved: any byte-order mark and line ends are dealt with.
  word evaluate_text(top_level& where, std::string_view bytes, std::string_view name);
  // For the host, so the access settings do not apply.
  word evaluate_file(top_level& where, std::string_view path);

  // The variable that `name` means there. It is made if need be, and is the same cell ever after.
  cell& variable_named(top_level& where, symbol& name);
  // True if `name` is a keyword or has a value there.
  bool is_defined(top_level& where, symbol& name);
  // As a script's `define`. It raises, and returns `failure`, if the variable is a constant.
  word define(cell& variable, word value);
  // Raises the error for reading a variable that has no value, with a suggestion if there is one.
  word raise_unbound(const cell& variable);

  // The value of a row of the catalog, whatever scripts have done to that name.
  word built_in(std::string_view name);

  // The path by which to open a file that a script has named. If the settings forbid it, this
  // raises and returns nothing.
  std::optional<std::string> permitted_path(std::string_view path);
};

}  // namespace inlay::detail
