// Quoting, procedures, sequences and assignment.
#pragma once

#include "inlay/detail/evaluator/forms/handlers.hpp"
#include "inlay/detail/evaluator/job.hpp"
#include "inlay/detail/memory/list.hpp"

namespace inlay::detail::forms {

INLAY_INLINE tree expand_quote(expander& x, syntax_span operands) {
  return x.quoted(operands[0].datum);
}

INLAY_INLINE tree make_lambda(expander& x, const formals& parameters, syntax_span body, word within,
                              word name, word source_form) {
  scope& inner = scope::inside(x.vm, within);
  word_list variables;
  for (const syntax& each : parameters.names) variables.push_back(x.bind(inner, each));
  return x.lambda(variables, x.body(body, inner), parameters.has_rest ? function::has_rest : 0,
                  name, source_form);
}

INLAY_INLINE tree expand_lambda(expander& x, syntax_span operands) {
  return make_lambda(x, formals::of(x, operands[0]), operands.subspan(1), x.current_scope(),
                     x.name_hint(), cdr(x.form().datum));
}

INLAY_INLINE tree expand_case_lambda(expander& x, syntax_span operands) {
  word_list given = {x.name_hint(), cdr(x.form().datum)};
  for (const syntax& clause : operands) {
    const syntax_list parts = x.list(clause, "a clause (formals body ...)", 2);
    given.push_back(make_lambda(x, formals::of(x, parts[0]), syntax_span(parts).subspan(1),
                                x.current_scope(), x.name_hint(), clause.datum));
  }
  return x.call("%make-case-lambda", given);
}

INLAY_INLINE tree expand_begin(expander& x, syntax_span operands) {
  return x.place() == context::library ? add_to_library(x, operands) : x.splice(operands);
}

// Nothing is assigned until the list has proved to fit and every variable to be assignable.
INLAY_INLINE tree assign_each(expander& x, syntax names, syntax value) {
  word_list unpack = {x.expression(value), unspecified};
  word_list steps;
  word_list assignments;
  for (const syntax& name : x.list(names, "a name or a list of names")) {
    const word target = x.assignable(name);
    if (target.is<cell>()) steps.push_back(x.call("%require-assignable", {target}));
    unpack.push_back(x.temporary());
    assignments.push_back(x.assignment(target, unpack.back()));
  }
  steps.append(assignments);
  steps.push_back(unspecified);
  unpack[1] = x.make(node_kind::sequence, steps);
  return x.make(node_kind::unpack, unpack);
}

INLAY_INLINE tree expand_set(expander& x, syntax_span operands) {
  if (!is_identifier(operands[0].datum)) return assign_each(x, operands[0], operands[1]);
  const word target = x.assignable(operands[0]);
  return x.assignment(target,
                      x.expression(operands[1], x.current_scope(), base_name(operands[0].datum)));
}

}  // namespace inlay::detail::forms
