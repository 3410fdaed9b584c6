// The inlay command.
#include <cstdio>
#include <inlay/version.hpp>
#include <string_view>
#include <variant>
#include <vector>

#include "arguments.hpp"
#include "modes.hpp"
#include "terminal.hpp"

namespace {

int run(cli::arguments& given) {
  if (given.help || given.version) {
    const std::string_view text = given.help ? cli::usage : "inlay " INLAY_VERSION "\n";
    std::fwrite(text.data(), 1, text.size(), stdout);
    return cli::status_success;
  }
  if (given.check_only) return cli::check_programs(given);
  if (given.programs.empty()) {
    if (cli::is_terminal(stdin)) return cli::run_repl(given);
    given.programs.push_back({cli::program::kind::standard_input, "-"});
  }
  return cli::run_programs(given);
}

}  // namespace

int main(int argc, char** argv) {
  const std::vector<std::string_view> words(argv + (argc > 0 ? 1 : 0), argv + argc);
  auto parsed = cli::parse_arguments(words);
  if (const auto* refused = std::get_if<cli::bad_usage>(&parsed)) {
    std::fprintf(stderr, "inlay: %s\nTry inlay --help.\n", refused->message.c_str());
    return cli::status_bad_usage;
  }

  cli::survive_closed_pipes();
  const int status = run(std::get<cli::arguments>(parsed));
  if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
    std::fputs("inlay: cannot write to standard output\n", stderr);
    return status == cli::status_success ? cli::status_error : status;
  }
  return status;
}
