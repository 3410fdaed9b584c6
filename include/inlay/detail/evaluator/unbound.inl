// The error for a name that has no value, with the likeliest remedy.
#pragma once

#include <string>

#include "inlay/detail/compiler/tree.hpp"
#include "inlay/detail/evaluator/instances.hpp"
#include "inlay/detail/evaluator/libraries.hpp"
#include "inlay/detail/evaluator/runtime.hpp"
#include "inlay/detail/evaluator/special_form.hpp"
#include "inlay/detail/evaluator/unbound.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/spelling.hpp"
#include "inlay/detail/text/unicode.hpp"

namespace inlay::detail {

namespace advice {

// The scope in which the running code mentions `global`, or `absent`.
INLAY_INLINE word scope_of_mention(runtime& vm, const cell& global) {
  const function* running = vm.current_function();
  word found = absent;
  if (running == nullptr || !running->tree.is<node>()) return found;
  every_subtree(running->tree, [&](tree each) {
    const node* use = as_node(each, node_kind::global);
    const std::size_t at = use != nullptr ? 1 : 2;
    if (use == nullptr) use = as_node(each, node_kind::assign_global);
    const bool has_scope = use != nullptr && use->size() > at && (*use)[at].is_true();
    if (has_scope && ((*use)[0] == word(global) || (*use)[0] == global.origin)) found = (*use)[at];
    return found == absent && vm.spend();
  });
  return found;
}

// Calls `visit` with each name that the failing code could have meant by `missing`.
template <class Visitor>
void for_each_candidate(runtime& vm, const cell& missing, word within, Visitor visit) {
  for (word each = within; each.is<scope>(); each = each.as<scope>().outer) {
    each.as<scope>().for_each_name([&](word name) {
      if (name.is<symbol>()) visit(name.as<symbol>().name());
    });
  }
  const top_level& where = missing.home.as<top_level>();
  const top_level* outermost = &where;
  for (word each = where; each.is<top_level>(); each = outermost->parent) {
    outermost = &each.as<top_level>();
    outermost->for_each_cell([&](const cell& global) {
      if (global.is_bound()) visit(global.name.as<symbol>().name());
    });
    if (!outermost->has(top_level::is_instance)) continue;
    for_each_own_name(vm, *outermost, [&](const symbol& name) { visit(name.name()); });
  }
  if (outermost->has(top_level::sees_visible)) for_each_visible_name(vm, visit);
}

INLAY_INLINE std::string for_unbound(runtime& vm, const cell& global, word within) {
  if (global.is_keyword()) return "it became a keyword after this code was compiled";
  const cell& origin = global.ultimate();
  if (origin.has(cell::built_in)) {
    const bool files =
        vm.built_in_catalog().find(origin.name.as<symbol>()).reach == availability::needs_files;
    return std::string("the host has not granted inlay::access::") + (files ? "files" : "process");
  }
  const std::string_view name = global.name.as<symbol>().name();
  if (!vm.spend(name.size() / 4)) return "";
  top_level& where = global.home.as<top_level>();
  const std::string exporter = library_that_exports(vm, where, global.name.as<symbol>());
  if (!exporter.empty()) return "it needs (import " + exporter + ")";

  nearest_name nearest(name);
  const std::string folded = fold_utf8(name);
  std::string other_case;
  if (within == absent) within = scope_of_mention(vm, global);
  for_each_candidate(vm, global, within, [&](std::string_view candidate) {
    vm.owe(2 + candidate.size() / 4);
    nearest.consider(candidate);
    if (candidate.size() == name.size() && candidate != name && fold_utf8(candidate) == folded &&
        (other_case.empty() || candidate < other_case))
      other_case = candidate;
  });
  if (!other_case.empty())
    return "did you mean " + other_case + "? Letter case matters, unless you use --fold-case";
  return nearest.best().empty() ? "" : std::string("did you mean ").append(nearest.best()) + "?";
}

}  // namespace advice

INLAY_INLINE word runtime::raise_unbound(const cell& variable) {
  const std::string remedy = advice::for_unbound(*this, variable);
  return raise_error(
      condition_kind::assertion,
      "unbound variable " + describe(*this, variable.name) + (remedy.empty() ? "" : "; ") + remedy);
}

}  // namespace inlay::detail
