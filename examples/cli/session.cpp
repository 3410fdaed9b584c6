#include "session.hpp"

#include <algorithm>
#include <cstdio>
#include <inlay/inlay.hpp>
#include <string>
#include <string_view>

namespace cli {
namespace {

// Reads standard input up to and including `last`, or to its end.
std::string read_through(int last) {
  std::string text;
  for (int c = std::getchar(); c != EOF; c = std::getchar()) {
    text += static_cast<char>(c);
    if (c == last) break;
  }
  return text;
}

void write_error(std::string_view text) {
  std::fflush(stdout);
  std::fwrite(text.data(), 1, text.size(), stderr);
}

inlay::options options_for(const arguments& given) {
  inlay::options chosen;
  chosen.access = given.sandbox ? inlay::access::none : inlay::access::all;
  chosen.limits = {.steps = given.max_steps, .memory = given.max_memory};
  chosen.fold_case = given.fold_case;
  chosen.library_path = given.library_path;
  return chosen;
}

class session {
 public:
  explicit session(const arguments& given) : vm_(options_for(given)) {
    auto& settings = inlay::detail::engine_of(vm_).settings;
    settings.command_line = given.command_line;
    if (given.disassemble) {
      settings.disassembly = [this](std::string_view listing) { write(listing); };
    }
  }
  session(const session&) = delete;
  session& operator=(const session&) = delete;

  // Sends the script's output through this session, so that `start_line` knows where it ended.
  // A sink is not told when a script flushes, so this one flushes every time.
  void watch_output() {
    vm_.set_output([this](std::string_view text) { write(text); });
    vm_.set_error_output(write_error);
  }

  void start_line() {
    if (line_open_) write("\n");
  }

  void print(std::string_view line) {
    start_line();
    write(line);
    write("\n");
  }

  inlay::result<inlay::value> evaluate(std::string_view code, std::string_view name) {
    return vm_.try_eval(code, name);
  }

  inlay::result<inlay::value> run(const program& next) {
    if (next.source == program::kind::file) return vm_.try_eval_file(next.text);
    if (next.source == program::kind::standard_input) return evaluate(read_through(EOF), "<stdin>");
    return evaluate(next.text, "<command line>");
  }

 private:
  void write(std::string_view text) {
    if (text.empty()) return;
    std::fwrite(text.data(), 1, text.size(), stdout);
    std::fflush(stdout);
    line_open_ = !text.ends_with('\n');
  }

  bool line_open_ = false;
  inlay::interpreter vm_;
};

bool is_exit(const inlay::error& failed) { return failed.kind() == inlay::error_kind::exit; }

void report(const inlay::error& failed) { write_error(std::string(failed.what()) + '\n'); }

}  // namespace

int run_programs(const arguments& given) {
  const auto prints = [](const program& p) { return p.source == program::kind::printed_code; };
  session current(given);
  if (given.disassemble || std::ranges::any_of(given.programs, prints)) current.watch_output();

  for (const program& next : given.programs) {
    const auto outcome = current.run(next);
    if (!outcome) {
      if (is_exit(outcome.error())) return outcome.error().exit_code();
      report(outcome.error());
      return status_error;
    }
    if (prints(next)) current.print(outcome->repr());
  }
  return status_success;
}

int run_repl(const arguments& given) {
  session current(given);
  current.watch_output();
  for (;;) {
    std::fputs("> ", stdout);
    std::fflush(stdout);
    const std::string line = read_through('\n');
    if (line.empty()) break;

    const auto outcome = current.evaluate(line, "<repl>");
    current.start_line();
    if (outcome) {
      if (const std::string text = outcome->repr(); text != "#<void>") current.print(text);
    } else if (is_exit(outcome.error())) {
      return outcome.error().exit_code();
    } else {
      report(outcome.error());
    }
  }
  std::fputs("\n", stdout);
  return status_success;
}

}  // namespace cli
