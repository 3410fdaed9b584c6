// The table of symbols. It holds them weakly, and is at most half full.
#pragma once

#include <algorithm>
#include <bit>
#include <utility>

#include "inlay/detail/memory/hash.hpp"
#include "inlay/detail/memory/heap.hpp"

namespace inlay::detail {

INLAY_INLINE symbol& heap::intern(std::string_view name) {
  if (symbol_count_ * 2 >= symbols_.size()) rebuild_symbols(symbols_.size() * 2);
  const std::uint32_t hash = hash_text(name);
  const std::size_t mask = symbols_.size() - 1;
  std::size_t index = hash & mask;
  for (; symbols_[index] != nullptr; index = (index + 1) & mask) {
    symbol& found = *symbols_[index];
    if (found.hash == hash && found.name() == name) {
      // It may have been unreachable when the snapshot was taken.
      if (marking()) shade(found);
      return found;
    }
  }
  auto& made = make_with_bytes<symbol>(name.size(), hash, static_cast<std::uint32_t>(name.size()));
  std::copy(name.begin(), name.end(), trailing<char>(&made));
  symbols_[index] = &made;
  ++symbol_count_;
  return made;
}

INLAY_INLINE void heap::rebuild_symbols(std::size_t capacity) {
  capacity = (std::max)(capacity, std::size_t{64});
  for (symbol* each : std::exchange(symbols_, std::vector<symbol*>(capacity))) {
    if (each == nullptr) continue;
    std::size_t index = each->hash & (capacity - 1);
    while (symbols_[index] != nullptr) index = (index + 1) & (capacity - 1);
    symbols_[index] = each;
  }
}

INLAY_INLINE void heap::forget_dead_symbols() {
  const std::size_t before = symbol_count_;
  for (symbol*& each : symbols_) {
    if (each != nullptr && !is_marked(*each)) {
      each = nullptr;
      --symbol_count_;
    }
  }
  if (symbol_count_ != before) rebuild_symbols(std::bit_ceil(symbol_count_ * 3));
}

}  // namespace inlay::detail
