#pragma once

#include "inlay/detail/compiler/loops.hpp"

namespace inlay::detail {

namespace loop_finding {

// The answer for a letrec node is kept in its flags.
inline constexpr std::uint16_t decided = 1 << node::kind_bits;
inline constexpr std::uint16_t is_loop = 2 << node::kind_bits;

INLAY_INLINE std::size_t count_tail_calls(const machine& vm, tree code, word callee,
                                          std::size_t arity) {
  // Giving up is safe: a call that is not counted only keeps the procedure from becoming a loop.
  if (!code.is<node>() || vm.stack_is_low()) return 0;
  const node& form = code.as<node>();
  std::size_t count = 0;
  switch (form.kind()) {
    case node_kind::call: return form[0] == callee && form.size() == arity + 1 ? 1 : 0;
    case node_kind::conditional:
      for (std::size_t index = 1; index < form.size(); index += 2) {
        count += count_tail_calls(vm, form[index], callee, arity);
      }
      break;
    case node_kind::letrec:
      if (const node* inner = loop_of(vm, form)) {
        count = count_tail_calls(vm, (*inner)[lambda_part::body], callee, arity);
      }
      break;
    case node_kind::all_of:
    case node_kind::any_of:
    case node_kind::sequence:
    case node_kind::let:
    case node_kind::let_in_turn: break;
    default: return 0;
  }
  return count + count_tail_calls(vm, form.last(), callee, arity);
}

INLAY_INLINE bool decide(const machine& vm, const node& letrec) {
  const word name = letrec[letrec.size() - 3];
  const node* lambda = as_node(letrec[letrec.size() - 2], node_kind::lambda);
  if (lambda == nullptr || (lambda->function_flags() & function::has_rest) != 0 ||
      !name.is<variable>() || name.as<variable>().has(variable::assigned)) {
    return false;
  }
  const std::size_t arity = lambda->parameters().size();
  return name.as<variable>().references ==
         count_tail_calls(vm, letrec.last(), name, arity) +
             count_tail_calls(vm, (*lambda)[lambda_part::body], name, arity);
}

}  // namespace loop_finding

INLAY_INLINE const node* loop_of(const machine& vm, const node& letrec) {
  if (letrec.size() == 1) return nullptr;
  if (!letrec.has(loop_finding::decided)) {
    const bool found = loop_finding::decide(vm, letrec);
    word(letrec).as<node>().mark_as(loop_finding::decided | (found ? loop_finding::is_loop : 0));
  }
  return letrec.has(loop_finding::is_loop) ? &letrec[letrec.size() - 2].as<node>() : nullptr;
}

}  // namespace inlay::detail
