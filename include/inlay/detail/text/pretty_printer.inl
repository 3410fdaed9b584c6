#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <vector>

#include "inlay/detail/memory/short_list.hpp"
#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/pretty_printer.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace inlay::detail {

namespace pretty {

inline constexpr std::size_t width = 79;

// How the rest of a container is laid out.
struct level {
  std::size_t margin;
  std::size_t gaps_to_keep;  // so many more elements stay on the first line
  bool line_each;            // otherwise a line takes as many elements as fit
};

// What lies ahead of a mark.
struct outlook {
  bool fits;
  bool nested;  // another container opens in it
};

// Looks from `marks[index]` over `levels` closing brackets, to the next gap. So zero covers the
// element that follows a gap, and one covers a whole container. It reads a line's worth at most,
// and so may miss a container that is nested further on.
inline outlook look_ahead(std::string_view flat, const std::vector<print_mark>& marks,
                          std::size_t index, std::ptrdiff_t levels, std::size_t column) {
  const std::size_t start = marks[index].offset;
  const std::size_t room = width - (std::min)(column, width);
  const std::size_t limit = start + skip_characters(flat.substr(start), room);
  bool nested = false;
  while (++index < marks.size()) {
    const print_mark& next = marks[index];
    if (next.what == print_mark::kind::gap && levels <= 0) return {next.offset <= limit, nested};
    nested = nested || next.what == print_mark::kind::open;
    if (next.offset > limit) return {false, nested};
    if (next.what == print_mark::kind::open) ++levels;
    if (next.what == print_mark::kind::close) --levels;
  }
  return {flat.size() <= limit, nested};
}

// True of a keyword whose first operand is followed by a body.
inline bool starts_body(std::string_view head) {
  constexpr std::string_view others =
      " lambda named-lambda when unless do case while until for dotimes guard parameterize"
      " fluid-let receive syntax-rules match let let* letrec letrec* let-values let*-values"
      " let-syntax letrec-syntax defmacro ";
  return head.starts_with("define") ||
         others.find(concatenate({" ", head, " "})) != std::string_view::npos;
}

// For a list that does not fit on its line. `inside` follows its opening bracket, at `column`.
inline level level_for(std::string_view inside, std::size_t column) {
  const std::string_view head = inside.substr(0, inside.find(' '));
  const bool is_name = head.size() < inside.size() &&
                       head.find_first_of("(\"#|") == std::string_view::npos &&
                       head.find_first_of("0123456789") != 0;
  if (!is_name) return {column, 0, true};
  if (starts_body(head)) {
    const bool is_named_let = head == "let" && !inside.starts_with("let (");
    return {column + 1, is_named_let ? 2U : 1U, true};
  }
  // Operands line up beside their operator, while that leaves them room.
  const std::size_t beside = column + count_characters(head) + 1;
  return beside <= width / 2 ? level{beside, 1, true} : level{column, 0, true};
}

}  // namespace pretty

INLAY_INLINE bool print_pretty(heap& memory, word value, std::string& out) {
  std::string printed;
  std::vector<print_mark> marks;
  if (!print(memory, value, print_style::write, printed, &marks)) return false;
  const std::string_view flat = printed;
  short_list<pretty::level> levels = {{0, 0, false}};
  std::size_t done = 0;
  std::size_t column = 0;
  for (std::size_t index = 0; index < marks.size(); ++index) {
    const std::size_t held = out.size() + levels.size() * sizeof(pretty::level);
    if (!memory.spend(4) || !memory.request(held)) return false;
    const auto [offset, what] = marks[index];
    column += count_characters(flat.substr(done, offset - done));
    out += flat.substr(done, offset - done);
    done = offset;
    pretty::level& current = levels.back();
    if (what == print_mark::kind::close) {
      levels.pop_back();
    } else if (what == print_mark::kind::open) {
      const pretty::outlook ahead = pretty::look_ahead(flat, marks, index, 1, column);
      pretty::level next{column, 0, !ahead.fits && ahead.nested};
      const bool is_list = flat[offset - 1] == '(' && (offset == 1 || flat[offset - 2] != '#');
      if (next.line_each && is_list) next = pretty::level_for(flat.substr(offset, 40), column);
      // The margin is bounded, or deep data would take space as the square of its depth.
      next.margin = (std::min)(next.margin, pretty::width * 3 / 4);
      levels.push_back(next);
    } else if (current.gaps_to_keep > 0) {
      --current.gaps_to_keep;
    } else if (current.line_each || !pretty::look_ahead(flat, marks, index, 0, column).fits) {
      column = current.margin;
      out.append(1, '\n').append(column, ' ');
      ++done;
    }
  }
  out.append(flat.substr(done)).append(1, '\n');
  return true;
}

}  // namespace inlay::detail
