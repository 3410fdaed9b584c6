// Several values at once. Where both ends are known they pass in registers, and make no object.
#pragma once

#include "inlay/detail/compiler/generator.hpp"

namespace inlay::detail {

// Evaluates a `receive` node into new registers, and returns the first.
INLAY_INLINE auto code_generator::push_values(const node& receiver) -> reg {
  const reg first = reserve(static_cast<std::size_t>(receiver[1].as_index()));
  generate(receiver[0], {use::value, first, &receiver});
  return first;
}

INLAY_INLINE void code_generator::receive(reg produced, destination to) {
  const node& receiver = *to.receiver;
  const position outer = out_.current_position();
  out_.set_position(receiver.where());
  out_.add(
      make(opcode::receive, to.target, static_cast<std::size_t>(receiver[1].as_index()), produced),
      {receiver[2]});
  out_.set_position(outer);
}

// For a call of `values`. False if it must be an ordinary call.
INLAY_INLINE bool code_generator::generate_values(const node& call, destination to) {
  const std::span<const slot> given = call.operands().subspan(1);
  const bool is_received =
      to.receiver != nullptr && (*to.receiver)[1] == word::fixnum(given.size());
  // A single value may itself be what `values` has returned.
  if (given.size() == 1 || given.size() > most_received || (!is_received && to.wanted != use::tail))
    return false;
  const reg first = is_received ? to.target : top_;
  for (reg next = first; const tree each : given) {
    generate(each, into(next++));
    if (!is_received) reserve();
  }
  if (is_received) return true;
  out_.add(make(opcode::return_values, first, given.size()));
  out_.end_path();
  return true;
}

// `call-with-values` in tail position. Only the consumer is called as a tail call, so that an error
// in the producer can still point at the caller.
INLAY_INLINE void code_generator::generate_values_call(tree producer, tree consumer) {
  const reg first = push(producer);
  const reg second = push(consumer);
  call_helper("%produce-values", {first, second});
  const reg produced = reserve();
  const reg frame = reserve();
  push(vm_.built_in("%apply-values"));
  for (const reg each : {second, produced}) out_.add(make(opcode::move, reserve(), each));
  out_.add(make(opcode::tail_call, frame, 2, frame + 1));
  out_.end_path();
}

}  // namespace inlay::detail
