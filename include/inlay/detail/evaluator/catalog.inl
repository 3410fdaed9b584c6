#pragma once

#include <bit>

#include "inlay/detail/compiler/tree.hpp"
#include "inlay/detail/evaluator/catalog.hpp"
#include "inlay/detail/evaluator/library.hpp"
#include "inlay/detail/memory/hash.hpp"

namespace inlay::detail {

INLAY_INLINE const builtin* find_row(std::span<const builtin> rows, std::string_view name) {
  for (const builtin& row : rows) {
    if (row.name == name) return &row;
  }
  return nullptr;
}

INLAY_INLINE catalog::catalog(std::span<const family> families,
                              std::span<const library_text> libraries)
    : families_(families), libraries_(libraries) {
  std::size_t count = 1;
  for (const family& each : families) {
    if (each.reach != availability::on_import) count += each.rows().size();
  }
  index_ = std::vector<entry>(std::bit_ceil(count * 3 / 2 + 1));
  for (const family& each : families) {
    if (each.reach == availability::on_import) continue;
    for (const builtin& row : each.rows()) {
      std::size_t place = hash_text(row.name) & (index_.size() - 1);
      while (index_[place].row != nullptr) place = (place + 1) & (index_.size() - 1);
      index_[place] = entry_for(row, each);
    }
  }
}

INLAY_INLINE catalog::entry catalog::find_indexed(const symbol& name) const {
  std::size_t place = name.hash & (index_.size() - 1);
  while (index_[place].row != nullptr && index_[place].row->name != name.name()) {
    place = (place + 1) & (index_.size() - 1);
  }
  return index_[place];
}

INLAY_INLINE catalog::entry catalog::find(const symbol& name) const {
  entry found = find_indexed(name);
  for (const family& each : families_) {
    if (found.row != nullptr) break;
    if (each.reach == availability::on_import)
      found = {find_row(each.rows(), name.name()), each.reach};
  }
  return found;
}

INLAY_INLINE const builtin* catalog::row_of(const function& target) const {
  if (!target.has(function::built_in) || !target.name.is<symbol>()) return nullptr;
  // The source that a library's procedure is read from is named after the library.
  std::string_view home;
  if (const library* unread = target.tree.try_as<library>()) {
    home = unread->name.as<symbol>().name();
  } else if (const node* lambda = target.tree.try_as<node>()) {
    home = lambda->where().origin.as<source>().name();
  }
  const symbol& name = target.name.as<symbol>();
  const library_text* text = home.starts_with('(') ? find_library(home) : nullptr;
  const builtin* row = text != nullptr ? find_row(text->rows, name.name()) : find(name).row;
  return row != nullptr && row->written_as == builtin::form::procedure ? row : nullptr;
}

INLAY_INLINE const library_text* catalog::find_library(std::string_view name) const {
  for (const library_text& each : libraries_) {
    if (each.name == name) return &each;
  }
  return nullptr;
}

}  // namespace inlay::detail
