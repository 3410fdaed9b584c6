// The reader turns valid UTF-8 into data. It keeps its own stack, so nesting costs no C++ stack,
// and it never collects. If the meter stops it for memory, it can be run again after collecting.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "inlay/detail/memory/heap.hpp"
#include "inlay/detail/text/text_error.hpp"

namespace inlay::detail {

struct read_result {
  word forms;           // a list; empty after an error, and `failure` if the meter stopped it
  bool folded = false;  // case folding was on at some point
  std::optional<text_error> error;
};

// Reads code: every pair remembers its position, and every string is immutable.
INLAY_INLINE read_result read_source(heap& memory, source& code, bool fold_case);

// Where a text that arrives in pieces comes from.
class text_supply {
 public:
  // Returns all the text so far. Unless the text has ended, that is at least one whole character
  // more than the last time.
  virtual std::string_view extended() = 0;
  virtual ~text_supply() = default;
};

struct datum_result {
  word datum;              // `end_of_file` if there is none, and `failure` if the meter stopped it
  std::size_t length = 0;  // how many bytes were used
  bool fold_case = false;  // whether folding is on after them
  std::optional<text_error> error;
};

// Reads one datum as plain data. It asks for more text only when it cannot finish without.
INLAY_INLINE datum_result read_datum(heap& memory, std::string_view text, bool fold_case,
                                     text_supply* more = nullptr);

}  // namespace inlay::detail
