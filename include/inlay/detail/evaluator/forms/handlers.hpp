// The handlers of the special forms, and the few pieces that several of them share.
#pragma once

#include "inlay/detail/evaluator/expander.hpp"

namespace inlay::detail::forms {

// core.inl
INLAY_INLINE tree expand_quote(expander& x, syntax_span operands);
INLAY_INLINE tree expand_lambda(expander& x, syntax_span operands);
INLAY_INLINE tree expand_case_lambda(expander& x, syntax_span operands);
INLAY_INLINE tree expand_begin(expander& x, syntax_span operands);
INLAY_INLINE tree expand_set(expander& x, syntax_span operands);

// definitions.inl
INLAY_INLINE tree expand_define(expander& x, syntax_span operands);
INLAY_COLD INLAY_INLINE tree expand_define_values(expander& x, syntax_span operands);
INLAY_COLD INLAY_INLINE tree expand_define_record_type(expander& x, syntax_span operands);
INLAY_INLINE tree expand_defvar(expander& x, syntax_span operands);
INLAY_INLINE tree expand_defconst(expander& x, syntax_span operands);
INLAY_INLINE tree expand_is_defined(expander& x, syntax_span operands);

// bindings.inl
INLAY_INLINE tree expand_let(expander& x, syntax_span operands);
INLAY_INLINE tree expand_let_star(expander& x, syntax_span operands);
INLAY_INLINE tree expand_letrec(expander& x, syntax_span operands);
INLAY_INLINE tree expand_letrec_star(expander& x, syntax_span operands);
INLAY_INLINE tree expand_let_values(expander& x, syntax_span operands);
INLAY_INLINE tree expand_let_star_values(expander& x, syntax_span operands);

// conditionals.inl
INLAY_INLINE tree expand_if(expander& x, syntax_span operands);
INLAY_INLINE tree expand_when(expander& x, syntax_span operands);
INLAY_INLINE tree expand_unless(expander& x, syntax_span operands);
INLAY_INLINE tree expand_and(expander& x, syntax_span operands);
INLAY_INLINE tree expand_or(expander& x, syntax_span operands);
INLAY_INLINE tree expand_cond(expander& x, syntax_span operands);
INLAY_INLINE tree expand_case(expander& x, syntax_span operands);
INLAY_INLINE tree expand_qase(expander& x, syntax_span operands);
INLAY_INLINE tree expand_select(expander& x, syntax_span operands);

// loops.inl
INLAY_INLINE tree expand_do(expander& x, syntax_span operands);
INLAY_INLINE tree expand_for(expander& x, syntax_span operands);
INLAY_INLINE tree expand_dotimes(expander& x, syntax_span operands);
INLAY_INLINE tree expand_while(expander& x, syntax_span operands);
INLAY_INLINE tree expand_until(expander& x, syntax_span operands);
INLAY_INLINE tree expand_break(expander& x, syntax_span operands);
INLAY_INLINE tree expand_carry(expander& x, syntax_span operands);
INLAY_INLINE tree expand_cry(expander& x, syntax_span operands);

// control.inl
INLAY_INLINE tree expand_catch(expander& x, syntax_span operands);
INLAY_INLINE tree expand_guard(expander& x, syntax_span operands);
INLAY_INLINE tree expand_fluid_let(expander& x, syntax_span operands);
INLAY_INLINE tree expand_parameterize(expander& x, syntax_span operands);
INLAY_INLINE tree expand_delay(expander& x, syntax_span operands);
INLAY_INLINE tree expand_delay_force(expander& x, syntax_span operands);

// quasiquote.inl
INLAY_INLINE tree expand_quasiquote(expander& x, syntax_span operands);

// macros.inl
INLAY_INLINE tree expand_define_syntax(expander& x, syntax_span operands);
INLAY_COLD INLAY_INLINE tree expand_define_macro(expander& x, syntax_span operands);
INLAY_COLD INLAY_INLINE tree expand_defmacro(expander& x, syntax_span operands);
INLAY_INLINE tree expand_let_syntax(expander& x, syntax_span operands);
INLAY_INLINE tree expand_letrec_syntax(expander& x, syntax_span operands);
INLAY_INLINE tree expand_syntax_error(expander& x, syntax_span operands);
INLAY_INLINE tree expand_source_position(expander& x, syntax_span operands);
INLAY_INLINE tree expand_misplaced(expander& x, syntax_span operands);

// matching.inl
INLAY_COLD INLAY_INLINE tree expand_match(expander& x, syntax_span operands);
INLAY_COLD INLAY_INLINE tree expand_match_lambda(expander& x, syntax_span operands);
INLAY_COLD INLAY_INLINE tree expand_match_lambda_star(expander& x, syntax_span operands);
INLAY_COLD INLAY_INLINE tree expand_match_let(expander& x, syntax_span operands);
INLAY_COLD INLAY_INLINE tree expand_match_let_star(expander& x, syntax_span operands);
INLAY_COLD INLAY_INLINE tree expand_match_letrec(expander& x, syntax_span operands);

// modules.inl and import.inl
INLAY_COLD INLAY_INLINE tree expand_define_library(expander& x, syntax_span operands);
INLAY_COLD INLAY_INLINE tree expand_import(expander& x, syntax_span operands);
INLAY_COLD INLAY_INLINE tree expand_export(expander& x, syntax_span operands);
INLAY_COLD INLAY_INLINE tree expand_include(expander& x, syntax_span operands);
INLAY_COLD INLAY_INLINE tree expand_include_ci(expander& x, syntax_span operands);
INLAY_COLD INLAY_INLINE tree expand_include_declarations(expander& x, syntax_span operands);
INLAY_COLD INLAY_INLINE tree expand_cond_expand(expander& x, syntax_span operands);

// A parameter list such as (a b . rest), whose last name is the rest if there is one.
struct formals {
  syntax_list names;
  bool has_rest = false;

  static formals of(expander& x, syntax written) {
    syntax tail;
    formals parsed{x.list_and_tail(written, tail)};
    parsed.has_rest = tail.datum != empty_list;
    if (parsed.has_rest) parsed.names.push_back(tail);
    return parsed;
  }
};

// One (name value) of a `let` or its kin.
struct binding_pair {
  syntax name;
  syntax value;
};
INLAY_INLINE short_list<binding_pair> binding_pairs(expander& x, syntax written);

// `source_form` is what `procedure-body` shows, from the parameter list on.
INLAY_INLINE tree make_lambda(expander& x, const formals& parameters, syntax_span body, word within,
                              word name, word source_form);

// A vector of what `producer` returns, with an element for each of `parameters`.
INLAY_INLINE tree receive_values(expander& x, const formals& parameters, tree producer);

// The clauses of a `cond`. `otherwise` is the result if none is chosen; it becomes `absent` if
// there is an else clause.
INLAY_INLINE tree choose_clause(expander& x, syntax_span clauses, word within, tree& otherwise);

// Adds `forms` to the body of the library whose declaration is being expanded.
INLAY_INLINE tree add_to_library(expander& x, syntax_span forms);

// The environment that an `import` here would add to.
INLAY_INLINE top_level& importer_here(expander& x);

// The name of the library that `written` stands for.
INLAY_INLINE symbol& library_name(expander& x, syntax written);

}  // namespace inlay::detail::forms
