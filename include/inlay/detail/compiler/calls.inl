// Calls, and the jumps that stand in for calls of loops.
#pragma once

#include <string_view>

#include "inlay/detail/compiler/generator.hpp"

namespace inlay::detail {

INLAY_INLINE void code_generator::generate_call(const node& call, destination to) {
  const tree callee = call[0];
  const std::span<const slot> given = call.operands().subspan(1);
  if (callee.is<variable>() && uses_[callee].is_loop) {
    const loop target = loops_[uses_[callee].place];
    replace_parameters(given, target.first_parameter, uses_[callee].numeric_arguments);
    return out_.jump(target.head);
  }
  if (const native* leaf = assumed_.leaf_of(call)) {
    if (inline_value(call, *leaf, to)) return;
    if (leaf->is_built_in("values") && generate_values(call, to)) return;
    const reg frame = push_arguments(given);
    out_.add(make(opcode::call_native, frame, given.size()), {*leaf});
    return deliver(frame, to);
  }

  const closure* known = assumed_.procedure_of(callee).try_as<closure>();
  if (known != nullptr && inline_table(call, *known, to)) return;

  const node* global = as_node(callee, node_kind::global);
  if (global != nullptr && instance_of(*global) != absent) global = nullptr;
  if (calls_self(call)) {
    const bool tail = to.wanted == use::tail;
    if (tail) replace_parameters(given, frame_header);
    const reg frame = tail ? 0 : push_arguments(given);
    out_.add_call_of_self(
        make(tail ? opcode::tail_call_self : opcode::call_self, frame, given.size()),
        global != nullptr ? word((*global)[0]) : false_word);
    return deliver(frame, to);
  }

  if (to.wanted == use::tail && given.size() == 2 &&
      assumed_.procedure_of(callee) == vm_.built_in("call-with-values")) {
    return generate_values_call(given[0], given[1]);
  }

  const bool tail = to.wanted == use::tail && !keeps_caller(callee);
  const reg frame = reserve();
  out_.begin_idle(frame, 1);
  const reg holder = global != nullptr ? 0 : in_register(callee, given);
  out_.end_idle();
  // An unbound operator must fail before its operands can: it may have been meant as a keyword.
  if (global != nullptr && (*global)[0].as<cell>().value == absent) generate(callee, into(frame));
  top_ = frame;
  push_arguments(given, holder == frame + 1);
  if (global != nullptr) {
    out_.add(make(tail ? opcode::tail_call_global : opcode::call_global, frame, given.size()),
             {(*global)[0]});
  } else {
    out_.add(make(tail ? opcode::tail_call : opcode::call, frame, given.size(), holder));
  }
  if (tail) out_.end_path();
  deliver(frame, to);
}

// The caller generates the node's body next, and then binds `end`.
INLAY_INLINE auto code_generator::begin_inlined(const node& form, destination to) -> plain_call& {
  plain_calls_.push_back({form[1], out_.new_label(), out_.new_label(), top_, to});
  out_.add_leading_to(make(opcode::inlined), plain_calls_.back().start);
  return plain_calls_.back();
}

// Their operands are constants and variables, which are still in their registers.
INLAY_INLINE void code_generator::generate_plain_calls() {
  for (const plain_call& each : plain_calls_) {
    out_.bind(each.start);
    out_.set_position(each.call.as<node>().where());
    top_ = each.top;
    if (each.is_test) {
      branch(each.call, each.jump_if, each.target);
    } else {
      generate(each.call, each.to);
    }
    leave_for(each.end, each.to);
  }
}

// A tail call of a built-in that is written in Scheme is made as an ordinary call, so that an error
// in the built-in can still point at the caller. A built-in with the trait `tail_calls` is exempt.
INLAY_INLINE bool code_generator::keeps_caller(tree callee) const {
  const closure* known = assumed_.procedure_of(callee).try_as<closure>();
  if (known == nullptr || compiled_.has(function::built_in)) return false;
  const function& target = known->target();
  return target.has(function::built_in) && !target.has(function::tail_calls) &&
         target.name.is<symbol>();
}

// Returns the start of the callee's frame.
INLAY_INLINE auto code_generator::push_arguments(std::span<const slot> given, bool holds_callee)
    -> reg {
  const reg frame = reserve(frame_header);
  out_.begin_idle(frame, holds_callee ? 1 : frame_header);
  for (const tree each : given) push(each);
  out_.end_idle();
  return frame;
}

// Each argument is computed straight into its parameter's register. If a later argument still reads
// the old value, as in (loop (cdr items) (car items)), the new one waits in a spare register. A
// step such as (+ i 1) need not wait if `numeric` has the bit for i: it cannot fail, so it is done
// last.
INLAY_INLINE void code_generator::replace_parameters(std::span<const slot> given, reg first,
                                                     std::uint32_t numeric) {
  short_list<std::size_t> last_reader(given.size(), 0);
  std::size_t searched = 0;
  for (std::size_t index = 1; index < given.size(); ++index) {
    every_subtree(given[index], [&](tree each) {
      ++searched;
      const variable_use* known = each.is<variable>() ? uses_.find(each) : nullptr;
      if (known != nullptr && !known->inherited && !known->is_loop &&
          known->place - first < given.size()) {
        last_reader[known->place - first] = index;
      }
      return true;
    });
  }
  // The search went into inner lambdas too, and the analysis of this function charged no steps for
  // those.
  vm_.owe(searched / 8);
  short_list<instruction> moves;
  short_list<std::size_t> steps;
  for (std::size_t index = 0; index < given.size(); ++index, numeric >>= 1) {
    const auto is_parameter = [&](tree code) {
      return lives_in_register(code) && uses_[code].place == first + index &&
             !code.as<variable>().has(variable::assigned);
    };
    const tree each = given[index];
    if (is_parameter(each) || last_reader[index] <= index) {
      generate(each, into(first + index));
    } else if ((numeric & 1) != 0 && is_parameter(step_of(each, assumed_))) {
      steps.push_back(index);
    } else {
      moves.push_back(make(opcode::move, first + index, push(each)));
    }
  }
  for (const instruction& each : moves) out_.add(each);
  for (const std::size_t index : steps) generate(given[index], into(first + index));
}

INLAY_INLINE bool code_generator::calls_self(const node& call) {
  if (large_ || compiled_.has(function::has_rest) || call.size() != compiled_.required + 1U)
    return false;
  if (call[0].is<variable>()) return call[0] == compiled_.tree.as<node>()[lambda_part::self];
  // With no captures, any closure of this function is as good as the running one.
  const word known = assumed_.procedure_of(call[0]);
  return known.is<closure>() && &known.as<closure>().target() == &compiled_ &&
         captures_of(compiled_).empty();
}

// The result arrives in the register that is `top_`.
INLAY_INLINE void code_generator::call_helper(std::string_view name,
                                              std::initializer_list<reg> given) {
  const reg frame = reserve();
  push(vm_.built_in(name));
  for (const reg each : given) out_.add(make(opcode::move, reserve(), each));
  out_.add(make(opcode::call, frame, given.size(), frame + 1));
  top_ = frame;
}

}  // namespace inlay::detail
