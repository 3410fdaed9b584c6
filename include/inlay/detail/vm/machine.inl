// Calls from the host: starting one, and cleaning up after one that fails.
#pragma once

#include <algorithm>
#include <string>
#include <utility>

#include "inlay/detail/vm/machine.hpp"

namespace inlay::detail {

INLAY_INLINE machine::machine(memory_source& from, dispatcher loop, std::uint64_t step_limit,
                              std::size_t depth_limit, std::size_t stack_limit)
    : heap(from),
      loop_(loop),
      step_limit_(step_limit),
      depth_limit_(depth_limit == 0 ? default_depth_limit
                                    : (std::min)(depth_limit, std::size_t{1} << 31)),
      host_stack_(stack_limit) {}

INLAY_INLINE void machine::visit_roots() {
  for (const word held : {extent_, handlers_, raised_, call_handler_, rewind_, for_})
    visit_root(held);
  visit_root(form_position_.origin);
  visit_root(handover_.caller);
  for (const word held : inlined_) visit_root(held);
  const auto visit_chain = [this](activation* each) {
    for (; each != nullptr; each = each->outer) {
      for (const word held : each->trim()) visit_root(held);
      for (const word held :
           {each->buffer(), each->below.segment, each->catchers, each->identity, each->outer_extent,
            each->outer_handlers, each->result, each->parked_extent, each->parked_handlers}) {
        visit_root(held);
      }
    }
  };
  visit_chain(running_);
  for (host_entry* top = parked_; top != nullptr; top = top->next_parked_) {
    visit_chain(top->parked_activation_);
  }
  // The stacks of idle activations are not marked, so drop them. They are cheap to make again.
  for (activation* idle = idle_; idle != nullptr; idle = idle->outer) idle->release();
}

INLAY_INLINE void machine::destroy_payload(const foreign_class& kind, void* payload) {
  const host_visit visit(*this);
  kind.destroy(payload);
}

INLAY_INLINE word machine::call_as(word identity, word procedure, std::span<const word> given) {
  if (unwinding()) return failure;
  return surviving_shortage(
      [&] { return may_nest() ? run(identity, procedure, given) : fail_to_host(); });
}

// Ends the activations of the running entry as the memory limit would have. It allocates nothing.
INLAY_INLINE word machine::abandon_activations() {
  stop(stop_reason::memory);
  if (pending_ != pending::stop) last_fault_ = {fault_kind::limit, "out of memory", {}, {}, {}, 0};
  pending_ = pending::stop;
  while (running_ != entry_->waiting_) finish_activation(end_with(failure));
  return failure;
}

INLAY_INLINE word machine::run(word identity, word procedure, std::span<const word> given) {
  activation& now = begin_activation(identity);
  if (given.size() > largest_quick_frame) now.reserve(*this, now.base, given.size());
  now.base[1] = procedure;
  word* end = now.base + frame_header;
  for (const word each : given) *end++ = each;
  const function* target = procedure.is<closure>() ? &procedure.as<closure>().target() : nullptr;
  if (target == nullptr || target->direct_count != given.size() || collection_due()) {
    return finish_activation(enter(now.base, given.size(), true));
  }
  now.ip = target->entry;
  return finish_activation(true);
}

// This is apart so that the usual way calls nothing, and so has no registers to save.
INLAY_INLINE auto machine::begin_unprepared_activation(word identity) -> activation& {
  if (idle_ == nullptr)
    idle_ = more_activations_.emplace_back(std::make_unique<activation>()).get();
  idle_->reserve(*this, nullptr, frame_header);
  return begin_activation(identity);
}

INLAY_INLINE auto machine::begin_activation(word identity) -> activation& {
  if (idle_ == nullptr || !idle_->has_buffer()) return begin_unprepared_activation(identity);
  activation* outer = running_;
  activation& now = *idle_;
  now.reset(outer != nullptr ? outer->depth_left() : depth_limit_);
  idle_ = std::exchange(now.outer, outer);
  now.nesting = outer != nullptr ? outer->nesting + 1 : 1;
  now.budgeted = false;
  now.identity = identity;
  now.result = unspecified;
  now.outer_extent = extent_;
  // Start with no handlers, so that an uncaught error returns to the host code that made this call.
  now.outer_handlers = std::exchange(handlers_, empty_list);
  running_ = &now;
  return now;
}

INLAY_INLINE word machine::finish_activation(bool go_on) {
  activation& now = *running_;
  word result = go_on ? loop_(*this) : now.result;
  if (result == failure) result = unwind();
  running_ = std::exchange(now.outer, idle_);
  idle_ = &now;
  extent_ = running_ != nullptr ? now.outer_extent : unspecified;
  handlers_ = now.outer_handlers;
  handover_.at = nullptr;
  return result;
}

// The running activation has failed. If the failure was in a fiber that a script resumed, the error
// is raised again in that script.
INLAY_INLINE word machine::unwind() {
  activation& now = *running_;
  for (;;) {
    word result = leave_extents();
    fiber* failed = now.identity.try_as<fiber>();
    if (result != failure || failed == nullptr) return result;
    failed->set_status(fiber::state::failed);
    const continuation* resumer = failed->resumer.try_as<continuation>();
    if (resumer == nullptr) return failure;
    failed->resumer.set(*this, unspecified);
    now.identity = resumer->owner;
    extent_ = resumer->within;
    handlers_ = resumer->handlers;
    now.replace(resumer->frames);
    raise_again(last_fault_);
    result = recover() ? loop_(*this) : now.result;
    if (result != failure) return result;
  }
}

// Runs the `after` thunks of a failed activation. Unless the script is exiting, a thunk can rescue
// the activation by calling one of the activation's continuations.
INLAY_INLINE word machine::leave_extents() {
  activation& now = *running_;
  now.replace({});
  while (extent_ != (now.identity.is<fiber>() ? unspecified : now.outer_extent)) {
    const extent& left = leave_extent();
    const bool skipped = pending_ == pending::stop || !has_room_to_nest(8) ||
                         (pending_ == pending::exit && skip_after_thunks_);
    if (left.kind() != extent::purpose::wind || skipped) continue;

    const pending interrupted = std::exchange(pending_, pending::none);
    const root escape(*this, raised_);
    const auto cause = std::make_unique<fault>(std::move(last_fault_));
    const bool finished = run(word::fixnum(++last_identity_), left.second, {}) != failure;
    if (finished || (interrupted == pending::exit && pending_ != pending::stop)) {
      pending_ = interrupted;
      raised_ = escape.get();
      last_fault_ = std::move(*cause);
    } else if (pending_ == pending::escape && owner_of(car(raised_).as<continuation>()) == &now) {
      const word result = recover() ? loop_(*this) : now.result;
      if (result != failure) return result;
      now.replace({});
    }
  }
  return failure;
}

// Resets the machine after the outermost call has ended in an escape, an exit or a stop.
INLAY_INLINE void machine::settle() {
  const bool out_of_memory = stopped() == stop_reason::memory;
  pending_ = pending::none;
  raised_ = unspecified;
  restart_meter(0);
  if (out_of_memory) leave_room_to_recover();
}

INLAY_INLINE bool machine::end_with(word result) {
  running_->result = result;
  return false;
}

}  // namespace inlay::detail
