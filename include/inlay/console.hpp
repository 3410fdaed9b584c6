// The parts of an interactive console, for one environment. None of them runs a script's code or
// changes a binding.
#pragma once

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

 private:
  environment scope_;
};

}  // namespace inlay

// The engine has none of these, so they are compiled here in either mode.
#include "inlay/detail/console/checker.inl"
#include "inlay/detail/console/console.inl"
#include "inlay/detail/console/dry_run.inl"
#include "inlay/detail/console/names.inl"
#include "inlay/detail/console/signatures.inl"
