// SRFI 69: the procedures that never call a script's code, and the natives beneath the others,
// which are in scm/built_ins/hash_tables.scm.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "inlay/detail/evaluator/runtime.hpp"
#include "inlay/detail/library/equality.hpp"
#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/hash_table.hpp"
#include "inlay/detail/library/walk.hpp"
#include "inlay/detail/memory/hash.hpp"
#include "inlay/detail/number/number.hpp"
#include "inlay/detail/text/unicode.hpp"

namespace inlay::detail {

template <>
inline constexpr std::string_view type_description<hash_table> = "a hash table";

namespace tables {

using keys = hash_table::keys;

// What a script's own hash function returned for the key. Standard tables need none.
using script_hash = std::optional<word>;

inline hash_table* ready_for(word table, word key, script_hash hash) {
  auto* found = table.try_as<hash_table>();
  if (found == nullptr || (found->comparison() == keys::custom && !hash)) return nullptr;
  return found->comparison() != keys::strings || key.is<string>() ? found : nullptr;
}

inline word ref(heap& memory, word table, word key, word fallback, script_hash hash) {
  const hash_table* ready = ready_for(table, key, hash);
  if (ready == nullptr) return table;
  const word found = hash ? ready->find(memory, key, eqv_hash(*hash)) : ready->find(memory, key);
  return found == absent ? fallback : found;
}

inline word put(heap& memory, word table, word key, word value, script_hash hash) {
  hash_table* ready = ready_for(table, key, hash);
  if (ready == nullptr) return table;
  const bool done =
      hash ? ready->put(memory, key, eqv_hash(*hash), value) : ready->put(memory, key, value);
  return done ? unspecified : failure;
}

inline word remove(heap& memory, word table, word key, script_hash hash) {
  hash_table* ready = ready_for(table, key, hash);
  if (ready == nullptr) return table;
  const bool done = hash ? ready->remove(memory, key, eqv_hash(*hash)) : ready->remove(memory, key);
  return done ? unspecified : failure;
}

// A list of `item(entry)` for each entry, where an item may take a pair of its own.
template <class Item>
word to_list(heap& memory, const hash_table& table, std::size_t pairs_each, Item item) {
  if (!memory.request(table.size(), pairs_each * sizeof(pair))) return failure;
  if (!memory.spend(table.used / 16)) return failure;
  std::size_t position = 0;
  return tabulate_list(memory, table.size(),
                       [&](std::size_t /*index*/) { return item(*table.next(position)); });
}

inline keys kind_named(const symbol& equivalence) {
  if (equivalence.name() == "equal?") return keys::equal;
  if (equivalence.name() == "eq?") return keys::eq;
  if (equivalence.name() == "eqv?") return keys::eqv;
  return equivalence.name() == "string=?" ? keys::strings : keys::custom;
}

inline std::optional<std::uint32_t> folded_hash(meter& budget, const string& text) {
  std::uint32_t hash = 0;
  for (std::size_t index = 0; index < text.size(); ++index) {
    if (!budget.spend()) return std::nullopt;
    const char32_t code = text[index];
    const case_mapping folded = fully_in_case(letter_case::folded, {&code, 1}, 0);
    for (const char32_t each : folded.view()) hash = hash_integer(std::uint64_t{each} << 32 | hash);
  }
  return hash;
}

INLAY_NEVER_INLINE inline word bounded(machine& vm, std::optional<std::uint32_t> hash,
                                       std::optional<word> bound) {
  if (!hash) return failure;
  if (!bound) return word::fixnum(*hash);
  if (bound->is_fixnum() && bound->as_fixnum() > 0) return word::fixnum(*hash % bound->as_index());
  if (bound->is<big_integer>() && !bound->as<big_integer>().has(big_integer::negative)) {
    return word::fixnum(*hash);
  }
  return vm.wrong_argument(1, "a positive exact integer", *bound);
}

// SRFI 69 gives a hash function a bound, but many are written without one.
inline bool takes_bound(word procedure) {
  if (procedure.is<native>()) return procedure.as<native>().accepts(2);
  const auto takes_two = [](word each) {
    const function& code = each.as<closure>().target();
    return code.has(function::has_rest) ? code.required <= 2 : code.required == 2;
  };
  if (procedure.is<closure>()) return takes_two(procedure);
  if (!procedure.is<case_lambda>()) return false;
  bool some = false;
  for (const word clause : procedure.as<case_lambda>().clauses()) some = some || takes_two(clause);
  return some;
}

}  // namespace tables

INLAY_INLINE std::span<const builtin> hash_table_builtins() {
  using entry = hash_table::entry;
  using tables::script_hash;
  static constexpr builtin rows[] = {
      // Making tables.
      {"%make-table",
       [](heap& memory, const symbol& kind, word equivalence, word hash_function) -> word {
         hash_table& made = hash_table::make(memory, tables::kind_named(kind));
         made.equivalence.initialize(equivalence);
         made.hash_function.initialize(hash_function);
         return made;
       }},
      {"hash-table-copy", "table [mutable?]", "A new table with the same entries.",
       [](heap& memory, const hash_table& table, std::optional<word> /*mutable*/) {
         return table.copy(memory);
       }},

      // Asking about them.
      {"hash-table?", "value", "True of a hash table.", [](word x) { return x.is<hash_table>(); }},
      {"hash-table-size", "table", "The number of entries.",
       [](const hash_table& table) { return table.size(); }},
      {"hash-table-equivalence-function", "table", "The procedure that compares the table's keys.",
       [](runtime& vm, const hash_table& table) -> word {
         return table.equivalence.is_true() ? word(table.equivalence) : vm.built_in("equal?");
       }},
      {"hash-table-hash-function", "table", "The procedure that hashes the table's keys.",
       [](runtime& vm, const hash_table& table) -> word {
         return table.hash_function.is_true() ? word(table.hash_function) : vm.built_in("hash");
       }},

      // Single entries. Each of these returns the table itself if it needs a script's procedures.
      {"%table-ref",
       [](heap& memory, word table, word key, word fallback, script_hash hash) {
         return tables::ref(memory, table, key, fallback, hash);
       }},
      {"%table-put!",
       [](heap& memory, word table, word key, word value, script_hash hash) {
         return tables::put(memory, table, key, value, hash);
       }},
      {"%table-remove!", [](heap& memory, word table, word key, word /*unused*/,
                            script_hash hash) { return tables::remove(memory, table, key, hash); }},
      {"%custom-table?",
       [](const hash_table& table) { return table.comparison() == hash_table::keys::custom; }},
      {"%takes-bound?", [](word procedure) { return tables::takes_bound(procedure); }},
      {"%keys-with-hash", [](heap& memory, const hash_table& table,
                             word hash) { return table.keys_with_hash(memory, eqv_hash(hash)); }},

      // All the entries.
      {"hash-table-keys", "table", "A list of the keys.",
       [](heap& memory, const hash_table& table) {
         return tables::to_list(memory, table, 1, [](entry each) { return each.key; });
       }},
      {"hash-table-values", "table", "A list of the values.",
       [](heap& memory, const hash_table& table) {
         return tables::to_list(memory, table, 1, [](entry each) { return each.value; });
       }},
      {"hash-table->alist", "table", "A list of the entries, as (key . value) pairs.",
       [](heap& memory, const hash_table& table) {
         return tables::to_list(memory, table, 2,
                                [&](entry each) { return memory.cons(each.key, each.value); });
       }},

      // Hash functions.
      {"hash", "value [bound]", "A hash code below bound, the same for values that are equal?.",
       [](machine& vm, word x, std::optional<word> bound) {
         return tables::bounded(vm, equal_hash(vm, x), bound);
       }},
      {"hash-by-identity", "value [bound]",
       "A hash code below bound, the same for values that are eqv?.",
       [](machine& vm, word x, std::optional<word> bound) {
         return tables::bounded(vm, eqv_hash(x), bound);
       }},
      {"string-hash", "string [bound]", "A hash code below bound for a string.",
       [](machine& vm, const string& text, std::optional<word> bound) {
         return tables::bounded(vm, equal_hash(vm, text), bound);
       }},
      {"string-ci-hash", "string [bound]", "A hash code below bound for a string, ignoring case.",
       [](machine& vm, const string& text, std::optional<word> bound) {
         return tables::bounded(vm, tables::folded_hash(vm, text), bound);
       }},
  };
  return rows;
}

}  // namespace inlay::detail
