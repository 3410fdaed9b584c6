#pragma once

#include "inlay/detail/evaluator/scope.hpp"
#include "inlay/detail/memory/word_numbering.hpp"

namespace inlay::detail {

namespace aliases {

// `is_opaque` says which pairs and vectors need not be entered.
template <class Wanted, class Opaque>
bool search(heap& memory, word datum, Wanted wanted, Opaque is_opaque) {
  // Most data is small, and is not worth guarding against cycles.
  constexpr std::size_t unguarded = 512;
  word_numbering seen;
  word_list waiting;
  for (std::size_t visited = 0; memory.spend(); ++visited) {
    if (is_identifier(datum)) {
      if (wanted(datum)) return true;
    } else if (!is_opaque(datum) && (visited < unguarded || seen.add(datum))) {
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

// The copy has the same sharing and cycles. What `is_opaque` says so of is not copied.
INLAY_INLINE word copy(heap& memory, word datum, const std::function<word(word)>& replacement,
                       bool (*is_opaque)(word)) {
  slot result = datum;
  word_numbering originals;
  word_list copies;
  short_list<slot*> waiting = {&result};
  while (!waiting.empty()) {
    if (!memory.spend()) return failure;
    slot& place = *waiting.back();
    waiting.pop_back();
    if (is_identifier(place)) {
      place.initialize(replacement(place));
      continue;
    }
    if (is_opaque(place)) continue;
    if (!originals.add(place)) {
      place.initialize(copies[originals.find(place)]);
      continue;
    }
    if (place.is<pair>()) {
      place.initialize(memory.cons(car(place), cdr(place)));
      waiting.append({&place.as<pair>().cdr, &place.as<pair>().car});
    } else {
      place.initialize(memory.vector_of(as_words(place.as<vector>().items())));
      for (slot& item : place.as<vector>().items()) waiting.push_back(&item);
    }
    copies.push_back(place);
  }
  return result;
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
  return aliases::copy(
      memory, datum, [](word name) -> word { return base_name(name); }, aliases::is_clean);
}

INLAY_INLINE word with_identifiers_replaced(heap& memory, word datum,
                                            const std::function<word(word)>& replacement) {
  return aliases::copy(memory, datum, replacement, aliases::is_atom);
}

}  // namespace inlay::detail
