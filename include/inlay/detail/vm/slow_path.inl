// The dispatch loop handles only the common operands of each instruction. This runs an instruction
// whose operands were anything else, or which needs more than the quick way to allocate.
#pragma once

#include <algorithm>
#include <array>
#include <memory>
#include <string>
#include <utility>

#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/vm/machine.hpp"
#include "inlay/detail/vm/operations.hpp"
#include "inlay/detail/vm/wide_integers.hpp"

namespace inlay::detail {

static_assert(inlined_built_ins[0] == operation_names[0] &&
              inlined_built_ins[1] == operation_names[1] &&
              inlined_built_ins[2] == operation_names[2] &&
              inlined_built_ins[3] == operation_names[3]);

INLAY_INLINE bool machine::run_slowly() {
  activation& now = *running_;
  const instruction& at = *now.ip;
  word* base = now.base;
  switch (at.op) {
    case opcode::call:
    case opcode::call_global:
    case opcode::call_self:
    case opcode::tail_call:
    case opcode::tail_call_global: return run_call(at);
    case opcode::underflow: return underflow(base[0]);
    case opcode::return_values: return finish_call(base, make_values({base + at.a, at.b}), true);
    case opcode::receive: refuse_values(at.constant(), at.b, false, base[at.c]); return recover();
    case opcode::table_ref:
    case opcode::table_ref_name:
    case opcode::table_has:
    case opcode::table_set:
    case opcode::table_set_name: return run_table_call(at);
    case opcode::if_next:
    case opcode::unless_next: return run_next(at);
    case opcode::global: raise_unbound(at.constant().as<cell>()); return recover();
    case opcode::require_value:
      raise_error(condition_kind::assertion,
                  describe(*this, at.constant()) + " is used before its definition has run");
      return recover();
    case opcode::own_global:
      raise_unbound(own_cell(base[at.b], at.constant().as<cell>()));
      return recover();
    case opcode::set_global:
    case opcode::set_own_global: {
      cell& named = at.constant().as<cell>();
      cell& variable = at.op == opcode::set_global ? named : own_cell(base[at.b], named);
      if (!require_assignable(variable)) return recover();
      bind_cell(*this, variable, base[at.a]);
      break;
    }
    case opcode::cons: base[at.a] = cons(base[at.b], base[at.c]); break;
    case opcode::list_make: base[at.a] = list_of({base + at.b, at.c}); break;
    case opcode::vector_make: base[at.a] = vector_of({base + at.b, at.c}); break;
    case opcode::box: base[at.a] = make<box>(base[at.b]); break;
    case opcode::closure: {
      const closure& made = make_with_slots<closure>(at.b, at.constant());
      if (made.large) owe(at.b / 16);
      now.ip = operations::fill_closure(made, base, &at);
      return poll();
    }
    case opcode::record_make: {
      auto& made = make_with_slots<record>(at.c, at.constant());
      std::uninitialized_copy_n(base + at.b, at.c, made.fields().data());
      base[at.a] = made;
      break;
    }
    case opcode::add:
    case opcode::subtract:
    case opcode::multiply:
    case opcode::divide:
    case opcode::add_constant:
    case opcode::subtract_constant:
    case opcode::multiply_constant:
    case opcode::divide_constant:
      if (operate_on_objects != nullptr) {
        // This skips the built-in, which would only pass a host's objects on.
        const std::size_t which = at.stands_for % instruction::swapped;
        word called[] = {inlined_[which], base[at.b],
                         at.length() == 1 ? base[at.c] : at.constant()};
        if ((called[1].is<foreign>() || called[2].is<foreign>()) && called[0] != unspecified) {
          if ((at.stands_for & instruction::swapped) != 0) std::swap(called[1], called[2]);
          now.callee = called;
          const word result =
              operate_on_objects(*this, static_cast<arithmetic>(which), {called + 1, 2});
          if (result == absent) return run_inlined(at);
          --fuel();
          if (result == failure) return recover();
          base[at.a] = result;
          break;
        }
      }
      [[fallthrough]];
    default:
      if (!operations::run_on_wide_integers(*this, at, base)) return run_inlined(at);
  }
  now.ip += at.length();
  return poll();
}

INLAY_INLINE bool machine::run_call(const instruction& at) {
  word* base = running_->base;
  word* frame = base + at.a;
  const bool tail = at.op == opcode::tail_call || at.op == opcode::tail_call_global;
  if (at.op == opcode::call || at.op == opcode::tail_call) {
    frame[1] = base[at.c];
  } else if (at.op == opcode::call_self) {
    frame[1] = base[1];
  } else {
    const cell& variable = at.constant().as<cell>();
    if (variable.value == absent) return finish_call(frame, raise_unbound(variable), tail);
    if (frame == base) {
      // It was a jump to the function's own start. That function must stay in its frame for now.
      frame = running_->reserve(*this, base + stack::frame_size(base), at.b);
      std::copy_n(running_->base + frame_header, at.b, frame + frame_header);
    }
    frame[1] = variable.value;
  }
  if (!tail) frame[0] = frame_link::make(&at + at.length(), at.a);
  return enter(frame, at.b, tail);
}

INLAY_INLINE bool machine::run_table_call(const instruction& at) {
  const word* base = running_->base;
  const instruction& result = (&at)[at.length()];
  const word given[] = {result.constant(), base[at.b],
                        at.length() == 2 ? at.constant() : base[at.c], base[result.c]};
  word* frame = running_->base + result.b;
  frame[0] = frame_link::make(&result, result.b);
  std::copy(std::begin(given), std::end(given), frame + 1);
  return enter(frame, result.c != 0 ? 3 : 2, false);
}

// Calls the procedure that the instruction stands in for, with the instruction's operands, and then
// stores the result or jumps as the instruction would have.
INLAY_INLINE bool machine::run_inlined(const instruction& at) {
  word* base = running_->base;
  const std::string_view layout = description_of(at.op).operands;
  const std::array<std::uint16_t, 3> fields = {at.a, at.b, at.c};
  std::array<word, 4> called;
  std::size_t count = 0;
  for (std::size_t index = 0; index < fields.size(); ++index) {
    if (layout[index] == 'r') called[++count] = base[fields[index]];
    if (layout[index] == 'i') called[++count] = word::fixnum(at.signed_c());
  }
  if (is_record_operation(at.op)) {
    called[0] = at.constant(1);
  } else {
    if (layout.ends_with('k')) called[++count] = at.constant();
    const std::size_t which = at.stands_for % instruction::swapped;
    if (inlined_[which] == unspecified) inlined_[which] = built_in(inlined_built_ins[which]);
    called[0] = inlined_[which];
  }
  if ((at.stands_for & instruction::swapped) != 0) std::swap(called[1], called[2]);
  // (zero? x) is compiled as a comparison with 0, but that 0 must not be passed to `zero?`.
  count = (std::min)(count, std::size_t{called[0].as<native>().most});

  const word result = invoke(arguments(called.data() + 1, count));
  if (result == failure) return recover();
  if (layout[0] == 'w') base[at.a] = result;
  constexpr std::uint8_t even = inlined_index("even?");  // it is compiled as the opposite of `odd?`
  const bool holds = result.is_true() != (at.stands_for == even);
  const bool jumps = layout[2] == (holds ? 't' : 'f');
  running_->ip += jumps ? at.signed_c() : static_cast<std::ptrdiff_t>(at.length());
  return poll();
}

// The dispatch loop has found that the cursor is in no list, vector or string.
INLAY_INLINE bool machine::run_next(const instruction& at) {
  word* cursor = running_->base + at.b;
  const word sequence = cursor[-1];
  const word index = *cursor == sequence ? word::fixnum(0) : *cursor;
  if (for_ == unspecified) for_ = built_in("%for");
  const word called[] = {for_, sequence, index};
  const word found = invoke(arguments(called + 1, 2));
  if (found == failure) return recover();
  if (!is_sequence_view(sequence)) {
    *cursor = found;  // a table's keys, on which the instruction is run again
    return poll();
  }
  if (found != absent) {
    running_->base[at.a] = found;
    *cursor = word::fixnum(index.as_index() + 1);
  }
  running_->ip += (found != absent) == (at.op == opcode::if_next) ? at.signed_c() : 1;
  return poll();
}

}  // namespace inlay::detail
