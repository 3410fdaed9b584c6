// The loops, and the forms that leave them.
//
// `break` and `carry` find their loop through the scope, and not by a name, so a macro can wrap a
// loop around its user's code.
#pragma once

#include <vector>

#include "inlay/detail/evaluator/forms/handlers.hpp"
#include "inlay/detail/memory/list.hpp"

namespace inlay::detail::forms {

// What a scope holds about the innermost loops: a vector of these.
namespace loop_part {
inline constexpr std::size_t break_label = 0;
inline constexpr std::size_t bare_break_value = 1;
inline constexpr std::size_t carry_label = 2;  // these two are #f outside any `for` or `do loop`
inline constexpr std::size_t cry = 3;
}  // namespace loop_part

inline word innermost_loop(expander& x, std::size_t part) {
  const scope* local = x.current_scope().try_as<scope>();
  return local != nullptr && local->loop.is<vector>() ? word(local->loop.as<vector>()[part])
                                                      : false_word;
}

class loop_builder {
 public:
  // `cry` is the variable that is carried, or #f if this loop has none.
  loop_builder(expander& x, tree bare_break_value, word cry = false_word)
      : x_(x), inner_(x.new_scope()), cry_(cry), break_label_(add_label("break")) {
    carry_label_ = cry.is_true() ? add_label("carry") : innermost_loop(x, loop_part::carry_label);
    const word parts[] = {break_label_, bare_break_value, carry_label_,
                          cry.is_true() ? cry : innermost_loop(x, loop_part::cry)};
    inner_.loop.initialize(x.vm.vector_of(parts));
  }

  scope& inner() const { return inner_; }

  // Binds `name` before the loop starts, in a register next to the one before.
  word add(word name, tree value) {
    bindings_.append({name, value});
    return name;
  }

  tree pass(syntax_span forms) const {
    const tree code = forms.empty() ? unspecified : x_.body(forms, inner_);
    if (!cry_.is_true()) return code;
    return x_.assignment(cry_, x_.make(node_kind::block,
                                       {carry_label_, x_.make(node_kind::sequence, {code, cry_})}));
  }

  tree finish(tree test, tree each_pass, tree result) {
    const tree whole =
        x_.make(node_kind::sequence, {x_.make(node_kind::repeat, {test, each_pass}), result});
    bindings_.push_back(x_.make(node_kind::block, {break_label_, whole}));
    return x_.make(node_kind::let_in_turn, bindings_);
  }

 private:
  word add_label(std::string_view keyword) {
    return add(x_.temporary(variable::label), x_.call("%make-label", {x_.vm.intern(keyword)}));
  }

  expander& x_;
  word_list bindings_;
  scope& inner_;
  word cry_;
  word break_label_;
  word carry_label_;
};

INLAY_INLINE tree expand_do_loop(expander& x, syntax_span operands) {
  const bool has_start = !operands.empty() && is_spelt(operands[0].datum, "with");
  if (has_start && operands.size() == 1) return x.expected("a starting value after with", x.form());
  const word cry = x.temporary(variable::stepped);
  loop_builder loop(x, cry, cry);
  loop.add(cry, has_start ? x.expression(operands[1]) : empty_list);
  return loop.finish(true_word, loop.pass(operands.subspan(has_start ? 2 : 0)), cry);
}

INLAY_INLINE tree expand_standard_do(expander& x, syntax_span operands) {
  std::vector<syntax_list> bindings;
  for (const syntax& each : x.list(operands[0], "a list of bindings"))
    bindings.push_back(x.list(each, "(var init [step])", 2, 3));
  const syntax_list ending = x.list(operands[1], "(test result ...)", 1);
  variable& again = x.temporary();
  again.references = 2;
  scope& inner = x.new_scope();
  word_list variables;
  word_list first_call = {again};
  word_list next_call = {again};
  for (const syntax_list& each : bindings) {
    variables.push_back(x.bind(inner, each[0]));
    first_call.push_back(x.expression(each[1]));
  }
  for (const syntax_list& each : bindings)
    next_call.push_back(x.expression(each[each.size() == 3 ? 2 : 0], inner));
  const tree pass = x.make(
      node_kind::conditional,
      {x.expression(ending[0], inner), x.sequence(syntax_span(ending).subspan(1), inner),
       x.make(node_kind::sequence,
              {x.sequence(operands.subspan(2), inner), x.make(node_kind::call, next_call)})});
  return x.make(node_kind::letrec, {again, x.lambda(variables, pass, function::implicit),
                                    x.make(node_kind::call, first_call)});
}

INLAY_INLINE tree expand_do(expander& x, syntax_span operands) {
  if (is_spelt(operands[0].datum, "loop")) return expand_do_loop(x, operands.subspan(1));
  bool is_standard =
      operands.size() > 1 && operands[1].datum.is<pair>() && is_list(x.vm, operands[0].datum);
  for (word rest = operands[0].datum; is_standard && rest.is<pair>(); rest = cdr(rest)) {
    is_standard = car(rest).is<pair>() && is_identifier(car(car(rest)));
  }
  return is_standard ? expand_standard_do(x, operands) : x.splice(operands);
}

INLAY_INLINE tree expand_for(expander& x, syntax_span operands) {
  constexpr std::string_view shape = "(var in items [with init])";
  const syntax_list head = x.list(operands[0], shape, 3, 5);
  const bool has_start = head.size() == 5 && is_spelt(head[3].datum, "with");
  if (!is_spelt(head[1].datum, "in") || (head.size() != 3 && !has_start))
    return x.expected(shape, operands[0]);
  const word cry = x.temporary(variable::stepped);
  loop_builder loop(x, cry, cry);
  const word items = loop.add(x.temporary(variable::stepped), x.expression(head[2]));
  const word cursor = loop.add(x.temporary(variable::stepped), items);
  const word item = loop.add(x.temporary(variable::stepped), absent);
  loop.add(cry, has_start ? x.expression(head[4]) : empty_list);
  const word name = x.bind(loop.inner(), head[0]);
  return loop.finish(x.make(node_kind::next, {item, cursor}),
                     x.make(node_kind::let, {name, item, loop.pass(operands.subspan(1))}), cry);
}

INLAY_INLINE tree expand_dotimes(expander& x, syntax_span operands) {
  const syntax_list head = x.list(operands[0], "(var count [result])", 2, 3);
  loop_builder loop(x, false_word);
  const word count = loop.add(x.temporary(), x.call("%dotimes-count", {x.expression(head[1])}));
  const word passes = loop.add(x.temporary(variable::stepped), word::fixnum(0));
  const word name = x.bind(loop.inner(), head[0]);
  const tree pass = x.make(node_kind::sequence,
                           {x.make(node_kind::let, {name, passes, loop.pass(operands.subspan(1))}),
                            x.assignment(passes, x.call("+", {passes, word::fixnum(1)}))});
  tree result = false_word;
  if (head.size() == 3) {
    scope& after = x.new_scope();
    result = x.make(node_kind::let, {x.bind(after, head[0]), passes, x.expression(head[2], after)});
  }
  return loop.finish(x.call("<", {passes, count}), pass, result);
}

INLAY_INLINE tree expand_while(expander& x, syntax_span operands) {
  loop_builder loop(x, unspecified);
  const tree test = x.expression(operands[0], loop.inner());
  return loop.finish(test, loop.pass(operands.subspan(1)), unspecified);
}

INLAY_INLINE tree expand_until(expander& x, syntax_span operands) {
  loop_builder loop(x, unspecified);
  const tree test = x.call("not", {x.expression(operands[0], loop.inner())});
  return loop.finish(test, loop.pass(operands.subspan(1)), unspecified);
}

INLAY_INLINE tree expand_break(expander& x, syntax_span operands) {
  const word label = innermost_loop(x, loop_part::break_label);
  if (!label.is_true())
    return x.reject(x.form().where, "it must be inside a for, do loop, dotimes, while or until");
  return x.make(node_kind::exit,
                {label, operands.empty() ? innermost_loop(x, loop_part::bare_break_value)
                                         : x.expression(operands[0])});
}

INLAY_INLINE tree expand_carry(expander& x, syntax_span operands) {
  const word label = innermost_loop(x, loop_part::carry_label);
  if (!label.is_true()) return x.reject(x.form().where, "it must be inside a for or a do loop");
  return x.make(node_kind::exit, {label, x.expression(operands[0])});
}

INLAY_INLINE tree expand_cry(expander& x, syntax_span /*operands*/) {
  const word cry = innermost_loop(x, loop_part::cry);
  return cry.is_true() ? cry : x.reject(x.form().where, "it must be inside a for or a do loop");
}

}  // namespace inlay::detail::forms
