// Definitions, in a body and at top level.
//
// A body is scanned first, far enough to find what it defines, so that all its expressions see all
// its variables. It then becomes one `letrec` node.
#pragma once

#include <algorithm>
#include <utility>

#include "inlay/detail/evaluator/expander.hpp"
#include "inlay/detail/evaluator/job.hpp"
#include "inlay/detail/evaluator/value_positions.hpp"
#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/text/printer.hpp"

namespace inlay::detail {

INLAY_INLINE tree expander::body(syntax_span forms, word within) {
  // Only a list can be a definition.
  if (forms.size() == 1 && !forms[0].datum.is<pair>()) return expression(forms[0], within);
  word chain = unspecified;
  for (std::size_t index = forms.size(); index-- > 0;) {
    task& link = make_task(nullptr, forms[index], unspecified, unspecified);
    link.next.initialize(chain);
    chain = link;
  }
  return later(body_step, {chain, form_.where}, within, unspecified);
}

INLAY_INLINE tree expander::body_step(expander& x, syntax forms, word /*detail*/) {
  return x.expand_body(forms);
}

INLAY_INLINE tree expander::expand_body(syntax forms) {
  const root whole = current_;
  scope& inner = new_scope();
  inner.mark_as(scope::incomplete);
  body_forms_.set(forms.datum);
  definitions_.set(empty_list);
  bool ends_in_expression = false;
  while (body_forms_.get().is<task>()) {
    task& next = body_forms_.get().as<task>();
    body_forms_.set(next.next);
    next.within.set(vm, inner);
    begin(next, context::body);
    const special_form* row = failed() ? nullptr : expand_macros();
    if (failed()) return failure;
    const bool defines = row != nullptr && row->is(special_form::defines);
    // The depth is the body's own, so that no multiple of nesting_per_lambda is skipped.
    splice_depth_ = std::exchange(depth_, whole.get().as<task>().depth);
    const tree code = defines ? expand_form(row) : expression(form_);
    if (failed()) return failure;
    recycle(next);
    if (code == spliced) continue;
    ends_in_expression = code != defined;
    if (ends_in_expression) define(false_word, code);
  }
  inner.unmark(scope::incomplete);
  begin(whole.get().as<task>(), context::expression);
  if (!ends_in_expression)
    return reject(forms.where, "expected an expression at the end of the body");
  const tree last = car(definitions_.get());
  definitions_.set(cdr(cdr(definitions_.get())));
  return definitions_.get() == empty_list ? last : with_definitions(last);
}

INLAY_INLINE node& expander::with_definitions(tree last) {
  word_list operands = {last};
  for (const word each : elements(definitions_.get())) operands.push_back(each);
  definitions_.set(empty_list);
  std::reverse(operands.begin(), operands.end());
  // What follows the last variable is a plain sequence, which lets that variable be a loop.
  std::size_t end = operands.size() - 1;
  while (end > 0 && operands[end - 2] == false_word) end -= 2;
  word_list steps;
  for (std::size_t index = end + 1; index < operands.size(); index += 2)
    steps.push_back(operands[index]);
  steps.push_back(last);
  node& tail = make(node_kind::sequence, steps);
  if (end == 0) return tail;
  operands.truncate(end);
  operands.push_back(steps.size() == 1 ? last : tail);
  return make(node_kind::letrec, operands);
}

INLAY_INLINE word expander::declare(syntax name, position value) {
  if (!require_definition_context()) return temporary();
  if (context_ == context::body) return bind(scope_.as<scope>(), name);
  cell& global = global_to_define(vm, identifier(name), top_of(scope_));
  // A macro's private variable is of no use to a host, and must not be kept alive.
  if (name.datum.is<symbol>()) note_value_position(vm, global, value);
  return global;
}

INLAY_INLINE tree expander::global_definition(cell& global, tree value) {
  // The new value may mention the name, and must not find the keyword that it used to be.
  if (global.is_keyword() && job_ != nullptr) job_->promise(vm, global);
  return call("%define", {global, value});
}

INLAY_INLINE void expander::define(word declared, tree value) {
  if (cell* global = declared.try_as<cell>()) {
    value = global_definition(*global, value);
    declared = false_word;
  }
  definitions_.set(vm.cons(value, vm.cons(declared, definitions_.get())));
}

INLAY_INLINE tree expander::splice(syntax_span forms) {
  if (context_ == context::expression) return sequence(forms);
  const bool in_body = context_ == context::body;
  word chain = in_body ? body_forms_.get() : word(job_->current().spliced);
  for (std::size_t index = forms.size(); index-- > 0;) {
    task& link = make_task(nullptr, forms[index], scope_, unspecified);
    link.depth = splice_depth_ + 1;
    link.next.initialize(chain);
    chain = link;
    if (context_ == context::top_level) job_->look_ahead(vm, forms[index].datum);
  }
  if (in_body) {
    body_forms_.set(chain);
  } else {
    job_->current().spliced.set(vm, chain);
  }
  return spliced;
}

INLAY_INLINE void expander::try_again_later() {
  --splice_depth_;
  splice({&form_, 1});
}

INLAY_INLINE bool expander::require_definition_context() {
  if (context_ != context::expression) return true;
  reject(form_.where,
         "a definition belongs at top level or directly in a body, not in an expression");
  return false;
}

INLAY_INLINE bool expander::require_top_level() {
  if (context_ >= context::top_level) return true;
  reject(form_.where, "it belongs at top level");
  return false;
}

}  // namespace inlay::detail
