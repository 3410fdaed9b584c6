#pragma once

#include <algorithm>
#include <memory>

#include "inlay/detail/evaluator/instances.hpp"
#include "inlay/detail/memory/list.hpp"

namespace inlay::detail {

INLAY_INLINE slot& variable_slot(heap& memory, top_level& instance, const cell& shared) {
  const vector& before = instance.variables.as<vector>();
  if (shared.index() < before.size()) return before[shared.index()];
  const vector& grown = memory.make_vector(shared.home.as<top_level>().variable_count, absent);
  memory.owe(grown.size() / 16);
  std::uninitialized_copy(before.items().begin(), before.items().end(), grown.items().data());
  instance.variables.set(memory, grown);
  return grown[shared.index()];
}

INLAY_INLINE void adopt_cell(heap& memory, top_level& instance, const cell& shared, cell& fresh) {
  if (shared.index() == cell::no_index) return;
  slot& place = variable_slot(memory, instance, shared);
  if (place != absent && !place.is<cell>()) bind_cell(memory, fresh, place);
  place.set(memory, fresh);
}

INLAY_INLINE cell& runtime::own_cell(word within, cell& shared) {
  while (within.is<top_level>() && within.as<top_level>().parent != shared.home) {
    within = within.as<top_level>().parent;
  }
  if (!within.is<top_level>()) return shared;
  auto& instance = within.as<top_level>();
  symbol& name = shared.name.as<symbol>();
  if (shared.home.as<top_level>().find(*this, name) == &shared)
    return variable_named(instance, name);
  // It is private to one use of a macro, so no name leads to it.
  if (shared.index() == cell::no_index) return shared;
  if (cell* known = variable_slot(*this, instance, shared).try_as<cell>()) return *known;
  cell& made = make_cell(*this, name, instance);
  expect_changes(*this, made);
  adopt_cell(*this, instance, shared, made);
  return made;
}

INLAY_INLINE void restore_variables(heap& memory, top_level& instance, const vector& saved) {
  const vector& now = instance.variables.as<vector>();
  for (std::size_t index = 0; index < now.size(); ++index) {
    const word before = index < saved.size() ? word(saved[index]) : absent;
    if (!now[index].is<cell>()) {
      now[index].set(memory, before);
    } else if (before != absent && !before.is<cell>()) {
      bind_cell(memory, now[index].as<cell>(), before);
    }
  }
}

INLAY_INLINE word known_constant(const cell& global) {
  const auto* literals = global.home.as<top_level>().constants.try_as<identity_table>();
  const word noted =
      global.has(cell::shared) && literals != nullptr ? literals->find(global) : absent;
  if (noted != absent) return noted.is<pair>() ? car(noted) : absent;
  return global.has(cell::constant) ? word(global.value) : absent;
}

INLAY_INLINE void for_each_own_name(heap& memory, const top_level& where,
                                    const std::function<void(const symbol&)>& visit) {
  const auto is_own = [](const cell& each) {
    // Each environment has its own `eval`, but has not defined it.
    const closure* held = each.value.try_as<closure>();
    const bool is_given = held != nullptr && held->target().has(function::relative) &&
                          held->target().name == each.name;
    return each.is_bound() && !each.follows() && !is_given;
  };
  where.for_each_cell([&](const cell& each) {
    if (is_own(each)) visit(each.name.as<symbol>());
  });
  if (!where.has(top_level::is_instance)) return;
  const top_level& shared = where.parent.as<top_level>();
  const vector& values = where.variables.as<vector>();
  const auto has_value = [&](const cell& each) {
    return each.index() < values.size() && values[each.index()] != absent &&
           !values[each.index()].is<cell>();
  };
  for (const word each : elements(shared.variables)) {
    const symbol& name = each.as<cell>().name.as<symbol>();
    if (has_value(each.as<cell>()) && shared.find(memory, name) == &each.as<cell>()) visit(name);
  }
  // The script's macros.
  shared.for_each_cell([&](const cell& each) {
    const cell* own = where.find(memory, each.name.as<symbol>());
    if (is_own(each) && !has_value(each) && (own == nullptr || !is_own(*own))) {
      visit(each.name.as<symbol>());
    }
  });
}

}  // namespace inlay::detail
