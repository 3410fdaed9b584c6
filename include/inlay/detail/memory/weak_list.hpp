// A list that does not keep its items alive: the collector drops those that die. A young cycle does
// not visit an old list, so whoever adds an item calls `note_store`, which keeps it until a full
// one.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

#include "inlay/detail/memory/heap.hpp"

namespace inlay::detail {

struct weak_list : object_of<object_type::weak_list, 0> {
  // With this flag, items keep their indices: a dead item is replaced by #f instead of being
  // removed.
  static constexpr std::uint16_t holes = 1;

  std::uint32_t count;
  std::uint32_t capacity;

  std::span<word> items() const { return {trailing<word>(this), count}; }

  template <class Predicate>
  void drop_if(Predicate is_dead) {
    std::uint32_t left = 0;
    for (const word item : items()) {
      if (!item.is_pointer() || !is_dead(item)) {
        items()[left++] = item;
      } else if (has(holes)) {
        items()[left++] = false_word;
      }
    }
    count = left;
  }
};

// An item may be garbage that is about to be dropped. You may change it, but not store it anywhere.
inline std::span<word> weak_items(word holder) {
  return holder.is<weak_list>() ? holder.as<weak_list>().items() : std::span<word>{};
}

// Stores `fresh` in `holder`, for a caller that copies the old list's items into `fresh`. A cycle
// that is marking will not drop dead items from a list made after it began, so this keeps all the
// items alive through that cycle.
inline void replace_weak_list(heap& memory, slot& holder, weak_list& fresh) {
  if (memory.marking()) {
    for (const word item : weak_items(holder)) memory.shade(item);
  }
  holder.set(memory, fresh);
}

// Adds `item` to the weak list in `holder`. If `holder` has no weak list yet, this makes one.
inline void add_weakly(heap& memory, slot& holder, word item) {
  const std::span<word> items = weak_items(holder);
  if (!items.empty() && items.back() == item) return;
  if (!holder.is<weak_list>() || items.size() == holder.as<weak_list>().capacity) {
    const auto count = static_cast<std::uint32_t>(items.size());
    const std::uint32_t capacity = 2 * count + 2;
    auto& grown = memory.make_with_bytes<weak_list>(capacity * sizeof(word), count, capacity);
    std::copy(items.begin(), items.end(), grown.items().begin());
    replace_weak_list(memory, holder, grown);
  }
  auto& list = holder.as<weak_list>();
  ++list.count;
  memory.note_store(list.items().back() = item);
}

}  // namespace inlay::detail
