// The generator turns the tree of one function into instructions.
//
// Registers are handed out like a stack: `top_` is the first free one, and every `generate` leaves
// it as it found it. An expression writes its destination register last. So the destination may be
// a variable that the expression reads, as in (set! x (+ x 1)). If the destination is `top_`, the
// expression may use it as scratch until then.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "inlay/detail/compiler/analysis.hpp"
#include "inlay/detail/compiler/assembler.hpp"
#include "inlay/detail/compiler/assumptions.hpp"
#include "inlay/detail/vm/machine.hpp"

namespace inlay::detail {

struct primitive_rule;

class code_generator {
 public:
  // `large` is for a function too long for short jumps, or with too large a frame for quick calls.
  code_generator(machine& vm, function& compiled, analysis& uses, const assumptions& assumed,
                 bool large)
      : vm_(vm),
        compiled_(compiled),
        uses_(uses),
        assumed_(assumed),
        out_(vm, large),
        large_(large) {}

  // Null if the function turned out to be `large`, or its frame passed `largest_frame`, or it is
  // too deep: see `analysis::may_descend`.
  code* run(tree body);
  std::size_t frame_size() const { return frame_size_; }

 private:
  using reg = std::size_t;

  enum class use : std::uint8_t { effect, value, tail };
  struct destination {
    use wanted;
    reg target;
    const node* receiver = nullptr;  // a `receive` node, whose values go in `target` onward
  };
  // The call of an `inlined` node. It is seldom run, so its code goes at the end.
  struct plain_call {
    tree call;
    label start;
    label end;
    reg top;
    destination to;
    bool is_test = false;  // then it branches instead
    bool jump_if = false;
    label target{};
  };
  struct loop {
    label head;
    reg first_parameter;
  };
  struct open_block {
    word name;
    label end;
    destination result;
    bool has_extent;  // a closure can leave it
  };

  static constexpr destination for_effect() { return {use::effect, 0}; }
  static constexpr destination into(reg target) { return {use::value, target}; }
  static instruction make(opcode op, std::size_t a = 0, std::size_t b = 0, std::size_t c = 0) {
    return {op, 0, static_cast<std::uint16_t>(a), static_cast<std::uint16_t>(b),
            static_cast<std::uint16_t>(c)};
  }

  // Registers and results: generator.inl.
  reg reserve(std::size_t count = 1);
  reg result_register(destination to);
  reg push(tree code);
  reg in_register(tree code, std::span<const slot> evaluated_next = {});
  bool lives_in_register(tree code);
  void deliver(reg result, destination to);
  void deliver_constant(word result, destination to);
  void leave_for(label end, destination to);
  void generate(tree code, destination to);
  void generate_node(const node& form, destination to);

  // Choices and loops: branches.inl.
  void branch(tree test, bool jump_if, label target);
  void branch_on_all(const node& form, bool decisive, bool jump_if, label target);
  void branch_on_inlined(const node& form, bool jump_if, label target);
  void generate_test(const node& test, destination to);
  void generate_conditional(const node& form, destination to);
  void generate_all_of(const node& form, destination to);
  void generate_any_of(const node& form, destination to);
  void generate_repeat(const node& form, destination to);
  void generate_block(const node& form, destination to);
  void generate_exit(const node& form);

  // Choices among many constants: selecting.inl.
  bool add_keys(tree test, tree& tested, word_list& keys);
  std::size_t generate_selection(const node& form, destination to, label end);

  // Variables and closures: variables.inl.
  reg holder_of(word name);
  void read(word name, destination to);
  void assign(word name, tree value);
  void bind(word name, reg holder);
  void bind_parameters(const node& lambda, reg first);
  void load_captures();
  void bind_let(const node& form);
  void generate_letrec(const node& form, destination to);
  void generate_closure_run(const node& letrec, std::size_t first, std::size_t end);
  void generate_loop(word name, const node& lambda, tree entry, destination to);
  void generate_unpack(const node& form, destination to);
  void generate_closure(const node& lambda, reg target);

  // Calls: calls.inl.
  void generate_call(const node& call, destination to);
  reg push_arguments(std::span<const slot> given, bool holds_callee = false);
  void replace_parameters(std::span<const slot> given, reg first, std::uint32_t numeric = 0);
  plain_call& begin_inlined(const node& form, destination to);
  void generate_plain_calls();
  bool calls_self(const node& call);
  bool keeps_caller(tree callee) const;
  void call_helper(std::string_view name, std::initializer_list<reg> given);

  // Several values: values.inl.
  reg push_values(const node& receiver);
  void receive(reg produced, destination to);
  bool generate_values(const node& call, destination to);
  void generate_values_call(tree producer, tree consumer);

  // Built-ins that become instructions: primitives.inl.
  bool is_test(tree code) const;
  bool inline_value(const node& call, const native& callee, destination to);
  bool inline_test(const node& call, bool jump_if, label target);
  bool inline_record(const node& call, const native& callee, destination to);
  void inline_arithmetic(const node& call, const primitive_rule& rule, destination to);
  void add_arithmetic(const primitive_rule& rule, reg target, reg left, tree right, reg holder,
                      std::uint8_t twist);
  bool inline_reduction(const node& call, destination to);
  bool inline_table(const node& call, const closure& callee, destination to);

  machine& vm_;
  function& compiled_;
  analysis& uses_;
  const assumptions& assumed_;
  assembler out_;
  bool large_;
  reg top_ = frame_header;
  std::size_t frame_size_ = frame_header;
  short_list<loop> loops_;
  short_list<open_block> blocks_;
  short_list<plain_call> plain_calls_;
};

}  // namespace inlay::detail
