// The expander turns one top-level form into a tree.
//
// It does not recurse. When a handler asks for the tree of a subexpression it gets a task, which it
// builds into its own tree like any other; the task is run later and replaced by its result. So
// nesting costs no C++ stack, and since all the state between tasks is on the heap, the collector
// can run there.
//
// A handler need not check for errors after each call. The first error is raised, each helper then
// returns something harmless, and the handler's tree is thrown away.
#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>

#include "inlay/detail/evaluator/runtime.hpp"
#include "inlay/detail/evaluator/scope.hpp"
#include "inlay/detail/evaluator/special_form.hpp"

namespace inlay::detail {

// `detail` is whatever was given to `later`.
using expansion_step = tree (*)(expander& x, syntax code, word detail);

struct task : object_of<object_type::task, 6> {
  slot datum;
  slot origin;
  slot within;  // its scope
  slot detail;
  slot parent;  // the node that is waiting for it
  slot next;
  expansion_step step;
  const special_form* row;  // of the form that made it
  std::uint32_t offset;
  std::uint32_t depth;
  std::uint32_t index;  // among the parent's operands

  syntax code() const { return {datum, {origin, offset}}; }
};

class expander {
 public:
  static constexpr std::uint32_t nesting_limit = 10'000;

  // What a handler returns for a definition, and for a form that has put others in its place.
  static constexpr tree defined = absent;
  static constexpr tree spliced = word::constant(7);

  // `running` is null for the text of a built-in. `within` is for work outside any form.
  expander(runtime& engine, job* running, word within = unspecified);

  // These two are safe points. They return a lambda node, or `failure`.
  // The first makes one of no parameters that runs `form`.
  word expand_top_level(const task& form, context place, std::uint16_t function_flags);
  word expand_lambda_expression(syntax form, word within);
  // Reads the rules of a built-in library's macro, before its first use. False if that raised.
  INLAY_COLD bool read_rules(macro& unread);
  // For `macroexpand`: `datum` once it is no use of a macro, or after one step. A safe point.
  INLAY_COLD word rewrite(word datum, bool once);

  runtime& vm;  // NOLINT(misc-non-private-member-variables-in-classes)

  // The form that is being expanded ---------------------------------------------------------------

  syntax form() const { return form_; }
  std::string_view form_name() const { return row_->name; }
  word current_scope() const { return scope_; }
  context place() const { return context_; }
  // The name that the form's value is being given, as in (define name form), or #f.
  word name_hint() const { return name_hint_; }
  // Null outside a text.
  job* current_job() const { return job_; }

  // Taking it apart -------------------------------------------------------------------------------

  // The elements of a list, never fewer than `fewest`. `what` describes it for the error.
  syntax_list list(syntax code, std::string_view what, std::size_t fewest = 0,
                   std::size_t most = special_form::many);
  // The elements of a list that need not be proper; `tail` gets what follows them.
  syntax_list list_and_tail(syntax code, syntax& tail);
  // The first `count` elements of a list that has as many; `tail` gets what follows them.
  syntax_list leading(syntax code, std::size_t count, syntax& tail);
  word identifier(syntax code);
  // True if `datum` is the keyword `name`, as `else` is unless something has shadowed it.
  bool means(word datum, std::string_view name) { return means(datum, name, scope_); }
  bool means(word datum, std::string_view name, word within);
  word quoted(word datum);

  // `when: cause; usage: (when test expression ...)`
  INLAY_COLD tree reject(position where, std::string_view cause);
  INLAY_COLD tree expected(std::string_view what, syntax got);
  INLAY_COLD tree raise(position where, std::string_view message);
  // For a handler that recurses. False, having raised, if the C++ stack is nearly full.
  bool may_recurse() {
    if (!vm.stack_is_low()) return true;
    if (!failed()) vm.refuse_deep_code(form_.where);
    return false;
  }
  bool failed() const { return vm.failing() || vm.stopped() != stop_reason::none; }

  // Names -----------------------------------------------------------------------------------------

  // A variable, a local macro or a cell.
  word resolve(word name, word within);
  // The cell that `name` would mean if no local scope bound it.
  cell& global_named(word name);
  // The special form or macro that `meaning` stands for, or `absent` for a variable.
  word keyword_of(word meaning) const;
  bool same_meaning(word name, word within, word other, word other_within);
  // A variable or a cell that `code` names, which is then known to change.
  word assignable(syntax code);

  scope& new_scope() { return scope::inside(vm, scope_); }
  variable& bind(scope& within, syntax name);
  void bind_keyword(scope& within, syntax name, word meaning);
  // A variable that no name refers to.
  variable& temporary(std::uint16_t flags = 0);

  // Definitions -----------------------------------------------------------------------------------

  // Makes the variable, or finds the cell, that a definition of `name` here would set. `value` is
  // where its expression stands, if it has one of its own.
  word declare(syntax name, position value = {});
  void define(word declared, tree value);
  // The call that gives a global variable its value.
  tree global_definition(cell& global, tree value);
  // Puts `forms` in the place of this one; in an expression, they are a sequence.
  tree splice(syntax_span forms);
  // Puts this top-level form back, to be expanded when what is pushed on the job next has run.
  void try_again_later();
  bool require_top_level();
  bool require_definition_context();
  // What a survey has made of `written`, if anything. See `keep_expansion`.
  const task* take_expansion(word written, word used);

  // Running code during the expansion: early_evaluation.inl ---------------------------------------

  // These two are safe points, and the code may change any form that a script holds. So a handler
  // must root whatever parts of its form it uses afterwards.
  // The value of `code`, or `absent` in a survey or a dry run.
  INLAY_COLD word evaluate_now(syntax code, word within, word name);
  INLAY_COLD word run_now(const node& thunk_node);
  // (lambda formals . forms), whatever the script has done to that name.
  INLAY_COLD syntax lambda_form(word formals, word forms);

  // Building trees --------------------------------------------------------------------------------

  tree expression(syntax code) { return expression(code, scope_); }
  tree expression(syntax code, word within, word name = false_word);
  tree sequence(syntax_span forms) { return sequence(forms, scope_); }
  tree sequence(syntax_span forms, word within);
  // Definitions and expressions.
  tree body(syntax_span forms, word within);
  tree later(expansion_step step, syntax code, word within, word detail);

  node& make(node_kind kind, std::span<const word> operands);
  node& make(node_kind kind, std::initializer_list<word> operands) {
    return make(kind, std::span(operands.begin(), operands.size()));
  }
  // A call of the built-in `name`, whatever the script has done to that name.
  tree call(std::string_view name, std::span<const word> given);
  tree call(std::string_view name, std::initializer_list<word> given) {
    return call(name, std::span(given.begin(), given.size()));
  }
  tree assignment(word target, tree value);
  node& lambda(std::span<const word> parameters, tree code, std::uint16_t function_flags,
               word name = false_word, word source_form = false_word);
  // A lambda that is only a part of some form.
  node& thunk(tree code) { return lambda({}, code, function::implicit); }

 private:
  // A script's macro names its template's cells. Used in an instance, it means that instance's.
  cell& seen_here(cell& global);
  // The compiler recurses only within a lambda, so deep code is wrapped in one every this many
  // levels.
  static constexpr std::uint32_t nesting_per_lambda = 80;

  static tree expression_step(expander& x, syntax code, word name);
  static tree body_step(expander& x, syntax forms, word detail);

  word finish(node& whole);
  void begin(const task& started, context place);
  void schedule();
  void recycle(task& finished);
  task& make_task(expansion_step step, syntax code, word within, word detail);
  void attach(tree part, const node& parent, std::size_t index);
  const special_form* expand_macros(bool once = false);
  INLAY_COLD bool passes_over(word meaning, word keyword);
  word expand_host_macro(const macro& used);
  tree expand_form(const special_form* row);
  tree expand_reference(syntax name, word within);
  tree expand_body(syntax forms);
  node& with_definitions(tree last);
  INLAY_COLD std::string doubt_about_operator();

  // early_evaluation.inl
  INLAY_COLD void note_script_definition(const special_form& row);
  INLAY_COLD pair& early_entry(const cell& shared);
  INLAY_COLD void fill_early_copy(const pair& entry);
  INLAY_COLD void use_early_copies(const node& code);

  // survey.inl. A survey takes an expander of its own.
  enum class survey : std::uint8_t { none, expansion, program };
  // Of the job's spliced forms, up to the task `end`.
  INLAY_COLD void survey_expansion(word end);
  // Of `first` and all that is left of its text.
  INLAY_COLD void survey_program(const task& first);
  bool ends_imports();
  void start_survey(survey kind, std::size_t most_forms);
  void end_survey();
  bool survey_form(const task& first);
  bool survey_definition(const special_form& row);
  word use_keyword(word name);
  void assume(word name, word keyword);
  void keep_expansion(word written, word used, syntax result);

  job* job_;
  syntax form_;
  word scope_;
  word name_hint_ = false_word;
  const special_form* row_ = nullptr;
  context context_ = context::expression;
  std::uint32_t depth_ = 0;
  std::uint32_t splice_depth_ = 0;  // of this form among the `begin` forms that it came out of
  bool is_unsurveyed_ = false;      // a macro has made this form, and no survey has seen it
  survey survey_ = survey::none;
  bool keeps_expansions_ = false;
  std::size_t forms_to_survey_ = 0;

  root current_;      // the task under way
  root rewritten_;    // form_, across a safe point
  root waiting_;      // tasks, in order
  root fresh_;        // those that the current one has made, last first
  root body_forms_;   // what is left of the body that is being scanned
  root definitions_;  // its variables and values so far, last first
  root proper_list_;  // see `apply_rules`
  root assumed_;      // in a survey: a table from cells to the keywords that they will be, or #f
};

}  // namespace inlay::detail
