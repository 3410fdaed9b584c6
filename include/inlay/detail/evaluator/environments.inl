// How a name gets its cell in an environment, and how a built-in gets its value.
#pragma once

#include <string>
#include <utility>

#include "inlay/detail/compiler/tree.hpp"
#include "inlay/detail/evaluator/instances.hpp"
#include "inlay/detail/evaluator/runtime.hpp"
#include "inlay/detail/evaluator/special_form.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/strings.hpp"

namespace inlay::detail {

INLAY_INLINE cell& runtime::variable_named(top_level& where, symbol& name) {
  if (cell* known = where.find(*this, name)) return *known;
  if (word(where) == built_ins_) {
    if (cell* own = built_in_cell(name, true)) return *own;
  }
  cell& made = where.add(*this, name);
  inherit(made);
  return made;
}

INLAY_INLINE void runtime::inherit(cell& fresh) {
  top_level& where = fresh.home.as<top_level>();
  symbol& name = fresh.name.as<symbol>();
  if (where.parent.is<top_level>()) {
    // Ancestors first, so that this recurses one level however many there are.
    short_list<top_level*> lacking;
    for (word each = where.parent;
         each.is<top_level>() && each.as<top_level>().find(*this, name) == nullptr;
         each = each.as<top_level>().parent) {
      lacking.push_back(&each.as<top_level>());
    }
    for (; !lacking.empty(); lacking.pop_back()) variable_named(*lacking.back(), name);
    cell& parents = variable_named(where.parent.as<top_level>(), name);
    link(fresh, parents);
    fresh.mark_as(cell::inherited);
    fresh.unmark(cell::plain);
    if (where.has(top_level::is_instance)) adopt_cell(*this, where, parents, fresh);
  } else if (where.has(top_level::sees_visible | top_level::sees_all)) {
    if (cell* origin = built_in_cell(name, where.has(top_level::sees_all))) link(fresh, *origin);
  }
}

INLAY_INLINE void runtime::link(cell& local, cell& wanted) {
  const bool may_differ = choose_built_in && wanted.has(cell::built_in) &&
                          !local.home.as<top_level>().has(top_level::sees_all);
  cell& origin = may_differ ? choose_built_in->instead_of(wanted) : wanted;
  if (&origin.ultimate() == &local) return;
  const closure* shared = origin.value.try_as<closure>();
  if (shared == nullptr || !shared->target().has(function::relative))
    return follow(*this, local, origin);
  auto& own = make_with_slots<closure>(1, shared->shared);
  new (own.captured().data()) slot(local.home.as<top_level>().served());
  bind_cell(*this, local, own);
}

INLAY_INLINE cell* runtime::built_in_cell(symbol& name, bool hidden_too) {
  catalog::entry listed = catalog_.find_indexed(name);
  const special_form* form = listed.row == nullptr ? find_special_form(name.name()) : nullptr;
  if (listed.row == nullptr && form == nullptr) {
    if (hidden_too) listed = catalog_.find(name);
    if (listed.row == nullptr) return nullptr;
  }
  const bool hidden =
      form != nullptr ? form->is(special_form::hidden) : listed.reach == availability::on_import;
  if (hidden && !hidden_too) return nullptr;
  if (cell* known = built_ins().find(*this, name)) return known;

  // Memory may run out, and that must not leave a cell that has no meaning.
  const word keyword = form != nullptr ? word(make<form_keyword>(form)) : unspecified;
  const word value =
      form == nullptr && permits(listed.reach) ? make_built_in(*listed.row, name) : absent;
  cell& made = built_ins().add(*this, name);
  made.mark_as(cell::built_in);
  made.keyword.initialize(keyword);
  made.value.initialize(value);
  built_ins().keep(*this, made);
  return &made;
}

INLAY_INLINE word runtime::make_built_in(const builtin& row, symbol& name) {
  switch (row.written_as) {
    case builtin::form::native:
      return make_native(name, row.call, row.fewest, row.most, native::role::built_in);
    case builtin::form::control:
      return make_native(name, nullptr, row.fewest, row.most, native::role::control,
                         word::fixnum(static_cast<int>(row.operation)));
    case builtin::form::variable: return row.call(*this, {});
    default: return make_unread_procedure(row, name);
  }
}

INLAY_INLINE word runtime::make_unread_procedure(const builtin& row, symbol& name, word home) {
  auto& target = make<function>(name, home);
  target.flags = static_cast<std::uint16_t>(function::built_in | row.traits);
  target.required = static_cast<std::uint16_t>(row.fewest);
  if (!target.has(function::relative)) return make_with_slots<closure>(0, target);
  // It mentions %here, so it captures the environment that it is used from. See `link`.
  target.captures.initialize(make_vector(1, make<variable>(intern("%here"))));
  auto& made = make_with_slots<closure>(1, target);
  new (made.captured().data()) slot(globals_);
  return made;
}

INLAY_INLINE word runtime::built_in(std::string_view name) {
  symbol& interned = intern(name);
  const cell* known = built_ins().find(*this, interned);
  if (known == nullptr) known = built_in_cell(interned, true);
  return known != nullptr ? word(known->value) : absent;
}

INLAY_INLINE word runtime::define(cell& variable, word value, word keyword) {
  if (variable.is_own_constant() && !may_replace_constant(variable)) {
    return raise_error(
        condition_kind::assertion,
        "cannot define " + describe(*this, variable.name) + " again: it is a constant");
  }
  bind_cell(*this, variable, value, keyword);
  return unspecified;
}

INLAY_INLINE word runtime::define_syntax(top_level& where, symbol& name, word transformer,
                                         std::string_view usage) {
  return define(variable_named(where, name), absent,
                make<macro>(transformer, where, make_string(*this, usage)));
}

INLAY_INLINE void runtime::bind_folded_names(top_level& where) {
  for (const auto& [folded, name] :
       {std::pair("true", "True"), {"false", "False"}, {"null", "Null"}}) {
    cell& plain = variable_named(where, intern(folded));
    cell& capital = variable_named(where, intern(name));
    if (!plain.is_bound() && capital.is_bound()) link(plain, capital);
  }
}

}  // namespace inlay::detail
