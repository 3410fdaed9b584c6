// Text that is a symbol in scripts, where a std::string would be a string.
#pragma once

#include <compare>
#include <cstddef>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>

namespace inlay {

class symbol {
 public:
  symbol() = default;
  explicit symbol(std::string_view name) : name_(name) {}

  const std::string& name() const noexcept { return name_; }

  // Not defaulted, since in C++20 `a < b` then compares with 0, which linters take for a pointer.
  friend bool operator==(const symbol& a, const symbol& b) { return a.name_ == b.name_; }
  friend bool operator==(const symbol& a, std::string_view b) { return a.name_ == b; }
  friend std::strong_ordering operator<=>(const symbol& a, const symbol& b) {
    return a.name_.compare(b.name_) <=> 0;
  }
  template <class CharTraits>
  friend std::basic_ostream<char, CharTraits>& operator<<(std::basic_ostream<char, CharTraits>& out,
                                                          const symbol& shown) {
    return out << shown.name_;
  }

 private:
  std::string name_;
};

}  // namespace inlay

template <>
struct std::hash<inlay::symbol> {
  std::size_t operator()(const inlay::symbol& key) const noexcept {
    return std::hash<std::string>{}(key.name());
  }
};
