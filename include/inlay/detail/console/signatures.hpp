// What a procedure takes, in words for a reader and in numbers for the checker.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "inlay/detail/compiler/tree.hpp"
#include "inlay/detail/vm/builtin.hpp"

namespace inlay::detail {

struct signature {
  // Each with a space before it: ` string [start [end]]`, or ` number ...` for any count.
  std::string parameters;
  std::uint32_t fewest = 0;
  std::uint32_t most = native::any_count;

  bool accepts(std::size_t count) const { return count >= fewest && count <= most; }
};

// The row of a built-in procedure, or null for any other value.
inline const builtin* row_of(word procedure);
inline signature signature_of_lambda(const node& lambda);
// One for each clause of a `case-lambda`, and otherwise just one.
inline std::vector<signature> signatures_of(word procedure);

}  // namespace inlay::detail
