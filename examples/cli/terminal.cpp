#include "terminal.hpp"

#include <csignal>
#include <cstdlib>

#ifdef _WIN32
#include <io.h>
#else
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>
#endif

namespace cli {
namespace {

constexpr std::size_t usual_columns = 80;

std::string_view from_environment(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

}  // namespace

#ifdef _WIN32

bool is_terminal(std::FILE* stream) { return _isatty(_fileno(stream)) != 0; }
std::size_t output_columns() { return usual_columns; }
void on_interrupt(void (*handler)(int)) { std::signal(SIGINT, handler); }
void survive_closed_pipes() {}
bool keys_are_waiting() { return false; }

#else

bool is_terminal(std::FILE* stream) { return isatty(fileno(stream)) != 0; }

std::size_t output_columns() {
  winsize size{};
  const bool known = ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col != 0;
  return known ? size.ws_col : usual_columns;
}

// std::signal would have an interrupted read start again.
void on_interrupt(void (*handler)(int)) {
  struct sigaction action {};
  action.sa_handler = handler;
  sigaction(SIGINT, &action, nullptr);
}

void survive_closed_pipes() { std::signal(SIGPIPE, SIG_IGN); }

bool keys_are_waiting() {
  pollfd keyboard = {STDIN_FILENO, POLLIN, 0};
  return poll(&keyboard, 1, 0) > 0;
}

#endif

std::string in_colour(std::FILE* stream, colour chosen, std::string_view text) {
  const std::string_view kind = from_environment("TERM");
  if (!is_terminal(stream) || !from_environment("NO_COLOR").empty() || kind.empty() ||
      kind == "dumb")
    return std::string(text);
  return ("\x1b[" + std::to_string(static_cast<int>(chosen))).append("m").append(text) + "\x1b[0m";
}

std::string read_through(int last) {
  std::string text;
  for (int c = std::getchar(); c != EOF; c = std::getchar()) {
    text += static_cast<char>(c);
    if (c == last) break;
  }
  return text;
}

bool write_error(std::string_view text) {
  std::fflush(stdout);
  return std::fwrite(text.data(), 1, text.size(), stderr) == text.size();
}

}  // namespace cli
