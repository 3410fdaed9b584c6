// The stack of one call from the host. Its newest frames are in a buffer; the rest have been frozen
// into segments on the heap, which never change and so can be shared by any number of
// continuations. Capturing a continuation freezes only the frames pushed since the last capture.
// Returning below the buffer "thaws" only a few frames, by copying them back. So neither takes
// longer on a deep stack.
//
// Every word of the buffer is always a valid value, in use or not. The collector keeps that true by
// clearing what lies above the top frame, so a new frame needs no initializing.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "inlay/detail/vm/bytecode.hpp"

namespace inlay::detail {

// Frozen frames. The last word is the link by which to return into the newest of them.
struct segment : object_of<object_type::segment, 3> {
  slot below;  // these three are the saved_frames under it
  slot below_height;
  slot below_depth;

  saved_frames frames_below() const {
    return {below, static_cast<std::uint32_t>(below_height.as_fixnum()),
            static_cast<std::uint32_t>(below_depth.as_fixnum())};
  }
};

// What `catch` and `guard` put among the handlers: a way to return early from the call of their
// body. It is a continuation that costs nothing to capture, since its frames stay where they are
// until something else freezes them. Until then `frames.height` is measured in the buffer.
struct catcher : object_of<object_type::catcher, 4> {
  // Like a `guard` whose clauses may all fail, it needs a way back to the raise.
  static constexpr std::uint16_t may_decline = 1;

  slot within;
  slot handlers;
  slot earlier;  // the next catcher whose frames are still in the buffer
  saved_frames frames;
};

// The bottom frame of the buffer returns to this.
inline constexpr instruction underflow_instruction[2] = {{opcode::underflow}, {opcode::underflow}};

class stack {
 public:
  // `base` and `ip` are kept apart. Side by side, g++ stores them as one vector, which it then
  // builds anew for every instruction that it runs.
  word* base = nullptr;             // the running frame
  word* limit = nullptr;            // a frame that starts above this needs `make_room`
  const instruction* ip = nullptr;  // the running instruction
  word* top = nullptr;              // the end of a call's arguments, if they pass the frame's end
  saved_frames below;
  word catchers;  // the latest catcher whose frames are still in the buffer

  // If not, `reserve` from a null frame gives it one.
  bool has_buffer() const { return start_ != nullptr; }
  // Empties a stack that has a buffer, and leaves a frame at `base` that has yet to be filled.
  // `allowed_depth` is in calls.
  void reset(std::size_t allowed_depth) {
    allowed_depth_ = allowed_depth;
    replace({});
  }
  // Drops every frame, and puts `frames` in their place.
  void replace(saved_frames frames) {
    below = frames;
    catchers = unspecified;
    base = top = start_;
    ip = underflow_instruction;
    base[0] = bottom_link();
    base[1] = unspecified;
    set_limit();
  }
  // Forgets all that it holds.
  void release() { *this = stack(); }

  // Makes sure that `words` fit from `frame` on, and returns the address of `frame`, which changes
  // if the buffer has to grow.
  word* reserve(heap& memory, word* frame, std::size_t words) {
    return words + headroom <= static_cast<std::size_t>(end_ - frame) ? frame
                                                                      : grow(memory, frame, words);
  }
  // Makes room for the running frame, which has just been called with `count` arguments. False if
  // the stack is now deeper than allowed.
  bool make_room(heap& memory, std::size_t count);
  // Moves every frame but the running one to `below`. False if the stack is deeper than allowed.
  bool freeze(heap& memory, std::size_t count);
  // Returns `result` into the frames `below`, of which there must be some.
  void thaw(heap& memory, word result);

  // Makes a catcher that returns to the caller of `frame`. The link of `frame` must be filled in.
  catcher& add_catcher(heap& memory, const word* frame, word within, word handlers) {
    const saved_frames in_buffer = {unspecified, static_cast<std::uint32_t>(frame + 1 - start_)};
    catchers = memory.make<catcher>(within, handlers, catchers, in_buffer);
    return catchers.as<catcher>();
  }

  // The running frame has failed, and only a catcher can return into it. This clears the rest of
  // it, so that a handler's continuation keeps no leftovers alive.
  void abandon_registers();

  // Pops the running frame.
  void return_value(word result) {
    const word link = base[0];
    base[0] = result;
    base -= frame_link::distance(link);
    ip = frame_link::resume(link);
    top = start_;
  }

  // True if the stack is so far past the allowed depth that a handler for the depth error has used
  // up its extra allowance too.
  bool exhausted() const {
    return below.depth > (std::max)(allowed_depth_, passed_at_) + handler_allowance;
  }
  // An estimate of the depth that is left, for a call from the host on top of this one.
  std::size_t depth_left() const {
    return allowed_depth_ - (below.depth < allowed_depth_ ? below.depth : allowed_depth_);
  }

  static std::size_t frame_size(const word* frame) {
    return frame[1].is<closure>() ? frame[1].as<closure>().target().frame_size : frame_header;
  }

  // For the collector: the words in use. It clears the rest.
  std::span<const word> trim();
  word buffer() const { return buffer_; }

  // Calls `visit(procedure, instruction)` for each frame from the newest, until it returns false.
  template <class Visitor>
  bool for_each_frame(Visitor visit) const {
    const word* frame = base;
    const word* bottom = start_;
    const instruction* at = ip;
    for (saved_frames rest = below;;) {
      if (!visit(frame[1], at)) return false;
      if (frame == bottom) {
        if (rest.height == 0) return true;
        const segment& next = rest.segment.as<segment>();
        bottom = trailing_slots(&next).data();
        frame = bottom + rest.height - 1;
        rest = next.frames_below();
      }
      at = frame_link::resume(frame[0]) - 1;
      frame -= frame_link::distance(frame[0]);
    }
  }

 private:
  static constexpr std::size_t headroom = largest_quick_frame + 8;
  static constexpr std::size_t largest_buffer = 16384;
  static constexpr std::size_t handler_allowance = 10'000;
  static constexpr std::size_t least_thaw = 4;
  static constexpr std::size_t most_thaw = 2048;

  word* grow(heap& memory, word* frame, std::size_t words);
  void settle_catchers(heap& memory);

  static word bottom_link() { return frame_link::make(underflow_instruction + 1, 0); }

  // Every frame has at least two words. So with a limit of two words for each call that is left,
  // `make_room` is called before the allowed depth can be passed.
  void set_limit() {
    // `reserve` grows the buffer for arguments, which must not put off freezing for ever.
    limit =
        start_ + (std::min)(static_cast<std::size_t>(end_ - start_) - headroom, 2 * largest_frame);
    if (below.depth > allowed_depth_) return;
    const std::size_t calls_left = allowed_depth_ - below.depth;
    if (calls_left < static_cast<std::size_t>(limit - start_) / 2) limit = start_ + 2 * calls_left;
  }

  word buffer_;  // a bytevector
  word* start_ = nullptr;
  word* end_ = nullptr;
  std::size_t allowed_depth_ = 0;
  std::size_t passed_at_ = 0;  // the depth at which it was last found to be too deep
  std::size_t thaw_size_ = least_thaw;
};

}  // namespace inlay::detail
