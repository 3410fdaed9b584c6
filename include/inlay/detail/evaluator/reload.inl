// Running a file again over what it defined before, all or nothing.
#pragma once

#include <algorithm>
#include <string>
#include <utility>

#include "inlay/detail/evaluator/binding_snapshot.hpp"
#include "inlay/detail/evaluator/runtime.hpp"
#include "inlay/detail/text/file_system.hpp"

namespace inlay::detail {

INLAY_INLINE word runtime::reload(top_level& where, std::string_view path) {
  const binding_snapshot before(*this, where);
  const reloading_scope under_way(*this);
  const word result = evaluate_file(where, path);
  if (result == failure) before.restore();
  return result;
}

INLAY_INLINE word runtime::define_constant(cell& variable, word value) {
  bind_cell(*this, variable, value, unspecified, true);
  slot& constants = variable.home.as<top_level>().constants;
  const position here = current_position();
  if (here.known() && here.origin.as<source>().has(source::from_file | source::of_script)) {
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
  const source& first = earlier.as<source>();
  const source& second = here.origin.as<source>();
  if (first.has(source::of_script) && second.has(source::of_script))
    return first.name() == second.name();
  return file_system::is_same_file(std::string(first.name()), std::string(second.name()));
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
