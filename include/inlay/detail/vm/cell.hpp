// A cell is a global variable. Code holds cells directly, so reading one never involves its name.
//
// Each environment has its own cells. A cell that is inherited or imported "follows" the cell that
// it came from, its origin: every change to the origin is copied to it. It stops following when it
// is given a definition of its own.
#pragma once

#include <cstdint>

#include "inlay/detail/memory/heap.hpp"

namespace inlay::detail {

struct cell : object_of<object_type::cell, 7> {
  static constexpr std::uint16_t constant = 1;
  static constexpr std::uint16_t built_in = 2;   // it belongs to inlay, and never changes
  static constexpr std::uint16_t inherited = 4;  // it follows a parent environment's cell
  static constexpr std::uint16_t changing = 8;   // no code may rely on its value
  // `set!` may simply store the value: the cell is bound and not constant, no cell follows it, and
  // no code relies on its value.
  static constexpr std::uint16_t plain = 16;
  static constexpr std::uint16_t loose = 32;      // see top_level.hpp
  static constexpr std::uint16_t mentioned = 64;  // code or the host has asked for it by name
  // It belongs to the template of a script, and has an `index`. See evaluator/instances.hpp.
  static constexpr std::uint16_t shared = 128;
  static constexpr std::uint32_t no_index = ~std::uint32_t{0};

  slot value;       // `absent` if it is unbound or a keyword
  slot name;        // a symbol
  slot home;        // its environment
  slot keyword;     // a special form or a macro, if it is one
  slot origin;      // the cell that it follows, if any
  slot followers;   // a weak list of cells
  slot dependents;  // a weak list of the functions whose code relies on `value`

  std::uint32_t& index() const { return *trailing<std::uint32_t>(this); }
  bool is_keyword() const { return keyword != unspecified; }
  bool is_bound() const { return value != absent || is_keyword(); }
  bool follows() const { return origin != unspecified; }
  // A definition may shadow a constant that is only inherited or imported.
  bool is_own_constant() const { return has(constant) && !follows(); }

  // The cell at the end of the chain of origins. Two names mean the same variable if this is the
  // same for both.
  const cell& ultimate() const {
    const cell* last = this;
    while (last->follows()) last = &last->origin.as<cell>();
    return *last;
  }
};

INLAY_INLINE cell& make_cell(heap& memory, symbol& name, word home);

// Makes `follower` mirror `origin` from now on.
INLAY_INLINE void follow(heap& memory, cell& follower, cell& origin);

// Gives `target` a meaning of its own, with no checks: a value, or else `absent` and a keyword.
INLAY_INLINE void bind_cell(heap& memory, cell& target, word value, word keyword = unspecified,
                            bool constant = false);

INLAY_INLINE cell& copy_cell(heap& memory, const cell& original);
// Returns `target` to the state of `before`, which `copy_cell` made from it.
INLAY_INLINE void restore_cell(heap& memory, cell& target, const cell& before);

// From now on no code relies on the value of `target`.
INLAY_INLINE void expect_changes(heap& memory, cell& target);

// Has `dependent` compiled again if the value of `target` changes.
INLAY_INLINE void rely_on(heap& memory, cell& target, function& dependent);

}  // namespace inlay::detail
