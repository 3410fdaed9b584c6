// A hash table keeps its entries in the order in which they were added, so a walk gives the same
// result on every run, even where keys are hashed by address. Each entry keeps its hash, so a key
// that a script changes can be lost, but can do no other harm.
//
// The dispatch loop works on the commonest keys itself, with the functions that are defined here.
// The others need `equal?`, and are in library/hash_table.inl.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "inlay/detail/memory/hash.hpp"
#include "inlay/detail/memory/heap.hpp"
#include "inlay/detail/text/strings.hpp"

namespace inlay::detail {

namespace tables {

enum entry_part : std::uint8_t { key_part, value_part, link_part, entry_size };

// The commonest keys that are compared by content. They cost no more than the call's own step.
inline bool is_short_string(word key) { return key.is<string>() && key.as<string>().size() <= 32; }

// A link is an entry's hash and the number of the next in its chain. Entries are numbered from 1,
// so that 0 can end a chain. No number reaches 2^31, so the collector takes a link for a double.
struct link {
  std::uint32_t hash;
  std::uint32_t next;

  static link of(const slot* entry) {
    const std::uint64_t bits = entry[link_part].bits();
    return {static_cast<std::uint32_t>(bits), static_cast<std::uint32_t>(bits >> 32)};
  }
  void store(slot* entry) const {
    entry[link_part].initialize(word::from_bits(std::uint64_t{next} << 32 | hash));
  }
};

// The length of a chain depends on addresses, but step counts must be the same on every run. So a
// chain costs no steps unless it is too long to have arisen by chance.
inline constexpr std::size_t longest_free_chain = 24;

}  // namespace tables

struct hash_table : object_of<object_type::hash_table, 4> {
  // How keys are compared; it is kept in `flags`.
  enum class keys : std::uint16_t {
    equal,
    eq,
    eqv,
    strings,
    // By procedures that only Scheme code may call. That code finds the stored key and its hash,
    // and the functions below that take a hash then match the key by identity. The others must not
    // be used: call the built-ins instead.
    custom,
  };
  // Also in `flags`: some key has been a host's object that may move, and its hash with it.
  static constexpr std::uint16_t keys_may_move = 8;
  // Likewise: it does not keep its keys alive. See memory/weak_keys.hpp.
  static constexpr std::uint16_t weak = 16;

  struct entry {
    word key;
    word value;
  };

  // The procedures that a script gave; #f in a table that the host made. In a weak table the first
  // is a `weak_keys`, which holds the procedure.
  slot equivalence;
  slot hash_function;

  // A vector: the key, the value and the link of each; a removed key is `absent`. It has room for
  // `capacity` of them but counts only those in use, so the rest is neither touched nor scanned. In
  // a weak table it counts none.
  slot entries;
  slot buckets;  // a bytevector: for each, the number of the first entry of its chain
  std::uint32_t count;
  std::uint32_t used;  // entries, with those that were removed

  // Any kind but `equal` needs its procedures to be set before a script sees it.
  static hash_table& make(heap& memory, keys compared = keys::equal);

  // For a table that has been made since the last safe point, and has no entries.
  void weaken(heap& memory);

  word equivalence_procedure() const;
  keys comparison() const { return static_cast<keys>(flags & (keys_may_move - 1)); }
  std::size_t size() const { return count; }

  // These cost steps and may be refused, which has no effect: then `find` gives `failure`, and the
  // others false. `find` gives `absent` for a key that is not there.
  word find(heap& memory, word key) const;
  [[nodiscard]] bool put(heap& memory, word key, word value);
  [[nodiscard]] bool remove(heap& memory, word key);

  word find(heap& memory, word key, std::uint32_t hash) const;
  [[nodiscard]] bool put(heap& memory, word key, std::uint32_t hash, word value);
  [[nodiscard]] bool remove(heap& memory, word key, std::uint32_t hash);
  // A list, or `failure`.
  word keys_with_hash(heap& memory, std::uint32_t hash) const;

  // Null if refused.
  hash_table* copy(heap& memory) const;

  // For `for (std::size_t at = 0; auto entry = table.next(at);)`. If the table changes meanwhile,
  // entries may be missed or seen twice, and nothing worse.
  std::optional<entry> next(std::size_t& position) const;

  // For the dispatch loop. These cost no steps, call nothing and allocate nothing.
  struct search_result {
    slot* entry;  // null if the key is not there
    std::uint32_t hash;
    bool decided;  // if not, the table or the key needs `find`
  };
  search_result search_quickly(word key) const;
  // The entry whose key is at `index` in `entries`, if that key is the symbol `name`. Else null.
  INLAY_ALWAYS_INLINE slot* guess_entry(std::size_t index, word name) const {
    const vector& all = entries.as<vector>();
    return is_plain() && index < all.size() && all[index] == name ? &all[index] : nullptr;
  }
  // An index for `guess_entry`. It is always that of a key, if not of this one.
  std::uint16_t guess_for(const slot* found) const {
    const std::ptrdiff_t index = found - &entries.as<vector>()[0];
    return index <= 0xFFFF ? static_cast<std::uint16_t>(index) : std::uint16_t{0};
  }
  // For a key that `search_quickly` has not found. False if the table must grow first.
  bool add_quickly(heap& memory, std::uint32_t hash, word key, word value);

 private:
  struct place;

  bool is_plain() const { return flags < static_cast<std::uint16_t>(keys::custom); }
  word handed_out(word part) const;
  std::size_t capacity() const { return buckets.as<bytevector>().size() / sizeof(std::uint32_t); }
  std::uint32_t& bucket_for(std::uint32_t hash) const {
    return trailing<std::uint32_t>(&buckets.as<bytevector>())[scaled_hash(hash, capacity())];
  }
  slot* entry_numbered(std::uint32_t number) const {
    return &entries.as<vector>()[std::size_t{number - 1} * tables::entry_size];
  }
  bool hash_quickly(word key, std::uint32_t& hash) const;
  std::optional<std::uint32_t> hash_of(heap& memory, word key) const;
  INLAY_COLD std::optional<std::uint32_t> hash_of_foreign(heap& memory, word key) const;
  std::uint32_t current_hash(word key) const;
  std::optional<place> locate(heap& memory, word key, std::uint32_t hash) const;
  void append(heap& memory, word key, std::uint32_t hash, word value);
  bool rebuild_from(heap& memory, const hash_table& original);
};

// The high bits of a hash choose the bucket, so they must be well mixed. Fixnums are mixed just
// once, which spreads a run of them more evenly than chance would.
INLAY_ALWAYS_INLINE bool hash_table::hash_quickly(word key, std::uint32_t& hash) const {
  if (key.is_fixnum()) {
    hash = hash_integer(key.bits());
  } else if (key.is<symbol>()) {
    hash = hash_integer(key.as<symbol>().hash);
  } else if (comparison() == keys::eq || comparison() == keys::eqv) {
    if (key.is_flonum() || key.has_tag(tag::object)) return false;
    hash = hash_integer(hash_integer(key.bits()));
  } else {
    if (!tables::is_short_string(key)) return false;
    hash = hash_string(key.as<string>());
  }
  return true;
}

INLAY_NEVER_INLINE inline auto hash_table::search_quickly(word key) const -> search_result {
  std::uint32_t hash = 0;
  const bool is_text = key.is<string>();
  if (!is_plain() || (comparison() == keys::strings && !is_text) || !hash_quickly(key, hash))
    return {};
  std::uint32_t number = bucket_for(hash);
  for (std::size_t passed = 0; number != 0 && passed < tables::longest_free_chain; ++passed) {
    slot* candidate = entry_numbered(number);
    const word stored = candidate[tables::key_part];
    const auto link = tables::link::of(candidate);
    if (stored == key || (is_text && link.hash == hash && stored.is<string>() &&
                          strings_equal(key.as<string>(), stored.as<string>()))) {
      return {candidate, hash, true};
    }
    number = link.next;
  }
  return {nullptr, hash, number == 0};
}

inline void hash_table::append(heap& memory, word key, std::uint32_t hash, word value) {
  std::uint32_t& head = bucket_for(hash);
  if (!has(weak)) entries.as<vector>().traced += tables::entry_size;
  slot* added = entry_numbered(++used);
  new (added + tables::key_part) slot(key);
  new (added + tables::value_part) slot(value);
  tables::link{hash, head}.store(added);
  head = used;
  ++count;
  if (!has(weak) && memory.is_young(entries)) return;
  memory.note_store(added[tables::key_part]);
  memory.note_store(added[tables::value_part]);
}

INLAY_NEVER_INLINE inline bool hash_table::add_quickly(heap& memory, std::uint32_t hash, word key,
                                                       word value) {
  if (used == capacity()) return false;
  append(memory, key, hash, value);
  return true;
}

}  // namespace inlay::detail
