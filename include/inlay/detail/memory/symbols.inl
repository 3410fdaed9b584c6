// The table of symbols. It does not keep them alive, and is at most half full.
#pragma once

#include <algorithm>
#include <bit>
#include <utility>

#include "inlay/detail/memory/hash.hpp"
#include "inlay/detail/memory/heap.hpp"
#include "inlay/detail/memory/shortage.hpp"

namespace inlay::detail {

INLAY_INLINE symbol& heap::intern(std::string_view name) {
  if (symbol_count_ * 2 >= symbols_.size()) {
    rebuild_symbols(symbols_.size() * 2);
    charge(symbols_.size() / 2 * sizeof(void*));
  }
  const std::uint32_t hash = hash_text(name);
  const std::size_t mask = symbols_.size() - 1;
  std::size_t index = hash & mask;
  for (std::size_t passed = 0; symbols_[index] != nullptr; index = (index + 1) & mask) {
    if (++passed > longest_free_search) owe(1);
    symbol& found = *symbols_[index];
    if (found.hash == hash && found.name() == name) {
      // The symbol may have been garbage when this cycle began, and must now survive the cycle.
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
    if (each != nullptr) place_symbol(*each);
  }
}

INLAY_INLINE void heap::place_symbol(symbol& placed) {
  const std::size_t mask = symbols_.size() - 1;
  std::size_t index = placed.hash & mask;
  while (symbols_[index] != nullptr) index = (index + 1) & mask;
  symbols_[index] = &placed;
}

// It works in place, since a collection must not depend on getting memory.
INLAY_INLINE void heap::forget_dead_symbols() {
  if (symbols_.empty()) return;
  const std::size_t mask = symbols_.size() - 1;
  // Each live symbol is taken out and put in again. Starting after an empty place makes that safe:
  // no search crosses an empty place, so a symbol can only move to a place already visited.
  const auto first = static_cast<std::size_t>(std::find(symbols_.begin(), symbols_.end(), nullptr) -
                                              symbols_.begin());
  for (std::size_t step = 1; step < symbols_.size(); ++step) {
    symbol* each = std::exchange(symbols_[(first + step) & mask], nullptr);
    if (each == nullptr) continue;
    if (is_marked(*each)) {
      place_symbol(*each);
    } else {
      --symbol_count_;
    }
  }
  if (symbols_.size() > (symbol_count_ + 64) * 8) {
    unless_short_of_memory([this] { rebuild_symbols(std::bit_ceil(symbol_count_ * 3)); }, [] {});
  }
}

}  // namespace inlay::detail
