// Calls from the host that do not end in the reverse of the order in which they began. That happens
// when a host function waits by switching to another of the host's own fibers.
//
// A call that begins while another waits cannot be told from a callback, so it is linked on top of
// the waiting one. If the waiting call then goes on first, the calls above it cannot have been
// callbacks. They are cut off, and become a separate chain of calls. One chain runs, and the others
// are parked, with their `parameterize` and `fluid-let` bindings undone and their count of steps
// put aside.
#pragma once

#include <algorithm>
#include <utility>

#include "inlay/detail/memory/short_list.hpp"
#include "inlay/detail/vm/machine.hpp"

namespace inlay::detail {

// Makes the chain that ends at `wanted` the running one. If `wanted` is null, all are left parked.
INLAY_INLINE void machine::switch_chain(host_entry* wanted) {
  if (entry_ != nullptr) park_chain();
  handover_.at = nullptr;
  for (host_entry** link = &parked_; wanted != nullptr; link = &(*link)->next_parked_) {
    host_entry& top = **link;
    host_entry* above = nullptr;
    host_entry* each = &top;
    while (each != nullptr && each != wanted) above = std::exchange(each, each->outer_);
    if (each == nullptr) continue;
    if (above != nullptr) {
      cut_chain(top, *above);
    } else {
      *link = top.next_parked_;
    }
    return unpark_chain(*wanted);
  }
  continue_count(0, 0);
  reset_alarm();
}

INLAY_INLINE void machine::park_chain() {
  swap_chain_fluids(false);
  host_entry& top = *std::exchange(entry_, nullptr);
  top.next_parked_ = std::exchange(parked_, &top);
  top.parked_steps_ = steps_spent();
  top.parked_activation_ = std::exchange(running_, nullptr);
  for (activation* each = top.parked_activation_; each != nullptr; each = each->outer) {
    each->alarm -= static_cast<std::int64_t>(top.parked_steps_);
  }
  if (top.parked_activation_ == nullptr) return;
  top.parked_activation_->parked_extent = std::exchange(extent_, unspecified);
  top.parked_activation_->parked_handlers = std::exchange(handlers_, empty_list);
}

// Leaves the entries from `top` to `lowest` parked, and makes the one beneath them the top of a
// chain that is ready to be unparked.
INLAY_INLINE void machine::cut_chain(host_entry& top, host_entry& lowest) {
  host_entry& beneath = *std::exchange(lowest.outer_, nullptr);
  beneath.parked_steps_ = std::exchange(top.parked_steps_, 0);
  activation* const waiting = beneath.parked_activation_ = lowest.waiting_;
  for (host_entry* each = &top; each != nullptr; each = each->outer_) {
    if (each->waiting_ == waiting) each->waiting_ = nullptr;
  }
  if (top.parked_activation_ == waiting) {
    top.parked_activation_ = nullptr;
    return;
  }
  activation* first = top.parked_activation_;
  while (first->outer != waiting) first = first->outer;
  first->outer = nullptr;
  const word handlers = std::exchange(first->outer_handlers, empty_list);
  if (waiting == nullptr) return;
  waiting->parked_extent = first->outer_extent;
  waiting->parked_handlers = handlers;
}

INLAY_INLINE void machine::unpark_chain(host_entry& top) {
  entry_ = &top;
  running_ = top.parked_activation_;
  continue_count(step_limit_, top.parked_steps_);
  for (activation* each = running_; each != nullptr; each = each->outer) {
    each->alarm += static_cast<std::int64_t>(top.parked_steps_);
  }
  reset_alarm();
  if (running_ == nullptr) return;
  extent_ = std::exchange(running_->parked_extent, unspecified);
  handlers_ = std::exchange(running_->parked_handlers, unspecified);
  swap_chain_fluids(true);
}

// Swaps the fluid bindings of every extent that the running chain has entered, in its coroutines
// too.
INLAY_INLINE void machine::swap_chain_fluids(bool entering) {
  const auto swap_all = [&] {
    short_list<const extent*> crossed;
    word at = extent_;
    for (const activation* each = running_; each != nullptr; each = each->outer) {
      for (word owner = each->identity;;) {
        const fiber* coroutine = owner.try_as<fiber>();
        const word first = coroutine != nullptr ? unspecified : each->outer_extent;
        for (; at != first && at.is<extent>(); at = at.as<extent>().parent) {
          crossed.push_back(&at.as<extent>());
        }
        if (coroutine == nullptr || !coroutine->resumer.is<continuation>()) break;
        at = coroutine->resumer.as<continuation>().within;
        owner = coroutine->resumer.as<continuation>().owner;
      }
      at = each->outer_extent;
    }
    if (entering) std::reverse(crossed.begin(), crossed.end());
    owe(crossed.size());
    for (const extent* each : crossed) swap_fluids(*this, *each, entering);
  };
  unless_short_of_memory(swap_all, [this] { stop(stop_reason::memory); });
}

}  // namespace inlay::detail
