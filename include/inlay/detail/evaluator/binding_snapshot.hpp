// What a failed reload goes back to.
#pragma once

#include "inlay/detail/evaluator/instances.hpp"
#include "inlay/detail/evaluator/runtime.hpp"
#include "inlay/detail/memory/list.hpp"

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

  void save(const top_level& where) {
    const word variables = where.has(top_level::is_instance)
                               ? vm_.vector_of(as_words(where.variables.as<vector>().items()))
                               : false_word;
    const word state[] = {copy_of(where.libraries), copy_of(where.constants),
                          copy_of(where.value_positions), variables};
    saved().put(vm_, where, vm_.vector_of(state));
    where.for_each_cell([&](const cell& now) { saved().put(vm_, now, copy_cell(vm_, now)); });
  }

  void restore() const {
    saved().for_each([&](word key, word state) {
      if (!key.is<top_level>()) return;
      top_level& where = key.as<top_level>();
      const vector& before = state.as<vector>();
      where.libraries.set(vm_, before[0]);
      where.constants.set(vm_, before[1]);
      where.value_positions.set(vm_, before[2]);
      where.for_each_cell([&](cell& global) { restore(global); });
      if (before[3].is_true()) restore_variables(vm_, where, before[3].as<vector>());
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

}  // namespace inlay::detail
