#include "session.hpp"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <string>
#include <system_error>

#include "terminal.hpp"

namespace cli {
namespace {

inlay::options options_for(const arguments& given) {
  inlay::options chosen;
  chosen.access = given.sandbox ? inlay::access::none : inlay::access::all;
  chosen.limits = {.steps = given.max_steps, .memory = given.max_memory};
  chosen.fold_case = given.fold_case;
  chosen.library_path = given.library_path;
  chosen.command_line = given.command_line;
  return chosen;
}

}  // namespace

session::session(const arguments& given) : vm_(options_for(given)) {
  if (given.disassemble) {
    console().set_disassembly_output([this](std::string_view listing) { write(listing); });
  }
}

void session::watch_output() {
  vm_.set_output([this](std::string_view text) {
    if (!write(text)) fail_script("standard output");
  });
  vm_.set_error_output([this](std::string_view text) {
    if (!write_error(text)) fail_script("standard error");
  });
}

// The script gets the file error that it would have got without a sink.
void session::fail_script(const char* stream) const {
  const int cause = errno;
  console().fail_output(stream, cause);
}

// A sink is not told when a script flushes, so this one flushes every time.
bool session::write(std::string_view text) {
  if (text.empty()) return true;
  line_open_ = !text.ends_with('\n');
  return std::fwrite(text.data(), 1, text.size(), stdout) == text.size() &&
         std::fflush(stdout) == 0;
}

void session::start_line() {
  if (line_open_) write("\n");
}

void session::print(std::string_view line) {
  start_line();
  write(line);
  write("\n");
}

inlay::error unreadable_input() {
  const std::string problem = std::generic_category().message(errno);
  return inlay::error("cannot read standard input: " + problem);
}

void report(const inlay::error& failed) {
  const std::string_view whole = failed.what();
  const std::size_t first_line = (std::min)(whole.find('\n'), whole.size());
  write_error(
      in_colour(stderr, colour::red, whole.substr(0, first_line)).append(whole.substr(first_line)) +
      '\n');
}

}  // namespace cli
