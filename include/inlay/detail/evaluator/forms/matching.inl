// `match` and its kin. patterns.hpp turns their patterns into tests.
#pragma once

#include "inlay/detail/evaluator/forms/handlers.hpp"
#include "inlay/detail/evaluator/forms/patterns.hpp"
#include "inlay/detail/memory/list.hpp"

namespace inlay::detail::forms {

// `clauses` is a list that no script can reach, and `subject` is a variable.
INLAY_COLD INLAY_INLINE tree match_clauses(expander& x, syntax clauses, word subject) {
  pattern_compiler patterns(x);
  word_list arms;
  for (word rest = clauses.datum; rest != empty_list && !x.failed(); rest = cdr(rest)) {
    const syntax clause = {car(rest), position_of(car(rest), clauses.where)};
    const syntax_list parts = x.list(clause, "a clause (pattern body ...)", 2);
    const bool may_give_up = is_spelt(operator_of(parts[1].datum), "=>");
    if (may_give_up && parts.size() == 2) return x.expected("a body after (=> name)", clause);
    scope& outer = x.new_scope();
    const word next =
        may_give_up ? word(x.bind(outer, x.list(parts[1], "(=> name)", 2, 2)[1])) : false_word;
    const tree test = patterns.compile(parts[0], subject, x.current_scope());
    scope& inner = scope::inside(x.vm, outer);
    word_list bindings;
    patterns.bind_variables(inner, bindings);
    bindings.push_back(x.body(syntax_span(parts).subspan(may_give_up ? 2 : 1), inner));
    const tree body = bindings.size() == 1 ? bindings[0] : x.make(node_kind::let, bindings);
    if (!may_give_up) {
      arms.append({test, body});
      continue;
    }
    // The other clauses become a procedure, which is a mere jump if all its calls are tail calls.
    ++next.as<variable>().references;
    const tree others =
        x.later(match_clauses, {cdr(rest), clauses.where}, x.current_scope(), subject);
    arms.push_back(
        x.make(node_kind::letrec,
               {next, x.lambda({}, others, function::implicit, next.as<variable>().name),
                x.make(node_kind::conditional, {test, body, x.make(node_kind::call, {next})})}));
    break;
  }
  if (arms.size() % 2 == 0)
    arms.push_back(x.call("%no-match", {x.vm.intern(x.form_name()), subject}));
  return patterns.finish(arms.size() == 1 ? arms[0] : x.make(node_kind::conditional, arms));
}

INLAY_COLD INLAY_INLINE syntax own_list(expander& x, syntax_span clauses) {
  list_builder all(x.vm);
  for (const syntax& each : clauses) all.add(each.datum);
  return {all.finish(), x.form().where};
}

INLAY_INLINE tree expand_match(expander& x, syntax_span operands) {
  const word subject = x.temporary();
  const tree value = x.expression(operands[0]);
  return x.make(node_kind::let,
                {subject, value, match_clauses(x, own_list(x, operands.subspan(1)), subject)});
}

INLAY_COLD INLAY_INLINE tree matching_lambda(expander& x, syntax_span operands, bool takes_all) {
  const word name = x.vm.intern(takes_all ? "arguments" : "value");
  const word subject = x.vm.make<variable>(name);
  const word as_match = x.vm.cons(x.vm.intern("match"), x.vm.cons(name, cdr(x.form().datum)));
  return x.lambda({&subject, 1}, match_clauses(x, own_list(x, operands), subject),
                  takes_all ? function::has_rest : 0, x.name_hint(),
                  x.vm.list({takes_all ? name : x.vm.list({name}), as_match}));
}

INLAY_INLINE tree expand_match_lambda(expander& x, syntax_span operands) {
  return matching_lambda(x, operands, false);
}

INLAY_INLINE tree expand_match_lambda_star(expander& x, syntax_span operands) {
  return matching_lambda(x, operands, true);
}

// Adds to `parts`, the operands of a `letrec` node, what matches the variable `subject` and binds
// the pattern's variables in `inner`.
INLAY_COLD INLAY_INLINE void match_or_raise(expander& x, pattern_compiler& patterns, syntax pattern,
                                            word subject, word within, scope& inner,
                                            word_list& parts) {
  const tree test = patterns.compile(pattern, subject, within);
  const tree complaint =
      x.call("%no-match", {x.vm.intern(x.form_name()), subject, x.quoted(pattern.datum)});
  parts.append({false_word, x.make(node_kind::conditional, {test, unspecified, complaint})});
  patterns.bind_variables(inner, parts);
}

INLAY_INLINE tree expand_match_let(expander& x, syntax_span operands) {
  const bool is_named = is_identifier(operands[0].datum);
  if (is_named && operands.size() < 3) return x.expected("a name, bindings and a body", x.form());
  scope& named = x.new_scope();
  const word procedure = is_named ? word(x.bind(named, operands[0])) : false_word;
  if (is_named) operands = operands.subspan(1);
  scope& inner = scope::inside(x.vm, named);
  pattern_compiler patterns(x);
  word_list subjects;
  word_list start;  // the operands of the first call, or else of a `let`
  word_list parts;
  if (is_named) start.push_back(procedure);
  for (const binding_pair& each : binding_pairs(x, operands[0])) {
    subjects.push_back(x.vm.make<variable>(x.vm.intern("value")));
    if (!is_named) start.push_back(subjects.back());
    start.push_back(x.expression(each.value));
    match_or_raise(x, patterns, each.name, subjects.back(), named, inner, parts);
  }
  parts.push_back(x.body(operands.subspan(1), inner));
  const tree code = patterns.finish(x.make(node_kind::letrec, parts));
  if (!is_named) {
    start.push_back(code);
    return x.make(node_kind::let, start);
  }
  ++procedure.as<variable>().references;
  return x.make(node_kind::letrec,
                {procedure, x.lambda(subjects, code, 0, procedure.as<variable>().name),
                 x.make(node_kind::call, start)});
}

INLAY_COLD INLAY_INLINE tree match_in_turn(expander& x, syntax_span operands, bool recursive) {
  const short_list<binding_pair> pairs = binding_pairs(x, operands[0]);
  pattern_compiler patterns(x);
  word within = x.new_scope();
  word_list parts;
  short_list<std::size_t> places;  // of the values in `parts`
  word_list scopes;
  for (const binding_pair& each : pairs) {
    const word subject = x.temporary();
    parts.append({subject, unspecified});
    places.push_back(parts.size() - 1);
    scopes.push_back(within);
    if (!recursive) within = scope::inside(x.vm, within);
    match_or_raise(x, patterns, each.name, subject, scopes.back(), within.as<scope>(), parts);
  }
  // The values come last, since in `match-letrec` they see the variables of every pattern.
  for (std::size_t index = 0; index < pairs.size(); ++index)
    parts[places[index]] = x.expression(pairs[index].value, scopes[index]);
  parts.push_back(x.body(operands.subspan(1), within));
  return patterns.finish(x.make(node_kind::letrec, parts));
}

INLAY_INLINE tree expand_match_let_star(expander& x, syntax_span operands) {
  return match_in_turn(x, operands, false);
}

INLAY_INLINE tree expand_match_letrec(expander& x, syntax_span operands) {
  return match_in_turn(x, operands, true);
}

}  // namespace inlay::detail::forms
