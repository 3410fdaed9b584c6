// The forms that choose.
#pragma once

#include "inlay/detail/evaluator/forms/handlers.hpp"
#include "inlay/detail/evaluator/instances.hpp"
#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/text/printer.hpp"

namespace inlay::detail::forms {

// Tests for a keyword in a place where no expression could stand. There it is recognised even if a
// variable has its name.
inline bool is_marker(expander& x, word datum, std::string_view keyword) {
  return is_spelt(datum, keyword) || x.means(datum, keyword);
}

INLAY_INLINE tree expand_if(expander& x, syntax_span operands) {
  const auto choice = [&](std::size_t consequent, std::size_t alternative) -> tree {
    return x.make(
        node_kind::conditional,
        {x.expression(operands[0]), x.expression(operands[consequent]),
         alternative < operands.size() ? x.expression(operands[alternative]) : unspecified});
  };
  // With three operands or fewer it could be the standard form, which wins if `then` is a variable.
  const bool has_then = operands.size() > 3 ? is_spelt(operands[1].datum, "then")
                                            : is_spelt(operands[1].datum, "then") &&
                                                  x.means(operands[1].datum, "then");
  if (!has_then) {
    return operands.size() <= 3
               ? choice(1, 2)
               : x.expected("at most 3 operands; use do or begin for a sequence", x.form());
  }
  if (operands.size() == 3 || (operands.size() == 5 && is_marker(x, operands[3].datum, "else")))
    return choice(2, 4);
  return x.reject(
      x.form().where,
      "expected one expression after then and one after else; to run several, wrap them in do");
}

INLAY_INLINE tree expand_when(expander& x, syntax_span operands) {
  return x.make(node_kind::conditional,
                {x.expression(operands[0]), x.sequence(operands.subspan(1)), unspecified});
}

INLAY_INLINE tree expand_unless(expander& x, syntax_span operands) {
  return x.make(node_kind::conditional,
                {x.expression(operands[0]), unspecified, x.sequence(operands.subspan(1))});
}

INLAY_INLINE tree connect(expander& x, node_kind kind, syntax_span operands) {
  if (operands.empty()) return word::boolean(kind == node_kind::all_of);
  word_list tests;
  for (const syntax& each : operands) tests.push_back(x.expression(each));
  return x.make(kind, tests);
}

INLAY_INLINE tree expand_and(expander& x, syntax_span operands) {
  return connect(x, node_kind::all_of, operands);
}

INLAY_INLINE tree expand_or(expander& x, syntax_span operands) {
  return connect(x, node_kind::any_of, operands);
}

INLAY_INLINE bool is_else_clause(expander& x, syntax_span parts, bool is_last, word within) {
  if (!x.means(parts[0].datum, "else", within)) return false;
  if (!is_last) x.reject(parts[0].where, "else must be the last clause");
  if (parts.size() == 1) x.reject(parts[0].where, "expected an expression after else");
  return true;
}

inline bool has_arrow(expander& x, syntax_span parts, word within) {
  return parts.size() > 1 && x.means(parts[1].datum, "=>", within);
}

// What a chosen clause does. `tested` is what chose it.
INLAY_INLINE tree clause_result(expander& x, syntax_span parts, word tested, word within) {
  if (!has_arrow(x, parts, within))
    return parts.size() == 1 ? tested : x.sequence(parts.subspan(1), within);
  if (parts.size() != 3) return x.reject(parts[1].where, "expected one procedure after =>");
  return x.make(node_kind::call, {x.expression(parts[2], within), tested});
}

INLAY_INLINE tree choose_clause(expander& x, syntax_span clauses, word within, tree& otherwise) {
  word tested = unspecified;
  tree last = otherwise;
  word_list arms;
  for (const syntax& clause : clauses) {
    const syntax_list parts = x.list(clause, "a clause (test expression ...)", 1);
    if (is_else_clause(x, parts, &clause == &clauses.back(), within)) {
      last = x.sequence(syntax_span(parts).subspan(1), within);
      otherwise = absent;
      break;
    }
    tree test = x.expression(parts[0], within);
    if (parts.size() == 1 || has_arrow(x, parts, within)) {
      if (tested == unspecified) tested = x.temporary(variable::stepped);
      test = x.make(node_kind::sequence, {x.assignment(tested, test), tested});
    }
    arms.append({test, clause_result(x, parts, tested, within)});
  }
  arms.push_back(last);
  const tree choice = x.make(node_kind::conditional, arms);
  return tested == unspecified ? choice : x.make(node_kind::let, {tested, absent, choice});
}

INLAY_INLINE tree expand_cond(expander& x, syntax_span operands) {
  tree otherwise = unspecified;
  return choose_clause(x, operands, x.current_scope(), otherwise);
}

// Adds what `,name` or `,@name` stands for. False if `item` is neither.
INLAY_INLINE bool substitute_constant(expander& x, syntax item, word_list& data) {
  if (!item.datum.is<pair>()) return false;
  const bool splices = x.means(car(item.datum), "unquote-splicing");
  if (!splices && !x.means(car(item.datum), "unquote")) return false;
  const syntax name = x.list(item, "the name of a constant after the comma", 2, 2)[1];
  const word meaning =
      is_identifier(name.datum) ? x.resolve(name.datum, x.current_scope()) : absent;
  const word value = meaning.is<cell>() ? known_constant(meaning.as<cell>()) : absent;
  if (value == absent) {
    const bool is_shared = meaning.is<cell>() && meaning.as<cell>().has(cell::shared);
    x.expected(is_shared ? "a constant that is a literal, or is defined outside this script"
                         : "a constant that defconst has already defined",
               name);
  } else if (!splices) {
    data.push_back(value);
  } else {
    for (const syntax& each : x.list({value, name.where}, "a constant that is a list"))
      data.push_back(each.datum);
  }
  return true;
}

INLAY_INLINE tree choose_by_key(expander& x, syntax_span operands, bool substitutes) {
  const word key = x.temporary();
  const tree key_value = x.expression(operands[0]);
  tree last = unspecified;
  word_list arms;
  for (const syntax& clause : operands.subspan(1)) {
    const syntax_list parts = x.list(clause, "a clause ((datum ...) expression ...)", 2);
    if (is_else_clause(x, parts, &clause == &operands.back(), x.current_scope())) {
      last = clause_result(x, parts, key, x.current_scope());
      break;
    }
    word_list tests;
    for (const syntax& item : x.list(parts[0], "a list of data")) {
      if (!substitutes || !substitute_constant(x, item, tests))
        tests.push_back(x.quoted(item.datum));
    }
    for (word& each : tests) each = x.call("eqv?", {key, each});
    arms.append({tests.empty() ? false_word : x.make(node_kind::any_of, tests),
                 clause_result(x, parts, key, x.current_scope())});
  }
  arms.push_back(last);
  return x.make(node_kind::let, {key, key_value, x.make(node_kind::conditional, arms)});
}

INLAY_INLINE tree expand_case(expander& x, syntax_span operands) {
  return choose_by_key(x, operands, false);
}

INLAY_INLINE tree expand_qase(expander& x, syntax_span operands) {
  return choose_by_key(x, operands, true);
}

INLAY_INLINE tree expand_select(expander& x, syntax_span operands) {
  if (operands.empty() || !is_marker(x, operands[0].datum, "case")) return expand_cond(x, operands);
  if (operands.size() == 1) return x.expected("a key after case", x.form());
  return choose_by_key(x, operands.subspan(1), false);
}

}  // namespace inlay::detail::forms
