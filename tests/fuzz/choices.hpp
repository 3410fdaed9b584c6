// A fuzzer's bytes as a series of decisions. Once they run out every decision is zero, so a
// generator whose first alternatives are its simplest always ends.
#pragma once

#include <cstddef>
#include <iterator>
#include <string_view>

namespace fuzz {

class choices {
 public:
  explicit choices(std::string_view bytes) : bytes_(bytes) {}

  bool remain() const { return !bytes_.empty(); }

  std::size_t below(std::size_t bound) {
    std::size_t drawn = next();
    if (bound > 256) drawn = drawn * 256 + next();
    return drawn % bound;
  }

  template <class Items>
  const auto& among(const Items& items) {
    return items[below(std::size(items))];
  }

 private:
  std::size_t next() {
    if (bytes_.empty()) return 0;
    const auto byte = static_cast<unsigned char>(bytes_.front());
    bytes_.remove_prefix(1);
    return byte;
  }

  std::string_view bytes_;
};

}  // namespace fuzz
