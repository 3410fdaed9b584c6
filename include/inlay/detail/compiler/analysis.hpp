// The pass before code is generated for a function. It finds what each inner lambda captures, and
// which variables need a box. Closures and continuations both copy variables. So if a variable is
// assigned after either could have copied it, the copies must share a box that holds its value.
#pragma once

#include <cstddef>
#include <cstdint>

#include "inlay/detail/compiler/assumptions.hpp"
#include "inlay/detail/compiler/tree.hpp"
#include "inlay/detail/vm/machine.hpp"

namespace inlay::detail {

// What is known about a variable within one function.
struct variable_use {
  variable* subject;
  bool inherited = false;   // it is one of this function's own captures
  bool fetched = false;     // it is inherited, and has been copied into a register
  bool captured = false;    // by an inner lambda
  bool spans_call = false;  // a continuation could be captured in its scope
  bool has_value = true;
  bool is_loop = false;
  bool read_in_loop = false;
  // For a loop: a bit for each of its first parameters, set if every call gives that one a number.
  std::uint32_t numeric_arguments = ~std::uint32_t{0};

  // Its register, or its index among the captures or among the generator's loops.
  std::uint32_t place = 0;

  bool in_frame() const { return !inherited || fetched; }
  bool boxed() const {
    return subject->has(variable::early | variable::fluid) ||
           (subject->has(variable::assigned) && (inherited || captured || spans_call));
  }
};

// The analysis is incomplete if the meter stops on the way, or the code is `too_deep`.
class analysis {
 public:
  // `body` is that of `analyzed`, or what the inliner has made of it.
  analysis(machine& vm, const function& analyzed, tree body, const assumptions& assumed,
           bool optimize);

  // `name` must be a variable that the function can see.
  variable_use& operator[](word name) { return uses_[name.as<variable>().index]; }
  // Null for a variable that is bound inside an inner lambda.
  variable_use* find(word name);

  // False, from now on, once the C++ stack is nearly full. It is always true in a built-in: those
  // are shallow, and one of them may be needed to handle this very error.
  bool may_descend() {
    too_deep_ = too_deep_ || (!built_in_ && vm_.stack_is_low());
    return !too_deep_;
  }
  bool too_deep() const { return too_deep_; }

  const node* loop_in(const node& letrec) const;
  std::size_t nodes_visited() const { return visited_; }

 private:
  variable_use& declare(word name);
  void end_scope(word name, std::size_t calls_before);
  void note_read(word name);

  void visit(tree code, bool tail);
  void visit_call(const node& call, bool tail);
  void visit_loop_call(const node& call);
  void visit_let(const node& let, bool tail);
  void visit_letrec(const node& letrec, bool tail);
  void visit_body(const node& lambda, tree body, bool tail);
  void visit_closure(const node& lambda, word self);

  machine& vm_;
  const assumptions& assumed_;
  bool optimize_;
  bool built_in_;
  bool too_deep_ = false;
  short_list<variable_use> uses_;
  std::size_t calls_ = 0;  // how many calls so far could capture a continuation
  std::size_t visited_ = 0;
  std::uint32_t open_loops_ = 0;
};

// If `code` is (+ x n) or (- x n), where n is a fixnum constant, this returns x. Otherwise
// `absent`.
INLAY_INLINE tree step_of(tree code, const assumptions& assumed);

// The index after the consecutive bindings, from `first` on, that each give a lambda to a variable
// that is never assigned. Their closures can be made together.
INLAY_INLINE std::size_t end_of_closure_run(const node& letrec, std::size_t first, std::size_t end);

}  // namespace inlay::detail
