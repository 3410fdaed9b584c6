#pragma once

#include <bit>
#include <utility>

#include "inlay/detail/evaluator/catalog.hpp"
#include "inlay/detail/memory/hash.hpp"

namespace inlay::detail {

INLAY_INLINE catalog::catalog(std::span<const family> families, std::vector<library_text> libraries)
    : libraries_(std::move(libraries)) {
  std::size_t count = 1;
  for (const family& each : families) count += each.rows.size();
  entries_.resize(std::bit_ceil(count * 3 / 2 + 1));
  for (const family& each : families) {
    for (const builtin& row : each.rows) {
      std::size_t index = hash_text(row.name) & (entries_.size() - 1);
      while (entries_[index].row != nullptr) index = (index + 1) & (entries_.size() - 1);
      entries_[index] = {&row, row.name.starts_with('%') ? availability::on_import : each.reach};
    }
  }
}

INLAY_INLINE catalog::entry catalog::find(const symbol& name) const {
  std::size_t index = name.hash & (entries_.size() - 1);
  while (entries_[index].row != nullptr && entries_[index].row->name != name.name()) {
    index = (index + 1) & (entries_.size() - 1);
  }
  return entries_[index];
}

INLAY_INLINE const library_text* catalog::find_library(std::string_view name) const {
  for (const library_text& each : libraries_) {
    if (each.name == name) return &each;
  }
  return nullptr;
}

}  // namespace inlay::detail
