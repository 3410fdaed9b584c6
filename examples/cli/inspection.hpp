// What the REPL shows of values and of code. It looks inside the engine, as no other host should.
// Each function gives whole lines with no final newline, can be interrupted, and runs no script.
#pragma once

#include <cstddef>
#include <inlay/inlay.hpp>
#include <string>
#include <string_view>

namespace cli {

inline constexpr std::string_view entry_name = "<repl>";

// As `write` would, indented to fit the terminal. Empty for no value; several get a line each.
inlay::result<std::string> pretty(const inlay::environment& scope, const inlay::value& shown);

// `code` with its macros and derived forms expanded.
inlay::result<std::string> expansion(const inlay::environment& scope, std::string_view code);

// The bytecode of the procedure that `code` names, or else of `code` itself.
inlay::result<std::string> bytecode(const inlay::environment& scope, std::string_view code);

}  // namespace cli
