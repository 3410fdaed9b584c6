// Names and what they mean.
//
// Hygiene works by renaming. Each name that a macro's template inserts becomes a fresh alias, which
// no other name equals. If the expansion binds the alias, only that expansion can see the binding;
// if not, it means what its original meant where the macro was defined.
#pragma once

#include <cstdint>
#include <functional>

#include "inlay/detail/memory/identity_table.hpp"
#include "inlay/detail/vm/top_level.hpp"

namespace inlay::detail {

struct alias : object_of<object_type::alias, 4> {
  // An unhygienic macro has inserted a name that only its own library binds. A reference finds it
  // there, but to bind the alias is to bind the plain name.
  static constexpr std::uint16_t borrowed = 1;

  slot original;  // a symbol or another alias
  slot meant_in;  // the scope of the macro's definition
  slot global;    // its own cell, if the expansion defines it at top level
  slot base;      // the symbol at the end of the chain of originals
};

// A flag on a symbol or an alias that some scope has bound. A name without it must be global.
inline constexpr std::uint16_t bound_locally = 0x8000;

inline bool is_identifier(word datum) { return datum.is<symbol>() || datum.is<alias>(); }

inline symbol& base_name(word identifier) {
  return (identifier.is<alias>() ? word(identifier.as<alias>().base) : identifier).as<symbol>();
}

// For the words that mark the parts of a form, such as `in`, whatever they are bound to.
inline bool is_spelt(word datum, std::string_view name) {
  return is_identifier(datum) && base_name(datum).name() == name;
}

inline bool is_borrowed(word name) {
  return name.is<alias>() && name.as<alias>().has(alias::borrowed);
}

inline word operator_of(word form) { return form.is<pair>() ? car(form) : false_word; }

// Wherever a scope is expected, a top_level is the outermost one.
struct scope : object_of<object_type::scope, 4> {
  static constexpr std::uint16_t incomplete = 1;  // more names may yet be bound in it

  slot outer;
  slot top;
  slot bindings;  // from identifiers to variables and macros: a list of pairs, or else a table
  slot loop;      // the innermost loop that `break` can leave, if any
  std::uint32_t count;

  INLAY_NEVER_INLINE static scope& inside(heap& memory, word outer) {
    const scope* local = outer.try_as<scope>();
    return memory.make<scope>(outer, local ? word(local->top) : outer, empty_list,
                              local ? word(local->loop) : unspecified);
  }

  // `absent` if this scope itself does not bind it.
  word find(word identifier) const {
    if (bindings.is<identity_table>()) return bindings.as<identity_table>().find(identifier);
    for (word rest = bindings; rest != empty_list; rest = cdr(rest)) {
      if (car(car(rest)) == identifier) return cdr(car(rest));
    }
    return absent;
  }

  template <class Visitor>
  void for_each_name(Visitor visit) const {
    if (bindings.is<identity_table>()) {
      bindings.as<identity_table>().for_each([&](word name, word /*meaning*/) { visit(name); });
      return;
    }
    for (word rest = bindings; rest != empty_list; rest = cdr(rest)) visit(car(car(rest)));
  }

  INLAY_NEVER_INLINE void add(heap& memory, word identifier, word meaning) {
    constexpr std::uint32_t longest_list = 16;
    static_cast<object*>(identifier.address())->mark_as(bound_locally);
    if (count++ == longest_list) {
      identity_table& table = identity_table::make(memory);
      for (word rest = bindings; rest != empty_list; rest = cdr(rest)) {
        table.put(memory, car(car(rest)), cdr(car(rest)));
      }
      bindings.set(memory, table);
    }
    if (bindings.is<identity_table>()) {
      bindings.as<identity_table>().put(memory, identifier, meaning);
    } else {
      bindings.set(memory, memory.cons(memory.cons(identifier, meaning), bindings));
    }
  }
};

inline top_level& top_of(word within) {
  return (within.is<scope>() ? word(within.as<scope>().top) : within).as<top_level>();
}

// `datum` with each alias replaced by its symbol. It is `datum` itself if that holds none, and
// `failure` if the meter stops.
INLAY_INLINE word without_aliases(heap& memory, word datum);

// A copy of `datum`, which may be circular, with the `replacement` of each identifier in its place.
// `failure` if the meter stops.
INLAY_INLINE word with_identifiers_replaced(heap& memory, word datum,
                                            const std::function<word(word)>& replacement);

// True if `wanted` is true of some identifier in `datum`, which may be circular.
INLAY_INLINE bool holds_identifier(heap& memory, word datum,
                                   const std::function<bool(word)>& wanted);

}  // namespace inlay::detail
