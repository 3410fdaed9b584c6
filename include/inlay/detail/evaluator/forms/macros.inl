// The forms that define macros, and those that only macros have a use for.
#pragma once

#include <string>

#include "inlay/detail/evaluator/forms/handlers.hpp"
#include "inlay/detail/evaluator/syntax_rules.hpp"
#include "inlay/detail/text/location.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/strings.hpp"

namespace inlay::detail::forms {

INLAY_INLINE tree expand_define_syntax(expander& x, syntax_span operands) {
  if (!x.require_definition_context()) return failure;
  const task* known = x.take_expansion(operands[1].datum, false_word);
  const word keyword =
      known != nullptr ? word(known->datum) : make_transformer(x, operands[1], x.current_scope());
  if (x.failed()) return failure;
  if (x.place() == context::body) {
    x.bind_keyword(x.current_scope().as<scope>(), operands[0], keyword);
  } else if (const word global = x.declare(operands[0]); global.as<cell>().is_own_constant()) {
    x.reject(operands[0].where, describe(x.vm, operands[0].datum) + " is a constant");
  } else if (!x.failed()) {
    x.vm.define(global.as<cell>(), absent, keyword);
  }
  return expander::defined;
}

INLAY_INLINE tree local_macros(expander& x, syntax_span operands, bool recursive) {
  scope& inner = x.new_scope();
  for (const binding_pair& each : binding_pairs(x, operands[0])) {
    x.bind_keyword(inner, each.name,
                   make_transformer(x, each.value, recursive ? word(inner) : x.current_scope()));
    if (x.failed()) return failure;
  }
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
