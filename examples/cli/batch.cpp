// Running or checking the programs that the command line names.
#include <algorithm>
#include <cstdio>
#include <string>
#include <vector>

#include "modes.hpp"
#include "session.hpp"
#include "terminal.hpp"

namespace cli {
namespace {

// The text of a program that is a file is its path.
inlay::result<std::string> text_of(const program& given) {
  if (given.source != program::kind::standard_input) return given.text;
  std::string text = read_through(EOF);
  if (std::ferror(stdin) != 0) return unreadable_input();
  return text;
}
const char* name_of(const program& given) {
  return given.source == program::kind::standard_input ? "<stdin>" : "<command line>";
}

bool prints(const program& given) { return given.source == program::kind::printed_code; }

inlay::result<void> run_program(session& current, const program& given) {
  const inlay::result<std::string> code = text_of(given);
  if (!code) return code.error();
  const auto outcome = given.source == program::kind::file
                           ? current.vm().try_eval_file(given.text)
                           : current.vm().try_eval(*code, name_of(given));
  if (!outcome) return outcome.error();
  if (!prints(given)) return {};
  return outcome->try_repr().transform([&](const std::string& text) { current.print(text); });
}

std::vector<inlay::error> mistakes_in(const session& current, const program& given) {
  if (given.source == program::kind::file) return current.console().check_file(given.text);
  const inlay::result<std::string> code = text_of(given);
  if (!code) return {code.error()};
  return current.console().check_text(*code, name_of(given));
}

}  // namespace

int run_programs(const arguments& given) {
  session current(given);
  if (given.disassemble || std::any_of(given.programs.begin(), given.programs.end(), prints)) {
    current.watch_output();
  }

  for (const program& next : given.programs) {
    const inlay::result<void> outcome = run_program(current, next);
    if (outcome) continue;
    if (is_exit(outcome.error())) return outcome.error().exit_code();
    report(outcome.error());
    return status_error;
  }
  return status_success;
}

int check_programs(const arguments& given) {
  const session current(given);
  int status = status_success;
  for (const program& next : given.programs) {
    const bool is_file = next.source == program::kind::file;
    for (const inlay::error& mistake : mistakes_in(current, next)) {
      // What concerns the whole text is put at its start, where an editor can show it.
      inlay::source_location at = mistake.location();
      if (at.line == 0) at = {is_file ? next.text : name_of(next), 1, 1};
      const std::string place =
          at.file + ':' + std::to_string(at.line) + ':' + std::to_string(at.column) + ':';
      write_error(in_colour(stderr, colour::red, place) + ' ' + mistake.message() + '\n');
      status = status_error;
    }
  }
  return status;
}

}  // namespace cli
