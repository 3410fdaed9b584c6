// Finding what a name means, and binding one.
#pragma once

#include <string>
#include <utility>

#include "inlay/detail/evaluator/expander.hpp"
#include "inlay/detail/evaluator/job.hpp"
#include "inlay/detail/evaluator/value_positions.hpp"
#include "inlay/detail/text/printer.hpp"

namespace inlay::detail {

// An alias gets a cell that merely follows when it is read before any definition. See
// `expand_reference`.
inline bool has_own_global(const alias& name) {
  return name.global.is<cell>() && !name.global.as<cell>().follows();
}

// Unspecified if no scope binds it. A long search caches its answer in one of the outer scopes that
// it passed. Otherwise a long `let*` would cost the square of its length.
inline word local_meaning(heap& memory, word name, word within) {
  constexpr std::size_t stride = 16;
  scope* waypoint = nullptr;
  word meaning = absent;
  std::size_t passed = 0;
  for (; meaning == absent && within.is<scope>(); within = within.as<scope>().outer) {
    meaning = within.as<scope>().find(name);
    if (++passed == stride) waypoint = &within.as<scope>();
  }
  if (meaning == absent) meaning = unspecified;
  memory.owe(passed / stride);
  if (passed > 2 * stride && !waypoint->has(scope::incomplete))
    waypoint->add(memory, name, meaning);
  return meaning;
}

INLAY_INLINE word expander::resolve(word name, word within) {
  for (std::size_t searched = 0;; ++searched) {
    if (static_cast<object*>(name.address())->has(bound_locally)) {
      const word meaning = local_meaning(vm, name, within);
      if (meaning != unspecified) return meaning;
    }
    if (name.is<symbol>()) {
      cell& global = vm.variable_named(top_of(within), name.as<symbol>());
      global.mark_as(cell::mentioned);
      return seen_here(global);
    }
    if (has_own_global(name.as<alias>())) return seen_here(name.as<alias>().global.as<cell>());
    if (searched % 16 == 15) vm.owe(1);
    within = name.as<alias>().meant_in;
    name = name.as<alias>().original;
  }
}

INLAY_INLINE cell& expander::global_named(word name) {
  word within = scope_;
  for (; name.is<alias>(); name = name.as<alias>().original) {
    vm.owe(1);
    if (has_own_global(name.as<alias>())) return seen_here(name.as<alias>().global.as<cell>());
    within = name.as<alias>().meant_in;
  }
  return seen_here(vm.variable_named(top_of(within), name.as<symbol>()));
}

INLAY_INLINE cell& expander::seen_here(cell& global) {
  return global.has(cell::shared) ? vm.own_cell(top_of(scope_), global) : global;
}

INLAY_INLINE word expander::keyword_of(word meaning) const {
  const cell* global = meaning.try_as<cell>();
  if (global == nullptr) return meaning.is<variable>() ? absent : meaning;
  if (survey_ != survey::none) {
    const word assumed = assumed_.get().as<identity_table>().find(meaning);
    if (assumed != absent) return assumed == false_word ? absent : assumed;
  }
  if (!global->is_keyword() || (job_ != nullptr && job_->promises(*global))) return absent;
  return global->keyword;
}

INLAY_INLINE bool expander::means(word datum, std::string_view name, word within) {
  if (!is_identifier(datum)) return false;
  const word meaning = resolve(datum, within);
  const word keyword = keyword_of(meaning);
  if (keyword.is<form_keyword>()) return keyword.as<form_keyword>().row->name == name;
  const cell* global = meaning.try_as<cell>();
  return global != nullptr && !global->is_bound() && base_name(datum).name() == name &&
         (job_ == nullptr || !job_->promises(*global));
}

INLAY_INLINE bool expander::same_meaning(word name, word within, word other, word other_within) {
  const word first = resolve(name, within);
  const word second = resolve(other, other_within);
  if (!first.is<cell>() || !second.is<cell>()) return first == second;
  const cell& one = first.as<cell>().ultimate();
  const cell& two = second.as<cell>().ultimate();
  // A program sees built-ins that it never imported, such as `for`. A literal that a library has
  // left unbound must match them, as it would if they were not there.
  const auto is_free = [](const cell& each) {
    return !each.is_bound() || each.has(cell::built_in);
  };
  if (one.name == two.name && is_free(one) && is_free(two)) return true;
  return &one == &two || (one.is_keyword() && one.keyword == two.keyword);
}

INLAY_INLINE tree expander::expand_reference(syntax name, word within) {
  word meaning = resolve(name.datum, within);
  if (meaning.is<variable>()) {
    ++meaning.as<variable>().references;
    return meaning;
  }
  const word keyword = keyword_of(meaning);
  if (const form_keyword* special = keyword.try_as<form_keyword>()) {
    const special_form* outer_row = std::exchange(row_, special->row);
    const syntax outer_form = std::exchange(form_, name);
    const word outer_scope = std::exchange(scope_, within);
    const tree result = row_->is(special_form::bare)
                            ? row_->handler(*this, {})
                            : reject(name.where, "a keyword is not a value");
    row_ = outer_row;
    form_ = outer_form;
    scope_ = outer_scope;
    return result;
  }
  if (keyword != absent)
    return raise(name.where, describe(vm, name.datum) + ": a macro is not a value");

  alias* inserted = name.datum.try_as<alias>();
  if (inserted != nullptr && !meaning.as<cell>().is_bound() && !has_own_global(*inserted)) {
    // A later form of the same expansion may yet define the alias, in a way that no survey sees.
    if (!inserted->global.is<cell>()) {
      inserted->global.set(vm, make_cell(vm, base_name(name.datum), meaning.as<cell>().home));
      follow(vm, inserted->global.as<cell>(), meaning.as<cell>());
    }
    meaning = inserted->global;
  }
  // If the name stays unbound, the error looks in its scope for the one that was meant.
  const word parts[] = {meaning, within};
  return make_node(vm, node_kind::global, name.where,
                   {parts, meaning.as<cell>().is_bound() ? 1U : 2U});
}

INLAY_INLINE word expander::assignable(syntax code) {
  const word meaning = resolve(identifier(code), scope_);
  if (keyword_of(meaning) != absent) {
    reject(code.where, describe(vm, code.datum) + " is a keyword, and cannot be assigned");
    return temporary();
  }
  if (meaning.is<variable>()) {
    meaning.as<variable>().mark_as(variable::assigned);
  } else {
    expect_changes(vm, meaning.as<cell>());
    forget_value_position(vm, meaning.as<cell>());
  }
  return meaning;
}

INLAY_INLINE tree expander::assignment(word target, tree value) {
  if (target.is<variable>()) return make(node_kind::assign, {target, value});
  return target.as<cell>().is_bound() ? make(node_kind::assign_global, {target, value})
                                      : make(node_kind::assign_global, {target, value, scope_});
}

INLAY_INLINE void expander::bind_keyword(scope& within, syntax name, word meaning) {
  const word bound = identifier(name);
  if (within.find(bound) != absent) reject(name.where, describe(vm, bound) + " is bound twice");
  within.add(vm, bound, meaning);
  if (is_borrowed(bound)) within.add(vm, base_name(bound), meaning);
}

INLAY_INLINE variable& expander::bind(scope& within, syntax name) {
  auto& made = vm.make<variable>(base_name(identifier(name)));
  bind_keyword(within, name, made);
  return made;
}

INLAY_INLINE variable& expander::temporary(std::uint16_t flags) {
  auto& made = vm.make<variable>(false_word);
  made.flags = flags;
  return made;
}

}  // namespace inlay::detail
