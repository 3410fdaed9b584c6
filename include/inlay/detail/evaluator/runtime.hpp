// The runtime is the whole engine: a heap, the machine on it, and the environments, libraries and
// settings that evaluation needs. Its functions that run code are safe points, and report as
// `machine::call` does: they return `failure`, and `last_fault` says why.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "inlay/detail/compiler/compiler.hpp"
#include "inlay/detail/evaluator/catalog.hpp"
#include "inlay/detail/evaluator/library.hpp"
#include "inlay/detail/memory/identity_table.hpp"
#include "inlay/detail/text/file_writer.hpp"
#include "inlay/detail/vm/cell.hpp"
#include "inlay/detail/vm/machine.hpp"
#include "inlay/detail/vm/top_level.hpp"

namespace inlay::detail {

struct code_file;
struct job;
struct node;
struct task;

struct runtime_settings {
  bool files = false;
  bool process = false;
  bool fold_case = false;
  optimization optimize = optimization::full;
  std::uint64_t step_limit = 0;  // zero is no limit
  std::size_t memory_limit = 0;  // zero is no limit
  std::size_t depth_limit = 0;   // in calls; zero is the default
  std::size_t stack_limit = 0;   // in bytes of C++ stack; zero finds it from the thread
  std::vector<std::string> library_path;
  // From a name such as "(game ai)" to the text of that library.
  std::function<std::optional<std::string>(std::string_view)> load_library;
  std::string file_root;
  std::vector<std::string> command_line;
  // Where the standard output and error ports write. Empty means the process's own.
  std::function<void(std::string_view)> output;
  std::function<void(std::string_view)> error_output;
  // The hook for disassembly. If set, it is called with each top-level form of the host's texts,
  // after the form has run. It may raise and return false, which ends the text with that error.
  std::function<bool(function& form)> after_form;
};

// The path by which to open a file, or else why a script may not.
struct reached_path {
  std::string path;
  std::string obstacle = {};  // NOLINT(readability-redundant-string-init)
};

// The hook for mocks. It is asked whenever code that is not inlay's own comes to see a built-in.
struct built_in_chooser {
  virtual ~built_in_chooser() = default;
  virtual cell& instead_of(cell& built_in) = 0;
};

class runtime : public machine {
 public:
  runtime(memory_source& from, dispatcher loop, const catalog& built_in_rows,
          runtime_settings chosen);
  ~runtime() override;

  runtime_settings settings;
  // A chain of the expander's tasks that can be used again. It is dropped when marking begins.
  word spare_tasks;

  // Output: runtime.inl ---------------------------------------------------------------------------

  // Each outermost call ends by sending what scripts have written, and fails if any of it is lost.
  output_ledger outputs;
  // What was lost in a call that had failed already, until the host is told of that failure.
  mutable std::string also_lost;

  // These hide the machine's functions of the same names, so as to send the output afterwards.
  word call(word procedure, std::span<const word> given) {
    return with_output_sent(machine::call(procedure, given));
  }
  template <class... Rest>
  word resume_fiber(fiber& resumed, Rest... rest) {
    return with_output_sent(machine::resume_fiber(resumed, rest...));
  }

  // Running texts: runtime.inl --------------------------------------------------------------------

  // `bytes` is a text as it was saved: any byte-order mark and line ends are dealt with.
  word evaluate_text(top_level& where, std::string_view bytes, std::string_view name);
  // For the host, so the access settings do not apply.
  word evaluate_file(top_level& where, std::string_view path);

  // These two raise, as a native does. They are safe points.
  // The forms of a text. `source_flags` are for its source; `folded` is set if it used folding.
  word read_text(std::string_view bytes, std::string_view name, std::uint16_t source_flags,
                 bool& folded);
  // A procedure of no arguments that runs the job's next form, or #f if there is none.
  word next_form(job& running);

  // A call for which an error with no position of its own points at `where`.
  word call_at(position where, word procedure, word argument);

  // Reloading: reload.inl -------------------------------------------------------------------------

  // As `evaluate_file`, but the file may replace its own constants and keeps its record types and
  // libraries, and if it fails, every binding is as it was.
  INLAY_COLD word reload(top_level& where, std::string_view path);
  bool reloading() const { return reloads_ != 0; }
  class reloading_scope {
   public:
    explicit reloading_scope(runtime& vm) : vm_(vm) { ++vm_.reloads_; }
    reloading_scope(const reloading_scope&) = delete;
    reloading_scope& operator=(const reloading_scope&) = delete;
    ~reloading_scope() { --vm_.reloads_; }

   private:
    runtime& vm_;
  };
  word define_constant(cell& variable, word value);
  bool may_replace_constant(const cell& variable) const;
  // A new record type. During a reload, the type in the cell `global` is kept if it is the same.
  word record_type_for(word name, word field_names, word global);

  // Environments: environments.inl ----------------------------------------------------------------

  top_level& globals() const { return globals_.as<top_level>(); }
  // Where inlay's own code is evaluated.
  top_level& built_ins() const { return built_ins_.as<top_level>(); }
  top_level& make_child(top_level& parent) { return top_level::make(*this, 0, parent); }

  // The variable that `name` means there. It is made if need be, and stays the same cell while
  // anything holds it.
  cell& variable_named(top_level& where, symbol& name);
  // True if `name` is a keyword or has a value there.
  bool is_defined(top_level& where, symbol& name) { return variable_named(where, name).is_bound(); }
  // As a script's `define`. It raises, and returns `failure`, if the variable is a constant.
  word define(cell& variable, word value, word keyword = unspecified);
  // `transformer` is a procedure from a form to the form that replaces it.
  word define_syntax(top_level& where, symbol& name, word transformer, std::string_view usage);
  // Makes a new cell follow the cell of the same name in the parent environment, or else the
  // built-in.
  void inherit(cell& fresh);
  // Makes `local` stand for `origin`, as an import does.
  void link(cell& local, cell& wanted);
  // Null unless there have been mocks.
  std::unique_ptr<built_in_chooser> choose_built_in;
  // Lets `true`, `false` and `null` stand for the names with capitals.
  void bind_folded_names(top_level& where);

  word built_in(std::string_view name) override;
  // The cell of a built-in or a special form, which is unbound if the settings forbid it. Null if
  // there is none, or if it needs an import and `hidden_too` is not set.
  cell* built_in_cell(symbol& name, bool hidden_too);
  // The procedure for a row that is written in Scheme. `home` is its library, if it has one.
  word make_unread_procedure(const builtin& row, symbol& name, word home = unspecified);
  const catalog& built_in_catalog() const { return catalog_; }

  // Instances of scripts: instances.inl -----------------------------------------------------------

  cell& own_cell(word within, cell& shared) override;

  // Libraries: libraries.inl ----------------------------------------------------------------------

  // `name` is such as "(game audio)". All that is defined in the result is exported.
  INLAY_COLD top_level& define_host_library(std::string_view name);

  // Advice: unbound.inl ---------------------------------------------------------------------------

  INLAY_COLD word raise_unbound(const cell& variable) override;

  // Access: access.inl ----------------------------------------------------------------------------

  INLAY_COLD reached_path reach(const code_file& file, last_link last = last_link::followed);
  // The path by which to open a file that a script has named. If the settings forbid it, this
  // raises and returns nothing.
  INLAY_COLD std::optional<std::string> permitted_path(std::string_view path, last_link last);
  // These three are as `read_text`. The second is for `load`, and the third for the `include` that
  // stands at `form`.
  word read_code_file(const code_file& file, const reached_path& found, bool& folded,
                      position named_at);
  word read_script_file(std::string_view path, bool& folded, position named_at = {});
  word read_included_file(const job* running, position form, std::string_view path, bool& folded,
                          position named_at);
  bool permits(availability reach) const;

 protected:
  bool compile(function& target) override;
  void visit_roots() override;

 private:
  word with_output_sent(word result) { return outputs.is_due() ? send_output(result) : result; }
  INLAY_COLD word send_output(word result);
  INLAY_COLD word refuse_access(std::string_view name, const reached_path& refused,
                                position named_at);
  word run_text(const host_entry& entry, top_level& where, std::string_view bytes,
                std::string_view name, std::uint16_t source_flags);
  word expand_next(job& running);
  word procedure_for(word lambda);
  bool define_directly(const node& form);
  word make_built_in(const builtin& row, symbol& name);
  bool expand_built_in(function& target) override;

  const catalog& catalog_;
  word built_ins_;
  word globals_;
  unsigned reloads_ = 0;  // under way
};

}  // namespace inlay::detail
