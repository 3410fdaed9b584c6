// Quasiquotation. The parts of a template that hold no unquote are constants, and the lists that
// are built around the others keep their source positions.
#pragma once

#include <utility>

#include "inlay/detail/evaluator/forms/handlers.hpp"
#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/memory/word_numbering.hpp"

namespace inlay::detail::forms {

inline bool is_compound(word datum) { return datum.is<pair>() || datum.is<vector>(); }

inline bool is_comma(expander& x, word datum) {
  return x.means(datum, "unquote") || x.means(datum, "unquote-splicing");
}

// True of (name datum).
inline bool is_marked(expander& x, word form, std::string_view name) {
  return form.is<pair>() && cdr(form).is<pair>() && cdr(cdr(form)) == empty_list &&
         x.means(car(form), name);
}

// A table whose keys are the pairs and vectors of `whole` that hold a comma, however deep. It is
// worked out once for a template, which may be circular.
INLAY_INLINE identity_table& comma_holders(expander& x, word whole) {
  word_numbering parts;
  parts.add(whole);
  short_list<std::size_t> last_edge(1, 0);  // for each part, of those that lead to it
  struct edge {
    word from;
    std::size_t earlier;
  };
  short_list<edge> edges(1, {});  // 0 ends a chain
  word_list holding;
  for (word_list waiting = {whole}; !waiting.empty() && x.vm.spend();) {
    const word holder = waiting.back();
    waiting.pop_back();
    const auto note = [&](word part) {
      if (is_comma(x, part)) holding.push_back(holder);
      if (!is_compound(part)) return;
      if (parts.add(part)) {
        waiting.push_back(part);
        last_edge.push_back(0);
      }
      edges.push_back({holder, std::exchange(last_edge[parts.find(part)], edges.size())});
    };
    if (holder.is<pair>()) {
      note(car(holder));
      note(cdr(holder));
    } else if (x.vm.spend(holder.as<vector>().size())) {
      for (const word item : holder.as<vector>().items()) note(item);
    }
  }
  identity_table& holders = identity_table::make(x.vm);
  while (!holding.empty() && x.vm.spend()) {
    const word holder = holding.back();
    holding.pop_back();
    if (holders.find(holder) != absent) continue;
    holders.put(x.vm, holder, true_word);
    for (std::size_t at = last_edge[parts.find(holder)]; at != 0; at = edges[at].earlier)
      holding.push_back(edges[at].from);
  }
  return holders;
}

// `within` is a pair: how many quasiquotes around `code` no unquote has undone, and the template's
// `comma_holders`.
INLAY_INLINE tree quasiquote_step(expander& x, syntax code, word within);

// The elements of a template. It may end in a cycle, so long as that holds no comma.
INLAY_INLINE syntax_list template_items(expander& x, syntax code, const identity_table& holders) {
  syntax tail;
  const list_shape shape = shape_of(code.datum);
  if (!shape.circular() || holders.find(shape.tail) != absent) return x.list_and_tail(code, tail);
  std::size_t count = 0;
  for (word rest = code.datum; holders.find(rest) != absent; rest = cdr(rest)) ++count;
  x.vm.owe(shape.pairs / 8);
  return x.leading(code, count, tail);
}

// A vector's elements come as a list that has no `own_tail`.
INLAY_INLINE tree build_list(expander& x, syntax code, std::int64_t level, word holders,
                             bool own_tail) {
  const syntax_list items = template_items(x, code, holders.as<identity_table>());
  const word within = x.vm.cons(word::fixnum(level), holders);
  const auto inner = [&](syntax part) {
    return is_compound(part.datum) ? x.later(quasiquote_step, part, x.current_scope(), within)
                                   : x.quoted(part.datum);
  };
  // For each item, the template's own pair, or #f to splice it.
  word_list plan;
  word_list given = {unspecified};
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

INLAY_INLINE tree quasiquote_step(expander& x, syntax code, word within) {
  const word holders = cdr(within);
  if (holders.as<identity_table>().find(code.datum) == absent) return x.quoted(code.datum);
  std::int64_t depth = car(within).as_fixnum();
  if (const vector* items = code.datum.try_as<vector>()) {
    const word listed = x.vm.list_of(as_words(items->items()));
    return x.call("list->vector", {build_list(x, {listed, code.where}, depth, holders, false)});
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
  return build_list(x, code, depth, holders, true);
}

INLAY_INLINE tree expand_quasiquote(expander& x, syntax_span operands) {
  const word whole = operands[0].datum;
  if (!is_compound(whole)) return x.quoted(whole);
  return quasiquote_step(x, operands[0], x.vm.cons(word::fixnum(1), comma_holders(x, whole)));
}

}  // namespace inlay::detail::forms
