// Switching to a fiber and back.
#pragma once

#include <algorithm>
#include <string>

#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/memory/short_list.hpp"
#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/vm/machine.hpp"

namespace inlay::detail {

INLAY_INLINE fiber& machine::make_fiber(word procedure, std::span<const word> given) {
  const word call = cons(procedure, list_of(given));
  // If `coroutine-resume` could be a body itself, a chain of fibers would start by C++ recursion.
  const native* direct = procedure.try_as<native>();
  const bool is_control = direct != nullptr && direct->purpose() == native::role::control;
  return make<fiber>(is_control ? cons(built_in("%call"), call) : call);
}

INLAY_INLINE word machine::resume_fiber(fiber& resumed, word sent, std::uint64_t step_budget,
                                        bool raises) {
  const host_entry entry(*this);
  if (unwinding()) return failure;
  const auto go_on = [&] {
    if (!may_nest() || !may_resume(resumed)) return fail_to_host();
    activation& now = begin_activation(resumed);
    resumed.nesting = 0;
    if (step_budget != 0) {
      now.budgeted = true;
      now.alarm = alarm_after(step_budget);
      set_alarm(now.alarm);
    }
    return finish_activation(raises ? raise_in(resumed, sent) : switch_to(resumed, sent));
  };
  const word result = surviving_shortage(go_on);
  if (step_budget != 0) reset_alarm();
  return result;
}

// Sets the meter's alarm to that of the innermost coroutine that runs on a step budget.
INLAY_INLINE void machine::reset_alarm() {
  const activation* each = running_;
  while (each != nullptr && !each->budgeted) each = each->outer;
  set_alarm(each != nullptr ? each->alarm : no_alarm);
}

INLAY_INLINE word machine::suspend(word yielded) {
  if (!unwinding()) {
    pending_ = pending::suspend;
    raised_ = yielded;
  }
  return failure;
}

INLAY_INLINE bool machine::may_resume(const fiber& resumed) {
  if (resumed.status() == fiber::state::suspended) return true;
  const std::string_view why = resumed.status() == fiber::state::running    ? "is running"
                               : resumed.status() == fiber::state::finished ? "has finished"
                                                                            : "has failed";
  raise_error(condition_kind::assertion,
              std::string("cannot resume a coroutine that ").append(why));
  return false;
}

INLAY_INLINE bool machine::run_resume(word* frame, std::size_t count, bool tail) {
  if (!frame[2].is<fiber>())
    return finish_call(frame, wrong_argument(0, "a coroutine", frame[2]), tail);
  fiber& resumed = frame[2].as<fiber>();
  const word sent = count == 2 ? frame[3] : unspecified;
  if (!may_resume(resumed)) return recover();
  const fiber* current = running_->identity.try_as<fiber>();
  resumed.nesting = current != nullptr ? current->nesting + 1 : 0;
  if (resumed.nesting >= fiber::nesting_limit) {
    raise_error(condition_kind::depth, concatenate({"recursion too deep: ", fiber::nesting_limit,
                                                    " coroutines are resuming one another"}));
    return recover();
  }
  become_running(frame, 0, tail);
  if (!running_->freeze(*this, 0)) return overflow();
  resumed.resumer.set(*this, capture());
  return switch_to(resumed, sent);
}

INLAY_INLINE bool machine::switch_to(fiber& resumed, word sent) {
  activation& now = *running_;
  const word paused_at = resumed.paused_at;
  resumed.paused_at.set(*this, unspecified);
  resumed.set_status(fiber::state::running);
  if (const continuation* rest = paused_at.try_as<continuation>()) {
    swap_fluids_up_to(resumed, *rest, true);
    return reinstate(*rest, sent);
  }
  now.identity = resumed;
  extent_ = unspecified;
  handlers_ = empty_list;
  now.replace({});
  const std::size_t count = shape_of(paused_at).pairs - 1;
  word* end = now.reserve(*this, now.base, count) + 1;
  for (const word each : elements(paused_at)) *end++ = each;
  return enter(now.base, count, true);
}

// As `switch_to`, but the fiber raises where it is paused.
INLAY_INLINE bool machine::raise_in(fiber& resumed, word raised) {
  const continuation* rest = resumed.paused_at.try_as<continuation>();
  resumed.paused_at.set(*this, unspecified);
  resumed.set_status(fiber::state::running);
  if (rest != nullptr) swap_fluids_up_to(resumed, *rest, true);
  running_->identity = rest != nullptr ? word(rest->owner) : word(resumed);
  extent_ = rest != nullptr ? word(rest->within) : unspecified;
  handlers_ = rest != nullptr ? word(rest->handlers) : empty_list;
  running_->replace(rest != nullptr ? rest->frames : saved_frames{});
  raise(raised);
  return recover();
}

// Goes on from `target` with no thunks run and no fluids swapped.
INLAY_INLINE bool machine::reinstate(const continuation& target, word result) {
  running_->identity = target.owner;
  extent_ = target.within;
  handlers_ = target.handlers;
  running_->replace(target.frames);
  if (target.frames.height != 0) return underflow(result);
  // Return by way of the dispatch loop. Otherwise fibers that all end together would recurse here.
  running_->return_value(result);
  return true;
}

// Swaps the fluid bindings of the fiber that `from` belongs to, the one that resumed it, and so on
// to `outermost`.
INLAY_INLINE void machine::swap_fluids_of_extents(const fiber& outermost, const continuation& from,
                                                  bool entering) {
  short_list<const extent*> crossed;
  for (const continuation* each = &from;;
       each = &each->owner.as<fiber>().resumer.as<continuation>()) {
    for (word at = each->within; at.is<extent>(); at = at.as<extent>().parent)
      crossed.push_back(&at.as<extent>());
    if (each->owner == word(outermost)) break;
  }
  if (entering) std::reverse(crossed.begin(), crossed.end());
  owe(crossed.size());
  for (const extent* each : crossed) swap_fluids(*this, *each, entering);
}

INLAY_INLINE bool machine::run_yield(word* frame, word yielded, bool tail) {
  fiber* current = running_->identity.try_as<fiber>();
  if (current == nullptr) {
    const activation* outer = running_;
    while (outer != nullptr && !outer->identity.is<fiber>()) outer = outer->outer;
    raise_error(condition_kind::assertion,
                outer != nullptr
                    ? "cannot yield across a host function that has called back into the script"
                    : "cannot yield outside a coroutine");
    return recover();
  }
  become_running(frame, 0, tail);
  return running_->freeze(*this, 0) ? pause(*current, yielded) : overflow();
}

// The budget has run out between two instructions, but a frame can be frozen only while it waits
// for a call. So this pushes a dummy call, whose result will land beyond the frame's registers.
INLAY_INLINE bool machine::pause_for_budget() {
  activation& now = *running_;
  const std::size_t distance = stack::frame_size(now.base);
  word* frame = now.reserve(*this, now.base + distance, 0);
  frame[0] = frame_link::make(now.ip, distance);
  frame[1] = unspecified;
  become_running(frame, 0, false);
  if (!now.freeze(*this, 0)) return overflow();
  fiber* outermost = &now.identity.as<fiber>();
  while (outermost->resumer.is<continuation>())
    outermost = &outermost->resumer.as<continuation>().owner.as<fiber>();
  return pause(*outermost, absent);
}

INLAY_INLINE bool machine::pause(fiber& paused, word result) {
  const continuation& here = capture();
  paused.paused_at.set(*this, here);
  swap_fluids_up_to(paused, here, false);
  return leave_fiber(paused, fiber::state::suspended, result);
}

INLAY_INLINE bool machine::leave_fiber(fiber& left, fiber::state next, word result) {
  left.set_status(next);
  const continuation* resumer = left.resumer.try_as<continuation>();
  if (resumer == nullptr) return end_with(result);
  left.resumer.set(*this, unspecified);
  return reinstate(*resumer, result);
}

}  // namespace inlay::detail
