// Taking a form apart, and saying what is wrong with it.
#pragma once

#include <string>

#include "inlay/detail/evaluator/expander.hpp"
#include "inlay/detail/evaluator/unbound.hpp"
#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/text/printer.hpp"

namespace inlay::detail {

INLAY_INLINE syntax_list expander::list_and_tail(syntax code, syntax& tail) {
  const list_shape shape = shape_of(code.datum);
  if (!shape.circular()) return leading(code, shape.pairs, tail);
  expected("a list that is not circular", code);
  vm.owe(shape.pairs);
  return leading({empty_list, code.where}, 0, tail);
}

INLAY_INLINE syntax_list expander::leading(syntax code, std::size_t count, syntax& tail) {
  tail = {empty_list, code.where};
  vm.count_scratch(count * sizeof(syntax));
  syntax_list items;
  if (!vm.spend(count)) return items;
  items.reserve(count);
  word rest = code.datum;
  for (; count != 0; --count, rest = cdr(rest)) {
    items.push_back({car(rest), position_of(car(rest), position_of_car(rest, code.where))});
  }
  tail.datum = rest;
  return items;
}

INLAY_INLINE syntax_list expander::list(syntax code, std::string_view what, std::size_t fewest,
                                        std::size_t most) {
  syntax tail;
  syntax_list items = list_and_tail(code, tail);
  if (tail.datum != empty_list || items.size() < fewest || items.size() > most) {
    expected(what, code);
    items.truncate(0);
    while (items.size() < fewest) items.push_back({unspecified, code.where});
  }
  return items;
}

INLAY_INLINE word expander::identifier(syntax code) {
  if (is_identifier(code.datum)) return code.datum;
  expected("a name", code);
  return vm.intern("?");
}

INLAY_INLINE word expander::quoted(word datum) {
  const word plain = without_aliases(vm, datum);
  return plain == failure ? unspecified : plain;
}

// A form whose keyword is misspelt, or not imported, is taken for a call, and then its parts look
// wrong.
INLAY_INLINE std::string expander::doubt_about_operator() {
  const task* running = current_.get().try_as<task>();
  const node* around = running != nullptr ? as_node(running->parent, node_kind::call) : nullptr;
  const node* callee = around != nullptr ? as_node((*around)[0], node_kind::global) : nullptr;
  if (callee == nullptr || (*callee)[0].as<cell>().is_bound()) return {};
  const cell& global = (*callee)[0].as<cell>();
  const std::string remedy = advice::for_unbound(vm, global);
  return remedy.empty() ? "" : "; also, " + describe(vm, global.name) + " is unbound; " + remedy;
}

INLAY_INLINE tree expander::raise(position where, std::string_view message) {
  if (!failed())
    vm.raise_error(condition_kind::syntax, std::string(message) + doubt_about_operator(), where);
  return failure;
}

INLAY_INLINE tree expander::reject(position where, std::string_view cause) {
  if (row_ == nullptr) return raise(where, cause);
  return raise(
      where,
      std::string(row_->name).append(": ").append(cause).append("; usage: ").append(row_->usage));
}

INLAY_INLINE tree expander::expected(std::string_view what, syntax got) {
  if (failed()) return failure;
  return reject(got.where,
                std::string("expected ").append(what) + ", got " + describe(vm, got.datum));
}

}  // namespace inlay::detail
