// SRFI 69: the procedures that never call a script's code, and the natives beneath the others,
// which are in scm/built_ins/hash_tables.scm.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "inlay/detail/evaluator/runtime.hpp"
#include "inlay/detail/library/equality.hpp"
#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/walk.hpp"
#include "inlay/detail/memory/hash.hpp"
#include "inlay/detail/memory/short_list.hpp"
#include "inlay/detail/number/number.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/unicode.hpp"
#include "inlay/detail/vm/hash_table.hpp"

namespace inlay::detail {

template <>
inline constexpr std::string_view type_description<hash_table> = "a hash table";
template <>
inline constexpr foreign_shape view_shape<hash_table> = foreign_shape::map;

namespace tables {

using keys = hash_table::keys;

// What a script's own hash function returned for the key. Standard tables need none.
using script_hash = std::optional<word>;

inline hash_table* ready_for(word table, word key, script_hash hash) {
  auto* found = table.try_as<hash_table>();
  if (found == nullptr || (found->comparison() == keys::custom && !hash)) return nullptr;
  return found->comparison() != keys::strings || key.is<string>() ? found : nullptr;
}

// What the three below do where `ready_for` has found no table.
INLAY_COLD inline word by_other_means(machine& vm, view_request request, word table, word key,
                                      word operand) {
  if (!is_map_view(table)) return table;
  const word outcome = vm.use_view(vm, request, word_list{table, key, operand});
  return outcome == absent ? operand : outcome;
}

inline word ref(machine& vm, word table, word key, word fallback, script_hash hash) {
  const hash_table* ready = ready_for(table, key, hash);
  if (ready == nullptr) return by_other_means(vm, view_request::find, table, key, fallback);
  const word found = hash ? ready->find(vm, key, eqv_hash(*hash)) : ready->find(vm, key);
  return found == absent ? fallback : found;
}

inline word put(machine& vm, word table, word key, word value, script_hash hash) {
  hash_table* ready = ready_for(table, key, hash);
  if (ready == nullptr) return by_other_means(vm, view_request::store, table, key, value);
  const bool done = hash ? ready->put(vm, key, eqv_hash(*hash), value) : ready->put(vm, key, value);
  return done ? unspecified : failure;
}

inline word remove(machine& vm, word table, word key, script_hash hash) {
  hash_table* ready = ready_for(table, key, hash);
  if (ready == nullptr) return by_other_means(vm, view_request::remove, table, key, unspecified);
  const bool done = hash ? ready->remove(vm, key, eqv_hash(*hash)) : ready->remove(vm, key);
  return done ? unspecified : failure;
}

// A list of the keys, the values or the entries of a table or a view.
inline word to_list(machine& vm, word given, view_request part) {
  if (is_map_view(given)) return vm.use_view(vm, part, {&given, 1});
  if (!given.is<hash_table>()) return refuse_argument<hash_table>(vm, 0, given);
  const auto& table = given.as<hash_table>();
  if (!vm.request(table.size(), (part == view_request::entries ? 2 : 1) * sizeof(pair)))
    return failure;
  if (!vm.spend(table.used / 16)) return failure;
  std::size_t position = 0;
  return tabulate_list(vm, table.size(), [&](std::size_t /*index*/) -> word {
    const hash_table::entry each = *table.next(position);
    if (part == view_request::entries) return vm.cons(each.key, each.value);
    return part == view_request::keys ? each.key : each.value;
  });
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
  using tables::script_hash;
  static constexpr builtin rows[] = {
      // Making tables.
      {"%make-table",
       [](heap& memory, const symbol& kind, word equivalence, word hash_function,
          word weak) -> word {
         hash_table& made = hash_table::make(memory, tables::kind_named(kind));
         made.equivalence.initialize(equivalence);
         made.hash_function.initialize(hash_function);
         if (weak.is_true()) made.weaken(memory);
         return made;
       }},
      {"hash-table-copy", "table [mutable?]", "A new table with the same entries.",
       [](heap& memory, const hash_table& table, std::optional<word> /*mutable*/) {
         return table.copy(memory);
       }},

      // Asking about them.
      {"hash-table?", "value", "True of a hash table.",
       [](word x) { return x.is<hash_table>() || is_map_view(x); }},
      {"hash-table-size", "table", "The number of entries.",
       [](machine& vm, word table) {
         if (table.is<hash_table>()) return word::fixnum(table.as<hash_table>().size());
         return is_map_view(table) ? vm.use_view(vm, view_request::size, {&table, 1})
                                   : refuse_argument<hash_table>(vm, 0, table);
       }},
      {"hash-table-equivalence-function", "table", "The procedure that compares the table's keys.",
       [](runtime& vm, const hash_table& table) -> word {
         const word given = table.equivalence_procedure();
         return given.is_true() ? given : vm.built_in("equal?");
       }},
      {"hash-table-hash-function", "table", "The procedure that hashes the table's keys.",
       [](runtime& vm, const hash_table& table) -> word {
         return table.hash_function.is_true() ? word(table.hash_function) : vm.built_in("hash");
       }},

      // Single entries. Each of these returns the table itself if it needs a script's procedures.
      {"%table-ref", [](machine& vm, word table, word key, word fallback,
                        script_hash hash) { return tables::ref(vm, table, key, fallback, hash); }},
      {"%table-put!", [](machine& vm, word table, word key, word value,
                         script_hash hash) { return tables::put(vm, table, key, value, hash); }},
      {"%table-remove!", [](machine& vm, word table, word key, word /*unused*/,
                            script_hash hash) { return tables::remove(vm, table, key, hash); }},
      {"%custom-table?",
       [](const hash_table& table) { return table.comparison() == hash_table::keys::custom; }},
      {"%weak-table?",
       [](word x) { return x.is<hash_table>() && x.as<hash_table>().has(hash_table::weak); }},
      {"%takes-bound?", [](word procedure) { return tables::takes_bound(procedure); }},
      {"%keys-with-hash", [](heap& memory, const hash_table& table,
                             word hash) { return table.keys_with_hash(memory, eqv_hash(hash)); }},

      // All the entries.
      {"hash-table-keys", "table", "A list of the keys.",
       [](machine& vm, word table) { return tables::to_list(vm, table, view_request::keys); }},
      {"hash-table-values", "table", "A list of the values.",
       [](machine& vm, word table) { return tables::to_list(vm, table, view_request::values); }},
      {"hash-table->alist", "table", "A list of the entries, as (key . value) pairs.",
       [](machine& vm, word table) { return tables::to_list(vm, table, view_request::entries); }},
      // The `for` loop asks this about what is no list, vector or string: see `run_next`.
      {"%for",
       [](machine& vm, word items, word index) {
         if (is_sequence_view(items))
           return vm.use_view(vm, view_request::find, word_list{items, index});
         if (items.is<hash_table>() || is_map_view(items))
           return tables::to_list(vm, items, view_request::keys);
         return vm.raise_error(condition_kind::assertion,
                               "for: expected a list, a vector, a string or a hash table, got " +
                                   describe(vm, items));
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
