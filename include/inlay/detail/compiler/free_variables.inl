// Until a lambda has its function, the `lambda_part::function` operand of its node holds the
// lambda's free variables, as a vector.
#pragma once

#include "inlay/detail/compiler/free_variables.hpp"

namespace inlay::detail {

namespace variable_search {

inline void add_bound(const node& form, word_list& bound) {
  switch (form.kind()) {
    case node_kind::let:
    case node_kind::let_in_turn:
    case node_kind::letrec:
      for (std::size_t index = 0; index + 1 < form.size(); index += 2) {
        if (form[index].is<variable>()) bound.push_back(form[index]);
      }
      break;
    case node_kind::unpack: bound.append(as_words(form.operands().subspan(2))); break;
    default: break;
  }
}

// Nothing here can fail, so no variable is left `noted`.
inline void keep_each_unbound_once(word_list& used, const word_list& bound) {
  for (const word each : bound) each.as<variable>().mark_as(variable::noted);
  used.erase_if([](word each) {
    const bool known = each.as<variable>().has(variable::noted);
    each.as<variable>().mark_as(variable::noted);
    return known;
  });
  for (const word each : bound) each.as<variable>().unmark(variable::noted);
  for (const word each : used) each.as<variable>().unmark(variable::noted);
}

// Finds and stores the free variables of `lambda`. That must be done already for the lambdas inside
// it. False if the meter has stopped.
INLAY_INLINE bool answer(heap& memory, const node& lambda) {
  word_list used;
  word_list bound;
  bound.append(as_words(lambda.parameters()));
  for (word_list waiting = {lambda[lambda_part::body]}; !waiting.empty();) {
    const tree next = waiting.back();
    waiting.pop_back();
    if (next.is<variable>()) {
      used.push_back(next);
    } else if (const node* inner = as_node(next, node_kind::lambda)) {
      used.append(as_words((*inner)[lambda_part::function].as<vector>().items()));
    } else if (const node* form = next.try_as<node>()) {
      add_bound(*form, bound);
      waiting.append(as_words(form->operands()));
    }
  }
  if (!memory.spend(used.size())) return false;
  keep_each_unbound_once(used, bound);
  lambda[lambda_part::function].set(memory, memory.vector_of(used));
  return true;
}

}  // namespace variable_search

INLAY_INLINE const vector* free_variables(heap& memory, const node& lambda) {
  if (!lambda[lambda_part::function].is<vector>()) {
    word_list outermost_first;
    every_subtree(lambda, [&](tree each) {
      memory.owe(1);
      if (as_node(each, node_kind::lambda) != nullptr) outermost_first.push_back(each);
      return true;
    });
    for (; !outermost_first.empty(); outermost_first.pop_back()) {
      if (!variable_search::answer(memory, outermost_first.back().as<node>())) return nullptr;
    }
  }
  return &lambda[lambda_part::function].as<vector>();
}

}  // namespace inlay::detail
