// The parts of an interactive console, for one environment. None of them runs a script's code or
// changes a binding.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "inlay/interpreter.hpp"

namespace inlay {

class console {
 public:
  explicit console(environment scope) : scope_(std::move(scope)) {}

  // False if `text` stops inside a list, string or comment, so that more of it should be read.
  bool is_complete(std::string_view text) const;
  // The keywords and bound variables whose names start with `prefix`, in order.
  std::vector<std::string> completions(std::string_view prefix) const;
  // How to use `name`, and the host's doc string, in lines. Empty if nothing is known of it.
  std::string help(std::string_view name) const;
  result<std::string> try_help(std::string_view name) const;

  // Compiles a text and returns its syntax errors, unbound names and wrong argument counts, in
  // order. What stops the check, such as an unreadable file or a limit, is the last of them.
  std::vector<error> check_text(std::string_view text,
                                std::string_view name = detail::hosting::unnamed_code) const;
  std::vector<error> check_file(const detail::hosting::path_text& path) const;

  // These three return lines with no final newline. `width` is the length of line to aim for.

  // A result as a REPL shows it: `pretty` for each of its values, and nothing if it is unspecified.
  std::string show(const value& shown, std::size_t width = default_width) const;
  result<std::string> try_show(const value& shown, std::size_t width = default_width) const;
  // The forms of `text` with their macros and derived forms expanded. `name` is for errors.
  std::string expand(std::string_view text, std::string_view name = detail::hosting::unnamed_code,
                     std::size_t width = default_width) const;
  result<std::string> try_expand(std::string_view text,
                                 std::string_view name = detail::hosting::unnamed_code,
                                 std::size_t width = default_width) const;
  // The bytecode of each form of `text`. A form that is the name of a procedure lists that
  // procedure.
  std::string disassemble(std::string_view text,
                          std::string_view name = detail::hosting::unnamed_code) const;
  result<std::string> try_disassemble(std::string_view text,
                                      std::string_view name = detail::hosting::unnamed_code) const;

  // These three concern the whole interpreter, and not only this environment.

  // From now on `sink` gets the bytecode of each top-level form that the host evaluates, after the
  // form has run. An empty function turns that off.
  void set_disassembly_output(std::function<void(std::string_view)> sink) const;
  // The steps of the latest call from the host, as the step limit counts them. Ask straight after
  // a call that succeeded: the next call, even of a console, starts the count again.
  std::uint64_t steps_used() const;
  // For an output sink whose own write has failed with that value of `errno`. When the sink
  // returns, the script gets a file error that names `destination`. If `interrupt()` cut the write
  // short, the script is interrupted instead. It does nothing when no script is running.
  void fail_output(std::string_view destination, int error_number) const;

 private:
  static constexpr std::size_t default_width = 80;

  environment scope_;
};

}  // namespace inlay

// The engine has none of these, so they are compiled here in either mode.
#include "inlay/detail/console/checker.inl"
#include "inlay/detail/console/console.inl"
#include "inlay/detail/console/dry_run.inl"
#include "inlay/detail/console/inspection.inl"
#include "inlay/detail/console/names.inl"
#include "inlay/detail/console/signatures.inl"
