// A survey goes through top-level forms before their turn, to find what they will define. It sees
// through macros, `begin`, `cond-expand` and `include`, and runs nothing. There are two kinds.
//
// One covers the forms that a macro has just made, so that each name which the macro inserts and
// defines is private from the first of them. It leaves its expansions with the job, to be used when
// their turn comes. Otherwise a macro that recurses would expand all the rest again at each level.
//
// The other covers the rest of a program after its imports, so that a keyword which the program
// defines and did not import has its own meaning throughout.
#pragma once

#include "inlay/detail/evaluator/computed_macros.hpp"
#include "inlay/detail/evaluator/forms/handlers.hpp"
#include "inlay/detail/evaluator/job.hpp"
#include "inlay/detail/evaluator/syntax_rules.hpp"

namespace inlay::detail {

// What a survey makes of a transformer that it would have to run. It must not outlast the survey.
inline bool is_unevaluated(word keyword) {
  return keyword.is<macro>() && keyword.as<macro>().rules == absent;
}

INLAY_INLINE void expander::survey_expansion(word end) {
  // Any more wait for the surveys of the macros that make them.
  constexpr std::size_t most_forms = 50'000;
  start_survey(survey::expansion, most_forms);
  for (word each = job_->current().spliced; each != end && survey_form(each.as<task>());)
    each = each.as<task>().next;
  end_survey();
}

INLAY_INLINE void expander::survey_program(const task& first) {
  stretch& text = job_->current();
  start_survey(survey::program, special_form::many);
  bool goes_on = survey_form(first);
  for (word each = text.spliced; goes_on && each.is<task>(); each = each.as<task>().next)
    goes_on = survey_form(each.as<task>());
  for (word rest = text.forms; goes_on && rest.is<pair>(); rest = cdr(rest)) {
    depth_ = 0;
    task& form = make_task(nullptr, {car(rest), position_of(car(rest), job_->where())}, text.within,
                           unspecified);
    goes_on = survey_form(form);
  }
  text.unmark(stretch::awaits_survey);
  text.mark_as(stretch::surveyed);
  end_survey();
}

// Libraries are still arriving for as long as the forms are ones that may declare them.
INLAY_INLINE bool expander::ends_imports() {
  if (context_ != context::top_level || !job_->current().has(stretch::awaits_survey)) return false;
  const word head = operator_of(form_.datum);
  const word keyword = is_identifier(head) ? keyword_of(resolve(head, scope_)) : head;
  if (!keyword.is<form_keyword>()) return true;
  const special_form& row = *keyword.as<form_keyword>().row;
  return !row.is(special_form::declares) && row.handler != forms::expand_define_library;
}

INLAY_INLINE void expander::start_survey(survey kind, std::size_t most_forms) {
  survey_ = kind;
  forms_to_survey_ = most_forms;
  keeps_expansions_ = kind == survey::expansion;
  assumed_.set(identity_table::make(vm));
}

// A form that is wrong ends the survey, and is reported when its turn comes.
INLAY_INLINE void expander::end_survey() {
  if (vm.failing() && vm.stopped() == stop_reason::none) vm.fail_to_host();
}

// False if the survey is over. The forms are scanned as a body's are, so splicing them leaves the
// job alone.
INLAY_INLINE bool expander::survey_form(const task& first) {
  for (word next = first; next.is<task>();) {
    begin(next.as<task>(), context::body);
    if (forms_to_survey_-- == 0 || failed() || !vm.safe_point()) return false;
    const root used(vm, use_keyword(operator_of(form_.datum)));
    const special_form* row = expand_macros();
    if (failed()) return false;
    if (keeps_expansions_ && used.get().is<macro>() && form_.datum != word(next.as<task>().datum))
      keep_expansion(next.as<task>().datum, used.get(), form_);
    use_keyword(operator_of(form_.datum));
    splice_depth_ = depth_;
    if (row != nullptr && row->is(special_form::defines) && !survey_definition(*row)) return false;
    fresh_.set(unspecified);
    next = body_forms_.get();
    if (next.is<task>()) body_forms_.set(next.as<task>().next);
  }
  return true;
}

// The keyword that `name` is, or `absent`. It also notes that the keyword has been used, so that a
// later definition of the name takes effect only from there on and not for the whole text.
INLAY_INLINE word expander::use_keyword(word name) {
  if (!is_identifier(name)) return absent;
  const word global = resolve(name, scope_);
  const word keyword = keyword_of(global);
  if (keyword != absent) assumed_.get().as<identity_table>().put(vm, global, keyword);
  return keyword;
}

INLAY_INLINE bool expander::survey_definition(const special_form& row) {
  const word operands = cdr(form_.datum);
  if (!operands.is<pair>()) return true;
  const word first = car(operands);
  const auto is_variable = [&](word name) { assume(name, false_word); };
  if (row.handler == forms::expand_define) {
    is_variable(first.is<pair>() ? car(first) : first);
  } else if (row.handler == forms::expand_define_values) {
    for_each_part(vm, first, is_variable);
  } else if (row.handler == forms::expand_define_record_type) {
    for_each_record_name(vm, operands, is_variable);
  } else if (row.handler == forms::expand_defvar || row.handler == forms::expand_defconst) {
    // Neither takes a name from a keyword.
    if (first.is<alias>()) is_variable(first);
  } else if (row.handler == forms::expand_define_syntax) {
    const syntax written = list(form_, "", 3, 3)[2];
    use_keyword(written.datum);
    const word keyword = make_transformer(*this, written, scope_);
    if (failed()) return false;
    if (keeps_expansions_ && written.datum.is<pair>() && !is_unevaluated(keyword))
      keep_expansion(written.datum, false_word, {keyword, written.where});
    assume(first, keyword);
  } else if (row.handler == forms::expand_define_macro || row.handler == forms::expand_defmacro) {
    assume(first.is<pair>() ? car(first) : first,
           make_computed_macro(*this, form_, scope_, macro::unhygienic));
  } else if (row.handler == forms::expand_import) {
    // It may change what any macro means. In a program another survey will follow it, so only the
    // first goes past.
    keeps_expansions_ = false;
    return survey_ == survey::expansion || !job_->current().has(stretch::surveyed);
  } else if (row.handler != forms::expand_define_library) {
    expand_form(&row);
  }
  return !failed();
}

// Notes a definition of `name`. `keyword` is #f if it is to be a variable.
INLAY_INLINE void expander::assume(word name, word keyword) {
  if (!is_identifier(name)) return;
  cell& global = global_to_define(vm, name, top_of(scope_));
  identity_table& assumed = assumed_.get().as<identity_table>();
  const bool is_first = assumed.find(global) == absent;
  const bool takes_name = is_first && survey_ == survey::program &&
                          (global.is_keyword() ? job_->is_unimported_keyword(vm, global)
                                               : keyword == false_word && is_spelt(name, "then"));
  if (keyword == false_word) {
    if (takes_name) job_->promise(vm, global);
  } else if (!is_unevaluated(keyword) &&
             (takes_name || (is_first && name.is<alias>() && !global.is_bound()))) {
    bind_cell(vm, global, absent, keyword);
  }
  if (keyword != false_word || !is_first || global.is_keyword() || name.is<alias>())
    assumed.put(vm, global, keyword);
}

// `used` is the macro that `written` is a use of, or #f if `written` is a transformer.
INLAY_INLINE void expander::keep_expansion(word written, word used, syntax result) {
  slot& kept = job_->current().expansions;
  if (!kept.is<identity_table>()) kept.set(vm, identity_table::make(vm));
  // A macro may have put the same form in several places, and each needs aliases of its own.
  task& entry = make_task(nullptr, result, scope_, used);
  entry.next.initialize(kept.as<identity_table>().find(written));
  kept.as<identity_table>().put(vm, written, entry);
}

INLAY_INLINE const task* expander::take_expansion(word written, word used) {
  if (context_ != context::top_level) return nullptr;
  auto* kept = job_->current().expansions.try_as<identity_table>();
  const task* entry = kept != nullptr ? kept->find(written).try_as<task>() : nullptr;
  if (entry == nullptr) return nullptr;
  kept->put(vm, written, entry->next.is<task>() ? word(entry->next) : false_word);
  return entry->detail == used ? entry : nullptr;
}

}  // namespace inlay::detail
