#pragma once

#include "inlay/detail/evaluator/job.hpp"
#include "inlay/detail/evaluator/runtime.hpp"
#include "inlay/detail/evaluator/special_form.hpp"
#include "inlay/detail/memory/list.hpp"

namespace inlay::detail {

INLAY_INLINE cell& global_to_define(runtime& vm, word identifier, top_level& within) {
  if (identifier.is<symbol>()) return vm.variable_named(within, identifier.as<symbol>());
  if (is_borrowed(identifier)) {
    identifier.as<alias>().meant_in.set(vm, within);
    return vm.variable_named(within, base_name(identifier));
  }
  slot& own = identifier.as<alias>().global;
  if (!own.is<cell>()) own.set(vm, make_cell(vm, base_name(identifier), within));
  if (own.as<cell>().follows()) bind_cell(vm, own.as<cell>(), absent);
  return own.as<cell>();
}

INLAY_INLINE stretch& job::push(runtime& vm, word forms, top_level& within, word subject,
                                std::uint16_t purpose) {
  const std::uint32_t depth = top.is<stretch>() ? current().depth + 1 : 0;
  auto& added =
      vm.make<stretch>(forms, unspecified, within, subject, unspecified, top, unspecified, depth);
  added.flags = purpose;
  if (purpose == stretch::library_body && !within.has(top_level::sees_all))
    added.mark_as(stretch::awaits_survey);
  top.set(vm, added);
  if (purpose == 0 || purpose == stretch::library_body) {
    if (has(folded)) vm.bind_folded_names(within);
    for (const word form : elements(forms)) look_ahead(vm, form);
  }
  return added;
}

INLAY_INLINE bool job::on_last_form() const {
  const stretch& last = current();
  return last.forms == empty_list && last.spliced == unspecified && last.below == unspecified;
}

INLAY_INLINE bool job::forgive(runtime& vm) const {
  if (forgiven == nullptr || !vm.failing()) return false;
  vm.fail_to_host();
  if (vm.failing()) return false;
  forgiven->push_back(vm.last_fault());
  return true;
}

INLAY_INLINE void job::look_ahead(runtime& vm, word form) {
  // Nested `begin` forms are looked at again when they are spliced, so this need not go deep.
  constexpr std::size_t deepest = 16;
  constexpr std::size_t most_forms = std::size_t{1} << 22;
  word_list open;  // what remains of each `begin`
  for (std::size_t seen = 0; seen < most_forms && vm.spend(); ++seen) {
    const bool has_operand = form.is<pair>() && cdr(form).is<pair>();
    if (has_operand && is_spelt(car(form), "define")) {
      foresee(vm, cadr(form).is<pair>() ? car(cadr(form)) : cadr(form));
    } else if (has_operand && is_spelt(car(form), "define-values")) {
      for_each_part(vm, cadr(form), [&](word name) { foresee(vm, name); });
    } else if (has_operand && is_spelt(car(form), "define-record-type")) {
      for_each_record_name(vm, cdr(form), [&](word name) { foresee(vm, name); });
    } else if (has_operand && open.size() < deepest && is_spelt(car(form), "begin") &&
               is_list(vm, form)) {
      open.push_back(cdr(form));
    }
    while (!open.empty() && open.back() == empty_list) open.pop_back();
    if (open.empty()) return;
    form = car(open.back());
    open.back() = cdr(open.back());
  }
}

INLAY_INLINE void job::foresee(runtime& vm, word name) const {
  if (!is_identifier(name)) return;
  const cell& global = global_to_define(vm, name, current().within.as<top_level>());
  const form_keyword* keyword = global.keyword.try_as<form_keyword>();
  if (keyword != nullptr ? keyword->row->is(special_form::added) : is_spelt(name, "then"))
    promise(vm, global);
}

INLAY_INLINE bool job::is_unimported_keyword(heap& memory, const cell& global) const {
  // What comes with inlay or from the host is in sight of a program, but not of a library.
  const macro* defined = global.keyword.try_as<macro>();
  const bool is_given = defined != nullptr ? is_procedure(defined->rules) && !defined->is_computed()
                                           : global.is_keyword();
  return is_given && !current().has(stretch::library_body) &&
         promised(memory).find(global) == absent;
}

INLAY_INLINE void job::note_import(heap& memory, const cell& global) const {
  if (global.is_keyword() && promised(memory).find(global) == absent)
    promised(memory).put(memory, global, false_word);
}

INLAY_INLINE identity_table& job::promised(heap& memory) const {
  slot& table = current().promised;
  if (!table.is<identity_table>()) table.set(memory, identity_table::make(memory));
  return table.as<identity_table>();
}

INLAY_INLINE void job::promise(heap& memory, const cell& global) const {
  promised(memory).put(memory, global, global.keyword);
}

INLAY_INLINE bool job::promises(const cell& global) const {
  const auto* table = current().promised.try_as<identity_table>();
  return table != nullptr && table->find(global) == global.keyword;
}

}  // namespace inlay::detail
