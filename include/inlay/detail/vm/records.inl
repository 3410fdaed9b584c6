#pragma once

#include <memory>
#include <string>

#include "inlay/detail/vm/machine.hpp"
#include "inlay/detail/vm/operations.hpp"
#include "inlay/detail/vm/records.hpp"

namespace inlay::detail::record_procedure {

inline std::size_t field_count(const native& made) {
  return type_of(made).as<record_type>().field_names.as<vector>().size();
}

INLAY_INLINE word construct(machine& vm, arguments given) {
  const std::size_t count = field_count(given.callee());
  if (!vm.spend(count / 16)) return failure;
  auto& made = vm.make_with_slots<record>(count, type_of(given.callee()));
  std::uninitialized_fill_n(made.fields().data(), count, unspecified);
  const vector& filled = cdr(given.callee().data).as<vector>();
  for (std::size_t index = 0; index < given.size(); ++index) {
    made.fields()[static_cast<std::size_t>(filled[index].as_fixnum())].initialize(given[index]);
  }
  return made;
}

INLAY_INLINE word test(machine& /*vm*/, arguments given) {
  return word::boolean(operations::is_record_of(given[0], type_of(given.callee())));
}

// Reads the field, or with a second argument writes it.
INLAY_INLINE word access(machine& vm, arguments given) {
  const word type = type_of(given.callee());
  if (!operations::is_record_of(given[0], type)) {
    const std::string_view name = type.as<record_type>().name.as<symbol>().name();
    return vm.wrong_argument(0, std::string("a record of type ").append(name), given[0]);
  }
  slot& field = given[0].as<record>().fields()[field_of(given.callee())];
  if (given.size() == 1) return field;
  field.set(vm, given[1]);
  return unspecified;
}

INLAY_INLINE native& make(heap& memory, native::role purpose, symbol& name, record_type& type,
                          word fields) {
  native_function call = purpose == native::role::record_predicate ? test : access;
  std::uint32_t count = purpose == native::role::record_modifier ? 2 : 1;
  if (purpose == native::role::record_constructor) {
    call = construct;
    count = fields.as<vector>().traced;
  }
  return memory.make_native(name, call, count, count, purpose, memory.cons(type, fields));
}

INLAY_INLINE bool fills_in_order(const native& constructor) {
  std::size_t expected = 0;
  for (const word field : cdr(constructor.data).as<vector>().items()) {
    if (field != word::fixnum(expected++)) return false;
  }
  return expected == field_count(constructor);
}

}  // namespace inlay::detail::record_procedure
