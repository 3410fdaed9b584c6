#pragma once

#include <bit>

#include "inlay/detail/memory/short_list.hpp"
#include "inlay/detail/text/sharing.hpp"

namespace inlay::detail {

INLAY_INLINE identity_table* find_sharing(heap& memory, word value, bool cycles_only) {
  struct visit {
    word container;
    std::size_t next_part;
  };
  // Enough for the table and the path to grow until the count has doubled.
  constexpr std::size_t bytes_per_entry = 64;
  constexpr word entered = false_word;
  constexpr word left = empty_list;

  identity_table& seen = identity_table::make(memory);
  short_list<visit> path;
  const auto meet = [&](word part) {
    if (printed_parts(part).empty()) return true;
    const word state = seen.find(part);
    if (state == absent) {
      if (std::has_single_bit(seen.count) && !memory.request(seen.count, bytes_per_entry)) {
        return false;
      }
      seen.put(memory, part, entered);
      path.push_back({part, 0});
    } else if (state == entered || !cycles_only) {
      seen.put(memory, part, true_word);
    }
    return true;
  };

  if (!meet(value)) return nullptr;
  while (!path.empty()) {
    visit& top = path.back();
    const std::span<const slot> parts = printed_parts(top.container);
    if (top.next_part < parts.size()) {
      if (!memory.spend() || !meet(parts[top.next_part++])) return nullptr;
    } else {
      if (seen.find(top.container) == entered) seen.put(memory, top.container, left);
      path.pop_back();
    }
  }
  return &seen;
}

}  // namespace inlay::detail
