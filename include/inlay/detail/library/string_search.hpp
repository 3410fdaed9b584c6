// Finding one string in another, in time that is linear in their lengths, by the method of Knuth,
// Morris and Pratt.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>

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

// The least index below `count` that has `first`, with `last` a `reach` further on; or else
// `count`.
template <class Character>
std::size_t find_both(const Character* text, std::size_t count, Character first, std::size_t reach,
                      Character last) {
  constexpr std::size_t block = 16;
  const auto fits = [&](std::size_t at) -> unsigned char {
    return static_cast<unsigned char>((text[at] == first) & (text[at + reach] == last));
  };
  for (std::size_t at = 0;;) {
    // This is quickest while `first` is rare.
    const Character* hit = std::char_traits<Character>::find(text + at, count - at, first);
    if (hit == nullptr) return count;
    at = static_cast<std::size_t>(hit - text);
    if (fits(at++) != 0) return at - 1;
    // It may be common, so try some whole blocks, each of which a compiler tests at once.
    unsigned char any = 0;
    for (int tries = 0; tries < 8 && any == 0 && count - at >= block; ++tries) {
      for (std::size_t offset = 0; offset < block; ++offset) any |= fits(at + offset);
      if (any == 0) at += block;
    }
    while (any != 0 && fits(at) == 0) ++at;
    if (any != 0) return at;
  }
}

class searcher {
 public:
  static constexpr std::size_t nowhere = ~std::size_t{0};

  searcher(heap& memory, reading text, reading pattern)
      : memory_(memory), text_(text), pattern_(pattern) {}

  // The index of the first match that starts at or after `at`. It also gives `nowhere` if the meter
  // has stopped.
  INLAY_NEVER_INLINE std::size_t find(std::size_t at) {
    const std::size_t length = pattern_.size();
    const bool is_plain = !text_.backwards && !text_.folded;
    if (is_plain && length > 0 && length <= 32 && !text_.text.is_wide() &&
        !pattern_.text.is_wide()) {
      return find_short(at);
    }
    std::size_t matched = 0;
    while (matched < length) {
      if (matched == 0 && is_plain) at = skip_to_candidate(at);
      if (length - matched > text_.size() - at || !pay()) return nowhere;
      matched = advance(matched, text_[at++]);
      if (matched > borders_.size() && matched < length && !add_border()) return nowhere;
    }
    return at - length;
  }

 private:
  bool pay() { return ++compared_ % 4 != 0 || memory_.spend(); }

  // A short pattern can be compared afresh at each candidate, which saves working out its borders.
  std::size_t find_short(std::size_t at) {
    const char* const sought = pattern_.text.narrow_data() + pattern_.part.start;
    for (; (at = skip_to_candidate(at)) < text_.size() && pay(); ++at) {
      const char* const here = text_.text.narrow_data() + text_.place_of(at);
      if (std::equal(sought, sought + pattern_.size(), here)) return at;
    }
    return nowhere;
  }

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
    return with_characters(text_.text, [&](auto whole) {
      using character = typename decltype(whole)::value_type;
      constexpr std::size_t longest = 4096;
      for (const std::size_t limit = text_.size() - reach; at < limit;) {
        const std::size_t count = (std::min)(longest, limit - at);
        const std::size_t skipped =
            find_both(whole.data() + text_.place_of(at), count, static_cast<character>(pattern_[0]),
                      reach, static_cast<character>(pattern_[reach]));
        if (!memory_.spend(skipped / 32)) break;
        at += skipped;
        if (skipped < count) return at;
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
