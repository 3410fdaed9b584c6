// What the collector knows of a hash table with weak keys. It does not scan such a table's entries.
// It marks an entry's value only once something else has kept the key alive, and removes the entry
// if nothing does. So a value cannot keep its own key alive: each entry is an "ephemeron".
#pragma once

#include <cstddef>
#include <cstdint>

#include "inlay/detail/memory/heap.hpp"

namespace inlay::detail {

// Only its table refers to it, so the pointers into that table are valid for as long as it lives.
struct weak_keys : object_of<object_type::weak_keys, 1> {
  // An entry starts with its key and its value. The key of a removed entry is `absent`.
  static constexpr std::size_t entry_size = 3;

  slot equivalence;
  heap* owner;
  const slot* entries;  // a vector that counts none of its slots
  const std::uint32_t* used;
  std::uint32_t* count;
  weak_keys* next;  // among those that the collector has marked

  template <class Visitor>
  void for_each_entry(Visitor visit) const {
    for (std::size_t index = 0; index < *used; ++index) {
      slot* entry = &entries->as<vector>()[index * entry_size];
      if (entry[0] != absent) visit(entry[0], entry[1]);
    }
  }

  // For a key or a value that is read from the table. It may have been unreachable when the cycle
  // began, and then nothing else would mark it.
  void rescue(word part) const {
    if (owner->marking()) owner->shade(part);
  }
  void rescue_all() const {
    for_each_entry([this](word key, word value) {
      rescue(key);
      rescue(value);
    });
  }
};

}  // namespace inlay::detail
