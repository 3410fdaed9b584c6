// Where the REPL's lines come from. Nothing here knows of the interpreter.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace cli {

class line_input {
 public:
  virtual ~line_input() = default;

  // A line with its newline. It is empty at the end of the input, and if a signal arrives first.
  virtual std::string read(const std::string& prompt) = 0;
  // Adds to the history, if there is one.
  virtual void remember(const std::string& /*entry*/) {}
};

// What the last word of `line` could become, given where that word starts.
using completer = std::function<std::vector<std::string>(std::string_view line, std::size_t start)>;

// An editor if the command was built with libedit and is on a terminal, and otherwise plain input.
std::unique_ptr<line_input> open_line_input(const completer& complete);

}  // namespace cli
