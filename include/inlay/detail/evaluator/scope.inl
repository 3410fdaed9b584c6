#pragma once

#include <unordered_map>
#include <unordered_set>

#include "inlay/detail/evaluator/scope.hpp"

namespace inlay::detail {

namespace aliases {

// `is_opaque` says which pairs and vectors need not be entered.
template <class Wanted, class Opaque>
bool search(heap& memory, word datum, Wanted wanted, Opaque is_opaque) {
  // Most data is small, and is not worth guarding against cycles.
  constexpr std::size_t unguarded = 512;
  std::unordered_set<std::uint64_t> seen;
  word_list waiting;
  for (std::size_t visited = 0; memory.spend(); ++visited) {
    if (is_identifier(datum)) {
      if (wanted(datum)) return true;
    } else if (!is_opaque(datum) && (visited < unguarded || seen.insert(datum.bits()).second)) {
      if (datum.is<pair>()) {
        waiting.append({cdr(datum), car(datum)});
      } else {
        const std::span<slot> items = datum.as<vector>().items();
        waiting.append(as_words(items));
        visited += items.size();
      }
    }
    if (waiting.empty()) break;
    datum = waiting.back();
    waiting.pop_back();
  }
  return false;
}

inline bool is_atom(word datum) { return !datum.is<pair>() && !datum.is<vector>(); }

// What the reader made holds no alias.
inline bool is_clean(word datum) { return is_atom(datum) || as_located(datum) != nullptr; }

}  // namespace aliases

INLAY_INLINE bool holds_identifier(heap& memory, word datum,
                                   const std::function<bool(word)>& wanted) {
  return aliases::search(memory, datum, wanted, aliases::is_atom);
}

INLAY_INLINE word without_aliases(heap& memory, word datum) {
  if (datum.is<alias>()) return base_name(datum);
  const auto is_alias = [](word identifier) { return identifier.is<alias>(); };
  if (aliases::is_clean(datum)) return datum;
  if (!aliases::search(memory, datum, is_alias, aliases::is_clean))
    return memory.spend() ? datum : failure;

  slot result = datum;
  std::unordered_map<std::uint64_t, word> copies;
  short_list<slot*> waiting = {&result};
  while (!waiting.empty()) {
    if (!memory.spend()) return failure;
    slot& place = *waiting.back();
    waiting.pop_back();
    if (place.is<alias>()) place.initialize(base_name(place));
    if (aliases::is_clean(place)) continue;
    const auto [entry, is_new] = copies.try_emplace(place.bits());
    if (is_new && place.is<pair>()) {
      entry->second = memory.cons(car(place), cdr(place));
      waiting.append({&entry->second.as<pair>().cdr, &entry->second.as<pair>().car});
    } else if (is_new) {
      const std::span<slot> items = place.as<vector>().items();
      entry->second = memory.vector_of(as_words(items));
      for (slot& item : entry->second.as<vector>().items()) waiting.push_back(&item);
    }
    place.initialize(entry->second);
  }
  return result;
}

}  // namespace inlay::detail
