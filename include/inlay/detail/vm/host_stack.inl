// Refusing whatever would overflow the C++ stack.
#pragma once

#include <algorithm>
#include <string>

#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/vm/host_stack.hpp"
#include "inlay/detail/vm/machine.hpp"

namespace inlay::detail {

INLAY_INLINE std::size_t host_stack::room_on_thread(std::uintptr_t here) {
  const stack_bounds thread = thread_stack();
  return thread.contains(here) ? here - thread.lowest : ~std::size_t{0};
}

INLAY_INLINE std::size_t host_stack::room(std::uintptr_t origin, std::uintptr_t here) const {
  constexpr std::size_t assumed_if_unknown = std::size_t{240} << 10;
  const std::size_t on_thread = room_on_thread(here);
  if (allowed_ == 0 && on_thread != ~std::size_t{0}) return on_thread;
  const std::size_t whole = allowed_ != 0 ? allowed_ : assumed_if_unknown;
  const std::size_t used = origin > here ? origin - here : 0;
  return (std::min)(on_thread, whole - (std::min)(whole, used));
}

INLAY_INLINE std::size_t host_stack::reserve(std::uintptr_t origin) const {
  constexpr std::size_t for_the_deepest_code = std::size_t{112} << 10;
  const std::size_t whole = room(origin, origin);
  return (std::max)({(std::min)(whole / 2, for_the_deepest_code), whole / 8, 2 * margin});
}

// A large frame and a fiber whose stack lies just below look alike, so this goes by what is known
// of the stack's end.
INLAY_INLINE bool host_stack::is_one_stack(std::uintptr_t origin, std::uintptr_t above,
                                           std::uintptr_t here) const {
  constexpr std::size_t difference_of_origins = std::size_t{4} << 10;
  constexpr std::size_t largest_frame_on_a_fiber = std::size_t{60} << 10;
  constexpr std::size_t largest_stack = std::size_t{16} << 20;
  if (here > above) return false;
  if (above - here < margin) return true;
  if (allowed_ != 0) return origin - here + difference_of_origins < allowed_;
  const stack_bounds thread = thread_stack();
  if (thread.size == 0) return above - here < largest_stack;
  if (thread.contains(above) != thread.contains(here)) return false;
  return thread.contains(here) || above - here < largest_frame_on_a_fiber;
}

// The call from the host that is nearest above `here`, among all that are under way.
INLAY_INLINE auto machine::entry_above(std::uintptr_t here) const -> host_entry* {
  if (entry_ != nullptr && entry_->address_ - here < host_stack::margin) return entry_;
  host_entry* nearest = nullptr;
  const auto search = [&](host_entry* each) {
    for (; each != nullptr; each = each->outer_) {
      if (each->address_ >= here && (nearest == nullptr || each->address_ < nearest->address_)) {
        nearest = each;
      }
    }
  };
  search(entry_);
  for (host_entry* chain = parked_; chain != nullptr; chain = chain->next_parked_) search(chain);
  return nearest;
}

INLAY_INLINE std::uintptr_t machine::stack_origin(std::uintptr_t here) const {
  const host_entry* above = entry_above(here);
  if (above != nullptr && host_stack_.is_one_stack(above->origin_, above->address_, here)) {
    return above->origin_;
  }
  const bool anchored =
      stack_anchor_ != 0 && host_stack_.is_one_stack(stack_anchor_, stack_anchor_, here);
  return anchored ? stack_anchor_ : here;
}

// Works out which C++ stack `begun` is on, when it begins while other work is under way.
INLAY_INLINE void machine::place_entry(host_entry& begun) {
  begun.origin_ = stack_origin(begun.address_);
  host_entry* above = entry_above(begun.address_);
  if (above == nullptr) return;
  const bool same_stack = above->origin_ == begun.origin_;
  if (same_stack) rejoin(above);
  if (above != entry_) return;
  const std::size_t frame = above->address_ - begun.address_;
  const bool is_large =
      frame >= host_stack::margin && (same_stack || thread_stack().contains(above->address_));
  begun.large_frame_ = is_large ? frame : 0;
  begun.under_large_frame_ = is_large || above->under_large_frame_;
}

// Whether the large frame from which `callback` was made would fit once more.
INLAY_INLINE bool machine::frame_fits_again(const host_entry& callback) const {
  const std::uintptr_t here = stack_address();
  const bool same_stack =
      callback.outer_->origin_ == entry_->origin_ && callback.origin_ == entry_->origin_;
  return (same_stack ? host_stack_.room(entry_->origin_, here) : host_stack::room_on_thread(here)) >
         callback.large_frame_ + host_stack::margin;
}

INLAY_INLINE bool machine::has_stack_for(const native& callee) {
  for (const host_entry* each = entry_; each->outer_ != nullptr; each = each->outer_) {
    if (each->large_frame_ != 0 && each->outer_->calling_ == &callee && !frame_fits_again(*each)) {
      refuse_nesting();
      return false;
    }
  }
  return true;
}

INLAY_INLINE bool machine::stack_is_nearly_full() const {
  const std::uintptr_t here = stack_address();
  return host_stack_.room(stack_origin(here), here) < host_stack::margin;
}

INLAY_INLINE word machine::refuse_deep_code(position where) {
  return raise_error(condition_kind::syntax,
                     "code is nested too deeply for the C++ stack that is left", where);
}

// `grace` is how many calls past the usual limit to allow.
INLAY_INLINE bool machine::has_room_to_nest(std::size_t grace) const {
  constexpr std::size_t bytes_per_call = 1024;
  if (running_ != nullptr && running_->nesting >= nesting_limit + grace) return false;
  const host_entry& now = *entry_;
  // A host function is checked when it is called. Other host code, such as an output sink, is not.
  const bool unchecked = now.large_frame_ != 0 && now.outer_ && now.outer_->calling_ == nullptr;
  if (unchecked && !frame_fits_again(now)) return false;
  const std::uintptr_t here = stack_address();
  return now.origin_ - here < host_stack::always_allowed ||
         host_stack_.room(now.origin_, here) + grace * bytes_per_call >
             host_stack_.reserve(now.origin_);
}

INLAY_INLINE void machine::refuse_nesting() {
  std::size_t calls = 0;
  for (const host_entry* each = entry_->outer_; each != nullptr; each = each->outer_) ++calls;
  raise_error(condition_kind::depth,
              concatenate({"recursion too deep: host and script have called each other ", calls,
                           " times"}));
}

}  // namespace inlay::detail
