// The command line, parsed. Nothing here knows of the interpreter.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace cli {

inline constexpr std::string_view usage = R"(usage: inlay [OPTION...] FILE [ARG...]
       inlay [OPTION...] -e CODE [ARG...]
       inlay [OPTION...] -p CODE [ARG...]
       inlay [OPTION...] --check FILE...
       inlay [OPTION...]

  FILE                run a program; - is standard input
  -e CODE             run CODE
  -p CODE             run CODE and write its last value
  --check FILE...     report mistakes as file:line:column: message, and run nothing
With none of these, inlay is a REPL on a terminal, and otherwise runs standard input.

  -I DIR              look for libraries in DIR
  --fold-case         read names without regard to case
  --sandbox           allow no files, standard input, environment or command line
  --max-steps N       stop the program after N steps
  --max-memory BYTES  stop the program if it keeps more; K, M or G may follow
  --disassemble       list the bytecode of each top-level form after it runs
  --version           print the version
  --help              print this text

Exit status: 0, the program's exit code, 1 for an uncaught error or a mistake that
--check found, 2 for bad usage.
)";

struct program {
  enum class kind { file, standard_input, code, printed_code };

  kind source;
  std::string text;  // a path or the code itself
};

struct arguments {
  std::vector<program> programs;          // run in order, in one interpreter
  std::vector<std::string> command_line;  // as the script sees it
  std::vector<std::string> library_path;
  std::uint64_t max_steps = 0;  // zero is no limit
  std::size_t max_memory = 0;   // zero is no limit
  bool check_only = false;
  bool fold_case = false;
  bool sandbox = false;
  bool disassemble = false;
  bool version = false;
  bool help = false;
};

struct bad_usage {
  std::string message;
};

// `words` does not include the command's own name.
std::variant<arguments, bad_usage> parse_arguments(std::span<const std::string_view> words);

}  // namespace cli
