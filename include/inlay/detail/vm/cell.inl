#pragma once

#include <algorithm>

#include "inlay/detail/memory/weak_list.hpp"
#include "inlay/detail/vm/bytecode.hpp"
#include "inlay/detail/vm/cell.hpp"
#include "inlay/detail/vm/top_level.hpp"

namespace inlay::detail {

namespace cells {

INLAY_INLINE void discard_dependents(heap& memory, cell& changed) {
  for (const word dependent : weak_items(changed.dependents)) {
    discard_code(dependent.as<function>());
  }
  changed.dependents.set(memory, unspecified);
}

// Visits `first`, the cells that follow it, those that follow them, and so on.
template <class Visitor>
void with_followers(heap& memory, cell& first, Visitor visit) {
  visit(first);
  // Undoing a `fluid-let` comes here even when C++ memory has run out, so the list of waiting cells
  // is kept on the script's heap.
  word waiting = empty_list;
  for (word next = first;; waiting = cdr(waiting)) {
    const std::span<word> followers = weak_items(next.as<cell>().followers);
    memory.owe(followers.size() / 16);
    for (const word follower : followers) {
      if (follower.as<cell>().origin != next) continue;
      visit(follower.as<cell>());
      if (!weak_items(follower.as<cell>().followers).empty())
        waiting = memory.cons(follower, waiting);
    }
    if (waiting == empty_list) return;
    next = car(waiting);
  }
}

inline void keep(heap& memory, cell& meant) {
  if (meant.has(cell::loose)) meant.home.as<top_level>().keep(memory, meant);
}

// An instance is about to get its own meaning for a name, so the shared code must assume none.
INLAY_INLINE void leave_origin(heap& memory, const cell& target) {
  cell* origin = target.has(cell::inherited) ? target.origin.try_as<cell>() : nullptr;
  if (origin != nullptr && origin->has(cell::shared)) expect_changes(memory, *origin);
}

INLAY_INLINE void store(heap& memory, cell& target, word value, word keyword, bool constant) {
  with_followers(memory, target, [&](cell& each) {
    if (each.value != value) discard_dependents(memory, each);
    each.value.set(memory, value);
    each.keyword.set(memory, keyword);
    each.unmark(cell::plain | cell::constant);
    if (constant) each.mark_as(cell::constant);
    if (each.is_bound()) keep(memory, each);
  });
}

}  // namespace cells

INLAY_INLINE cell& make_cell(heap& memory, symbol& name, word home) {
  if (!home.as<top_level>().has(top_level::is_template))
    return memory.make<cell>(absent, name, home);
  cell& made = memory.make_with_bytes<cell>(sizeof(std::uint32_t), absent, name, home);
  made.mark_as(cell::shared);
  made.index() = cell::no_index;
  return made;
}

INLAY_INLINE void follow(heap& memory, cell& follower, cell& origin) {
  const std::span<word> listed = weak_items(origin.followers);
  if (follower.is_bound()) memory.owe(listed.size() / 64);
  const bool was_follower =
      follower.is_bound() && std::find(listed.begin(), listed.end(), follower) != listed.end();
  cells::leave_origin(memory, follower);
  follower.origin.set(memory, origin);
  follower.unmark(cell::inherited);
  if (!origin.has(cell::built_in) && !was_follower) add_weakly(memory, origin.followers, follower);
  origin.unmark(cell::plain);
  if (!origin.has(cell::loose)) cells::keep(memory, follower);
  cells::store(memory, follower, origin.value, origin.keyword, origin.has(cell::constant));
  if (origin.has(cell::changing)) expect_changes(memory, follower);
}

INLAY_INLINE void bind_cell(heap& memory, cell& target, word value, word keyword, bool constant) {
  cells::leave_origin(memory, target);
  target.origin.set(memory, unspecified);
  target.unmark(cell::inherited);
  cells::store(memory, target, value, keyword, constant);
  const bool watched =
      !weak_items(target.followers).empty() || !weak_items(target.dependents).empty();
  if (value != absent && !constant && !watched) target.mark_as(cell::plain);
}

INLAY_INLINE cell& copy_cell(heap& memory, const cell& original) {
  cell& copy = memory.make<cell>(word(original.value), word(original.name), word(original.home),
                                 word(original.keyword), word(original.origin));
  copy.flags = original.flags;
  return copy;
}

INLAY_INLINE void restore_cell(heap& memory, cell& target, const cell& before) {
  if (!before.follows()) {
    bind_cell(memory, target, before.value, before.keyword, before.has(cell::constant));
  } else if (target.origin != before.origin) {
    follow(memory, target, before.origin.as<cell>());
  }
  if (before.has(cell::inherited)) {
    target.mark_as(cell::inherited);
    target.unmark(cell::plain);
  }
}

INLAY_INLINE void expect_changes(heap& memory, cell& target) {
  if (target.has(cell::changing)) return;
  cells::with_followers(memory, target, [&](cell& each) {
    each.mark_as(cell::changing);
    cells::discard_dependents(memory, each);
  });
}

INLAY_INLINE void rely_on(heap& memory, cell& target, function& dependent) {
  if (target.has(cell::built_in)) return;
  target.unmark(cell::plain);
  add_weakly(memory, target.dependents, dependent);
}

}  // namespace inlay::detail
