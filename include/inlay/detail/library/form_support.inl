// What the code of special forms calls when it runs. Only that code can name these, so they trust
// the arguments that the form itself supplies.
#pragma once

#include <memory>

#include "inlay/detail/evaluator/runtime.hpp"
#include "inlay/detail/library/families.hpp"
#include "inlay/detail/number/number.hpp"
#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/vm/records.hpp"

namespace inlay::detail {

namespace form_support {

// `plan` has, for each item, the template's pair for it, or #f if it is a list to splice in.
INLAY_INLINE word build_template(machine& vm, const vector& plan, arguments given) {
  std::size_t count = plan.size();
  // A list that is spliced in last is shared, as `append` would.
  const bool shares_last =
      count != 0 && plan[count - 1] == false_word && given[count] == empty_list;
  if (shares_last) --count;
  std::size_t pairs = count;
  for (std::size_t index = 0; index < count; ++index) {
    if (plan[index] != false_word) continue;
    const list_shape shape = shape_of(vm, given[index]);
    if (!shape.proper()) {
      return vm.raise_error(
          condition_kind::assertion,
          concatenate({"unquote-splicing: expected a list, got ", describe(vm, given[index])}));
    }
    pairs += shape.pairs;
    if (!vm.spend(shape.pairs / 4)) return failure;
  }
  if (!vm.request(pairs, sizeof(pair))) return failure;
  list_builder made(vm);
  for (std::size_t index = 0; index < count; ++index) {
    if (plan[index] == false_word) {
      for (const word item : elements(given[index])) made.add(item);
    } else if (const located_pair* model = as_located(plan[index])) {
      made.add_pair(
          vm.cons_at(given[index], empty_list, position_of(plan[index]), model->car_offset));
    } else {
      made.add(given[index]);
    }
  }
  return made.finish(given[count]);
}

// A vector of the values, the last of which is a list of the rest if `has_rest`.
INLAY_INLINE word receive(machine& vm, word produced, std::size_t required, bool has_rest,
                          const symbol& form) {
  std::span<const word> all(&produced, 1);
  if (const auto* several = produced.try_as<multiple_values>()) all = as_words(several->items());
  if (all.size() < required || (all.size() > required && !has_rest))
    return vm.refuse_values(form, required, has_rest, produced);
  if (!vm.spend(all.size() / 8)) return failure;
  const vector& received = vm.make_vector(required + (has_rest ? 1 : 0));
  std::uninitialized_copy_n(all.begin(), required, received.items().data());
  if (has_rest) received[required].initialize(vm.list_of(all.subspan(required)));
  return received;
}

INLAY_INLINE word require_unbound(runtime& vm, const cell& global) {
  if (!global.is_bound() || vm.may_replace_constant(global)) return unspecified;
  return vm.raise_error(condition_kind::assertion,
                        concatenate({"defconst: ", describe(vm, global.name), " is already ",
                                     global.has(cell::constant) ? "a constant" : "defined"}));
}

}  // namespace form_support

INLAY_INLINE std::span<const builtin> form_support_builtins() {
  static constexpr builtin rows[] = {
      builtin::variable("True", "Another name for #t.", [] { return true; }),
      builtin::variable("False", "Another name for #f.", [] { return false; }),
      builtin::variable("Null", "Another name for the empty list.", [] { return empty_list; }),

      {"%define",
       [](runtime& vm, word global, word value) { return vm.define(global.as<cell>(), value); }},
      {"%bound?", [](word global) { return global.as<cell>().is_bound(); }},
      {"%require-unbound",
       [](runtime& vm, word global) {
         return form_support::require_unbound(vm, global.as<cell>());
       }},
      {"%define-constant",
       [](runtime& vm, word global, word value) {
         if (form_support::require_unbound(vm, global.as<cell>()) == failure) return failure;
         return vm.define_constant(global.as<cell>(), value);
       }},
      {"%require-assignable",
       [](machine& vm, word global) {
         return vm.require_assignable(global.as<cell>()) ? unspecified : failure;
       }},
      {"%require-length",
       [](machine& vm, word list, std::uint64_t length) {
         const list_shape shape = shape_of(list);
         if (shape.proper() && shape.pairs == length) return unspecified;
         if (!vm.spend(shape.pairs / 4)) return failure;
         return vm.raise_error(condition_kind::assertion,
                               concatenate({"set!: expected a list of length ", length, ", got ",
                                            describe(vm, list)}));
       }},
      {"%receive",
       [](machine& vm, word produced, std::uint64_t required, word has_rest, const symbol& form) {
         return form_support::receive(vm, produced, static_cast<std::size_t>(required),
                                      has_rest.is_true(), form);
       }},
      {"%quasiquote",
       [](machine& vm, const vector& plan, arguments given) {
         return form_support::build_template(vm, plan, given);
       }},

      {"%make-case-lambda",
       [](heap& memory, word name, word form, arguments clauses) -> word {
         auto& made = memory.make_with_slots<case_lambda>(clauses.size(), name, form);
         std::uninitialized_copy(clauses.begin(), clauses.end(), made.clauses().data());
         if (!clauses.empty() && clauses[0].as<closure>().target().has(function::built_in))
           made.mark_as(case_lambda::built_in);
         return made;
       }},
      {"%make-record-type",
       [](runtime& vm, word name, word field_names, word global) {
         return vm.record_type_for(name, field_names, global);
       }},
      {"%make-record-procedure",
       [](heap& memory, std::uint64_t purpose, symbol& name, word type, word fields) -> word {
         return record_procedure::make(memory, static_cast<native::role>(purpose), name,
                                       type.as<record_type>(), fields);
       }},

      {"%dotimes-count",
       [](machine& vm, word count) {
         if (count.is_fixnum() || is_integer(count)) return count;
         return vm.raise_error(
             condition_kind::assertion,
             concatenate({"dotimes: expected an integer count, got ", describe(vm, count)}));
       }},
      // A label is unique to one run of its loop, and holds the keyword that uses it.
      {"%make-label", [](heap& memory, word keyword) -> word { return memory.make<box>(keyword); }},
      {"%enter-block", control::enter_block, 1, 1},
      {"%exit-block", control::exit_block, 2, 2},
  };
  return rows;
}

}  // namespace inlay::detail
