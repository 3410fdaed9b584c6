#pragma once

#include <algorithm>
#include <functional>
#include <memory>

#include "inlay/detail/vm/stack.hpp"

namespace inlay::detail {

// A large frame counts as several calls, so that the depth limit also bounds the memory. So does a
// frame of code that `eval` compiled, since it keeps that code alive.
inline std::size_t depth_of_caller(const word* callee) {
  constexpr std::size_t for_code = 16;
  const std::size_t words = frame_link::distance(callee[0]);
  const word caller = (callee - words)[1];
  const bool evaluated =
      caller.is<closure>() && caller.as<closure>().target().has(function::evaluated);
  return 1 + words / 16 + (evaluated ? for_code : 0);
}

// `frame` is waiting for the call that returns to `resume`.
inline void clear_idle_registers(word* frame, const instruction* resume) {
  const code* running =
      frame[1].is<closure>() ? frame[1].as<closure>().target().compiled.try_as<code>() : nullptr;
  if (running == nullptr || running->idle_count == 0) return;
  const instruction* first = running->instructions().data();
  const std::span<idle_registers> rows = running->idle();
  const auto is_earlier = [&](const idle_registers& row) {
    return std::less<>()(first + row.resume, resume);
  };
  for (auto row = std::partition_point(rows.begin(), rows.end(), is_earlier);
       row != rows.end() && first + row->resume == resume; ++row) {
    std::fill_n(frame + row->first, row->count, unspecified);
  }
}

INLAY_INLINE word* stack::grow(heap& memory, word* frame, std::size_t words) {
  const auto offset = static_cast<std::size_t>(frame - start_);
  const auto capacity = static_cast<std::size_t>(end_ - start_);
  const std::size_t wanted = (std::max)(offset + words + headroom + 32, 2 * capacity);
  const std::uint64_t bytes = wanted * sizeof(word);
  auto& grown = memory.make_with_bytes<bytevector>(wanted * sizeof(word), bytes);
  word* moved = trailing<word>(&grown);
  std::uninitialized_fill(std::uninitialized_copy(start_, end_, moved), moved + wanted,
                          unspecified);
  base = moved + (base - start_);
  top = moved + (top - start_);
  buffer_ = grown;
  start_ = moved;
  end_ = moved + wanted;
  set_limit();
  return start_ + offset;
}

INLAY_INLINE bool stack::make_room(heap& memory, std::size_t count) {
  const bool may_grow = static_cast<std::size_t>(base - start_) < largest_buffer;
  if (may_grow) reserve(memory, base, frame_size(base));
  if (may_grow && base <= limit) return true;
  const bool allowed = freeze(memory, count);
  reserve(memory, base, frame_size(base));
  return allowed;
}

INLAY_INLINE bool stack::freeze(heap& memory, std::size_t count) {
  if (base == start_) return true;
  std::size_t depth = below.depth;
  for (word* frame = base; frame != start_;) {
    const word link = frame[0];
    depth += depth_of_caller(frame);
    frame -= frame_link::distance(link);
    clear_idle_registers(frame, frame_link::resume(link));
  }
  const bool passed = below.depth <= allowed_depth_ && depth > allowed_depth_;
  if (passed) passed_at_ = depth;
  const auto height = static_cast<std::uint32_t>(base + 1 - start_);
  auto& frozen = memory.make_with_slots<segment>(height, below.segment, word::fixnum(below.height),
                                                 word::fixnum(below.depth));
  std::uninitialized_copy_n(start_, height, trailing_slots(&frozen).data());
  below = {frozen, height, static_cast<std::uint32_t>(depth)};
  if (catchers != unspecified) settle_catchers(memory);
  for (std::size_t index = 1; index < frame_header + count; ++index) start_[index] = base[index];
  base = start_;
  top = base + frame_header + count;
  thaw_size_ = least_thaw;
  set_limit();
  return !passed && !exhausted();
}

INLAY_INLINE void stack::abandon_registers() {
  word* first = base + frame_header;
  if (const catcher* latest = catchers.try_as<catcher>())
    first = (std::max)(first, start_ + latest->frames.height);
  for (const word* end = base + frame_size(base); first < end; ++first) *first = unspecified;
}

// Points the catchers at the segment into which the frames under `base` have just been frozen.
INLAY_INLINE void stack::settle_catchers(heap& memory) {
  const word* frame = base;
  std::size_t depth = below.depth;
  while (catcher* each = catchers.try_as<catcher>()) {
    for (; frame >= start_ + each->frames.height; frame -= frame_link::distance(frame[0])) {
      depth -= depth_of_caller(frame);
    }
    each->frames = {below.segment, each->frames.height, static_cast<std::uint32_t>(depth)};
    memory.note_store(each->frames.segment);
    catchers = each->earlier;
    each->earlier.set(memory, unspecified);
  }
}

INLAY_INLINE void stack::thaw(heap& memory, word result) {
  const segment& from = below.segment.as<segment>();
  const word* first = trailing_slots(&from).data();
  const word* last = first + below.height - 1;
  const word* lowest = last;
  std::size_t depth = below.depth;
  std::ptrdiff_t reach = 0;  // how far above `last` the thawed frames may grow
  do {
    depth -= (std::min)(depth, depth_of_caller(lowest));
    lowest -= frame_link::distance(lowest[0]);
    reach = (std::max)(reach, static_cast<std::ptrdiff_t>(frame_size(lowest)) - (last - lowest));
  } while (lowest != first && static_cast<std::size_t>(last - lowest) < thaw_size_);
  // A return costs no step, and a continuation can thaw the same frames again and again, so charge
  // for the copying.
  memory.owe(static_cast<std::size_t>(last - lowest) / 32);
  // Each thaw takes twice as much as the last, so a deep recursion returns in few thaws.
  thaw_size_ = (std::min)(2 * thaw_size_, most_thaw);

  const saved_frames rest = {from, static_cast<std::uint32_t>(lowest + 1 - first),
                             static_cast<std::uint32_t>(depth)};
  replace(lowest == first ? from.frames_below() : rest);
  reserve(memory, start_, static_cast<std::size_t>(last - lowest + reach));
  base = std::copy(lowest + 1, last + 1, start_ + 1) - 1;
  return_value(result);
}

INLAY_INLINE std::span<const word> stack::trim() {
  if (start_ == nullptr) return {};
  const std::size_t running = (std::min)(frame_size(base), static_cast<std::size_t>(end_ - base));
  word* used = (std::max)(top, base + running);
  std::fill(used, end_, unspecified);
  return {start_, used};
}

}  // namespace inlay::detail
