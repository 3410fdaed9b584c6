// The procedures that work on the stack: `apply`, continuations, and leaving a loop from a closure.
#pragma once

#include <algorithm>
#include <string>

#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/vm/machine.hpp"

namespace inlay::detail {

INLAY_INLINE bool machine::run_control(word* frame, std::size_t count, bool tail) {
  running_->callee = frame + 1;
  switch (static_cast<control>(frame[1].as<native>().data.as_fixnum())) {
    case control::apply:
    case control::apply_values: return run_apply(frame, count, tail);
    case control::call_with_continuation:
    case control::enter_block: return run_capture(frame, tail);
    case control::call_catching: return run_call_catching(frame);
    case control::catch_with: return run_catch_with(frame, tail);
    case control::resume: return run_resume(frame, count, tail);
    case control::yield: return run_yield(frame, count == 1 ? frame[2] : unspecified, tail);
    case control::exit_block: break;
  }
  return run_exit_block(frame[2], frame[3]);
}

INLAY_INLINE bool machine::run_apply(word* frame, std::size_t count, bool tail) {
  const auto operation_in = [](const word* called) {
    const native* callee = called[1].try_as<native>();
    const bool is_control = callee != nullptr && callee->purpose() == native::role::control;
    return is_control ? callee->data : false_word;
  };
  const word apply = word::fixnum(static_cast<int>(control::apply));
  // (apply apply ...) goes round this loop. Recursing instead would let a script overflow the C++
  // stack.
  do {
    running_->callee = frame + 1;
    const word last = frame[1 + count];
    const bool spreads_list = operation_in(frame) == apply;
    const multiple_values* several = spreads_list ? nullptr : last.try_as<multiple_values>();
    std::size_t added = several != nullptr ? several->items().size() : 1;
    if (spreads_list) {
      const list_shape shape = shape_of(*this, last);
      if (!shape.proper())
        return finish_call(frame, wrong_argument(count - 1, "a list", last), tail);
      added = shape.pairs;
    }
    if (!spend(1 + (count + added) / 8)) return recover();

    frame = running_->reserve(*this, frame, count + added);
    word* end = std::copy_n(frame + frame_header, count - 1, frame + 1);
    if (spreads_list) {
      for (const word item : elements(last)) *end++ = item;
    } else if (several != nullptr) {
      std::copy_n(several->items().data(), added, end);
    } else {
      *end = last;
    }
    count = count - 2 + added;
  } while (operation_in(frame) == apply && count >= 2);
  return enter(frame, count, tail);
}

INLAY_INLINE bool machine::run_capture(word* frame, bool tail) {
  activation& now = *running_;
  const bool for_block =
      frame[1].as<native>().data == word::fixnum(static_cast<int>(control::enter_block));
  const word operand = frame[2];
  if (!for_block && !is_procedure(operand)) {
    return finish_call(frame, wrong_argument(0, "a procedure", operand), tail);
  }
  become_running(frame, 1, tail);
  if (!now.freeze(*this, 1)) return overflow();
  const word here = capture();
  if (for_block) {
    // It returns `absent` now, and the loop's value if the continuation is ever called.
    push_extent(extent::purpose::block, operand, here);
    return finish_call(now.base, absent, true);
  }
  now.base[1] = operand;
  now.base[2] = here;
  return enter(now.base, 1, true);
}

// Calls the body of a `catch` or `guard`, never as a tail call. The call returns the body's value,
// or a box if the body raises: see `run_catch_with`.
INLAY_INLINE bool machine::run_call_catching(word* frame) {
  catcher& added = running_->add_catcher(*this, frame, extent_, handlers_);
  if (frame[3].is_true()) added.mark_as(catcher::may_decline);
  handlers_ = cons(added, handlers_);
  frame[1] = frame[2];
  return enter_closure(frame, 0, false);
}

// Returns a box from the call of a catcher's body. The box holds a pair: what was raised, and the
// continuation of this call if that may be needed.
INLAY_INLINE bool machine::run_catch_with(word* frame, bool tail) {
  const catcher& target = frame[2].as<catcher>();
  const word raised = frame[3];
  become_running(frame, 0, tail);
  running_->freeze(*this, 0);
  const word back = target.has(catcher::may_decline) ? word(capture()) : false_word;
  return resume(
      make<continuation>(running_->identity, target.within, target.handlers, target.frames),
      make<box>(cons(raised, back)));
}

INLAY_INLINE bool machine::run_exit_block(word label, word result) {
  for (word each = extent_; each.is<extent>() && spend(); each = each.as<extent>().parent) {
    const extent& candidate = each.as<extent>();
    if (candidate.kind() == extent::purpose::block && candidate.first == label) {
      return resume(candidate.second.as<continuation>(), result);
    }
  }
  const std::string_view keyword = label.as<box>().content.as<symbol>().name();
  raise_error(condition_kind::assertion, std::string(keyword) + ": its loop has already ended");
  return recover();
}

// The activation in which `target` was captured. Null if that call from the host has returned, or
// lies outside the running fiber.
INLAY_INLINE auto machine::owner_of(const continuation& target) const -> const activation* {
  const activation* each = running_;
  while (each != nullptr && each->identity != target.owner) {
    each = each->identity.is<fiber>() ? nullptr : each->outer;
  }
  return each;
}

INLAY_INLINE bool machine::resume(const continuation& target, word result) {
  const activation* owner = owner_of(target);
  if (owner == nullptr) {
    raise_error(condition_kind::assertion,
                "cannot re-enter this continuation: it was captured under a host function that has "
                "since returned, or in another coroutine");
    return recover();
  }
  if (owner != running_) {
    record_fault(fault_kind::escape, "a continuation is leaving through this call", {});
    raised_ = cons(target, result);
    pending_ = pending::escape;
    return end_with(failure);
  }
  // A thunk on the way may raise to a catcher among the frames that are being left.
  if (target.within != extent_ && running_->catchers.is<catcher>()) running_->freeze(*this, 0);
  running_->replace(target.frames);
  --fuel();
  if (target.within == extent_) {
    handlers_ = target.handlers;
    return underflow(result);
  }
  // The thunks run on top of the target's frames, which matters when the stack we left was full.
  if (rewind_ == unspecified) rewind_ = built_in("%rewind-and-return");
  word* frame = running_->base;
  frame[1] = rewind_;
  frame[2] = target.within;
  frame[3] = target.handlers;
  frame[4] = result;
  return enter(frame, 3, true);
}

INLAY_INLINE bool machine::underflow(word result) {
  if (running_->below.height == 0) {
    fiber* ended = running_->identity.try_as<fiber>();
    return ended != nullptr ? leave_fiber(*ended, fiber::state::finished, result)
                            : end_with(result);
  }
  running_->thaw(*this, result);
  return poll();
}

INLAY_INLINE bool machine::overflow() {
  if (running_->exhausted()) handlers_ = empty_list;
  raise_error(condition_kind::depth,
              concatenate({"recursion too deep: the depth limit is ", depth_limit_, " calls"}));
  return recover();
}

}  // namespace inlay::detail
