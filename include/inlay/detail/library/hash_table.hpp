// A hash table keeps its entries in the order in which they were added, so a walk gives the same
// result on every run, even where keys are hashed by address. Each entry keeps its hash, so a key
// that a script changes can be lost, but can do no other harm.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "inlay/detail/memory/heap.hpp"

namespace inlay::detail {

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

 private:
  struct place;

  word handed_out(word part) const;
  std::size_t capacity() const;
  std::uint32_t& bucket_for(std::uint32_t hash) const;
  slot* entry_numbered(std::uint32_t number) const;
  std::optional<std::uint32_t> hash_of(heap& memory, word key) const;
  INLAY_COLD std::optional<std::uint32_t> hash_of_foreign(heap& memory, word key) const;
  std::uint32_t current_hash(word key) const;
  std::optional<place> locate(heap& memory, word key, std::uint32_t hash) const;
  void append(word key, std::uint32_t hash, word value);
  bool rebuild_from(heap& memory, const hash_table& original);
};

}  // namespace inlay::detail
