// The natives beneath (inlay macro), and those that the code of `match` calls.
#pragma once

#include <optional>
#include <utility>

#include "inlay/detail/evaluator/computed_macros.hpp"
#include "inlay/detail/library/families.hpp"
#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/strings.hpp"
#include "inlay/detail/vm/operations.hpp"
#include "inlay/detail/vm/records.hpp"

namespace inlay::detail {

namespace matching {

// The test of the pattern ($ type pattern ...), which has `count` patterns.
INLAY_INLINE word is_record(machine& vm, word type, word value, std::uint64_t count) {
  // A constructor may have taken its type's name.
  const native* maker = type.try_as<native>();
  if (maker != nullptr && maker->purpose() == native::role::record_constructor &&
      record_procedure::type_of(*maker).as<record_type>().name == maker->name) {
    type = record_procedure::type_of(*maker);
  }
  const record_type* wanted = type.try_as<record_type>();
  if (wanted != nullptr && count <= wanted->field_names.as<vector>().size())
    return word::boolean(operations::is_record_of(value, type));
  return vm.raise_error(
      condition_kind::assertion,
      wanted == nullptr
          ? concatenate({"match: expected a record type after $, got ", describe(vm, type)})
          : concatenate({"match: a $ pattern has more fields than ", describe(vm, wanted->name)}));
}

}  // namespace matching

INLAY_INLINE std::span<const builtin> syntax_builtins() {
  static constexpr builtin rows[] = {
      {"%uninterned-symbol",
       [](heap& memory, const string& name) -> symbol* {
         if (!memory.request(utf8_length(name, 0, name.size()))) return nullptr;
         return &make_uninterned_symbol(memory, to_utf8(name));
       }},
      {"%macroexpand",
       [](runtime& vm, word form, word where, word once) {
         const word result = expander(vm, nullptr, where).rewrite(form, once.is_true());
         // Transformers may have run, so the machine must not call this again after collecting.
         return vm.stopped() != stop_reason::none ? vm.fail_to_host() : result;
       }},

      {"%no-match",
       [](machine& vm, const symbol& form, word value, std::optional<word> pattern) {
         return vm.raise_error(
             condition_kind::assertion,
             concatenate({form.name(), ": ", pattern ? describe(vm, *pattern) : "no clause",
                          pattern ? " does not match " : " matches ", describe(vm, value)}));
       }},
      // How many pairs come before the last `after`. Negative for a short or a circular list.
      {"%match-count",
       [](heap& memory, word list, std::uint64_t after) {
         const list_shape shape = shape_of(memory, list);
         return shape.circular() || shape.pairs < after ? word::fixnum(-1)
                                                        : word::fixnum(shape.pairs - after);
       }},
      {"%match-reverse!",
       [](heap& memory, word list) {
         word reversed = empty_list;
         while (list.is<pair>()) {
           const word moved = std::exchange(list, cdr(list));
           moved.as<pair>().cdr.set(memory, std::exchange(reversed, moved));
         }
         return reversed;
       }},
      {"%match-record?",
       [](machine& vm, word type, word value, std::uint64_t count) {
         return matching::is_record(vm, type, value, count);
       }},
      // With a value, it sets the field. A predicate may have assigned the variable that held the
      // record since that was tested.
      {"%match-field",
       [](machine& vm, word held, std::uint64_t index, std::optional<word> value) -> word {
         if (!held.is<record>() || index >= held.as<record>().fields().size())
           return vm.raise_error(condition_kind::assertion, "match: the record has been replaced");
         slot& field = held.as<record>().fields()[static_cast<std::size_t>(index)];
         if (!value) return field;
         field.set(vm, *value);
         return unspecified;
       }},
  };
  return rows;
}

}  // namespace inlay::detail
