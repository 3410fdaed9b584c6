// Finds the name that a misspelt one was meant to be.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "inlay/detail/config.hpp"

namespace inlay::detail {

class nearest_name {
 public:
  // A candidate is near if it takes at most `most_edits` edits to reach, or fewer if `wrong` is
  // short.
  explicit nearest_name(std::string_view wrong, std::size_t most_edits = 2);

  // Of two that are equally near, the first in alphabetical order wins.
  void consider(std::string_view candidate);
  // Empty if none was near.
  std::string_view best() const { return best_; }

 private:
  std::string wrong_;
  std::string best_;
  std::size_t distance_;
};

}  // namespace inlay::detail
