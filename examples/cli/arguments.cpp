#include "arguments.hpp"

#include <algorithm>
#include <charconv>
#include <limits>
#include <optional>

namespace cli {
namespace {

// Reads a number above zero. It may end in one of `units`, each 1024 times the one before.
template <class Count>
bool read_count(std::string_view text, std::string_view units, Count& count) {
  std::size_t shift = 0;
  if (const std::size_t unit = text.empty() ? std::string_view::npos : units.find(text.back());
      unit != std::string_view::npos) {
    shift = 10 * (unit + 1);
    text.remove_suffix(1);
  }
  const char* const end = text.data() + text.size();
  const auto [stop, fault] = std::from_chars(text.data(), end, count);
  if (fault != std::errc{} || stop != end) return false;
  if (count == 0 || count > (std::numeric_limits<Count>::max)() >> shift) return false;
  count <<= shift;
  return true;
}

struct flag {
  std::string_view name;
  bool arguments::*member;
};

constexpr flag flags[] = {
    {"--check", &arguments::check_only},
    {"--fold-case", &arguments::fold_case},
    {"--sandbox", &arguments::sandbox},
    {"--disassemble", &arguments::disassemble},
    {"--version", &arguments::version},
    {"--help", &arguments::help},
    {"-h", &arguments::help},
};

struct valued_option {
  std::string_view name;
  std::string_view expected;
  bool (*accept)(arguments& parsed, std::string_view value);
};

template <program::kind Source>
bool add_program(arguments& parsed, std::string_view text) {
  parsed.programs.push_back({Source, std::string(text)});
  return true;
}

constexpr valued_option valued_options[] = {
    {"-e", "code", add_program<program::kind::code>},
    {"-p", "code", add_program<program::kind::printed_code>},
    {"-I", "a folder",
     [](arguments& parsed, std::string_view folder) {
       parsed.library_path.emplace_back(folder);
       return !folder.empty();
     }},
    {"--max-steps", "a positive integer",
     [](arguments& parsed, std::string_view n) { return read_count(n, "", parsed.max_steps); }},
    {"--max-memory", "a positive number of bytes",
     [](arguments& parsed, std::string_view n) { return read_count(n, "KMG", parsed.max_memory); }},
};

struct option_word {
  std::string_view name;
  std::optional<std::string_view> value;
};

// A value may be attached to its option, as in --max-steps=10 and -Ilib.
option_word split(std::string_view word) {
  const std::size_t equals = word.find('=');
  if (word.starts_with("--") && equals != std::string_view::npos) {
    return {word.substr(0, equals), word.substr(equals + 1)};
  }
  if (word.starts_with("-I") && word.size() > 2) return {"-I", word.substr(2)};
  return {word, std::nullopt};
}

std::string_view take(std::span<const std::string_view>& words) {
  const std::string_view first = words.front();
  words = words.subspan(1);
  return first;
}

template <class Row, std::size_t size>
const Row* row_named(const Row (&rows)[size], std::string_view name) {
  const Row* found =
      std::find_if(rows, rows + size, [&](const Row& row) { return row.name == name; });
  return found == rows + size ? nullptr : found;
}

std::optional<bad_usage> take_option(std::span<const std::string_view>& words, arguments& parsed) {
  const std::string_view word = take(words);
  if (const flag* found = row_named(flags, word); found != nullptr) {
    parsed.*found->member = true;
    return std::nullopt;
  }

  auto [name, value] = split(word);
  const valued_option* option = row_named(valued_options, name);
  if (option == nullptr) return bad_usage{"unknown option " + std::string(word)};
  if (!value && !words.empty()) value = take(words);
  if (value && option->accept(parsed, *value)) return std::nullopt;
  return bad_usage{std::string(name) + ": expected " + std::string(option->expected) + ", got " +
                   (value ? '"' + std::string(*value) + '"' : "nothing")};
}

void take_file(std::span<const std::string_view>& words, arguments& parsed) {
  const std::string_view path = take(words);
  parsed.programs.push_back(
      {path == "-" ? program::kind::standard_input : program::kind::file, std::string(path)});
}

}  // namespace

std::variant<arguments, bad_usage> parse_arguments(std::span<const std::string_view> words) {
  arguments parsed;
  // Files that are only checked take no arguments, so options may stand among them.
  for (bool in_options = true; !words.empty();) {
    if (in_options && words.front() == "--") {
      take(words);
      in_options = false;
    } else if (in_options && words.front().starts_with('-') && words.front() != "-") {
      if (auto refused = take_option(words, parsed)) return *refused;
    } else if (parsed.check_only) {
      take_file(words, parsed);
    } else {
      break;
    }
  }
  if (parsed.check_only && parsed.programs.empty() && !parsed.help)
    return bad_usage{"--check: expected a file, got nothing"};

  if (parsed.programs.empty() && !words.empty()) {
    parsed.command_line.emplace_back(words.front());
    take_file(words, parsed);
  } else {
    parsed.command_line.emplace_back("inlay");
  }
  parsed.command_line.insert(parsed.command_line.end(), words.begin(), words.end());
  return parsed;
}

}  // namespace cli
