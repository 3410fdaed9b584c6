// Registers, results, and the choice of what to generate for each kind of node.
#pragma once

#include <algorithm>

#include "inlay/detail/compiler/generator.hpp"

namespace inlay::detail {

INLAY_INLINE code* code_generator::run(tree body) {
  const node& lambda = compiled_.tree.as<node>();
  out_.set_position(lambda.where());
  bind_parameters(lambda, reserve(lambda.parameters().size()));
  load_captures();
  if (compiled_.has(function::top_level)) {
    // A top-level form makes no tail call, so that its frame shows in every backtrace.
    deliver(push(body), {use::tail, 0});
  } else {
    generate(body, {use::tail, 0});
  }
  generate_plain_calls();
  if (uses_.too_deep() || frame_size_ > (large_ ? largest_frame : largest_quick_frame))
    return nullptr;
  return out_.finish(compiled_.compiled);
}

INLAY_INLINE auto code_generator::reserve(std::size_t count) -> reg {
  top_ += count;
  frame_size_ = (std::max)(frame_size_, top_);
  return top_ - count;
}

// Where an instruction should put a result that is then passed to `deliver`.
INLAY_INLINE auto code_generator::result_register(destination to) -> reg {
  const reg chosen = to.wanted == use::value && to.receiver == nullptr ? to.target : top_;
  frame_size_ = (std::max)(frame_size_, chosen + 1);
  return chosen;
}

// Evaluates `code` into a new register.
INLAY_INLINE auto code_generator::push(tree code) -> reg {
  generate(code, into(top_));
  return reserve();
}

INLAY_INLINE bool code_generator::lives_in_register(tree code) {
  return code.is<variable>() && uses_[code].in_frame() && !uses_[code].boxed();
}

// Returns a register that holds the value of `code`, and will still hold it after the expressions
// `evaluated_next` have run. A variable's own register serves unless they might assign it.
INLAY_INLINE auto code_generator::in_register(tree code, std::span<const slot> evaluated_next)
    -> reg {
  if (!lives_in_register(code)) return push(code);
  std::size_t patience = 64;
  const auto leaves_it_alone = [&](tree each) {
    const node* assignment = as_node(each, node_kind::assign);
    return --patience != 0 && (assignment == nullptr || (*assignment)[0] != code);
  };
  const bool stable = !code.as<variable>().has(variable::assigned) ||
                      std::all_of(evaluated_next.begin(), evaluated_next.end(), [&](tree later) {
                        return every_subtree(later, leaves_it_alone);
                      });
  return stable ? uses_[code].place : push(code);
}

INLAY_INLINE void code_generator::deliver(reg result, destination to) {
  if (to.wanted == use::tail) {
    out_.add(make(opcode::return_register, result));
    out_.end_path();
  } else if (to.receiver != nullptr) {
    receive(result, to);
  } else if (to.wanted == use::value && to.target != result) {
    out_.add(make(opcode::move, result_register(to), result));
  }
}

INLAY_INLINE void code_generator::deliver_constant(word result, destination to) {
  if (to.wanted == use::tail) {
    out_.add(make(opcode::return_constant), {result});
    out_.end_path();
  } else if (to.wanted == use::value) {
    out_.add(make(opcode::constant, result_register(to)), {result});
    deliver(result_register(to), to);
  }
}

// Ends one of several paths that deliver to the same place.
INLAY_INLINE void code_generator::leave_for(label end, destination to) {
  if (to.wanted != use::tail) out_.jump(end);
}

INLAY_INLINE void code_generator::generate(tree code, destination to) {
  const reg top = top_;
  if (code.is<variable>()) {
    read(code, to);
  } else if (const node* form = code.try_as<node>()) {
    if (!uses_.may_descend()) return;
    const position outer = out_.current_position();
    out_.set_position(form->where());
    generate_node(*form, to);
    out_.set_position(outer);
  } else {
    deliver_constant(code, to);
  }
  top_ = top;
}

INLAY_INLINE void code_generator::generate_node(const node& form, destination to) {
  switch (form.kind()) {
    case node_kind::global: {
      const reg result = result_register(to);
      out_.add(instance_of(form) == absent
                   ? make(opcode::global, result)
                   : make(opcode::own_global, result, in_register(instance_of(form))),
               {form[0]});
      return deliver(result, to);
    }
    case node_kind::assign_global: {
      const reg value = in_register(form[1]);
      out_.add(instance_of(form) == absent
                   ? make(opcode::set_global, value)
                   : make(opcode::set_own_global, value, in_register(instance_of(form))),
               {form[0]});
      return deliver_constant(unspecified, to);
    }
    case node_kind::assign: assign(form[0], form[1]); return deliver_constant(unspecified, to);
    case node_kind::box_of: return deliver(holder_of(form[0]), to);
    case node_kind::sequence:
      for (const tree each : form.operands().first(form.size() - 1)) generate(each, for_effect());
      return generate(form.last(), to);
    case node_kind::lambda:
      generate_closure(form, result_register(to));
      return deliver(result_register(to), to);
    case node_kind::conditional: return generate_conditional(form, to);
    case node_kind::all_of: return generate_all_of(form, to);
    case node_kind::any_of: return generate_any_of(form, to);
    case node_kind::let:
    case node_kind::let_in_turn: bind_let(form); return generate(form.last(), to);
    case node_kind::letrec: return generate_letrec(form, to);
    case node_kind::unpack: return generate_unpack(form, to);
    case node_kind::call: return generate_call(form, to);
    case node_kind::block: return generate_block(form, to);
    case node_kind::exit: return generate_exit(form);
    case node_kind::repeat: return generate_repeat(form, to);
    case node_kind::next: return generate_test(form, to);
    case node_kind::inlined: {
      const bool goes_on = out_.reachable() && to.wanted != use::tail;
      const label end = begin_inlined(form, to).end;
      generate(form[0], to);
      return out_.bind(end, goes_on);
    }
    case node_kind::receive:
    case node_kind::received: break;  // see `bind_let`
  }
}

}  // namespace inlay::detail
