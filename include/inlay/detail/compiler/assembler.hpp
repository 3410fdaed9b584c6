// The assembler collects instructions, resolves their jumps, and makes the code object. It drops
// whatever cannot be reached, so its caller need not keep track.
#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>

#include "inlay/detail/memory/short_list.hpp"
#include "inlay/detail/vm/bytecode.hpp"

namespace inlay::detail {

enum class label : std::uint32_t {};

class assembler {
 public:
  // With `long_jumps`, every test goes through a jump, which can reach any distance.
  assembler(heap& memory, bool long_jumps) : memory_(memory), long_jumps_(long_jumps) {}

  void set_position(position where) { position_ = where; }
  position current_position() const { return position_; }
  bool reachable() const { return reachable_; }
  std::size_t size() const { return instructions_.size(); }

  void add(instruction added, std::initializer_list<word> constants = {});
  // Control does not go on past the last instruction.
  void end_path() {
    reachable_ = false;
    straight_run_ = 0;
  }
  // Adds a `call_self` or a `tail_call_self`, and fills in how far back the function starts.
  void add_call_of_self(instruction call, word global);

  // Between these two calls, the `count` registers from `first` hold nothing that is needed: see
  // idle_registers in bytecode.hpp. The calls may nest.
  void begin_idle(std::size_t first, std::size_t count) {
    idle_now_.push_back({0, static_cast<std::uint16_t>(first), static_cast<std::uint16_t>(count)});
  }
  void end_idle() { idle_now_.pop_back(); }

  label new_label();
  // With `reached_later`, the code there is kept though nothing has jumped to it yet.
  void bind(label here, bool reached_later = false);
  // Keeps the code at `target`, for a jump that will be added after it.
  void expect_jump(label target) { state_of(target).used = true; }
  void jump(label target);
  // For an instruction other than `jump` whose operand is a long distance.
  void add_leading_to(instruction added, label target, std::initializer_list<word> constants = {}) {
    if (!reachable_) return;
    ++straight_run_;
    append_jump(added, target, constants);
  }
  void branch(instruction test, label target, std::initializer_list<word> constants = {});

  // Null if a target was too far for its instruction.
  code* finish(word previous);

 private:
  static constexpr std::uint32_t unbound = ~std::uint32_t{0};
  // Only jumps and calls are counted as steps, so a jump is put into any longer straight run.
  static constexpr std::size_t longest_run = 64;
  // A call gets a row of idle_registers for each call whose operands it is nested in, so the rows
  // could far outgrow the code. They may outnumber the instructions by only this many. Leaving out
  // a row is safe: it only keeps some garbage alive for longer.
  static constexpr std::size_t spare_idle_rows = 65536;

  struct label_state {
    std::uint32_t index = unbound;
    bool used = false;
  };
  struct jump_site {
    std::uint32_t index;
    label target;
  };

  label_state& state_of(label which) { return labels_[static_cast<std::size_t>(which)]; }
  void append(instruction added, std::initializer_list<word> constants);
  void append_jump(instruction added, label target, std::initializer_list<word> constants);
  bool repeat_loop_test(label head);
  bool resolve_jumps();

  heap& memory_;
  bool long_jumps_;
  bool reachable_ = true;
  bool too_far_ = false;
  position position_;
  std::size_t last_bound_ = 0;  // the index of the latest label
  std::size_t straight_run_ = 0;
  short_list<instruction> instructions_;
  word_list held_;
  short_list<code_position> positions_;
  short_list<idle_registers> idle_now_;
  short_list<idle_registers> idle_;
  short_list<label_state> labels_;
  short_list<jump_site> jumps_;  // in order
};

}  // namespace inlay::detail
