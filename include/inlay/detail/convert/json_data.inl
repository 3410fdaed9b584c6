#pragma once

#include <string>
#include <string_view>

#include "inlay/detail/convert/json_data.hpp"
#include "inlay/detail/memory/short_list.hpp"
#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/printer.hpp"

namespace inlay::detail::hosting {

// These two are for a text that has been read as JSON, and so is sound.
namespace sound_json {

inline constexpr std::string_view space = " \t\n";

inline std::size_t closing_quote(std::string_view text, std::size_t at) {
  for (++at; text[at] != '"'; ++at) {
    if (text[at] == '\\') ++at;
  }
  return at;
}

// Where that child starts, of the value at `at`; npos if it has none.
inline std::size_t find_child(std::string_view text, std::size_t at, std::size_t child) {
  if (text[at] != '[' && text[at] != '{') return std::string_view::npos;
  for (std::size_t depth = 0;;) {
    at = text.find_first_not_of(space, at + 1);
    const char found = text[at];
    if (found == ']' || found == '}') {
      if (depth-- == 0) return std::string_view::npos;
    } else if (child == 0) {
      return at;
    } else if (found == '"') {
      at = closing_quote(text, at);
    } else if (found == '[' || found == '{') {
      ++depth;
    } else if (depth == 0 && (found == ',' || found == ':')) {
      --child;
    }
  }
}

}  // namespace sound_json

INLAY_INLINE word trail_to(heap& memory, const json_step& last) {
  word_list steps;
  const json_step* each = &last;
  for (; each->outer != nullptr; each = each->outer) steps.push_back(each->child);
  return memory.list_of(steps, each->child);
}

INLAY_INLINE json_spot follow_trail(word trail) {
  word_list steps;
  for (; trail.is<pair>(); trail = cdr(trail)) steps.push_back(car(trail));
  const std::string_view text = trail.as<source>().text();
  std::size_t at = text.find_first_not_of(sound_json::space);
  std::string path;
  for (; !steps.empty(); steps.pop_back()) {
    if (steps.back() == path_starts_here) {
      path.clear();
      continue;
    }
    const auto child = static_cast<std::size_t>(steps.back().as_index());
    const std::size_t found = sound_json::find_child(text, at, child);
    if (found == std::string_view::npos) break;
    if (text[at] == '[') {
      path += concatenate({"[", child, "]"});
    } else if (child % 2 != 0) {
      const std::size_t key = sound_json::find_child(text, at, child - 1);
      path +=
          concatenate({".", text.substr(key + 1, sound_json::closing_quote(text, key) - key - 1)});
    }
    at = found;
  }
  return {{trail, static_cast<std::uint32_t>(at)}, path};
}

INLAY_INLINE std::string describe_json(heap& memory, word datum) {
  if (datum.is_boolean()) return datum.is_true() ? "true" : "false";
  if (is_json_object(datum)) return "an object";
  if (!datum.is<vector>()) return describe(memory, datum);
  const std::size_t size = datum.as<vector>().size();
  return concatenate({"an array of ", size, size == 1 ? " element" : " elements"});
}

}  // namespace inlay::detail::hosting
