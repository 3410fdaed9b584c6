// What the code of one function takes for granted about global variables. Each assumption is
// recorded with the cell, and a change there has the function compiled again, so running code never
// has to check.
#pragma once

#include "inlay/detail/compiler/tree.hpp"
#include "inlay/detail/vm/cell.hpp"

namespace inlay::detail {

class assumptions {
 public:
  assumptions(heap& memory, function& compiled, bool allowed)
      : memory_(memory), compiled_(compiled), allowed_(allowed) {}

  // The procedure that `callee` is sure to give, if it is a constant, a built-in, a record
  // procedure or the function being compiled. Otherwise `absent`.
  word procedure_of(tree callee) const {
    if (is_constant(callee)) return callee;
    cell* global = steady_global(callee);
    if (global == nullptr || !worth_knowing(global->value)) return absent;
    if (must_hear_) rely_on(memory_, *global, compiled_);
    return global->value;
  }

  // The global that `code` reads, if its value may be assumed. Otherwise null.
  cell* steady_global(tree code) const {
    const node* read = allowed_ ? as_node(code, node_kind::global) : nullptr;
    cell* global = read != nullptr ? &(*read)[0].as<cell>() : nullptr;
    return global != nullptr && !global->has(cell::changing) ? global : nullptr;
  }

  // The procedure in `global` is being inlined. Even a top-level form must then hear of every
  // change, as that procedure would have.
  void note_inlining(cell& global) {
    must_hear_ = true;
    rely_on(memory_, global, compiled_);
  }

  // The native that `call` is sure to reach, if that takes its arguments and cannot capture a
  // continuation.
  const native* leaf_of(const node& call) const {
    const native* callee = procedure_of(call[0]).try_as<native>();
    const bool is_leaf = callee != nullptr && callee->purpose() != native::role::control &&
                         callee->accepts(call.size() - 1);
    return is_leaf ? callee : nullptr;
  }

 private:
  bool worth_knowing(word value) const {
    if (const native* callee = value.try_as<native>()) {
      return callee->purpose() != native::role::host &&
             callee->purpose() != native::role::parameter;
    }
    if (!value.is<closure>()) return false;
    const function& target = value.as<closure>().target();
    return target.has(function::built_in) || &target == &compiled_;
  }

  heap& memory_;
  function& compiled_;
  bool allowed_;
  // A top-level form is never called a second time.
  bool must_hear_ = !compiled_.has(function::top_level) || compiled_.has(function::reused);
};

}  // namespace inlay::detail
