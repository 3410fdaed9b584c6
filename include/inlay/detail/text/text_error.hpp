// What is wrong with a text, and where.
#pragma once

#include <cstdint>
#include <string>

namespace inlay::detail {

struct text_error {
  std::string message;
  std::uint32_t offset = 0;  // in bytes
  bool unfinished = false;   // the text ended too soon, so more of it might mend this
};

}  // namespace inlay::detail
