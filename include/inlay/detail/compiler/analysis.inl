#pragma once

#include "inlay/detail/compiler/analysis.hpp"
#include "inlay/detail/compiler/free_variables.hpp"
#include "inlay/detail/compiler/loops.hpp"

namespace inlay::detail {

INLAY_INLINE analysis::analysis(machine& vm, const function& analyzed, tree body,
                                const assumptions& assumed, bool optimize)
    : vm_(vm), assumed_(assumed), optimize_(optimize), built_in_(analyzed.has(function::built_in)) {
  const node& lambda = analyzed.tree.as<node>();
  for (const word name : captures_of(analyzed)) {
    variable_use& use = declare(name);
    use.inherited = true;
    use.place = name.as<variable>().index;
  }
  if (lambda[lambda_part::self].is<variable>()) declare(lambda[lambda_part::self]).place = 1;
  visit_body(lambda, body, !analyzed.has(function::top_level));
}

INLAY_INLINE variable_use& analysis::declare(word name) {
  name.as<variable>().index = static_cast<std::uint32_t>(uses_.size());
  uses_.push_back({&name.as<variable>()});
  return uses_.back();
}

// An index that another function's analysis left behind points at some other variable, or at none.
INLAY_INLINE variable_use* analysis::find(word name) {
  const variable& sought = name.as<variable>();
  const bool ours = sought.index < uses_.size() && uses_[sought.index].subject == &sought;
  return ours ? &uses_[sought.index] : nullptr;
}

INLAY_INLINE const node* analysis::loop_in(const node& letrec) const {
  return optimize_ ? loop_of(vm_, letrec) : nullptr;
}

INLAY_INLINE void analysis::end_scope(word name, std::size_t calls_before) {
  if (name.is<variable>()) (*this)[name].spans_call = calls_ != calls_before || !optimize_;
}

INLAY_INLINE void analysis::note_read(word name) {
  if (!(*this)[name].has_value) name.as<variable>().mark_as(variable::early);
}

INLAY_INLINE void analysis::visit(tree code, bool tail) {
  ++visited_;
  if (code.is<variable>()) {
    note_read(code);
    if (open_loops_ != 0) (*this)[code].read_in_loop = true;
  }
  if (!code.is<node>() || !may_descend()) return;
  const node& form = code.as<node>();
  switch (form.kind()) {
    case node_kind::call: return visit_call(form, tail);
    case node_kind::lambda: return visit_closure(form, false_word);
    case node_kind::let:
    case node_kind::let_in_turn: return visit_let(form, tail);
    case node_kind::letrec: return visit_letrec(form, tail);
    case node_kind::unpack:
      visit(form[0], false);
      for (const word name : form.operands().subspan(2)) declare(name);
      return visit(form[1], false);
    case node_kind::block:
      visit(form[1], false);
      // Entering a block that a closure can leave captures a continuation.
      if ((*this)[form[0]].captured) ++calls_;
      return;
    case node_kind::conditional:
      for (std::size_t index = 0; index < form.size(); ++index) {
        visit(form[index], tail && (index % 2 == 1 || index + 1 == form.size()));
      }
      return;
    case node_kind::inlined: visit(form[0], tail); return visit(form[1], tail);
    case node_kind::repeat:
      ++open_loops_;
      for (const tree part : form.operands()) visit(part, false);
      --open_loops_;
      return;
    case node_kind::all_of:
    case node_kind::any_of:
    case node_kind::sequence: break;
    default: tail = false;
  }
  for (std::size_t index = 0; index < form.size(); ++index) {
    visit(form[index], tail && index + 1 == form.size());
  }
}

INLAY_INLINE void analysis::visit_call(const node& call, bool tail) {
  for (const tree operand : call.operands()) visit(operand, false);
  const bool jumps = call[0].is<variable>() && (*this)[call[0]].is_loop;
  if (jumps) visit_loop_call(call);
  // After a tail call no variable of this frame is used again.
  if (!tail && !jumps && assumed_.leaf_of(call) == nullptr) ++calls_;
}

INLAY_INLINE void analysis::visit_loop_call(const node& call) {
  std::uint32_t numeric = 0;
  for (std::size_t index = 0; index + 1 < call.size() && index < 32; ++index) {
    const tree given = call[index + 1];
    if (given.is_fixnum() || step_of(given, assumed_) != absent)
      numeric |= std::uint32_t{1} << index;
  }
  (*this)[call[0]].numeric_arguments &= numeric;
}

INLAY_INLINE void analysis::visit_let(const node& let, bool tail) {
  std::size_t calls_before = calls_;
  for (std::size_t index = 0; index + 1 < let.size(); index += 2) {
    visit(let[index + 1], false);
    declare(let[index]);
    if (index == 0 || let.kind() == node_kind::let) calls_before = calls_;
  }
  visit(let.last(), tail);
  for (std::size_t index = 0; index + 1 < let.size(); index += 2)
    end_scope(let[index], calls_before);
}

INLAY_INLINE tree step_of(tree code, const assumptions& assumed) {
  const node* call = as_node(code, node_kind::call);
  if (call == nullptr || call->size() != 3 || !call->last().is_fixnum()) return absent;
  const native* callee = assumed.leaf_of(*call);
  const bool steps = callee != nullptr && (callee->is_built_in("+") || callee->is_built_in("-"));
  return steps ? word((*call)[1]) : absent;
}

INLAY_INLINE std::size_t end_of_closure_run(const node& letrec, std::size_t first,
                                            std::size_t end) {
  while (first < end && as_node(letrec[first + 1], node_kind::lambda) != nullptr &&
         letrec[first].is<variable>() && !letrec[first].as<variable>().has(variable::assigned)) {
    first += 2;
  }
  return first;
}

INLAY_INLINE void analysis::visit_letrec(const node& letrec, bool tail) {
  const std::size_t calls_before = calls_;
  const node* loop = loop_in(letrec);
  const std::size_t end = letrec.size() - (loop != nullptr ? 3 : 1);
  for (std::size_t index = 0; index < end; index += 2) {
    if (letrec[index].is<variable>()) declare(letrec[index]).has_value = false;
  }
  for (std::size_t index = 0; index < end;) {
    const std::size_t run_end = end_of_closure_run(letrec, index, end);
    if (run_end == index) {
      visit(letrec[index + 1], false);
      if (letrec[index].is<variable>()) (*this)[letrec[index]].has_value = true;
      index += 2;
    }
    for (std::size_t each = index; each < run_end; each += 2)
      (*this)[letrec[each]].has_value = true;
    for (; index < run_end; index += 2) {
      const bool boxed = letrec[index].as<variable>().has(variable::early);
      visit_closure(letrec[index + 1].as<node>(), boxed ? false_word : word(letrec[index]));
    }
  }
  if (loop != nullptr) declare(letrec[end]).is_loop = true;
  visit(letrec.last(), tail);
  if (loop != nullptr) {
    ++open_loops_;
    visit_body(*loop, (*loop)[lambda_part::body], tail);
    --open_loops_;
  }
  for (std::size_t index = 0; index < end; index += 2) end_scope(letrec[index], calls_before);
}

INLAY_INLINE void analysis::visit_body(const node& lambda, tree body, bool tail) {
  const std::size_t calls_before = calls_;
  for (const word name : lambda.parameters()) declare(name);
  visit(body, tail);
  for (const word name : lambda.parameters()) end_scope(name, calls_before);
}

// A lambda's captures are worked out once, so its closures stay valid whatever is compiled again.
INLAY_INLINE void analysis::visit_closure(const node& lambda, word self) {
  if (!lambda[lambda_part::function].is<function>()) {
    word_list captures;
    if (!uses_.empty()) {
      const vector* used = free_variables(vm_, lambda);
      if (used == nullptr) return;
      captures.append(as_words(used->items()));
    }
    captures.erase_if([&](word name) { return name == self; });
    lambda[lambda_part::self].set(vm_, self);
    make_function(vm_, lambda, captures);
  }
  for (const word name : captures_of(lambda[lambda_part::function].as<function>())) {
    note_read(name);
    (*this)[name].captured = true;
  }
}

}  // namespace inlay::detail
