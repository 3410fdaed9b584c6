// The loop that runs the tasks, and the step from a form to its handler.
#pragma once

#include <string>
#include <utility>

#include "inlay/detail/evaluator/computed_macros.hpp"
#include "inlay/detail/evaluator/expander.hpp"
#include "inlay/detail/evaluator/job.hpp"
#include "inlay/detail/evaluator/syntax_rules.hpp"
#include "inlay/detail/text/printer.hpp"

namespace inlay::detail {

INLAY_INLINE expander::expander(runtime& engine, job* running, word within)
    : vm(engine),
      job_(running),
      scope_(within),
      current_(vm, unspecified),
      rewritten_(current_),
      waiting_(current_),
      fresh_(current_),
      body_forms_(current_),
      definitions_(vm, empty_list),
      proper_list_(definitions_),
      assumed_(current_) {}

INLAY_INLINE word expander::expand_top_level(const task& form, context place,
                                             std::uint16_t function_flags) {
  begin(form, place);
  if (!failed() && ends_imports()) expander(vm, job_).survey_program(form);
  stretch& text = job_->current();
  const word later_forms = text.spliced;
  const special_form* row = failed() ? nullptr : expand_macros();
  if (failed()) return failure;
  if (place == context::library && (row == nullptr || !row->is(special_form::declares))) {
    return raise(form_.where,
                 "define-library: expected export, import, begin, include or cond-expand, got " +
                     describe(vm, form_.datum));
  }
  // Tasks count their depth from here, however many `begin` forms this one came out of.
  splice_depth_ = std::exchange(depth_, 0);
  if (row != nullptr && top_of(scope_).has(top_level::is_template)) note_script_definition(*row);
  tree code = expand_form(row);
  if (later_forms == unspecified && code != spliced) text.expansions.set(vm, unspecified);
  if (code == spliced && is_unsurveyed_ && !failed())
    expander(vm, job_).survey_expansion(later_forms);
  if (code == defined || code == spliced) code = unspecified;
  if (definitions_.get() != empty_list) code = with_definitions(code);
  return finish(lambda({}, code, function_flags));
}

INLAY_INLINE word expander::expand_lambda_expression(syntax form, word within) {
  form_ = form;
  const word holder = finish(thunk(expression(form, within)));
  return holder == failure ? failure : word(holder.as<node>()[lambda_part::body]);
}

INLAY_INLINE bool expander::read_rules(macro& unread) {
  const std::string_view home = unread.rules.as<library>().name.as<symbol>().name();
  const builtin& row =
      *find_row(vm.built_in_catalog().find_library(home)->rows, unread.usage.as<symbol>().name());
  bool folded = false;
  const word forms = vm.read_text(row.text, home, source::built_in, folded);
  if (forms == failure) return false;
  form_ = {car(forms), position_of_car(forms)};
  scope_ = unread.meant_in;
  const word made = make_transformer(*this, form_, scope_);
  if (failed()) return false;
  unread.rules.set(vm, made.as<macro>().rules);
  return true;
}

INLAY_INLINE word expander::rewrite(word datum, bool once) {
  form_ = {datum, position_of(datum, vm.current_position())};
  rewritten_.set(vm.cons(datum, form_.where.origin));
  expand_macros(once);
  return failed() ? failure : without_aliases(vm, form_.datum);
}

INLAY_INLINE word expander::finish(node& whole) {
  const root kept(vm, whole);
  for (schedule(); waiting_.get().is<task>() && !failed(); schedule()) {
    task& next = waiting_.get().as<task>();
    waiting_.set(next.next);
    begin(next, context::expression);
    if (failed() || !vm.safe_point()) break;
    tree result = depth_ % nesting_per_lambda == 0
                      ? make(node_kind::call, {thunk(later(next.step, form_, scope_, next.detail))})
                      : next.step(*this, form_, next.detail);
    if (job_ != nullptr && job_->forgive(vm)) {
      result = unspecified;
      fresh_.set(unspecified);
    }
    attach(result, next.parent.as<node>(), next.index);
    recycle(next);
  }
  return failed() ? failure : word(whole);
}

INLAY_INLINE void expander::begin(const task& started, context place) {
  current_.set(started);
  form_ = started.code();
  scope_ = started.within;
  name_hint_ = false_word;
  row_ = started.row;
  context_ = place;
  depth_ = started.depth;
  if (vm.spend(2) && depth_ > nesting_limit) {
    raise(form_.where, "code is circular, or nested too deeply: the limit is " +
                           std::to_string(nesting_limit) + " levels");
  }
}

INLAY_INLINE void expander::schedule() {
  for (word each = fresh_.get(); each.is<task>();) {
    task& moved = each.as<task>();
    each = moved.next;
    moved.next.set(vm, waiting_.get());
    waiting_.set(moved);
  }
  fresh_.set(unspecified);
}

INLAY_INLINE task& expander::make_task(expansion_step step, syntax code, word within, word detail) {
  task* spare = vm.spare_tasks.try_as<task>();
  if (spare != nullptr) vm.spare_tasks = spare->next;
  return heap::construct<task>(spare != nullptr ? spare : &vm.make<task>(), sizeof(task), 0,
                               code.datum, code.where.origin, within, detail, unspecified,
                               unspecified, step, row_, code.where.offset, depth_ + 1);
}

// Tasks would otherwise be most of the garbage of loading a text.
INLAY_INLINE void expander::recycle(task& finished) {
  if (!vm.is_young(finished)) return;
  finished.next.initialize(vm.spare_tasks);
  vm.spare_tasks = finished;
}

INLAY_INLINE tree expander::later(expansion_step step, syntax code, word within, word detail) {
  task& made = make_task(step, code, within, detail);
  made.next.initialize(fresh_.get());
  fresh_.set(made);
  return made;
}

INLAY_INLINE void expander::attach(tree part, const node& parent, std::size_t index) {
  parent[index].set(vm, part);
  if (task* pending = part.try_as<task>()) {
    pending->parent.set(vm, parent);
    pending->index = static_cast<std::uint32_t>(index);
  }
}

INLAY_INLINE tree expander::expression(syntax code, word within, word name) {
  // Among definitions, what a name means is not known until all of them have been seen.
  if (is_identifier(code.datum) && context_ == context::expression)
    return expand_reference(code, within);
  if (!code.datum.is_pointer() && code.datum != empty_list) return code.datum;
  return later(expression_step, code, within, name);
}

INLAY_INLINE tree expander::expression_step(expander& x, syntax /*code*/, word name) {
  x.name_hint_ = name;
  const special_form* row = x.expand_macros();
  return x.failed() ? unspecified : x.expand_form(row);
}

// Rewrites the form until it is no use of a macro, and returns its row if it is a special form.
INLAY_INLINE const special_form* expander::expand_macros(bool once) {
  while (form_.datum.is<pair>()) {
    const word head = car(form_.datum);
    const word meaning = is_identifier(head) ? resolve(head, scope_) : head;
    const word keyword = is_identifier(head) ? keyword_of(meaning) : head;
    if (keyword.is<form_keyword>()) return keyword.as<form_keyword>().row;
    if (job_ != nullptr && job_->dry_run != nullptr && passes_over(meaning, keyword)) continue;
    if (!keyword.is<macro>()) break;
    macro& used = keyword.as<macro>();
    if (used.rules.is<library>() && !expander(vm, nullptr).read_rules(used)) break;
    const bool runs_code = used.is_computed() || is_procedure(used.rules);
    if (runs_code && survey_ != survey::none) break;
    if (const task* known = take_expansion(form_.datum, used)) {
      form_ = known->code();
    } else {
      if (runs_code) proper_list_.set(empty_list);
      const word rewritten = used.is_computed() ? apply_transformer(*this, used)
                             : runs_code        ? expand_host_macro(used)
                                                : apply_rules(*this, used, proper_list_);
      if (failed()) break;
      form_ = {rewritten, position_of(rewritten, form_.where)};
      is_unsurveyed_ = true;
    }
    rewritten_.set(vm.cons(form_.datum, form_.where.origin));
    if (!vm.spend() || !vm.safe_point() || once) break;
  }
  return nullptr;
}

// In a dry run, quotes the form if only running a script's code could expand it.
INLAY_INLINE bool expander::passes_over(word meaning, word keyword) {
  // Nothing sees what the last form of a body defines.
  const bool may_define =
      context_ == context::body ? body_forms_.get().is<task>() : context_ != context::expression;
  if (survey_ != survey::none ||
      !job_->dry_run->passes_over(form_.datum, meaning, keyword.try_as<macro>(), may_define)) {
    return false;
  }
  form_.datum = vm.list({vm.built_in_cell(vm.intern("quote"), true)->keyword, form_.datum});
  rewritten_.set(vm.cons(form_.datum, form_.where.origin));
  return true;
}

INLAY_INLINE word expander::expand_host_macro(const macro& used) {
  const word rewritten = vm.call_at(form_.where, used.rules, form_.datum);
  if (rewritten == form_.datum) {
    return raise(form_.where, describe(vm, car(rewritten)) +
                                  ": the host's function returned the form itself, so expanding it "
                                  "would never end");
  }
  return rewritten == failure ? vm.raise_again(vm.last_fault()) : rewritten;
}

INLAY_INLINE tree expander::expand_form(const special_form* row) {
  row_ = row;
  if (is_identifier(form_.datum)) return expand_reference(form_, scope_);
  if (form_.datum == empty_list) {
    return raise(form_.where, "expected an expression, got (); the empty list is written '()");
  }
  if (!form_.datum.is<pair>()) return quoted(form_.datum);

  const syntax_list parts = list(form_, "a proper list", 1);
  if (failed()) return unspecified;
  if (row == nullptr || row->is(special_form::bare)) {
    word_list operands;
    for (const syntax& each : parts) operands.push_back(expression(each));
    return make(node_kind::call, operands);
  }
  const std::size_t count = parts.size() - 1;
  if (count < row->fewest || count > row->most) {
    const std::size_t bound = count < row->fewest ? row->fewest : row->most;
    const std::string_view side = row->fewest == row->most ? ""
                                  : count < bound          ? "at least "
                                                           : "at most ";
    return reject(form_.where, std::string("expected ").append(side) + std::to_string(bound) +
                                   (bound == 1 ? " operand, got " : " operands, got ") +
                                   std::to_string(count));
  }
  return row->handler(*this, syntax_span(parts).subspan(1));
}

INLAY_INLINE tree expander::sequence(syntax_span forms, word within) {
  if (forms.size() <= 1) return forms.empty() ? unspecified : expression(forms[0], within);
  word_list steps;
  for (const syntax& each : forms) steps.push_back(expression(each, within));
  return make(node_kind::sequence, steps);
}

INLAY_INLINE node& expander::make(node_kind kind, std::span<const word> operands) {
  node& made = make_node(vm, kind, form_.where, operands);
  for (std::size_t index = 0; index < operands.size(); ++index) {
    if (operands[index].is<task>()) attach(operands[index], made, index);
  }
  return made;
}

INLAY_INLINE tree expander::call(std::string_view name, std::span<const word> given) {
  word_list operands = {vm.built_in(name)};
  operands.append(given);
  return make(node_kind::call, operands);
}

INLAY_INLINE node& expander::lambda(std::span<const word> parameters, tree code,
                                    std::uint16_t function_flags, word name, word source_form) {
  if (parameters.size() > largest_frame - frame_header) {
    reject(form_.where,
           "more than " + std::to_string(largest_frame - frame_header) + " parameters");
  }
  word_list operands = {code, name, source_form, false_word, false_word};
  operands.append(parameters);
  node& made = make(node_kind::lambda, operands);
  if (form_.where.is_built_in()) function_flags |= function::built_in;
  made.mark_as(static_cast<std::uint16_t>(function_flags << node::kind_bits));
  return made;
}

}  // namespace inlay::detail
