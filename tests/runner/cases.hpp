// The format of script tests.
//
//   == the title of a case, which gets a fresh interpreter with all access, in a scratch folder
//   (define x '(1 2))
//   (car x) ;=> 1
//   (car 5) ;=> error: expected a pair
//   (list 1
//         2)
//   => (1 2)
//
// A check is `;=> ` at the end of a line or `=> ` at the start of one. It gives the last value, as
// `write` prints it, of the code since the previous check, or words in the first line of its error.
// Code after the last check must not fail. A title that ends in [slow] is skipped under collection
// stress. In a Markdown file, each block fenced as `scheme` is a case, named after its heading.
//
// Where inlay is built without files, a case that names a way to reach one still runs, and must end
// cleanly, but counts as skipped if its checks do not hold.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace runner {

struct step {
  std::string code;
  std::optional<std::string> expected;
  int line = 0;  // where it ends
};

struct script_case {
  std::string title;
  int line = 0;
  std::vector<step> steps;
};

std::vector<script_case> parse_script(std::string_view text);
std::vector<script_case> parse_markdown(std::string_view text);

// True if its code names a procedure or form that opens, tests or deletes a file, or a check names
// the file of a library.
bool uses_files(const script_case& tested);

// What a step came to: a written value, or the first line of an error.
struct outcome {
  bool failed = false;
  std::string text;
};

bool satisfies(const outcome& got, const std::optional<std::string>& expected);

}  // namespace runner
