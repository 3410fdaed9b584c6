// `let` and its kin.
#pragma once

#include "inlay/detail/evaluator/forms/handlers.hpp"
#include "inlay/detail/memory/list.hpp"

namespace inlay::detail::forms {

INLAY_INLINE short_list<binding_pair> binding_pairs(expander& x, syntax written) {
  short_list<binding_pair> pairs;
  for (const syntax& each : x.list(written, "a list of bindings")) {
    const syntax_list parts = x.list(each, "a binding of two parts", 2, 2);
    pairs.push_back({parts[0], parts[1]});
  }
  return pairs;
}

inline tree initial_value(expander& x, const binding_pair& each, word within) {
  return x.expression(each.value, within, base_name(x.identifier(each.name)));
}

INLAY_INLINE tree expand_named_let(expander& x, syntax_span operands) {
  if (operands.size() < 3) return x.expected("a name, bindings and a body", x.form());
  scope& named = x.new_scope();
  variable& procedure = x.bind(named, operands[0]);
  ++procedure.references;
  formals parameters;
  word_list call = {procedure};
  list_builder source_names(x.vm);
  for (const binding_pair& each : binding_pairs(x, operands[1])) {
    parameters.names.push_back(each.name);
    source_names.add(each.name.datum);
    call.push_back(initial_value(x, each, x.current_scope()));
  }
  const word source_form = x.vm.cons(source_names.finish(), cdr(cdr(cdr(x.form().datum))));
  const tree lambda =
      make_lambda(x, parameters, operands.subspan(2), named, procedure.name, source_form);
  return x.make(node_kind::letrec, {procedure, lambda, x.make(node_kind::call, call)});
}

INLAY_INLINE tree expand_let(expander& x, syntax_span operands) {
  if (is_identifier(operands[0].datum)) return expand_named_let(x, operands);
  scope& inner = x.new_scope();
  word_list parts;
  for (const binding_pair& each : binding_pairs(x, operands[0])) {
    parts.append({x.bind(inner, each.name), initial_value(x, each, x.current_scope())});
  }
  parts.push_back(x.body(operands.subspan(1), inner));
  return x.make(node_kind::let, parts);
}

INLAY_INLINE tree expand_let_star(expander& x, syntax_span operands) {
  word within = x.current_scope();
  word_list parts;
  for (const binding_pair& each : binding_pairs(x, operands[0])) {
    const tree value = initial_value(x, each, within);
    within = scope::inside(x.vm, within);
    parts.append({x.bind(within.as<scope>(), each.name), value});
  }
  parts.push_back(x.body(operands.subspan(1), within));
  return x.make(node_kind::let_in_turn, parts);
}

// Re-entering a computed value of a `letrec` assigns all its variables again. For a lambda or a
// constant, which is bound before the others are computed, that shows only if the script assigns
// the variable. This step runs when all of `letrec` is expanded, and so that is known.
INLAY_COLD INLAY_INLINE tree restore_simple_values(expander& x, syntax /*code*/, word letrec) {
  const std::span<const word> before = as_words(letrec.as<node>().operands());
  word_list saves;
  word_list restores;
  std::size_t end = 0;
  for (; before[end].as<variable>().name != false_word; end += 2) {
    if (!before[end].as<variable>().has(variable::assigned)) continue;
    const word saved = x.temporary();
    saves.append({saved, before[end]});
    restores.append({false_word, x.assignment(before[end], saved)});
  }
  if (saves.empty()) return letrec;
  word_list parts;
  parts.append(before.first(end));
  parts.append(saves);
  parts.append(before.subspan(end, before.size() - 1 - end));
  parts.append(restores);
  parts.push_back(before.back());
  return x.make(node_kind::letrec, parts);
}

// Unless they go `in_turn`, the values other than lambdas are all computed before any is assigned.
INLAY_INLINE tree recursive_bindings(expander& x, syntax_span operands, bool in_turn) {
  const short_list<binding_pair> pairs = binding_pairs(x, operands[0]);
  scope& inner = x.new_scope();
  word_list variables;
  for (const binding_pair& each : pairs) variables.push_back(x.bind(inner, each.name));
  word_list parts;
  word_list computations;
  word_list assignments;
  for (std::size_t index = 0; index < pairs.size(); ++index) {
    const word written = pairs[index].value.datum;
    const tree value = initial_value(x, pairs[index], inner);
    const bool is_simple =
        written.is<pair>() ? x.means(car(written), "lambda", inner) : !is_identifier(written);
    if (in_turn || is_simple) {
      parts.append({variables[index], value});
      continue;
    }
    // A continuation may assign it a second time.
    variables[index].as<variable>().mark_as(variable::early);
    const word computed = x.temporary();
    computations.append({computed, value});
    assignments.append({variables[index], computed});
  }
  const bool is_mixed = !parts.empty() && !computations.empty();
  parts.append(computations);
  parts.append(assignments);
  parts.push_back(x.body(operands.subspan(1), inner));
  const tree whole = x.make(node_kind::letrec, parts);
  return is_mixed ? x.later(restore_simple_values, x.form(), x.current_scope(), whole) : whole;
}

INLAY_INLINE tree expand_letrec(expander& x, syntax_span operands) {
  return recursive_bindings(x, operands, false);
}

INLAY_INLINE tree expand_letrec_star(expander& x, syntax_span operands) {
  return recursive_bindings(x, operands, true);
}

INLAY_INLINE tree receive_values(expander& x, const formals& parameters, tree producer) {
  const std::size_t required = parameters.names.size() - (parameters.has_rest ? 1 : 0);
  return x.call("%receive", {producer, word::fixnum(required), word::boolean(parameters.has_rest),
                             x.vm.intern(x.form_name())});
}

INLAY_COLD INLAY_INLINE tree value_bindings(expander& x, syntax_span operands, bool in_turn) {
  word within = x.current_scope();
  word_list parts;
  word_list fetches;
  for (const binding_pair& each : binding_pairs(x, operands[0])) {
    const formals names = formals::of(x, each.name);
    const word all = x.temporary();
    const tree producer = x.expression(each.value, in_turn ? within : x.current_scope());
    const std::size_t count = names.names.size();
    const bool fits_registers = !names.has_rest && count <= most_received;
    parts.append({all, fits_registers ? x.make(node_kind::receive, {producer, word::fixnum(count),
                                                                    x.vm.intern(x.form_name())})
                                      : receive_values(x, names, producer)});
    if (in_turn || within == x.current_scope()) within = scope::inside(x.vm, within);
    word_list& added = in_turn ? parts : fetches;
    for (std::size_t index = 0; index < count; ++index) {
      const word_list part = {all, word::fixnum(index)};
      added.append(
          {x.bind(within.as<scope>(), names.names[index]),
           fits_registers ? x.make(node_kind::received, part) : x.call("vector-ref", part)});
    }
  }
  parts.append(fetches);
  parts.push_back(x.body(operands.subspan(1), within));
  return x.make(node_kind::let_in_turn, parts);
}

INLAY_INLINE tree expand_let_values(expander& x, syntax_span operands) {
  return value_bindings(x, operands, false);
}

INLAY_INLINE tree expand_let_star_values(expander& x, syntax_span operands) {
  return value_bindings(x, operands, true);
}

}  // namespace inlay::detail::forms
