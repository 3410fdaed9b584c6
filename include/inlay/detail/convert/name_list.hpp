// The names that a host has listed in one of its macros.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "inlay/detail/text/spelling.hpp"

namespace inlay::detail::hosting {

// As scripts spell them.
class name_list {
 public:
  explicit name_list(std::string_view written) {
    constexpr std::string_view gap = ", ";
    for (std::size_t start = 0; start < written.size();) {
      const std::size_t end = written.find_first_of(gap, start);
      names_.push_back(hyphenated(written.substr(start, end - start)));
      start = written.find_first_not_of(gap, end);
    }
  }

  std::size_t size() const { return names_.size(); }
  const std::string& operator[](std::size_t index) const { return names_[index]; }

  std::optional<std::size_t> find(std::string_view name) const {
    const auto found = std::find(names_.begin(), names_.end(), name);
    if (found == names_.end()) return std::nullopt;
    return static_cast<std::size_t>(found - names_.begin());
  }
  // The name from which `wrong` differs by one slip of the hand, or in having its C++ spelling.
  std::optional<std::size_t> find_misspelt(std::string_view wrong) const {
    if (find(wrong)) return std::nullopt;
    if (const std::optional<std::size_t> index = find(hyphenated(wrong))) return index;
    return find(nearest_to(wrong, 1));
  }
  std::string all() const {
    std::string text;
    for (const std::string& name : names_) text += (text.empty() ? "(" : " ") + name;
    return text.empty() ? "()" : text + ")";
  }
  // Empty if none is near.
  std::string suggestion(std::string_view wrong) const {
    const std::string nearest = nearest_to(wrong, 2);
    return nearest.empty() ? "" : "; did you mean " + nearest + "?";
  }

 private:
  static std::string hyphenated(std::string_view written) {
    std::string name(written);
    std::replace(name.begin(), name.end(), '_', '-');
    return name;
  }
  std::string nearest_to(std::string_view wrong, std::size_t most_edits) const {
    nearest_name nearest(wrong, most_edits);
    for (const std::string& name : names_) nearest.consider(name);
    return std::string(nearest.best());
  }

  std::vector<std::string> names_;
};

}  // namespace inlay::detail::hosting
