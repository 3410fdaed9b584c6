// Code laid out as a person would write it.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/text/printer.hpp"

namespace inlay::detail {
namespace layout {

// A piece of code: its text on one line, and its parts if it may be broken.
struct piece {
  std::string flat;
  std::vector<piece> parts;
};

inline piece piece_of(heap& memory, word code) {
  piece made;
  const bool is_quoted = list_length(code) == 2U && car(code) == word(memory.intern("quote"));
  if (is_quoted || !code.is<pair>() || !list_length(code)) {
    if (is_quoted) made.flat = '\'';
    print(memory, is_quoted ? cadr(code) : code, print_style::write, made.flat);
    return made;
  }
  for (const word each : elements(code)) {
    made.parts.push_back(piece_of(memory, each));
    made.flat.append(made.flat.empty() ? "(" : " ").append(made.parts.back().flat);
  }
  made.flat += ')';
  return made;
}

// After these, all but the first operand is a body.
inline bool has_body(std::string_view keyword) {
  constexpr std::string_view keywords[] = {"define",  "lambda", "let",  "let*",
                                           "letrec*", "set!",   "while"};
  return std::find(std::begin(keywords), std::end(keywords), keyword) != std::end(keywords);
}

inline void add(const piece& code, std::size_t column, std::size_t width, std::string& text) {
  if (code.parts.empty() || column + code.flat.size() <= width) {
    text += code.flat;
    return;
  }
  const piece& head = code.parts.front();
  const bool is_named = head.parts.empty();
  const std::size_t beside_head = column + head.flat.size() + 2;
  // Operands line up beside their operator, while that leaves them room.
  const bool is_beside = is_named && (has_body(head.flat) || beside_head <= width / 3);
  std::size_t indent = column + (is_named ? 2 : 1);
  if (is_beside && !has_body(head.flat)) indent = beside_head;

  text += '(';
  add(head, column + 1, width, text);
  for (std::size_t index = 1; index < code.parts.size(); ++index) {
    const bool stays = index == 1 && is_beside;
    text.append(stays ? " " : "\n").append(stays ? 0 : indent, ' ');
    add(code.parts[index], stays ? beside_head : indent, width, text);
  }
  text += ')';
}

}  // namespace layout

// `code` comes from `unparse`, so only its constants can be circular or deep. The result reads as
// the same code, and is incomplete if the meter has stopped.
inline std::string lay_out(heap& memory, word code, std::size_t width) {
  std::string text;
  layout::add(layout::piece_of(memory, code), 0, width, text);
  return text;
}

}  // namespace inlay::detail
