// Quasiquotation. The parts of a template that hold no unquote are constants, and the lists that
// are built around the others keep their source positions.
#pragma once

#include <vector>

#include "inlay/detail/evaluator/forms/handlers.hpp"
#include "inlay/detail/memory/list.hpp"

namespace inlay::detail::forms {

inline bool is_comma(expander& x, word datum) {
  return x.means(datum, "unquote") || x.means(datum, "unquote-splicing");
}

// True of (name datum).
inline bool is_marked(expander& x, word form, std::string_view name) {
  return form.is<pair>() && cdr(form).is<pair>() && cdr(cdr(form)) == empty_list &&
         x.means(car(form), name);
}

// `level` counts the quasiquotes around `code` that no unquote has undone.
INLAY_INLINE tree quasiquote_step(expander& x, syntax code, word level);

// A vector's elements come as a list that has no `own_tail`.
INLAY_INLINE tree build_list(expander& x, syntax code, std::int64_t level, bool own_tail) {
  syntax tail;
  const syntax_list items = x.list_and_tail(code, tail);
  const auto inner = [&](syntax part) {
    return part.datum.is<pair>() || part.datum.is<vector>()
               ? x.later(quasiquote_step, part, x.current_scope(), word::fixnum(level))
               : x.quoted(part.datum);
  };
  // For each item, the template's own pair, or #f to splice it.
  std::vector<word> plan;
  std::vector<word> given = {unspecified};
  word rest = code.datum;
  for (const syntax& item : items) {
    const bool is_tail = own_tail && !plan.empty() &&
                         (is_marked(x, rest, "unquote") || is_marked(x, rest, "quasiquote") ||
                          is_marked(x, rest, "unquote-splicing"));
    if (is_tail) break;
    const bool splices = level == 1 && is_marked(x, item.datum, "unquote-splicing");
    plan.push_back(splices ? false_word : rest);
    given.push_back(splices ? x.expression(x.list(item, "", 2)[1]) : inner(item));
    rest = cdr(rest);
  }
  given[0] = x.vm.vector_of(plan);
  given.push_back(inner({rest, position_of(rest, code.where)}));
  return x.call("%quasiquote", given);
}

INLAY_INLINE tree quasiquote_step(expander& x, syntax code, word level) {
  if (is_identifier(code.datum) ||
      !holds_identifier(x.vm, code.datum, [&](word name) { return is_comma(x, name); }))
    return x.quoted(code.datum);
  std::int64_t depth = level.as_fixnum();
  if (const vector* items = code.datum.try_as<vector>()) {
    const word listed = x.vm.list_of(as_words(items->items()));
    return x.call("list->vector", {build_list(x, {listed, code.where}, depth, false)});
  }
  const bool splices = is_marked(x, code.datum, "unquote-splicing");
  if (splices || is_marked(x, code.datum, "unquote")) {
    if (--depth == 0)
      return splices ? x.reject(code.where, ",@ must be an element of a list or a vector")
                     : x.expression(x.list(code, "", 2)[1]);
  } else if (is_marked(x, code.datum, "quasiquote")) {
    ++depth;
  } else if (depth == 1 && is_comma(x, car(code.datum))) {
    return x.expected("one expression after a comma", code);
  }
  return build_list(x, code, depth, true);
}

INLAY_INLINE tree expand_quasiquote(expander& x, syntax_span operands) {
  return quasiquote_step(x, operands[0], word::fixnum(1));
}

}  // namespace inlay::detail::forms
