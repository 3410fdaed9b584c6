// Running a file again over what it defined before, all or nothing.
#pragma once

#include <algorithm>
#include <string>
#include <utility>

#include "inlay/detail/evaluator/runtime.hpp"
#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/text/file_system.hpp"

namespace inlay::detail {

// The bindings of an environment, of its ancestors and of their libraries, as they were.
class binding_snapshot {
 public:
  binding_snapshot(runtime& vm, top_level& where) : vm_(vm), saved_(vm, identity_table::make(vm)) {
    for (word each = where; each.is<top_level>(); each = each.as<top_level>().parent) {
      save(each.as<top_level>());
      if (const auto* defined = each.as<top_level>().libraries.try_as<identity_table>()) {
        defined->for_each(
            [&](word /*name*/, word found) { save(found.as<library>().inside.as<top_level>()); });
      }
    }
  }

  void restore() const {
    saved().for_each([&](word key, word state) {
      if (!key.is<top_level>()) return;
      top_level& where = key.as<top_level>();
      where.libraries.set(vm_, car(state));
      where.constants.set(vm_, cadr(state));
      where.value_positions.set(vm_, cdr(cdr(state)));
      where.for_each_cell([&](cell& global) { restore(global); });
    });
  }

 private:
  identity_table& saved() const { return saved_.get().as<identity_table>(); }

  word copy_of(word table) const {
    if (!table.is<identity_table>()) return table;
    identity_table& copy = identity_table::make(vm_);
    table.as<identity_table>().for_each([&](word key, word value) { copy.put(vm_, key, value); });
    return copy;
  }

  void save(const top_level& where) {
    const word tables = vm_.cons(copy_of(where.constants), copy_of(where.value_positions));
    saved().put(vm_, where, vm_.cons(copy_of(where.libraries), tables));
    where.for_each_cell([&](const cell& now) { saved().put(vm_, now, copy_cell(vm_, now)); });
  }

  void restore(cell& global) const {
    const cell* before = saved().find(global).try_as<cell>();
    if (before == nullptr) {
      // The file was the first to give it a meaning.
      bind_cell(vm_, global, absent);
      vm_.inherit(global);
    } else {
      restore_cell(vm_, global, *before);
    }
  }

  runtime& vm_;
  root saved_;
};

INLAY_INLINE word runtime::reload(top_level& where, std::string_view path) {
  const binding_snapshot before(*this, where);
  ++reloads_;
  const word result = evaluate_file(where, path);
  --reloads_;
  if (result == failure) before.restore();
  return result;
}

INLAY_INLINE word runtime::define_constant(cell& variable, word value) {
  bind_cell(*this, variable, value, unspecified, true);
  slot& constants = variable.home.as<top_level>().constants;
  const position here = current_position();
  if (here.known() && here.origin.as<source>().has(source::from_file)) {
    if (!constants.is<identity_table>()) constants.set(*this, identity_table::make(*this));
    constants.as<identity_table>().put(*this, variable, here.origin);
  }
  return unspecified;
}

INLAY_INLINE bool runtime::may_replace_constant(const cell& variable) const {
  const auto* constants = variable.home.as<top_level>().constants.try_as<identity_table>();
  if (!reloading() || constants == nullptr || !variable.is_own_constant()) return false;
  const word earlier = constants->find(variable);
  const position here = current_position();
  if (earlier == absent || !here.known() || earlier == here.origin) return false;
  return file_system::is_same_file(std::string(earlier.as<source>().name()),
                                   std::string(here.origin.as<source>().name()));
}

INLAY_INLINE word runtime::record_type_for(word name, word field_names, word global) {
  const word earlier = reloading() && global.is<cell>() ? word(global.as<cell>().value) : absent;
  if (const record_type* type = earlier.try_as<record_type>()) {
    const std::span<const word> old_fields = as_words(type->field_names.as<vector>().items());
    const std::span<const word> new_fields = as_words(field_names.as<vector>().items());
    if (type->name == name &&
        std::equal(old_fields.begin(), old_fields.end(), new_fields.begin(), new_fields.end())) {
      return earlier;
    }
  }
  return make<record_type>(name, field_names);
}

}  // namespace inlay::detail
