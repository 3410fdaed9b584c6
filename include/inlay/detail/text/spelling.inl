#pragma once

#include <algorithm>
#include <array>
#include <utility>

#include "inlay/detail/text/spelling.hpp"

namespace inlay::detail {

namespace spelling {

inline constexpr std::size_t longest_name = 63;

// How many insertions, deletions, replacements and swaps of neighbours lie between the two.
INLAY_COLD INLAY_INLINE std::size_t edit_distance(std::string_view from, std::string_view to) {
  std::array<std::array<std::size_t, longest_name + 1>, 3> rows{};
  for (std::size_t i = 0; i <= from.size(); ++i) {
    auto& row = rows[i % 3];
    const auto& last = rows[(i + 2) % 3];
    row[0] = i;
    for (std::size_t j = 1; j <= to.size(); ++j) {
      row[j] = row[j - 1] + 1;
      if (i == 0) continue;
      row[j] = (std::min)({row[j], last[j] + 1, last[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1]) {
        row[j] = (std::min)(row[j], rows[(i + 1) % 3][j - 2] + 1);
      }
    }
  }
  return rows[from.size() % 3][to.size()];
}

}  // namespace spelling

// Every very short name is near many others, so those get no suggestion.
INLAY_INLINE nearest_name::nearest_name(std::string_view wrong, std::size_t most_edits)
    : wrong_(wrong), distance_((std::min)(wrong.size() / 3, most_edits)) {}

INLAY_INLINE void nearest_name::consider(std::string_view candidate) {
  const auto [shorter, longer] = std::minmax({candidate.size(), wrong_.size()});
  if (longer > spelling::longest_name || longer - shorter > distance_ || candidate == wrong_)
    return;
  const std::size_t distance = spelling::edit_distance(wrong_, candidate);
  if (distance < distance_ || (distance == distance_ && (best_.empty() || candidate < best_))) {
    distance_ = distance;
    best_ = candidate;
  }
}

}  // namespace inlay::detail
