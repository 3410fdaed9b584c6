// Gives each distinct word a number, counting from 0 in the order in which they are added. It is
// scratch for a walk over data: it is not on the heap and keeps nothing alive, so it must not be
// kept across a safe point.
#pragma once

#include <cstddef>

#include "inlay/detail/memory/hash.hpp"
#include "inlay/detail/memory/short_list.hpp"

namespace inlay::detail {

class word_numbering {
 public:
  static constexpr std::size_t none = ~std::size_t{0};

  std::size_t size() const { return words_.size(); }
  std::size_t find(word key) const { return places_[place_for(key)]; }

  // False if `key` had a number already.
  INLAY_NEVER_INLINE bool add(word key) {
    if (find(key) != none) return false;
    words_.push_back(key);
    std::size_t first_unplaced = size() - 1;
    if (2 * size() > places_.size()) {
      places_ = short_list<std::size_t>(4 * size(), none);
      first_unplaced = 0;
    }
    for (std::size_t number = first_unplaced; number < size(); ++number)
      places_[place_for(words_[number])] = number;
    return true;
  }

 private:
  std::size_t place_for(word key) const {
    return probe(key.bits(), places_.size(), [&](std::size_t index) {
      return places_[index] == none || words_[places_[index]] == key;
    });
  }

  word_list words_;
  short_list<std::size_t> places_ = short_list<std::size_t>(8, none);  // at most half full
};

}  // namespace inlay::detail
