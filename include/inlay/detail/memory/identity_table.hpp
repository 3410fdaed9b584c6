// A map on the heap whose keys are compared by identity. Nothing is ever removed from one.
#pragma once

#include <cstdint>

#include "inlay/detail/memory/hash.hpp"
#include "inlay/detail/memory/heap.hpp"

namespace inlay::detail {

struct identity_table : object_of<object_type::identity_table, 1> {
  slot entries;  // a vector of keys and values, at most three quarters full
  std::uint32_t count;

  static identity_table& make(heap& memory) {
    return memory.make<identity_table>(memory.make_vector(6, absent));
  }

  // The value for `key`, or `absent` if there is none.
  word find(word key) const { return place_for(entries.as<vector>(), key)[1]; }

  INLAY_NEVER_INLINE void put(heap& memory, word key, word value) {
    if ((count + 1) * std::size_t{8} > entries.as<vector>().size() * 3) grow(memory);
    slot* place = place_for(entries.as<vector>(), key);
    if (place[0] == absent) ++count;
    place[0].set(memory, key);
    place[1].set(memory, value);
  }

  // The order depends on addresses, so nothing that a script sees may depend on it.
  template <class Visitor>
  void for_each(Visitor visit) const {
    const vector& all = entries.as<vector>();
    for (std::size_t index = 0; index < all.size(); index += 2) {
      if (all[index] != absent) visit(word(all[index]), word(all[index + 1]));
    }
  }

 private:
  static slot* place_for(const vector& all, word key) {
    const auto ends_search = [&](std::size_t entry) {
      return all[2 * entry] == key || all[2 * entry] == absent;
    };
    return &all[2 * probe(key.bits(), all.size() / 2, ends_search)];
  }

  void grow(heap& memory) {
    const vector& grown = memory.make_vector(entries.as<vector>().size() * 2 + 2, absent);
    for_each([&](word key, word value) {
      slot* place = place_for(grown, key);
      place[0].initialize(key);
      place[1].initialize(value);
    });
    entries.set(memory, grown);
  }
};

}  // namespace inlay::detail
