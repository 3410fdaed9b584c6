// The tree is what the evaluator gives the compiler: code with every macro expanded and every name
// resolved. It lives on the heap, and each function keeps its own so that it can be compiled again.
//
// A tree is a word: a node, a variable (which stands for reading it), or else a constant.
//
// The compiler recurses on a tree, but never into a lambda that becomes a closure. The evaluator
// keeps that recursion shallow by wrapping deeply nested code in such a lambda.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>

#include "inlay/detail/memory/heap.hpp"
#include "inlay/detail/memory/short_list.hpp"

namespace inlay::detail {

using tree = word;

struct variable : object_of<object_type::variable, 1> {
  static constexpr std::uint16_t assigned = 1;  // by the script
  static constexpr std::uint16_t fluid = 2;     // `fluid-let` needs its box
  static constexpr std::uint16_t early = 4;     // it may be read before it has a value
  static constexpr std::uint16_t label = 8;     // it names a block; only a closure needs its value
  // Only the form that binds it assigns it, as a loop steps its counter between passes. Each value
  // then acts as a fresh binding, so closures and continuations may copy the variable, and it needs
  // no box.
  static constexpr std::uint16_t stepped = 16;
  static constexpr std::uint16_t noted = 32;  // scratch for free_variables.inl

  slot name;
  std::uint32_t references;  // how often the script mentions it
  std::uint32_t index;       // scratch for the compiler
};

enum class node_kind : std::uint8_t {
  global,         // cell [scope]              the scope is only for the evaluator
  assign_global,  // cell value [scope]        likewise
  assign,         // variable value
  box_of,         // variable
  conditional,    // test result test result ... otherwise
  all_of,         // operand ...               `and`, with at least one
  any_of,         // operand ...               `or`, likewise
  sequence,       // operand ...               likewise
  let,            // variable value ... body   a value may be `absent`
  let_in_turn,    // variable value ... body   each value sees the variables before it
  letrec,         // variable value ... body   a variable may be #f, to drop the value
  unpack,         // list body variable ...
  lambda,         // see lambda_part
  call,           // procedure argument ...
  block,          // label body
  exit,           // label value               that block returns the value
  repeat,         // test body                 while the test is true
  next,           // item cursor               see the instruction if_next
  receive,        // producer count who        a `let` gives its variable that many values
  received,       // variable index            one of those, for a later variable of that `let`
  inlined,        // body call                 the body does what the call would: see inliner.hpp
};

// No `receive` node takes more values than this.
inline constexpr std::size_t most_received = 16;

namespace lambda_part {
inline constexpr std::size_t body = 0;
inline constexpr std::size_t name = 1;      // a symbol or #f
inline constexpr std::size_t form = 2;      // the source, from the parameter list on
inline constexpr std::size_t self = 3;      // the variable, if any, that always holds this closure
inline constexpr std::size_t function = 4;  // once the code around it has been analyzed
inline constexpr std::size_t first_parameter = 5;
}  // namespace lambda_part

// The operands of a call that is marked as a `node::global_definition`.
namespace definition_part {
inline constexpr std::size_t cell = 1;
inline constexpr std::size_t value = 2;
}  // namespace definition_part

struct node : object_of<object_type::node, 2> {
  // The low byte of `flags` is the kind. A lambda has its function's flags in the high byte.
  static constexpr int kind_bits = 8;
  // Marks a call that is the whole of a top-level `define`, so that the evaluator may make the
  // definition itself. To the compiler it is a call like any other.
  static constexpr std::uint16_t global_definition = 1 << kind_bits;

  slot origin;
  slot offset;

  node_kind kind() const { return static_cast<node_kind>(flags & 0xFF); }
  position where() const { return {origin, static_cast<std::uint32_t>(offset.as_index())}; }
  std::span<slot> operands() const { return trailing_slots(this); }
  slot& operator[](std::size_t index) const { return operands()[index]; }
  std::size_t size() const { return operands().size(); }
  tree last() const { return operands().back(); }

  std::uint16_t function_flags() const { return flags >> kind_bits; }
  std::span<slot> parameters() const { return operands().subspan(lambda_part::first_parameter); }
  // The operands that are code.
  std::span<slot> parts() const {
    return kind() == node_kind::lambda ? operands().first(1) : operands();
  }
};

inline node& make_node(heap& memory, node_kind kind, position where,
                       std::span<const word> operands) {
  auto& made =
      memory.make_with_slots<node>(operands.size(), where.origin, word::fixnum(where.offset));
  made.flags = static_cast<std::uint16_t>(kind);
  std::uninitialized_copy(operands.begin(), operands.end(), made.operands().data());
  return made;
}

inline const node* as_node(tree code, node_kind kind) {
  return code.is<node>() && code.as<node>().kind() == kind ? &code.as<node>() : nullptr;
}

// In the shared code of a script, a `global` or `assign_global` node has two more operands: the
// scope or #f, and the variable that holds the instance. This is that variable, or else `absent`.
inline tree instance_of(const node& use) {
  return use.size() == (use.kind() == node_kind::global ? 3 : 4) ? use.last() : absent;
}

inline bool is_constant(tree code) { return !code.is<node>() && !code.is<variable>(); }

// Calls `visit` on `top` and everything under it, in order, until it returns false.
template <class Visitor>
bool every_subtree(tree top, Visitor visit) {
  if (!top.is<node>()) return visit(top);
  word_list waiting = {top};
  while (!waiting.empty()) {
    const tree next = waiting.back();
    waiting.pop_back();
    if (!visit(next)) return false;
    if (const node* parent = next.try_as<node>()) {
      const std::span<slot> parts = parent->parts();
      for (std::size_t index = parts.size(); index-- > 0;) waiting.push_back(parts[index]);
    }
  }
  return true;
}

// Tells `target` how many arguments `lambda` takes.
inline void take_shape(function& target, const node& lambda) {
  target.mark_as(lambda.function_flags());
  const std::size_t count = lambda.parameters().size();
  target.required = static_cast<std::uint16_t>(target.has(function::has_rest) ? count - 1 : count);
}

// Makes the function for a lambda node, whose closures will hold `captures`.
inline function& make_function(heap& memory, const node& lambda, std::span<const word> captures) {
  const word held = captures.empty() ? unspecified : word(memory.vector_of(captures));
  auto& made = memory.make<function>(lambda[lambda_part::name], lambda, held);
  take_shape(made, lambda);
  lambda[lambda_part::function].set(memory, made);
  return made;
}

inline std::span<slot> captures_of(const function& made) {
  return made.captures.is<vector>() ? made.captures.as<vector>().items() : std::span<slot>{};
}

}  // namespace inlay::detail
