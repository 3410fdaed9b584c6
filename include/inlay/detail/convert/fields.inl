// Reading and writing structs by the names in their macros.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "inlay/detail/convert/fields.hpp"
#include "inlay/detail/convert/name_list.hpp"
#include "inlay/detail/evaluator/value_positions.hpp"
#include "inlay/detail/memory/identity_table.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/strings.hpp"
#include "inlay/detail/vm/top_level.hpp"

namespace inlay::detail::hosting {

// One struct on its way in.
struct field_filling {
  crossing& over;
  void* object;
  name_list names;
  std::span<const field_reader> readers;
  std::vector<bool> seen = std::vector<bool>(readers.size());

  bool from_entries(word given) {
    entry_reader entries(over, given);
    while (entries.next()) {
      const std::optional<std::size_t> index = index_of(entries);
      if (!index) return false;
      if (seen[*index]) {
        entries.refuse_repeated();
        return false;
      }
      seen[*index] = true;
      if (!entries.read_datum({readers[*index], object})) {
        entries.blame_datum();
        return false;
      }
    }
    return entries.finished();
  }

  // A built-in that has a member's name says nothing about that member.
  bool from_variables(top_level& scope) {
    const nesting level(over);
    if (!level.allowed() || !is_well_spelt(scope)) return false;
    for (std::size_t index = 0; index < readers.size(); ++index) {
      cell& variable = variable_for(scope, index);
      variable.mark_as(cell::mentioned);
      if (variable.value == absent || variable.ultimate().has(cell::built_in)) continue;
      seen[index] = true;
      const root held(over.vm, variable.value);
      if (!readers[index](over, held.get(), object)) {
        over.blame("." + names[index], position_of(held.get(), value_position(variable)));
        return false;
      }
    }
    return true;
  }

  cell& variable_for(top_level& scope, std::size_t index) const {
    return over.vm.variable_named(scope, over.vm.intern(names[index]));
  }

  // A variable that names no member may be a helper. But a helper is used, and a text that also
  // defines the member knows how to spell it.
  bool is_well_spelt(top_level& scope) const {
    const auto* defined = scope.value_positions.try_as<identity_table>();
    if (defined == nullptr) return true;
    if (!over.spend(std::uint64_t{defined->count} * names.size())) return false;
    const cell* wrong = nullptr;
    std::size_t meant = 0;
    defined->for_each([&](word global, word /*position*/) {
      const cell& variable = global.as<cell>();
      const position where = value_position(variable);
      if (variable.has(cell::mentioned) || !where.known() || is_procedure(variable.value)) return;
      const std::optional<std::size_t> index = names.find_misspelt(name_of(variable));
      if (!index || value_position(variable_for(scope, *index)).origin == where.origin) return;
      // The table is in the order of addresses, and the report must not be.
      if (wrong != nullptr && name_of(*wrong) < name_of(variable)) return;
      wrong = &variable;
      meant = *index;
    });
    if (wrong == nullptr) return true;
    over.refuse_part("unused variable " + describe(over.vm, wrong->name) + "; did you mean " +
                         names[meant] + "?",
                     value_position(*wrong));
    return false;
  }
  static std::string_view name_of(const cell& variable) {
    return variable.name.as<symbol>().name();
  }

  bool has_all(const name_list& required, position where) const {
    for (std::size_t each = 0; each < required.size(); ++each) {
      const std::optional<std::size_t> index = names.find(required[each]);
      if (!index || !seen[*index]) {
        over.refuse_part("missing required key " + as_shown(over, required[each]), where);
        return false;
      }
    }
    return true;
  }

  std::optional<std::size_t> index_of(entry_reader& entries) const {
    const word key = entries.key();
    if (!key.is<symbol>() && !key.is<string>()) {
      over.expected("a symbol for a key", key);
      return entries.blame_key();
    }
    std::string name =
        key.is<symbol>() ? std::string(key.as<symbol>().name()) : to_utf8(key.as<string>());
    if (over.json != nullptr) name = respelt(std::move(name), '_', '-');
    if (const std::optional<std::size_t> index = names.find(name)) return index;
    const std::string hint = names.suggestion(name);
    return over.refuse_part(
        "unknown key " + describe(over.vm, key) +
            as_shown(over, hint.empty() ? "; expected one of " + names.all() : hint),
        entries.key_position());
  }
};

INLAY_INLINE bool read_fields(crossing& over, word given, void* object, std::string_view names,
                              std::string_view required, std::span<const field_reader> readers) {
  field_filling filling{over, object, name_list(names), readers};
  const bool filled = given.is<top_level>() ? filling.from_variables(given.as<top_level>())
                                            : filling.from_entries(given);
  return filled && filling.has_all(name_list(required), position_of(given));
}

INLAY_INLINE word write_fields(crossing& over, const void* object, std::string_view names,
                               std::span<const field_writer> writers) {
  list_writer entries(over);
  if (!entries.ready()) return failure;
  const name_list keys(names);
  for (std::size_t index = 0; index < writers.size(); ++index) {
    const word made = writers[index](over, object);
    if (made == absent) continue;
    if (made == failure) over.blame("." + keys[index], {});
    if (made == failure || !entries.add(over.vm.cons(over.vm.intern(keys[index]), made))) {
      return failure;
    }
  }
  return entries.finish();
}

}  // namespace inlay::detail::hosting
