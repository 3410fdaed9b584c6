#pragma once

#include <algorithm>
#include <bit>
#include <memory>
#include <utility>

#include "inlay/detail/compiler/assembler.hpp"
#include "inlay/detail/compiler/fusing.hpp"

namespace inlay::detail {

INLAY_INLINE void assembler::append(instruction added, std::initializer_list<word> constants) {
  const auto index = static_cast<std::uint32_t>(size());
  const bool same_source =
      !positions_.empty() && held_[positions_.back().origin] == position_.origin;
  if (!same_source) {
    positions_.push_back({index, static_cast<std::uint32_t>(held_.size()), position_.offset});
    held_.push_back(position_.origin);
  } else if (positions_.back().offset != position_.offset) {
    positions_.push_back({index, positions_.back().origin, position_.offset});
  }
  instructions_.push_back(added);
  for (const word constant : constants) {
    instructions_.push_back(bit_copy<instruction>(constant.bits()));
    if (constant.is_pointer()) held_.push_back(constant);
  }
  const bool is_call =
      added.op == opcode::call || added.op == opcode::call_global || added.op == opcode::call_self;
  if ((!is_call && added.op != opcode::table_result) || idle_.size() > size() + spare_idle_rows)
    return;
  const std::uint32_t resume = is_call ? static_cast<std::uint32_t>(size()) : index;
  for (const idle_registers& each : idle_now_) idle_.push_back({resume, each.first, each.count});
}

INLAY_INLINE void assembler::add(instruction added, std::initializer_list<word> constants) {
  if (!reachable_) return;
  const bool is_operand = added.op == opcode::capture_register ||
                          added.op == opcode::capture_captured || added.op == opcode::table_result;
  if (++straight_run_ > longest_run && !is_operand) {
    straight_run_ = 0;
    append({opcode::jump, 0, 0, 1, 0}, {});
  }
  append(added, constants);
}

INLAY_INLINE void assembler::add_call_of_self(instruction call, word global) {
  call.c = static_cast<std::uint16_t>(size());
  too_far_ = too_far_ || call.c != size();
  if (reachable_) append(call, {global});
  if (call.op == opcode::tail_call_self) end_path();
}

INLAY_INLINE label assembler::new_label() {
  labels_.push_back({});
  return static_cast<label>(labels_.size() - 1);
}

INLAY_INLINE void assembler::bind(label here, bool reached_later) {
  const bool just_jumped_here = !jumps_.empty() && jumps_.back().target == here &&
                                jumps_.back().index + 1 == size() && last_bound_ != size() &&
                                instructions_.back().op == opcode::jump;
  if (just_jumped_here) {
    jumps_.pop_back();
    instructions_.pop_back();
    if (positions_.back().first == size()) positions_.pop_back();
  }
  last_bound_ = size();
  state_of(here).index = static_cast<std::uint32_t>(size());
  reachable_ = reachable_ || reached_later || state_of(here).used;
}

INLAY_INLINE void assembler::append_jump(instruction added, label target,
                                         std::initializer_list<word> constants) {
  state_of(target).used = true;
  jumps_.push_back({static_cast<std::uint32_t>(size()), target});
  append(added, constants);
}

INLAY_INLINE void assembler::jump(label target) {
  if (reachable_ && !repeat_loop_test(target)) append_jump({opcode::jump}, target, {});
  end_path();
}

// If a loop starts with a test, this ends the loop with a copy of that test instead of a jump back
// to it. That saves an instruction in each pass.
INLAY_INLINE bool assembler::repeat_loop_test(label head) {
  const std::uint32_t index = state_of(head).index;
  if (long_jumps_ || index >= size() || !description_of(instructions_[index].op).is_test())
    return false;
  instruction test = instructions_[index];
  const auto is_earlier = [&](const jump_site& site) { return site.index < index; };
  label taken = std::partition_point(jumps_.begin(), jumps_.end(), is_earlier)->target;
  label passed = new_label();
  state_of(passed).index = index + static_cast<std::uint32_t>(test.length());
  if (state_of(taken).index == unbound) {
    // We are in the arm that follows the test, so that is the one to go back to.
    test.op = opposite(test.op);
    std::swap(taken, passed);
  }
  const auto has_begun = [&](const code_position& row) { return row.first <= index; };
  const code_position from =
      std::partition_point(positions_.begin(), positions_.end(), has_begun)[-1];
  const position resumed = std::exchange(position_, {held_[from.origin], from.offset});
  if (test.length() == 2) {
    append_jump(test, taken, {instructions_[index].constant()});
  } else {
    append_jump(test, taken, {});
  }
  position_ = resumed;
  append_jump({opcode::jump}, passed, {});
  return true;
}

INLAY_INLINE void assembler::branch(instruction test, label target,
                                    std::initializer_list<word> constants) {
  if (!reachable_) return;
  if (!long_jumps_) {
    ++straight_run_;
    return append_jump(test, target, constants);
  }
  test.op = opposite(test.op);
  test.c = static_cast<std::uint16_t>(test.length() + 1);
  append(test, constants);
  append_jump({opcode::jump}, target, {});
  last_bound_ = size();
}

INLAY_INLINE bool assembler::resolve_jumps() {
  // From the end, so that a jump to a later jump can go straight to where that one goes.
  for (std::size_t count = jumps_.size(); count-- > 0;) {
    const std::int64_t from = jumps_[count].index;
    std::int64_t to = state_of(jumps_[count].target).index;
    instruction& site = instructions_[static_cast<std::size_t>(from)];
    if (to > from && instructions_[static_cast<std::size_t>(to)].op == opcode::jump) {
      to += instructions_[static_cast<std::size_t>(to)].long_jump();
    }
    const auto distance = static_cast<std::uint32_t>(to - from);
    if (description_of(site.op).has_long_jump()) {
      site.b = static_cast<std::uint16_t>(distance);
      site.c = static_cast<std::uint16_t>(distance >> 16);
    } else {
      site.c = static_cast<std::uint16_t>(distance);
      if (site.signed_c() != to - from) return false;
    }
  }
  return true;
}

INLAY_INLINE code* assembler::finish(word previous) {
  if (too_far_ || !resolve_jumps()) return nullptr;
  fuse(instructions_);
  auto& made = memory_.make_with_bytes<code>(
      size() * sizeof(instruction) + positions_.size() * sizeof(code_position) +
          idle_.size() * sizeof(idle_registers),
      memory_.vector_of(held_), previous, static_cast<std::uint32_t>(size()),
      static_cast<std::uint32_t>(positions_.size()), static_cast<std::uint32_t>(idle_.size()));
  std::uninitialized_copy(instructions_.begin(), instructions_.end(), made.instructions().data());
  std::uninitialized_copy(positions_.begin(), positions_.end(), made.positions().data());
  std::uninitialized_copy(idle_.begin(), idle_.end(), made.idle().data());
  return &made;
}

}  // namespace inlay::detail
