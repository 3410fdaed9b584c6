// Choices, loops, and leaving a loop.
#pragma once

#include "inlay/detail/compiler/generator.hpp"

namespace inlay::detail {

// Jumps to `target` if the truth of `test` is `jump_if`, and otherwise goes on.
INLAY_INLINE void code_generator::branch(tree test, bool jump_if, label target) {
  if (is_constant(test)) {
    if (test.is_true() == jump_if) out_.jump(target);
    return;
  }
  if (!uses_.may_descend()) return;
  const reg top = top_;
  const position outer = out_.current_position();
  const node* form = test.try_as<node>();
  if (form != nullptr) out_.set_position(form->where());
  const node_kind kind = form != nullptr ? form->kind() : node_kind::global;
  if (kind == node_kind::all_of || kind == node_kind::any_of) {
    branch_on_all(*form, kind == node_kind::any_of, jump_if, target);
  } else if (kind == node_kind::sequence) {
    for (const tree each : form->operands().first(form->size() - 1)) generate(each, for_effect());
    branch(form->last(), jump_if, target);
  } else if (kind == node_kind::let || kind == node_kind::let_in_turn) {
    bind_let(*form);
    branch(form->last(), jump_if, target);
  } else if (kind == node_kind::inlined) {
    branch_on_inlined(*form, jump_if, target);
  } else if (kind == node_kind::next) {
    out_.branch(make(jump_if ? opcode::if_next : opcode::unless_next, uses_[(*form)[0]].place,
                     uses_[(*form)[1]].place),
                target);
  } else if (kind != node_kind::call || !inline_test(*form, jump_if, target)) {
    out_.branch(make(jump_if ? opcode::if_true : opcode::unless_true, in_register(test)), target);
  }
  out_.set_position(outer);
  top_ = top;
}

// Branches on an `and` or an `or`. `decisive` is the truth value that ends it early: false for
// `and`, and true for `or`.
INLAY_INLINE void code_generator::branch_on_all(const node& form, bool decisive, bool jump_if,
                                                label target) {
  const label past = out_.new_label();
  for (const tree each : form.operands().first(form.size() - 1)) {
    branch(each, decisive, decisive == jump_if ? target : past);
  }
  branch(form.last(), jump_if, target);
  out_.bind(past);
}

INLAY_INLINE void code_generator::branch_on_inlined(const node& form, bool jump_if, label target) {
  const bool reached = out_.reachable();
  plain_call& instead = begin_inlined(form, for_effect());
  instead.is_test = true;
  instead.jump_if = jump_if;
  instead.target = target;
  const label end = instead.end;
  if (reached) out_.expect_jump(target);
  branch(form[0], jump_if, target);
  out_.bind(end, reached);
}

// Makes #t or #f from a test such as (< a b), whose instruction can only jump.
INLAY_INLINE void code_generator::generate_test(const node& test, destination to) {
  const label fails = out_.new_label();
  const label end = out_.new_label();
  branch(test, false, fails);
  deliver_constant(true_word, to);
  leave_for(end, to);
  out_.bind(fails);
  deliver_constant(false_word, to);
  out_.bind(end);
}

INLAY_INLINE void code_generator::generate_conditional(const node& form, destination to) {
  const label end = out_.new_label();
  for (std::size_t index = generate_selection(form, to, end); index + 1 < form.size(); index += 2) {
    if (to.wanted == use::effect && is_constant(form[index + 1])) {
      branch(form[index], true, end);
      continue;
    }
    const label otherwise = out_.new_label();
    branch(form[index], false, otherwise);
    generate(form[index + 1], to);
    const bool falls_to_end =
        to.wanted == use::effect && index + 3 == form.size() && is_constant(form.last());
    if (!falls_to_end) leave_for(end, to);
    out_.bind(otherwise);
  }
  generate(form.last(), to);
  out_.bind(end);
}

INLAY_INLINE void code_generator::generate_all_of(const node& form, destination to) {
  const label fails = out_.new_label();
  const label end = out_.new_label();
  for (const tree each : form.operands().first(form.size() - 1)) branch(each, false, fails);
  generate(form.last(), to);
  if (to.wanted == use::value) out_.jump(end);
  out_.bind(fails);
  deliver_constant(false_word, to);
  out_.bind(end);
}

INLAY_INLINE void code_generator::generate_any_of(const node& form, destination to) {
  const label holds = out_.new_label();
  const label end = out_.new_label();
  for (const tree each : form.operands().first(form.size() - 1)) {
    if (to.wanted == use::effect || is_test(each)) {
      branch(each, true, holds);
      continue;
    }
    const reg top = top_;
    const reg result = in_register(each);
    if (to.wanted == use::value && to.target == result && to.receiver == nullptr) {
      out_.branch(make(opcode::if_true, result), end);
    } else {
      const label otherwise = out_.new_label();
      out_.branch(make(opcode::unless_true, result), otherwise);
      deliver(result, to);
      leave_for(end, to);
      out_.bind(otherwise);
    }
    top_ = top;
  }
  generate(form.last(), to);
  if (to.wanted == use::value) out_.jump(end);
  out_.bind(holds);
  deliver_constant(true_word, to);
  out_.bind(end);
}

// The test comes after the body, so a pass takes one jump.
INLAY_INLINE void code_generator::generate_repeat(const node& form, destination to) {
  const label body = out_.new_label();
  const label test = out_.new_label();
  const bool reached = out_.reachable();
  if (form[0] != true_word) out_.jump(test);
  out_.bind(body, reached);
  generate(form[1], for_effect());
  out_.bind(test);
  branch(form[0], true, body);
  deliver_constant(unspecified, to);
}

INLAY_INLINE void code_generator::generate_block(const node& form, destination to) {
  const bool has_extent = uses_[form[0]].captured;
  const label end = out_.new_label();
  blocks_.push_back({form[0], end, to, has_extent});
  if (has_extent) {
    const label left = out_.new_label();
    const reg result = top_;
    call_helper("%enter-block", {uses_[form[0]].place});
    out_.branch(make(opcode::unless_same_constant, result), left, {absent});
    push(form[1]);
    call_helper("%leave-extent!", {});
    out_.bind(left);
    deliver(result, to);
  } else {
    generate(form[1], to);
  }
  blocks_.pop_back();
  out_.bind(end);
}

INLAY_INLINE void code_generator::generate_exit(const node& form) {
  if (uses_[form[0]].inherited) {
    const reg result = push(form[1]);
    return call_helper("%exit-block", {holder_of(form[0]), result});
  }
  std::size_t index = blocks_.size();
  std::size_t extents = 0;
  do {
    --index;
    if (blocks_[index].has_extent) ++extents;
  } while (blocks_[index].name != form[0]);
  const open_block left = blocks_[index];
  if (extents == 0) {
    generate(form[1], left.result);
  } else {
    const reg result = in_register(form[1]);
    for (; extents != 0; --extents) call_helper("%leave-extent!", {});
    deliver(result, left.result);
  }
  leave_for(left.end, left.result);
}

}  // namespace inlay::detail
