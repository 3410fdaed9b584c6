#pragma once

#include <algorithm>
#include <utility>

#include "inlay/detail/library/equality.hpp"
#include "inlay/detail/memory/hash.hpp"
#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/memory/weak_keys.hpp"
#include "inlay/detail/number/number.hpp"
#include "inlay/detail/text/strings.hpp"
#include "inlay/detail/vm/hash_table.hpp"

namespace inlay::detail::tables {

static_assert(entry_size == weak_keys::entry_size);

inline constexpr std::size_t entry_bytes = entry_size * sizeof(slot);
inline constexpr std::size_t least_capacity = 4;

inline bool may_move(word key) {
  return key.is<foreign>() && key.as<foreign>().has(foreign::movable);
}

}  // namespace inlay::detail::tables

namespace inlay::detail {

struct hash_table::place {
  slot* entry = nullptr;     // null if the key is not there
  slot* previous = nullptr;  // in its chain
};

INLAY_INLINE hash_table& hash_table::make(heap& memory, keys compared) {
  constexpr std::size_t bytes = tables::least_capacity * sizeof(std::uint32_t);
  const auto& heads = memory.make_with_bytes<bytevector>(bytes, bytes);
  std::fill_n(trailing<std::uint32_t>(&heads), tables::least_capacity, 0);
  const vector& room = memory.make_with_bytes<vector>(tables::least_capacity * tables::entry_bytes);
  auto& made = memory.make<hash_table>(false_word, false_word, room, heads);
  made.flags = static_cast<std::uint16_t>(compared);
  return made;
}

INLAY_INLINE void hash_table::weaken(heap& memory) {
  mark_as(weak);
  equivalence.initialize(memory.make<weak_keys>(equivalence, &memory, &entries, &used, &count));
}

INLAY_INLINE word hash_table::equivalence_procedure() const {
  return has(weak) ? equivalence.as<weak_keys>().equivalence : equivalence;
}

// Every key or value that leaves the table passes through here.
INLAY_ALWAYS_INLINE word hash_table::handed_out(word part) const {
  if (has(weak)) [[unlikely]] {
    equivalence.as<weak_keys>().rescue(part);
  }
  return part;
}

// It is inlined since returning the optional would cost more than the rest.
INLAY_ALWAYS_INLINE std::optional<std::uint32_t> hash_table::hash_of(heap& memory, word key) const {
  if (std::uint32_t hash = 0; hash_quickly(key, hash)) return hash;
  if (key.is<foreign>()) return hash_of_foreign(memory, key);
  if (comparison() == keys::eq || comparison() == keys::eqv) return hash_integer(eqv_hash(key));
  const std::optional<std::uint32_t> hash = equal_hash(memory, key);
  return hash ? std::optional(hash_integer(*hash)) : std::nullopt;
}

INLAY_INLINE std::uint32_t hash_table::current_hash(word key) const {
  const foreign_class& kind = *key.as<foreign>().kind;
  if (comparison() == keys::eq || kind.hash == nullptr) return hash_integer(key.bits());
  return hash_integer(kind.hash(key, comparison() != keys::eqv));
}

// If the key is not found, that may be because the host has moved an object since it was stored.
// The hashes of all that can move are then brought up to date.
INLAY_INLINE std::optional<std::uint32_t> hash_table::hash_of_foreign(heap& memory,
                                                                      word key) const {
  const std::uint32_t hash = current_hash(key);
  if (!has(keys_may_move)) return hash;
  const std::optional<place> at = locate(memory, key, hash);
  if (!at) return std::nullopt;
  if (at->entry != nullptr) return hash;
  if (!memory.spend(used)) return std::nullopt;
  std::fill_n(trailing<std::uint32_t>(&buckets.as<bytevector>()), capacity(), 0);
  for (std::uint32_t number = 1; number <= used; ++number) {
    slot* each = entry_numbered(number);
    const word stored = each[tables::key_part];
    if (stored == absent) continue;
    const std::uint32_t now =
        tables::may_move(stored) ? current_hash(stored) : tables::link::of(each).hash;
    tables::link{now, std::exchange(bucket_for(now), number)}.store(each);
  }
  return hash;
}

INLAY_INLINE std::optional<hash_table::place> hash_table::locate(heap& memory, word key,
                                                                 std::uint32_t hash) const {
  const bool by_content = comparison() == keys::equal || comparison() == keys::strings;
  place at;
  std::size_t passed = 0;
  for (std::uint32_t number = bucket_for(hash); number != 0; at.previous = at.entry) {
    at.entry = entry_numbered(number);
    const auto link = tables::link::of(at.entry);
    if (link.hash == hash) {
      const word stored = at.entry[tables::key_part];
      if (key == stored) return at;
      if (by_content && tables::is_short_string(key)) {
        if (stored.is<string>() && strings_equal(key.as<string>(), stored.as<string>())) return at;
      } else if (comparison() == keys::eqv) {
        if (!memory.spend(comparison_cost(key))) return std::nullopt;
        if (eqv(key, stored)) return at;
      } else if (by_content) {
        const std::optional<bool> same = equal(memory, key, stored);
        if (!same.has_value()) return std::nullopt;
        if (*same) return at;
      }
    }
    if (++passed > tables::longest_free_chain && !memory.spend()) return std::nullopt;
    number = link.next;
  }
  return place{};
}

// Takes on the entries of `original`, which may be this table, with room for half as many again.
INLAY_INLINE bool hash_table::rebuild_from(heap& memory, const hash_table& original) {
  const std::uint64_t wanted = std::uint64_t{original.count} * 3 / 2 + tables::least_capacity;
  const vector* room = memory.try_make_with_bytes<vector>(wanted * tables::entry_bytes);
  if (room == nullptr) return false;
  const bytevector* heads = memory.try_make_bytevector(wanted * sizeof(std::uint32_t));
  if (heads == nullptr) return false;
  std::fill_n(trailing<std::uint32_t>(heads), wanted, 0);

  auto& draft = memory.make<hash_table>(false_word, false_word, *room, *heads);
  draft.flags = flags;
  for (std::uint32_t number = 1; number <= original.used; ++number) {
    if (!memory.spend()) return false;
    const slot* old = original.entry_numbered(number);
    if (old[tables::key_part] == absent) continue;
    draft.append(memory, old[tables::key_part], tables::link::of(old).hash,
                 old[tables::value_part]);
  }
  entries.set(memory, draft.entries);
  buckets.set(memory, draft.buckets);
  count = used = draft.count;
  return true;
}

INLAY_INLINE word hash_table::find(heap& memory, word key, std::uint32_t hash) const {
  const std::optional<place> at = locate(memory, key, hash);
  if (!at) return failure;
  return at->entry != nullptr ? handed_out(at->entry[tables::value_part]) : absent;
}

INLAY_INLINE bool hash_table::put(heap& memory, word key, std::uint32_t hash, word value) {
  const std::optional<place> at = locate(memory, key, hash);
  if (!at) return false;
  if (at->entry != nullptr) {
    at->entry[tables::value_part].set(memory, value);
    return true;
  }
  if (used == capacity() && !rebuild_from(memory, *this)) return false;
  append(memory, key, hash, value);
  if (tables::may_move(key) && comparison() != keys::eq) mark_as(keys_may_move);
  return true;
}

INLAY_INLINE bool hash_table::remove(heap& memory, word key, std::uint32_t hash) {
  // Shrinking keeps the cost of a walk in proportion to the entries that are left.
  const bool sparse = capacity() > (count + tables::least_capacity) * 8;
  if (sparse && !rebuild_from(memory, *this)) return false;
  const std::optional<place> at = locate(memory, key, hash);
  if (!at || at->entry == nullptr) return at.has_value();
  const std::uint32_t following = tables::link::of(at->entry).next;
  if (at->previous != nullptr) {
    tables::link{tables::link::of(at->previous).hash, following}.store(at->previous);
  } else {
    bucket_for(hash) = following;
  }
  at->entry[tables::key_part].set(memory, absent);
  at->entry[tables::value_part].set(memory, unspecified);
  --count;
  return true;
}

INLAY_INLINE word hash_table::find(heap& memory, word key) const {
  const std::optional<std::uint32_t> hash = hash_of(memory, key);
  return hash ? find(memory, key, *hash) : failure;
}

INLAY_INLINE bool hash_table::put(heap& memory, word key, word value) {
  const std::optional<std::uint32_t> hash = hash_of(memory, key);
  return hash && put(memory, key, *hash, value);
}

INLAY_INLINE bool hash_table::remove(heap& memory, word key) {
  const std::optional<std::uint32_t> hash = hash_of(memory, key);
  return hash && remove(memory, key, *hash);
}

INLAY_INLINE word hash_table::keys_with_hash(heap& memory, std::uint32_t hash) const {
  list_builder found(memory);
  std::size_t passed = 0;
  for (std::uint32_t number = bucket_for(hash); number != 0;) {
    if (++passed > tables::longest_free_chain && !memory.spend()) return failure;
    const slot* candidate = entry_numbered(number);
    const auto link = tables::link::of(candidate);
    const word key = candidate[tables::key_part];
    if (link.hash == hash && key != absent) found.add(handed_out(key));
    number = link.next;
  }
  return found.finish();
}

INLAY_INLINE hash_table* hash_table::copy(heap& memory) const {
  auto& made = memory.make<hash_table>(equivalence_procedure(), hash_function);
  made.flags = flags;
  if (has(weak)) {
    made.weaken(memory);
    // The cycle under way will not look at a table that is newer than it.
    equivalence.as<weak_keys>().rescue_all();
  }
  return made.rebuild_from(memory, *this) ? &made : nullptr;
}

INLAY_INLINE std::optional<hash_table::entry> hash_table::next(std::size_t& position) const {
  while (position < used) {
    const slot* found = entry_numbered(static_cast<std::uint32_t>(++position));
    if (found[tables::key_part] != absent) {
      return entry{handed_out(found[tables::key_part]), handed_out(found[tables::value_part])};
    }
  }
  return std::nullopt;
}

}  // namespace inlay::detail
