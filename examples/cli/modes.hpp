// What one run of the command can do. Each function returns its exit status.
#pragma once

#include "arguments.hpp"

namespace cli {

inline constexpr int status_success = 0;
inline constexpr int status_error = 1;
inline constexpr int status_bad_usage = 2;

// Runs the programs in order, and stops at the first that fails or exits.
int run_programs(const arguments& given);

// Reports the mistakes of each program, which it takes on its own.
int check_programs(const arguments& given);

// Evaluates each entry from standard input and writes its value. An error ends only that entry.
int run_repl(const arguments& given);

}  // namespace cli
