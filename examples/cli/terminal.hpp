// The standard streams, and what they are attached to. Nothing here knows of the interpreter.
#pragma once

#include <cstddef>
#include <cstdio>
#include <string>
#include <string_view>

namespace cli {

bool is_terminal(std::FILE* stream);
// Of standard output; 80 if it is no terminal.
std::size_t output_columns();

enum class colour { red = 31, cyan = 36 };

// `text` itself, unless `stream` is a terminal whose user wants colour.
std::string in_colour(std::FILE* stream, colour chosen, std::string_view text);

// Reads standard input up to and including `last`, or to its end, or until a signal arrives or the
// read fails. After those two, `ferror` and `errno` say which.
std::string read_through(int last);
// Writes to standard error, after what is waiting for standard output. False if it fails.
bool write_error(std::string_view text);

// Has Ctrl-C call `handler`, and end any wait for input.
void on_interrupt(void (*handler)(int));
// Makes a write to a closed pipe fail as any other does, and not end the process.
void survive_closed_pipes();
// True if more keys have arrived already, as they do when text is pasted.
bool keys_are_waiting();

}  // namespace cli
