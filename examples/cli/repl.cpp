// The read-eval-print loop, and its commands.
#include <algorithm>
#include <atomic>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <optional>
#include <string>
#include <vector>

#include "line_input.hpp"
#include "modes.hpp"
#include "session.hpp"
#include "terminal.hpp"

namespace cli {
namespace {

// All that the signal handler can reach.
std::atomic<const inlay::interpreter*> interruptible = nullptr;
std::atomic<bool> interrupted = false;

void handle_interrupt(int /*signal*/) {
  on_interrupt(handle_interrupt);  // Windows forgets it each time
  interrupted = true;
  if (const inlay::interpreter* vm = interruptible) vm->interrupt();
}

constexpr std::string_view entry_name = "<repl>";
constexpr std::string_view blanks = " \t\r\n";

std::string_view trimmed(std::string_view text) {
  text.remove_prefix((std::min)(text.find_first_not_of(blanks), text.size()));
  return text.substr(0, text.find_last_not_of(blanks) + 1);
}

// Some terminals start a new line as soon as the last column is written.
std::size_t line_width() { return output_columns() - 1; }

class repl {
 public:
  explicit repl(const arguments& given) : session_(given) {
    session_.watch_output();
    interruptible = &session_.vm();
    on_interrupt(handle_interrupt);
  }
  repl(const repl&) = delete;
  repl& operator=(const repl&) = delete;
  ~repl() { interruptible = nullptr; }

  int run() {
    if (is_terminal(stdout)) session_.print("inlay " INLAY_VERSION ". Type ,help for help.");
    while (!status_) {
      const std::string entry = read_entry();
      if (trimmed(entry).empty()) continue;
      input_->remember(std::string(trimmed(entry)));
      if (trimmed(entry).starts_with(',')) {
        obey(trimmed(entry));
      } else {
        show(session_.vm().try_eval(entry, entry_name));
      }
    }
    return *status_;
  }

 private:
  struct command {
    std::string_view name;
    std::string_view operand;  // in brackets if it may be left out
    std::string_view meaning;
    void (repl::*obey)(std::string_view operand);
  };

  void help(std::string_view name) {
    if (name.empty()) return list_commands();
    const inlay::result<std::string> text = session_.console().try_help(name);
    if (!text || !text->empty()) return show_lines(text);
    complain(inlay::error(std::string("nothing is named ").append(name)));
  }

  void time(std::string_view code) {
    const auto start = std::chrono::steady_clock::now();
    const inlay::result<inlay::value> outcome = session_.vm().try_eval(code, entry_name);
    const std::chrono::duration<double, std::milli> took = std::chrono::steady_clock::now() - start;
    const auto steps = session_.console().steps_used();
    show(outcome);
    if (!outcome) return;
    std::printf("; %.3f ms, %s steps\n", took.count(), std::to_string(steps).c_str());
  }

  void expand(std::string_view code) {
    show_lines(session_.console().try_expand(code, entry_name, line_width()));
  }
  void disassemble(std::string_view code) {
    show_lines(session_.console().try_disassemble(code, entry_name));
  }
  void quit(std::string_view /*nothing*/) { status_ = status_success; }

  // In the order of their names.
  static constexpr command commands[] = {
      {"disassemble", "CODE", "list the bytecode of a procedure, or of any code",
       &repl::disassemble},
      {"expand", "CODE", "show CODE with its macros expanded", &repl::expand},
      {"help", "[NAME]", "show how to use a form or a procedure", &repl::help},
      {"quit", "", "leave, as Ctrl-D does", &repl::quit},
      {"time", "CODE", "run CODE, and show the time and the steps that it took", &repl::time},
  };

  static std::string usage_of(const command& known) {
    return std::string(",").append(known.name).append(" ").append(known.operand);
  }

  void list_commands() {
    constexpr std::size_t usage_width = 20;
    for (const command& each : commands) {
      std::string line = usage_of(each);
      line.resize(usage_width, ' ');
      session_.print(line.append(each.meaning));
    }
    session_.print("Ctrl-C stops the running code, or drops the entry. Definitions are kept.");
  }

  // Any start of a command's name will do.
  void obey(std::string_view entry) {
    const std::string_view name = entry.substr(1, entry.find_first_of(" \t\r\n(") - 1);
    const std::string_view operand = trimmed(entry.substr(1 + name.size()));
    const command* found = std::find_if(
        std::begin(commands), std::end(commands),
        [&](const command& each) { return !name.empty() && each.name.starts_with(name); });
    if (found == std::end(commands)) {
      complain(inlay::error(std::string("there is no command ,").append(name) + "; try ,help"));
    } else if (operand.empty() && found->operand == "CODE") {
      complain(inlay::error("usage: " + usage_of(*found)));
    } else {
      (this->*found->obey)(operand);
    }
  }

  std::vector<std::string> complete(std::string_view line, std::size_t start) const {
    if (line.substr(0, start) != ",") return session_.console().completions(line.substr(start));
    std::vector<std::string> names;
    for (const command& each : commands) {
      if (each.name.starts_with(line.substr(start))) names.emplace_back(each.name);
    }
    return names;
  }

  // Lines up to the first that completes a text. At the end of the input it is what there is.
  std::string read_entry() {
    std::string entry;
    for (;;) {
      interrupted = false;
      const std::string line = input_->read(entry.empty() ? "> " : "  ");
      if (!interrupted && std::ferror(stdin) != 0) {
        report(unreadable_input());
        status_ = status_error;
        return {};
      }
      if (!line.ends_with('\n')) session_.write("\n");
      if (interrupted) return {};
      if (line.empty() && entry.empty()) status_ = status_success;
      entry += line;
      if (line.empty() || trimmed(entry) == "," || session_.console().is_complete(entry))
        return entry;
    }
  }

  void show(const inlay::result<inlay::value>& outcome) {
    if (!outcome) return complain(outcome.error());
    inlay::result<std::string> text = session_.console().try_show(*outcome, line_width());
    if (text && !text->empty()) text = in_colour(stdout, colour::cyan, *text);
    show_lines(text);
  }

  void show_lines(const inlay::result<std::string>& text) {
    if (!text) return complain(text.error());
    start_line();
    if (!text->empty()) session_.print(*text);
  }

  void complain(const inlay::error& failed) {
    start_line();
    if (is_exit(failed)) {
      status_ = failed.exit_code();
    } else {
      report(failed);
    }
  }

  void start_line() {
    if (interrupted.exchange(false)) {
      // The terminal has echoed ^C, and a read or a write may have been cut short.
      session_.note_open_line();
      std::clearerr(stdin);
      std::clearerr(stdout);
    }
    session_.start_line();
  }

  session session_;
  std::unique_ptr<line_input> input_ = open_line_input(
      [this](std::string_view line, std::size_t start) { return complete(line, start); });
  std::optional<int> status_;
};

}  // namespace

int run_repl(const arguments& given) { return repl(given).run(); }

}  // namespace cli
