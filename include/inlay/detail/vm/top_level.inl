#pragma once

#include <algorithm>

#include "inlay/detail/memory/hash.hpp"
#include "inlay/detail/memory/weak_list.hpp"
#include "inlay/detail/vm/top_level.hpp"

namespace inlay::detail {

INLAY_INLINE top_level& top_level::make(heap& memory, std::uint16_t sight, word parent,
                                        word program) {
  auto& made = memory.make<top_level>(unspecified, empty_list, parent, program);
  made.flags = sight;
  made.rehash(memory);
  return made;
}

// The place that holds the cell of `name`, or else the `absent` one where it would go.
INLAY_INLINE word& top_level::place_for(heap& memory, const symbol& name) const {
  const std::span<word> places = cells.as<weak_list>().items();
  std::size_t passed = 0;
  return places[probe(name.hash, places.size(), [&](std::size_t index) {
    const word place = places[index];
    if (place == absent || (place.is_pointer() && place.as<cell>().name == word(name))) return true;
    if (++passed > longest_free_search) memory.owe(1);
    return false;
  })];
}

INLAY_INLINE cell* top_level::find(heap& memory, const symbol& name) const {
  const word found = place_for(memory, name);
  if (found == absent) return nullptr;
  // The cell may have been garbage when this cycle began, and must now survive the cycle.
  if (memory.marking()) memory.shade(found);
  return &found.as<cell>();
}

INLAY_INLINE cell& top_level::add(heap& memory, symbol& name) {
  if (++places_used * std::size_t{2} > cells.as<weak_list>().count) {
    rehash(memory);
    ++places_used;
  }
  cell& made = make_cell(memory, name, *this);
  made.mark_as(cell::loose);
  memory.note_store(place_for(memory, name) = made);
  return made;
}

INLAY_INLINE void top_level::keep(heap& memory, cell& loose) {
  // The cell may have come from a weak list of followers, so this cycle may not have marked it.
  if (memory.marking()) memory.shade(loose);
  loose.unmark(cell::loose);
  kept.set(memory, memory.cons(loose, kept));
}

INLAY_INLINE void top_level::rehash(heap& memory) {
  const std::span<word> before = weak_items(cells);
  const auto is_cell = [](word place) { return place.is_pointer(); };
  places_used = static_cast<std::uint32_t>(std::count_if(before.begin(), before.end(), is_cell));
  const std::uint32_t size = 4 * places_used + 6;
  auto& fresh = memory.make_with_bytes<weak_list>(size * sizeof(word), size, size);
  fresh.mark_as(weak_list::holes);
  std::fill_n(fresh.items().data(), size, absent);
  replace_weak_list(memory, cells, fresh);
  for (const word each : before) {
    if (is_cell(each)) place_for(memory, each.as<cell>().name.as<symbol>()) = each;
  }
}

}  // namespace inlay::detail
