// The forms that define variables and record types.
#pragma once

#include <vector>

#include "inlay/detail/evaluator/forms/handlers.hpp"
#include "inlay/detail/evaluator/job.hpp"
#include "inlay/detail/evaluator/value_positions.hpp"
#include "inlay/detail/text/printer.hpp"

namespace inlay::detail::forms {

// In a body, a `define` joins the body's other definitions. At top level it is a tree of its own.
INLAY_INLINE tree finish_define(expander& x, word declared, tree value) {
  cell* global = declared.try_as<cell>();
  if (global == nullptr) {
    x.define(declared, value);
    return expander::defined;
  }
  const tree call = x.global_definition(*global, value);
  call.as<node>().mark_as(node::global_definition);
  return call;
}

INLAY_INLINE tree expand_define(expander& x, syntax_span operands) {
  const syntax target = operands[0];
  if (!target.datum.is<pair>()) {
    if (operands.size() != 2) return x.expected("a name and one expression", x.form());
    const word declared = x.declare(target, operands[1].where);
    return finish_define(
        x, declared, x.expression(operands[1], x.current_scope(), base_name(x.identifier(target))));
  }
  if (operands.size() < 2) return x.expected("a body after the parameters", x.form());
  const syntax name = {car(target.datum), position_of_car(target.datum, target.where)};
  const word declared = x.declare(name);
  return finish_define(
      x, declared,
      make_lambda(x, formals::of(x, {cdr(target.datum), target.where}), operands.subspan(1),
                  x.current_scope(), base_name(x.identifier(name)),
                  x.vm.cons(cdr(target.datum), cdr(cdr(x.form().datum)))));
}

INLAY_INLINE tree expand_define_values(expander& x, syntax_span operands) {
  const formals names = formals::of(x, operands[0]);
  const word all = x.temporary();
  word_list declared;
  for (const syntax& name : names.names) declared.push_back(x.declare(name));
  if (!x.require_definition_context()) return failure;
  x.define(all, receive_values(x, names, x.expression(operands[1])));
  for (std::size_t index = 0; index < declared.size(); ++index) {
    x.define(declared[index], x.call("vector-ref", {all, word::fixnum(index)}));
  }
  return expander::defined;
}

// The indices of the fields that a constructor takes. A bare name takes them all.
INLAY_INLINE word constructor_fields(expander& x, syntax constructor,
                                     const identity_table& indices) {
  word_list filled;
  if (!constructor.datum.is<pair>()) {
    while (filled.size() < indices.count) filled.push_back(word::fixnum(filled.size()));
    return x.vm.vector_of(filled);
  }
  const syntax_list parts = x.list(constructor, "(constructor field ...)", 1);
  short_list<bool> taken(indices.count, false);
  for (const syntax& field : syntax_span(parts).subspan(1)) {
    const word index = indices.find(x.identifier(field));
    if (index == absent) return x.expected("one of the fields", field);
    if (taken[static_cast<std::size_t>(index.as_fixnum())])
      return x.expected("each field only once", field);
    taken[static_cast<std::size_t>(index.as_fixnum())] = true;
    filled.push_back(index);
  }
  return x.vm.vector_of(filled);
}

INLAY_INLINE tree expand_define_record_type(expander& x, syntax_span operands) {
  std::vector<syntax_list> fields;
  word_list field_names;
  identity_table& indices = identity_table::make(x.vm);
  for (const syntax& each : operands.subspan(3)) {
    fields.push_back(is_identifier(each.datum) ? syntax_list{each}
                                               : x.list(each, "(field accessor [modifier])", 1, 3));
    const word name = x.identifier(fields.back()[0]);
    if (indices.find(name) != absent) return x.expected("each field only once", fields.back()[0]);
    indices.put(x.vm, name, word::fixnum(field_names.size()));
    field_names.push_back(base_name(name));
  }
  if (fields.size() > largest_frame) return x.reject(x.form().where, "too many fields");

  const syntax constructor = operands[1];
  const syntax constructor_name = {
      constructor.datum.is<pair>() ? car(constructor.datum) : constructor.datum, constructor.where};
  const word type = x.temporary();
  // The constructor may take the type's name, and then it is the one that gets it.
  const word declared =
      operands[0].datum == constructor_name.datum && is_identifier(operands[0].datum)
          ? false_word
          : x.declare(operands[0]);
  x.define(type, x.call("%make-record-type",
                        {base_name(x.identifier(operands[0])), x.vm.vector_of(field_names),
                         declared.is<cell>() ? declared : false_word}));
  x.define(declared, type);
  const auto define_procedure = [&](native::role purpose, syntax name, word detail) {
    x.define(x.declare(name),
             x.call("%make-record-procedure", {word::fixnum(static_cast<int>(purpose)),
                                               base_name(x.identifier(name)), type, detail}));
  };
  if (constructor.datum.is_true()) {
    define_procedure(native::role::record_constructor, constructor_name,
                     constructor_fields(x, constructor, indices));
  }
  if (operands[2].datum.is_true())
    define_procedure(native::role::record_predicate, operands[2], false_word);
  for (std::size_t index = 0; index < fields.size(); ++index) {
    const syntax_list& field = fields[index];
    if (field.size() > 1)
      define_procedure(native::role::record_accessor, field[1], word::fixnum(index));
    if (field.size() > 2)
      define_procedure(native::role::record_modifier, field[2], word::fixnum(index));
  }
  return expander::defined;
}

INLAY_INLINE tree expand_defvar(expander& x, syntax_span operands) {
  if (!x.require_top_level()) return failure;
  const word global = x.declare(operands[0]);
  if (!global.as<cell>().is_bound())
    note_value_position(x.vm, global.as<cell>(), operands[1].where);
  const tree value = x.expression(operands[1], x.current_scope(), global.as<cell>().name);
  return x.make(node_kind::conditional,
                {x.call("%bound?", {global}), unspecified, x.call("%define", {global, value})});
}

INLAY_INLINE tree expand_defconst(expander& x, syntax_span operands) {
  if (!x.require_top_level()) return failure;
  const word global = x.declare(operands[0], operands[1].where);
  const tree value = x.expression(operands[1], x.current_scope(), global.as<cell>().name);
  return x.make(node_kind::sequence, {x.call("%require-unbound", {global}),
                                      x.call("%define-constant", {global, value})});
}

INLAY_INLINE tree expand_is_defined(expander& x, syntax_span operands) {
  const word name = x.identifier(operands[0]);
  const word meaning = x.resolve(name, x.current_scope());
  if (!meaning.is<cell>() && !meaning.is<variable>()) return true_word;
  return x.call("%bound?", {x.global_named(name)});
}

}  // namespace inlay::detail::forms
