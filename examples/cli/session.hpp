// The interpreter of one run of the command, and what it writes.
#pragma once

#include <inlay/console.hpp>
#include <inlay/inlay.hpp>
#include <string_view>

#include "arguments.hpp"

namespace cli {

class session {
 public:
  explicit session(const arguments& given);
  session(const session&) = delete;
  session& operator=(const session&) = delete;

  inlay::interpreter& vm() { return vm_; }
  inlay::console console() const { return inlay::console(vm_.globals()); }

  // Sends the script's output through this session, so that `start_line` knows where it ended.
  void watch_output();
  // If it is false, `errno` says why.
  bool write(std::string_view text);
  void start_line();
  // For when the terminal has echoed something.
  void note_open_line() { line_open_ = true; }
  // Writes `line` on a line of its own.
  void print(std::string_view line);

 private:
  void fail_script(const char* stream) const;

  bool line_open_ = false;
  inlay::interpreter vm_;
};

inline bool is_exit(const inlay::error& failed) { return failed.kind() == inlay::error_kind::exit; }

// For a read of standard input that has just failed.
inlay::error unreadable_input();

// Writes the whole error to standard error.
void report(const inlay::error& failed);

}  // namespace cli
