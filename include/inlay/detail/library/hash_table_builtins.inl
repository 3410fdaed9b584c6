// SRFI 69. A table may need a script's procedures to compare its keys, so whatever takes a key is
// written in Scheme. It tries a native first, which does the whole job for the standard kinds of
// table, and otherwise gives back the table itself to ask for the general way, %with-key.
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

// What a script's hash function returned, which comes only with a key of a custom table.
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
      {"make-hash-table", "(lambda options (%table-for 'make-hash-table 1 options))"},
      {"alist->hash-table", R"scheme(
        (lambda (entries . options)
          (define (wrong) (%wrong-argument 'alist->hash-table 1 "a list of pairs" entries))
          (unless (list? entries) (wrong))
          (let ((table (%table-for 'alist->hash-table 2 options)))
            (for-each (lambda (entry)
                        (unless (pair? entry) (wrong))
                        (unless (hash-table-exists? table (car entry))
                          (hash-table-set! table (car entry) (cdr entry))))
                      entries)
            table)))scheme"},
      // Any options after the two procedures are for other implementations.
      {"%table-for", R"scheme(
        (lambda (who number options)
          (let* ((same? (if (pair? options) (car options) equal?))
                 (usual (cond ((or (eq? same? eq?) (eq? same? eqv?)) hash-by-identity)
                              ((eq? same? string=?) string-hash)
                              ((eq? same? string-ci=?) string-ci-hash)
                              (else hash)))
                 (hasher (if (and (pair? options) (pair? (cdr options))) (cadr options) usual)))
            (%expect-procedure who number same?)
            (%expect-procedure who (+ number 1) hasher)
            (%make-table (cond ((not (or (eq? hasher usual) (eq? hasher hash))) 'custom)
                               ((eq? same? equal?) 'equal?)
                               ((eq? same? eq?) 'eq?)
                               ((eq? same? eqv?) 'eqv?)
                               ((eq? same? string=?) 'string=?)
                               (else 'custom))
                         same? hasher))))scheme"},
      {"%make-table",
       [](heap& memory, const symbol& kind, word equivalence, word hash_function) -> word {
         hash_table& made = hash_table::make(memory, tables::kind_named(kind));
         made.equivalence.initialize(equivalence);
         made.hash_function.initialize(hash_function);
         return made;
       }},
      {"hash-table-copy", [](heap& memory, const hash_table& table,
                             std::optional<word> /*mutable*/) { return table.copy(memory); }},

      // Asking about them.
      {"hash-table?", [](word x) { return x.is<hash_table>(); }},
      {"hash-table-size", [](const hash_table& table) { return table.size(); }},
      {"hash-table-equivalence-function",
       [](runtime& vm, const hash_table& table) -> word {
         return table.equivalence.is_true() ? word(table.equivalence) : vm.built_in("equal?");
       }},
      {"hash-table-hash-function",
       [](runtime& vm, const hash_table& table) -> word {
         return table.hash_function.is_true() ? word(table.hash_function) : vm.built_in("hash");
       }},

      // Single entries.
      {"hash-table-ref/default", R"scheme(
        (lambda (table key default)
          (let ((found (%table-ref table key default)))
            (if (eq? found table)
                (%with-key 'hash-table-ref/default %table-ref table key default)
                found))))scheme"},
      {"hash-table-ref", R"scheme(
        (lambda (table key . options)
          (let ((otherwise (and (pair? options) (%optional-procedure 'hash-table-ref 3 options)))
                (found (%table-ref table key table)))
            (if (eq? found table) (%fetch 'hash-table-ref table key otherwise) found))))scheme"},
      {"hash-table-exists?", R"scheme(
        (lambda (table key)
          (let* ((missing (cons #f #f)) (found (%table-ref table key missing)))
            (not (eq? missing (if (eq? found table)
                                  (%with-key 'hash-table-exists? %table-ref table key missing)
                                  found))))))scheme"},
      {"hash-table-set!", R"scheme(
        (lambda (table key value)
          (when (eq? (%table-put! table key value) table)
            (%with-key 'hash-table-set! %table-put! table key value))))scheme"},
      {"hash-table-delete!", R"scheme(
        (lambda (table key)
          (when (eq? (%table-remove! table key #f) table)
            (%with-key 'hash-table-delete! %table-remove! table key #f))))scheme"},
      {"hash-table-update!", R"scheme(
        (lambda (table key f . options)
          (unless (procedure? f) (%expect-procedure 'hash-table-update! 3 f))
          (let* ((otherwise (and (pair? options)
                                 (%optional-procedure 'hash-table-update! 4 options)))
                 (found (%table-ref table key table)))
            (hash-table-set!
             table key
             (f (if (eq? found table)
                    (%fetch 'hash-table-update! table key otherwise)
                    found))))))scheme"},
      {"hash-table-update!/default", R"scheme(
        (lambda (table key f default)
          (unless (procedure? f) (%expect-procedure 'hash-table-update!/default 3 f))
          (let ((found (%table-ref table key default)))
            (hash-table-set!
             table key
             (f (if (eq? found table)
                    (%with-key 'hash-table-update!/default %table-ref table key default)
                    found))))))scheme"},
      {"%fetch", R"scheme(
        (lambda (who table key otherwise)
          (let* ((missing (cons #f #f)) (found (%with-key who %table-ref table key missing)))
            (cond ((not (eq? found missing)) found)
                  (otherwise (otherwise))
                  (else (%wrong-argument who 2 "a key that is in the table" key))))))scheme"},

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
      // Calls one of the three natives above, for any table.
      {"%with-key", R"scheme(
        (lambda (who operation table key operand)
          (%expect-table who 1 table)
          (cond ((%custom-table? table)
                 (let* ((same? (hash-table-equivalence-function table))
                        (hasher (hash-table-hash-function table))
                        (code (if (%takes-bound? hasher) (hasher key 2147483647) (hasher key))))
                   (unless (exact-integer? code)
                     (%wrong-argument who 0 "an exact integer from the hash function" code))
                   (let next ((rest (%keys-with-hash table code)))
                     (cond ((null? rest) (operation table key operand code))
                           ((same? key (car rest)) (operation table (car rest) operand code))
                           (else (next (cdr rest)))))))
                ((or (string? key) (not (eq? (hash-table-equivalence-function table) string=?)))
                 (operation table key operand))
                (else (%wrong-argument who 2 "a string" key)))))scheme"},
      {"%expect-table", R"scheme(
        (lambda (who number x)
          (unless (hash-table? x) (%wrong-argument who number "a hash table" x))))scheme"},
      {"%custom-table?",
       [](const hash_table& table) { return table.comparison() == hash_table::keys::custom; }},
      {"%takes-bound?", [](word procedure) { return tables::takes_bound(procedure); }},
      {"%keys-with-hash", [](heap& memory, const hash_table& table,
                             word hash) { return table.keys_with_hash(memory, eqv_hash(hash)); }},

      // All the entries. A walk is over those that there were when it began.
      {"hash-table-keys",
       [](heap& memory, const hash_table& table) {
         return tables::to_list(memory, table, 1, [](entry each) { return each.key; });
       }},
      {"hash-table-values",
       [](heap& memory, const hash_table& table) {
         return tables::to_list(memory, table, 1, [](entry each) { return each.value; });
       }},
      {"hash-table->alist",
       [](heap& memory, const hash_table& table) {
         return tables::to_list(memory, table, 2,
                                [&](entry each) { return memory.cons(each.key, each.value); });
       }},
      {"hash-table-walk", R"scheme(
        (lambda (table f)
          (%expect-table 'hash-table-walk 1 table)
          (%expect-procedure 'hash-table-walk 2 f)
          (do ((rest (hash-table->alist table) (cdr rest))) ((null? rest))
            (f (car (car rest)) (cdr (car rest))))))scheme"},
      {"hash-table-fold", R"scheme(
        (lambda (table f initial)
          (%expect-table 'hash-table-fold 1 table)
          (%expect-procedure 'hash-table-fold 2 f)
          (do ((rest (hash-table->alist table) (cdr rest))
               (result initial (f (car (car rest)) (cdr (car rest)) result)))
              ((null? rest) result))))scheme"},
      {"hash-table-merge!", R"scheme(
        (lambda (table other)
          (%expect-table 'hash-table-merge! 1 table)
          (%expect-table 'hash-table-merge! 2 other)
          (hash-table-walk other (lambda (key value) (hash-table-set! table key value)))
          table))scheme"},

      // Hash functions.
      {"hash",
       [](machine& vm, word x, std::optional<word> bound) {
         return tables::bounded(vm, equal_hash(vm, x), bound);
       }},
      {"hash-by-identity",
       [](machine& vm, word x, std::optional<word> bound) {
         return tables::bounded(vm, eqv_hash(x), bound);
       }},
      {"string-hash",
       [](machine& vm, const string& text, std::optional<word> bound) {
         return tables::bounded(vm, equal_hash(vm, text), bound);
       }},
      {"string-ci-hash",
       [](machine& vm, const string& text, std::optional<word> bound) {
         return tables::bounded(vm, tables::folded_hash(vm, text), bound);
       }},
  };
  return rows;
}

}  // namespace inlay::detail
