#pragma once

#include <algorithm>
#include <string_view>
#include <vector>

#include "inlay/detail/text/indenting.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace inlay::detail {

namespace indenting {

// The text that follows a print_mark and should stay on one line. After an opening bracket that is
// the rest of the container, and after a gap it is the next element. Both include any closing
// brackets that come straight after.
struct run {
  std::size_t characters = 0;
  bool nested = false;  // it is a container that holds another
};

// Finds the run for each mark. It works backwards, so places are counted in characters from the
// end.
INLAY_INLINE std::vector<run> measure(std::string_view flat, const std::vector<print_mark>& marks) {
  struct level {
    std::size_t next_gap;
    bool nested;
  };
  std::vector<run> runs(marks.size());
  std::vector<level> levels = {{0, false}};
  std::size_t here = 0;
  for (std::size_t index = marks.size(); index-- > 0;) {
    const print_mark& mark = marks[index];
    here += count_characters(flat.substr(mark.offset));
    flat = flat.substr(0, mark.offset);
    const level inside = levels.back();
    if (mark.what == print_mark::kind::close) {
      levels.back().nested = true;
      levels.push_back({inside.next_gap, false});
    } else if (mark.what == print_mark::kind::gap) {
      runs[index] = {here - inside.next_gap};
      levels.back().next_gap = here;
    } else {
      levels.pop_back();
      runs[index] = {here - levels.back().next_gap, inside.nested};
    }
  }
  return runs;
}

}  // namespace indenting

INLAY_INLINE bool print_indented(heap& memory, word value, std::size_t width, std::string& out) {
  struct level {
    std::size_t margin;
    bool line_each;
  };
  std::string flat;
  std::vector<print_mark> marks;
  if (!print(memory, value, print_style::write, flat, &marks)) return false;
  if (!memory.request(marks.size(), sizeof(print_mark) + sizeof(indenting::run))) return false;
  const std::vector<indenting::run> runs = indenting::measure(flat, marks);

  std::vector<level> levels = {{0, false}};
  std::size_t copied = 0;
  std::size_t column = 0;
  for (std::size_t index = 0; index < marks.size(); ++index) {
    if (!memory.spend()) return false;
    const print_mark& mark = marks[index];
    const std::string_view piece = std::string_view(flat).substr(copied, mark.offset - copied);
    out += piece;
    copied = mark.offset;
    column += count_characters(piece);
    const bool fits = column + runs[index].characters <= width;
    if (mark.what == print_mark::kind::open) {
      // The margin is bounded, or deep data would take space as the square of its depth.
      levels.push_back({(std::min)(column, width / 2), !fits && runs[index].nested});
    } else if (mark.what == print_mark::kind::close) {
      levels.pop_back();
    } else if (levels.back().line_each || !fits) {
      column = levels.back().margin;
      if (!memory.request(out.size() + column)) return false;
      out.append(1, '\n').append(column, ' ');
      ++copied;
    }
  }
  out.append(flat, copied);
  return true;
}

}  // namespace inlay::detail
