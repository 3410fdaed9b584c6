// Every kind of call that the dispatch loop does not make itself.
//
// `frame` is the callee's frame, with the procedure and its arguments in place, and with its link
// too unless the call is in `tail` position. Until the callee starts, the caller is still the
// running frame, so that an error points at the call.
#pragma once

#include <algorithm>
#include <utility>

#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/vm/machine.hpp"

namespace inlay::detail {

INLAY_INLINE bool machine::enter(word* frame, std::size_t count, bool tail) {
  running_->top = frame + frame_header + count;
  const word procedure = frame[1];
  if (procedure.is<closure>()) return enter_closure(frame, count, tail);

  const arguments given(frame + frame_header, count);
  if (const native* callee = procedure.try_as<native>()) {
    if (!callee->accepts(count)) {
      if (callee->purpose() != native::role::parameter || count != 1)
        return finish_call(frame, wrong_count(procedure, count), tail);
      // Setting a parameter calls its converter, which a native cannot do.
      frame = running_->reserve(*this, frame, 2);
      frame[3] = frame[2];
      frame[2] = procedure;
      frame[1] = built_in("%set-parameter!");
      return enter(frame, 2, tail);
    }
    if (callee->purpose() == native::role::control) return run_control(frame, count, tail);
    return finish_call(frame, invoke(given), tail);
  }
  if (const continuation* target = procedure.try_as<continuation>()) {
    return resume(*target, make_values(given));
  }
  if (const case_lambda* choice = procedure.try_as<case_lambda>()) {
    for (std::size_t tried = 0; const word clause : choice->clauses()) {
      if (++tried % 16 == 0) owe(1);
      if (clause.as<closure>().target().accepts(count)) {
        frame[1] = clause;
        return enter_closure(frame, count, tail);
      }
    }
    return finish_call(frame, wrong_count(procedure, count), tail);
  }
  raise_error(condition_kind::assertion,
              "expected a procedure to call, got " + describe(*this, procedure));
  return recover();
}

INLAY_INLINE bool machine::enter_closure(word* frame, std::size_t count, bool tail) {
  activation& now = *running_;
  function& target = frame[1].as<closure>().target();
  if (target.entry == nullptr && !compile(target)) return recover();
  if (!target.accepts(count)) {
    wrong_count(frame[1], count);
    return recover();
  }
  if (target.has(function::has_rest)) {
    frame = now.reserve(*this, frame, count);
    word* rest = frame + frame_header + target.required;
    *rest = list_of({rest, count - target.required});
    owe(count / 8);
    count = target.required + std::size_t{1};
  }
  if (tail && target.has(function::built_in)) note_handover();
  become_running(frame, count, tail);
  now.ip = target.entry;
  const bool cramped = now.base > now.limit || target.frame_size > largest_quick_frame;
  if (cramped && !now.make_room(*this, count)) return overflow();
  now.top = now.base;
  --fuel();
  return poll();
}

INLAY_INLINE void machine::become_running(word* frame, std::size_t count, bool tail) {
  activation& now = *running_;
  if (!tail) {
    now.base = frame;
  } else if (frame != now.base) {
    std::copy_n(frame + 1, 1 + count, now.base + 1);
  }
  now.top = now.base + frame_header + count;
  now.ip = underflow_instruction;
}

// Calls the built-in `name` as if the running instruction had called it. That built-in must never
// return.
INLAY_INLINE bool machine::enter_built_in(std::string_view name, word& cache,
                                          std::initializer_list<word> given) {
  if (cache == unspecified) cache = built_in(name);
  activation& now = *running_;
  const std::size_t distance = stack::frame_size(now.base);
  word* frame = now.reserve(*this, now.base + distance, given.size());
  now.abandon_registers();
  owe(distance / 16);
  frame[0] = frame_link::make(now.ip + 1, distance);
  frame[1] = cache;
  std::copy(given.begin(), given.end(), frame + frame_header);
  return enter(frame, given.size(), false);
}

INLAY_INLINE word machine::invoke(arguments given) {
  running_->callee = given.data() - 1;
  --fuel();
  return retry_if_refused(given, given.callee().call(*this, given));
}

// Only live data counts against the memory limit, so a built-in that was refused memory is called
// once more, after a collection.
INLAY_INLINE word machine::retry_if_refused(arguments given, word result) {
  if (result == failure && view_to_copy != 0) return call_on_copies(*this, given);
  if (result != failure || stopped() != stop_reason::memory || unwinding() ||
      given.callee().purpose() == native::role::host) {
    return result;
  }
  pending_ = pending::none;
  collect_for_room();
  running_->callee = given.data() - 1;
  return given.callee().call(*this, given);
}

INLAY_INLINE bool machine::finish_call(word* frame, word result, bool tail) {
  if (pending_ == pending::suspend) {
    pending_ = pending::none;
    return run_yield(frame, std::exchange(raised_, unspecified), tail);
  }
  if (result == failure || failing()) return recover();
  if (!tail) running_->base = frame;
  running_->return_value(result);
  return poll();
}

// The dispatch loop has called a native, and cannot simply go on: the native has failed or
// suspended, or a collection is due.
INLAY_INLINE bool machine::finish_native() {
  const instruction& at = *running_->ip;
  word* frame = running_->base + at.a;
  const word result = retry_if_refused(arguments(frame + frame_header, at.b), frame[0]);
  frame[0] = frame_link::make(&at + at.length(), at.a);
  return finish_call(frame, result, false);
}

// The safe point of running code: it collects if that is due, and checks the limits and the alarm.
INLAY_INLINE bool machine::poll() {
  if (!safe_point() || !spend(0) || failing()) return recover();
  return !running_->budgeted || !alarm_rings() || running_->ip->op == opcode::underflow ||
         pause_for_budget();
}

}  // namespace inlay::detail
