// The forms that hand code, as a procedure, to a built-in that runs it in some special way.
#pragma once

#include "inlay/detail/evaluator/forms/handlers.hpp"

namespace inlay::detail::forms {

INLAY_INLINE tree expand_catch(expander& x, syntax_span operands) {
  const tree outcome = x.call("%call-catching", {x.thunk(x.sequence(operands)), false_word});
  return x.call("pair?", {x.call("%end-catching", {outcome})});
}

INLAY_INLINE tree expand_guard(expander& x, syntax_span operands) {
  const syntax_list head = x.list(operands[0], "(var clause ...)", 1);
  const word outcome = x.temporary();
  const word caught = x.temporary();  // the raised object, and the way back to the raise
  scope& inner = x.new_scope();
  const word name = x.bind(inner, head[0]);
  tree decline = x.make(node_kind::call, {x.call("cdr", {caught})});
  const tree choice = choose_clause(x, syntax_span(head).subspan(1), inner, decline);
  const tree body = x.thunk(x.body(operands.subspan(1), x.current_scope()));
  return x.make(
      node_kind::let_in_turn,
      {outcome, x.call("%call-catching", {body, word::boolean(decline != absent)}), caught,
       x.call("%end-catching", {outcome}),
       x.make(node_kind::conditional,
              {caught, x.make(node_kind::let, {name, x.call("car", {caught}), choice}), outcome})});
}

INLAY_INLINE tree expand_fluid_let(expander& x, syntax_span operands) {
  word_list places;
  word_list values;
  for (const binding_pair& each : binding_pairs(x, operands[0])) {
    const word target = x.assignable(each.name);
    if (target.is<variable>()) target.as<variable>().mark_as(variable::fluid);
    places.push_back(target.is<variable>() ? x.make(node_kind::box_of, {target}) : target);
    values.push_back(x.expression(each.value));
  }
  return x.call("%with-fluids", {x.call("vector", places), x.call("vector", values),
                                 x.thunk(x.body(operands.subspan(1), x.current_scope()))});
}

INLAY_INLINE tree expand_parameterize(expander& x, syntax_span operands) {
  word_list given;
  for (const binding_pair& each : binding_pairs(x, operands[0])) {
    given.append({x.expression(each.name), x.expression(each.value)});
  }
  return x.call("%parameterize",
                {x.call("list", given), x.thunk(x.body(operands.subspan(1), x.current_scope()))});
}

INLAY_INLINE tree expand_delay(expander& x, syntax_span operands) {
  return x.call("%make-lazy", {x.thunk(x.call("%make-ready", {x.expression(operands[0])}))});
}

INLAY_INLINE tree expand_delay_force(expander& x, syntax_span operands) {
  return x.call("%make-lazy", {x.thunk(x.expression(operands[0]))});
}

}  // namespace inlay::detail::forms
