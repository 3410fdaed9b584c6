// How many arguments a procedure takes, in words.
#pragma once

#include <string>

#include "inlay/detail/memory/procedure.hpp"

namespace inlay::detail {

// Such as "1 or at least 3 arguments". Each element of `ways` is one way to call the procedure, and
// has a `fewest` and a `most`.
template <class Ways>
INLAY_COLD std::string count_in_words(const Ways& ways) {
  std::string text;
  for (const auto& way : ways) {
    const bool open = way.most == native::any_count;
    text.append(text.empty() ? "" : " or ").append(open ? "at least " : "");
    text += std::to_string(way.fewest);
    if (way.most != way.fewest && !open) {
      text.append(way.most == way.fewest + 1 ? " or " : " to ") += std::to_string(way.most);
    }
  }
  if (text.empty()) return "no count of arguments";
  return text + (text == "1" || text == "at least 1" ? " argument" : " arguments");
}

}  // namespace inlay::detail
