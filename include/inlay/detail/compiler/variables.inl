// Binding, reading and assigning variables, and making closures.
#pragma once

#include "inlay/detail/compiler/generator.hpp"

namespace inlay::detail {

// A register that holds the variable, or its box if it has one.
INLAY_INLINE auto code_generator::holder_of(word name) -> reg {
  const variable_use& known = uses_[name];
  if (known.in_frame()) return known.place;
  const reg holder = reserve();
  out_.add(make(opcode::captured, holder, known.place));
  return holder;
}

INLAY_INLINE void code_generator::read(word name, destination to) {
  const variable_use& known = uses_[name];
  const bool early = known.subject->has(variable::early);
  if (to.wanted == use::effect && !early) return;
  if (lives_in_register(name)) return deliver(known.place, to);
  const reg result = result_register(to);
  if (known.boxed()) {
    out_.add(make(opcode::unbox, result, holder_of(name)));
  } else {
    out_.add(make(opcode::captured, result, known.place));
  }
  if (early) out_.add(make(opcode::require_value, result), {known.subject->name});
  deliver(result, to);
}

INLAY_INLINE void code_generator::assign(word name, tree value) {
  if (lives_in_register(name)) return generate(value, into(uses_[name].place));
  const reg top = top_;
  const reg result = in_register(value);
  out_.add(make(opcode::set_box, holder_of(name), result));
  top_ = top;
}

// Makes `holder`, which already holds the variable's first value, the variable's register.
INLAY_INLINE void code_generator::bind(word name, reg holder) {
  uses_[name].place = static_cast<std::uint32_t>(holder);
  if (uses_[name].boxed()) out_.add(make(opcode::box, holder, holder));
}

INLAY_INLINE void code_generator::bind_parameters(const node& lambda, reg first) {
  for (const word name : lambda.parameters()) bind(name, first++);
}

// The first few captures that a loop reads are fetched once, and then live in registers.
INLAY_INLINE void code_generator::load_captures() {
  constexpr std::size_t most = 12;
  std::size_t index = 0;
  const reg first = top_;
  for (const word name : captures_of(compiled_)) {
    variable_use& known = uses_[name];
    if (known.read_in_loop && top_ - first < most) {
      known.fetched = true;
      known.place = static_cast<std::uint32_t>(reserve());
      out_.add(make(opcode::captured, known.place, index));
    }
    ++index;
  }
}

INLAY_INLINE void code_generator::bind_let(const node& form) {
  const bool in_turn = form.kind() == node_kind::let_in_turn;
  for (std::size_t index = 0; index + 1 < form.size(); index += 2) {
    const word name = form[index];
    const tree value = form[index + 1];
    if (name.as<variable>().has(variable::label) && !uses_[name].captured) continue;
    const bool fixed = !name.as<variable>().has(variable::assigned | variable::stepped);
    reg holder = 0;
    if (value == absent) {
      holder = reserve();
    } else if (const node* receiver = as_node(value, node_kind::receive)) {
      holder = push_values(*receiver);
    } else if (const node* part = as_node(value, node_kind::received)) {
      holder = uses_[(*part)[0]].place + static_cast<reg>((*part)[1].as_index());
    } else if (fixed && lives_in_register(value) && !value.as<variable>().has(variable::assigned)) {
      holder = uses_[value].place;  // two names for one value can share a register
    } else {
      holder = push(value);
    }
    uses_[name].place = static_cast<std::uint32_t>(holder);
    if (in_turn) bind(name, holder);
  }
  // The boxes are made last, so that a continuation which re-enters one of the values gets fresh
  // boxes.
  for (std::size_t index = 0; !in_turn && index + 1 < form.size(); index += 2) {
    bind(form[index], uses_[form[index]].place);
  }
}

INLAY_INLINE void code_generator::generate_letrec(const node& form, destination to) {
  const node* loop_lambda = uses_.loop_in(form);
  const std::size_t end = form.size() - (loop_lambda != nullptr ? 3 : 1);
  const auto is_early = [](word name) {
    return name.is<variable>() && name.as<variable>().has(variable::early);
  };
  for (std::size_t index = 0; index < end; index += 2) {
    if (is_early(form[index])) bind(form[index], push(absent));
  }
  for (std::size_t index = 0; index < end;) {
    const std::size_t run_end = end_of_closure_run(form, index, end);
    const word name = form[index];
    if (run_end != index) {
      generate_closure_run(form, index, run_end);
    } else if (is_early(name)) {
      assign(name, form[index + 1]);
    } else if (name.is<variable>()) {
      bind(name, push(form[index + 1]));
    } else {
      generate(form[index + 1], for_effect());
    }
    index = run_end != index ? run_end : index + 2;
  }
  if (loop_lambda == nullptr) return generate(form.last(), to);
  generate_loop(form[end], *loop_lambda, form.last(), to);
}

// For procedures that may call each other: makes all the closures, and then patches each with the
// later ones that it captures.
INLAY_INLINE void code_generator::generate_closure_run(const node& letrec, std::size_t first,
                                                       std::size_t end) {
  const reg first_holder = reserve((end - first) / 2);
  const auto holder_at = [&](std::size_t index) { return first_holder + (index - first) / 2; };
  for (std::size_t index = first; index < end; index += 2) {
    variable_use& known = uses_[letrec[index]];
    if (!known.boxed()) known.place = static_cast<std::uint32_t>(holder_at(index));
  }
  for (std::size_t index = first; index < end; index += 2) {
    generate_closure(letrec[index + 1].as<node>(), holder_at(index));
    const variable_use& known = uses_[letrec[index]];
    if (known.boxed()) out_.add(make(opcode::set_box, known.place, holder_at(index)));
  }
  for (std::size_t index = first; index < end; index += 2) {
    const node& lambda = letrec[index + 1].as<node>();
    std::size_t capture = 0;
    for (const word name : captures_of(lambda[lambda_part::function].as<function>())) {
      const variable_use& known = uses_[name];
      if (!known.inherited && known.place > holder_at(index)) {
        out_.add(make(opcode::patch_closure, holder_at(index), capture, known.place));
      }
      ++capture;
    }
  }
}

INLAY_INLINE void code_generator::generate_loop(word name, const node& lambda, tree entry,
                                                destination to) {
  const label head = out_.new_label();
  const label end = out_.new_label();
  const reg first = top_;
  uses_[name].place = static_cast<std::uint32_t>(loops_.size());
  loops_.push_back({head, first});
  const node* call = as_node(entry, node_kind::call);
  if (call != nullptr && (*call)[0] == name) {
    for (const tree given : call->operands().subspan(1)) push(given);
  } else {
    reserve(lambda.parameters().size());
    generate(entry, to);
    leave_for(end, to);
  }
  out_.bind(head);
  bind_parameters(lambda, first);
  generate(lambda[lambda_part::body], to);
  out_.bind(end);
}

INLAY_INLINE void code_generator::generate_unpack(const node& form, destination to) {
  const std::span<const slot> names = form.operands().subspan(2);
  const node* call = as_node(form[0], node_kind::call);
  const native* callee = call != nullptr ? assumed_.leaf_of(*call) : nullptr;
  const bool lists_them =
      callee != nullptr && callee->is_built_in("list") && call->size() == names.size() + 1;
  if (lists_them) {
    for (std::size_t index = 0; index < names.size(); ++index)
      bind(names[index], push((*call)[index + 1]));
  } else {
    const reg rest = push(form[0]);
    call_helper("%require-length", {rest, push(word::fixnum(names.size()))});
    for (const word name : names) {
      bind(name, reserve());
      out_.add(make(opcode::car, uses_[name].place, rest));
      out_.add(make(opcode::cdr, rest, rest));
    }
  }
  generate(form[1], to);
}

INLAY_INLINE void code_generator::generate_closure(const node& lambda, reg target) {
  const function& made = lambda[lambda_part::function].as<function>();
  out_.add(make(opcode::closure, target, captures_of(made).size()), {made});
  for (const word name : captures_of(made)) {
    const variable_use& known = uses_[name];
    out_.add(
        make(known.in_frame() ? opcode::capture_register : opcode::capture_captured, known.place));
  }
  // Captures take no room in the frame, but an operand can count only so many. Claiming too large a
  // frame makes the compiler report the error.
  if (captures_of(made).size() > largest_frame) frame_size_ = captures_of(made).size();
}

}  // namespace inlay::detail
