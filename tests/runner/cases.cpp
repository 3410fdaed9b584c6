#include "cases.hpp"

#include <algorithm>
#include <cctype>
#include <iterator>
#include <utility>

namespace runner {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;
constexpr std::string_view blanks = " \t\r\n";

std::string_view trim(std::string_view text) {
  const std::size_t first = text.find_first_not_of(blanks);
  return first == nowhere ? "" : text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(line.size() + (line.size() < text.size() ? 1 : 0));
  return line;
}

void add_line(script_case& current, std::string_view line, int number) {
  std::optional<std::string> expected;
  if (line.starts_with("=> ")) {
    expected = trim(line.substr(3));
    line = "";
  } else if (const std::size_t mark = line.find(";=> "); mark != nowhere) {
    expected = trim(line.substr(mark + 4));
    line = line.substr(0, mark);
  }

  if (current.steps.empty() || current.steps.back().expected) {
    if (!expected && trim(line).empty()) return;
    current.steps.emplace_back();
  }
  step& open = current.steps.back();
  open.code.append(line).append("\n");
  open.expected = std::move(expected);
  open.line = number;
}

// Spells each (quote atom) as 'atom.
std::string abbreviate_quotes(std::string text) {
  constexpr std::string_view opening = "(quote ";
  for (std::size_t at = text.find(opening); at != nowhere; at = text.find(opening, at + 1)) {
    const std::size_t end = text.find_first_of("() ", at + opening.size());
    if (end == nowhere || text[end] != ')') continue;
    text.erase(end, 1).erase(at + 1, opening.size() - 1);
    text[at] = '\'';
  }
  return text;
}

bool contains_words(std::string_view text, std::string_view words) {
  const auto is_letter = [](char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0; };
  const auto splits_a_word = [&](std::size_t at) {
    return at > 0 && at < text.size() && is_letter(text[at - 1]) && is_letter(text[at]);
  };
  for (std::size_t at = text.find(words); at != nowhere; at = text.find(words, at + 1)) {
    if (!splits_a_word(at) && !splits_a_word(at + words.size())) return true;
  }
  return false;
}

bool is_file_operation(std::string_view name) {
  constexpr std::string_view operations[] = {"call-with-input-file",
                                             "call-with-output-file",
                                             "delete-file",
                                             "file-exists?",
                                             "include",
                                             "include-ci",
                                             "include-library-declarations",
                                             "load",
                                             "open-binary-input-file",
                                             "open-binary-output-file",
                                             "open-input-file",
                                             "open-output-file",
                                             "with-input-from-file",
                                             "with-output-to-file"};
  return std::find(std::begin(operations), std::end(operations), name) != std::end(operations);
}

}  // namespace

std::vector<script_case> parse_script(std::string_view text) {
  std::vector<script_case> cases;
  for (int number = 1; !text.empty(); ++number) {
    const std::string_view line = take_line(text);
    if (line.starts_with("== ")) {
      cases.push_back({std::string(trim(line.substr(3))), number, {}});
      continue;
    }
    if (cases.empty()) {
      if (trim(line).empty() || line.starts_with(';')) continue;
      cases.push_back({"the text before the first title", number, {}});
    }
    add_line(cases.back(), line, number);
  }
  return cases;
}

std::vector<script_case> parse_markdown(std::string_view text) {
  enum class place { prose, scheme_block, other_block };
  std::vector<script_case> cases;
  std::string heading;
  place in = place::prose;
  for (int number = 1; !text.empty(); ++number) {
    const std::string_view line = take_line(text);
    if (in == place::prose && trim(line) == "```scheme") {
      in = place::scheme_block;
      cases.push_back({heading, number, {}});
    } else if (trim(line).starts_with("```")) {
      in = in == place::prose ? place::other_block : place::prose;
    } else if (in == place::scheme_block) {
      add_line(cases.back(), line, number);
    } else if (in == place::prose && line.starts_with('#')) {
      heading = trim(line.substr(line.find(' ') + 1));
    }
  }
  return cases;
}

bool uses_files(const script_case& tested) {
  for (const step& next : tested.steps) {
    if (next.expected && next.expected->find(".sld") != nowhere) return true;
    const std::string_view code = next.code;
    for (std::size_t start = 0, end = 0; start < code.size(); start = end + 1) {
      end = std::min(code.find_first_of(" \t\r\n()'`,", start), code.size());
      if (is_file_operation(code.substr(start, end - start))) return true;
    }
  }
  return false;
}

bool satisfies(const outcome& got, const std::optional<std::string>& expected) {
  constexpr std::string_view error_mark = "error:";
  if (!expected) return !got.failed;
  if (expected->starts_with(error_mark)) {
    return got.failed && contains_words(got.text, trim(expected->substr(error_mark.size())));
  }
  return !got.failed && abbreviate_quotes(got.text) == abbreviate_quotes(*expected);
}

}  // namespace runner
