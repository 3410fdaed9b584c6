// Finding one string in another, in time that is linear in their lengths, by the method of Knuth,
// Morris and Pratt.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "inlay/detail/library/string_storage.hpp"
#include "inlay/detail/memory/short_list.hpp"
#include "inlay/detail/text/unicode.hpp"

namespace inlay::detail::strings {

// A part of a string as a search reads it. Indices count from the end at which the reading starts.
struct reading {
  const string& text;
  range part;
  bool backwards = false;
  bool folded = false;

  std::size_t size() const { return part.size(); }
  std::size_t place_of(std::size_t index) const {
    return backwards ? part.end - 1 - index : part.start + index;
  }
  char32_t operator[](std::size_t index) const {
    const char32_t code = text[place_of(index)];
    return folded ? in_case(letter_case::folded, code) : code;
  }
};

class searcher {
 public:
  static constexpr std::size_t nowhere = ~std::size_t{0};

  searcher(heap& memory, reading text, reading pattern)
      : memory_(memory), text_(text), pattern_(pattern) {}

  // The index of the first match that starts at or after `at`. It also gives `nowhere` if the meter
  // has stopped.
  INLAY_NEVER_INLINE std::size_t find(std::size_t at) {
    const std::size_t length = pattern_.size();
    std::size_t matched = 0;
    while (matched < length) {
      if (matched == 0 && !text_.backwards && !text_.folded) at = skip_to_candidate(at);
      if (length - matched > text_.size() - at || !pay()) return nowhere;
      matched = advance(matched, text_[at++]);
      if (matched > borders_.size() && matched < length && !add_border()) return nowhere;
    }
    return at - length;
  }

 private:
  bool pay() { return ++compared_ % 4 != 0 || memory_.spend(); }

  // How much of the pattern matches once `code` follows a match of `matched` characters.
  std::size_t advance(std::size_t matched, char32_t code) const {
    while (pattern_[matched] != code) {
      if (matched == 0) return 0;
      matched = borders_[matched - 1];
    }
    return matched + 1;
  }

  // Borders are worked out only as far as the pattern has ever matched.
  bool add_border() {
    const std::size_t known = borders_.size();
    if (known % 1024 == 1023 && !memory_.request(known, sizeof(std::uint32_t))) return false;
    const std::size_t border = known == 0 ? 0 : advance(borders_.back(), pattern_[known]);
    borders_.push_back(static_cast<std::uint32_t>(border));
    return true;
  }

  // The next index at which the first and last characters of the pattern both fit, or else the end
  // of the text. This is far quicker than `advance`.
  std::size_t skip_to_candidate(std::size_t at) {
    if (pattern_.size() > text_.size()) return text_.size();
    const std::size_t reach = pattern_.size() - 1;
    const char32_t first = pattern_[0];
    const char32_t last = pattern_[reach];
    return with_characters(text_.text, [&](auto whole) {
      using character = typename decltype(whole)::value_type;
      constexpr std::size_t longest = 4096;
      const character* const start = whole.data() + text_.part.start;
      for (const std::size_t limit = text_.size() - reach; at < limit;) {
        const decltype(whole) piece(start + at, (std::min)(longest, limit - at));
        std::size_t hit = piece.find(static_cast<character>(first));
        while (hit != nowhere && static_cast<char32_t>(start[at + hit + reach]) != last) {
          hit = piece.find(static_cast<character>(first), hit + 1);
        }
        if (!memory_.spend((std::min)(hit, piece.size()) / 16)) break;
        if (hit != nowhere) return at + hit;
        at += piece.size();
      }
      return text_.size();
    });
  }

  heap& memory_;
  reading text_;
  reading pattern_;
  // For each prefix of the pattern, the length of the longest shorter prefix that it ends with.
  short_list<std::uint32_t> borders_;
  std::size_t compared_ = 0;
};

}  // namespace inlay::detail::strings
