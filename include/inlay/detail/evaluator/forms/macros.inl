// The forms that define macros, and those that only macros have a use for.
#pragma once

#include <string>

#include "inlay/detail/evaluator/computed_macros.hpp"
#include "inlay/detail/evaluator/forms/handlers.hpp"
#include "inlay/detail/evaluator/syntax_rules.hpp"
#include "inlay/detail/text/location.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/strings.hpp"

namespace inlay::detail::forms {

// Keeps `part` alive while a transformer is evaluated. `kept` holds a list.
INLAY_INLINE void keep_alive(expander& x, root& kept, syntax part) {
  kept.set(x.vm.cons(part.datum, x.vm.cons(part.where.origin, kept.get())));
}

INLAY_INLINE tree define_keyword(expander& x, syntax name, word keyword) {
  if (x.failed()) return failure;
  if (x.place() == context::body) {
    x.bind_keyword(x.current_scope().as<scope>(), name, keyword);
  } else if (const word global = x.declare(name); global.as<cell>().is_own_constant()) {
    x.reject(name.where, describe(x.vm, name.datum) + " is a constant");
  } else if (!x.failed()) {
    x.vm.define(global.as<cell>(), absent, keyword);
  }
  return expander::defined;
}

INLAY_INLINE tree expand_define_syntax(expander& x, syntax_span operands) {
  if (!x.require_definition_context()) return failure;
  root kept(x.vm, empty_list);
  keep_alive(x, kept, operands[0]);
  const task* known = x.take_expansion(operands[1].datum, false_word);
  return define_keyword(
      x, operands[0],
      known != nullptr ? word(known->datum) : make_transformer(x, operands[1], x.current_scope()));
}

// With no `formals`, `body` is the one expression that gives the procedure.
INLAY_COLD INLAY_INLINE tree define_unhygienic(expander& x, syntax name, const syntax* formals,
                                               syntax_span body) {
  const word plain = base_name(x.identifier(name));
  if (!x.require_definition_context() || x.failed()) return failure;
  root kept(x.vm, empty_list);
  keep_alive(x, kept, name);
  return define_keyword(x, name,
                        formals != nullptr ? make_destructuring_macro(x, plain, *formals, body)
                                           : make_computed_macro(x, body[0], x.current_scope(),
                                                                 macro::unhygienic, plain));
}

INLAY_INLINE tree expand_define_macro(expander& x, syntax_span operands) {
  const syntax target = operands[0];
  if (!target.datum.is<pair>()) {
    if (operands.size() != 2) return x.expected("a name and one procedure", x.form());
    return define_unhygienic(x, target, nullptr, operands.subspan(1));
  }
  const syntax formals = {cdr(target.datum), target.where};
  return define_unhygienic(x, {car(target.datum), position_of_car(target.datum, target.where)},
                           &formals, operands.subspan(1));
}

INLAY_INLINE tree expand_defmacro(expander& x, syntax_span operands) {
  return define_unhygienic(x, operands[0], &operands[1], operands.subspan(2));
}

INLAY_INLINE tree local_macros(expander& x, syntax_span operands, bool recursive) {
  scope& inner = x.new_scope();
  inner.mark_as(scope::incomplete);
  const short_list<binding_pair> pairs = binding_pairs(x, operands[0]);
  root kept(x.vm, x.vm.list({inner}));
  for (const syntax& each : operands) keep_alive(x, kept, each);
  for (const binding_pair& each : pairs) {
    keep_alive(x, kept, each.name);
    keep_alive(x, kept, each.value);
  }
  for (const binding_pair& each : pairs) {
    x.bind_keyword(inner, each.name,
                   make_transformer(x, each.value, recursive ? word(inner) : x.current_scope()));
    if (x.failed()) return failure;
  }
  inner.unmark(scope::incomplete);
  return x.body(operands.subspan(1), inner);
}

INLAY_INLINE tree expand_let_syntax(expander& x, syntax_span operands) {
  return local_macros(x, operands, false);
}

INLAY_INLINE tree expand_letrec_syntax(expander& x, syntax_span operands) {
  return local_macros(x, operands, true);
}

INLAY_INLINE tree expand_syntax_error(expander& x, syntax_span operands) {
  if (!operands[0].datum.is<string>()) return x.expected("a string", operands[0]);
  std::string message = to_utf8(operands[0].datum.as<string>());
  constexpr std::size_t longest = 2000;
  for (const syntax& each : operands.subspan(1)) {
    if (message.size() > longest) return x.raise(x.form().where, message + " ...");
    message.append(" ").append(describe(x.vm, each.datum));
  }
  return x.raise(x.form().where, message);
}

// (file . line), for a test framework.
INLAY_INLINE tree expand_source_position(expander& x, syntax_span /*operands*/) {
  const position where = x.form().where;
  if (!where.known()) return x.vm.cons(false_word, false_word);
  x.vm.owe(where.offset / 256);
  return x.vm.cons(make_string(x.vm, where.origin.as<source>().name()),
                   word::fixnum(locate(where).line));
}

INLAY_INLINE tree expand_misplaced(expander& x, syntax_span /*operands*/) {
  return x.reject(x.form().where, "it has a meaning only as a part of another form");
}

}  // namespace inlay::detail::forms
