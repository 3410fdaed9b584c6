// The error for a name that has no value, with the likeliest remedy.
#pragma once

#include <string>

#include "inlay/detail/compiler/tree.hpp"
#include "inlay/detail/evaluator/libraries.hpp"
#include "inlay/detail/evaluator/runtime.hpp"
#include "inlay/detail/evaluator/special_form.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/spelling.hpp"
#include "inlay/detail/text/unicode.hpp"

namespace inlay::detail {

namespace advice {

// Calls `visit` with each name that the failing code could have meant.
template <class Visitor>
void for_each_candidate(runtime& vm, const top_level& where, Visitor visit) {
  const auto visit_variable = [&](tree each) {
    if (each.is<variable>() && each.as<variable>().name.is<symbol>())
      visit(each.as<variable>().name.as<symbol>().name());
  };
  if (const function* running = vm.current_function();
      running != nullptr && running->tree.is<node>()) {
    every_subtree(running->tree, [&](tree each) {
      visit_variable(each);
      if (const node* lambda = as_node(each, node_kind::lambda)) {
        for (const word parameter_name : lambda->parameters()) visit_variable(parameter_name);
      }
      return vm.spend();
    });
  }
  const top_level* outermost = &where;
  for (word each = where; each.is<top_level>(); each = outermost->parent) {
    outermost = &each.as<top_level>();
    outermost->table().for_each([&](word name, word global) {
      if (global.as<cell>().is_bound()) visit(name.as<symbol>().name());
    });
  }
  if (outermost->has(top_level::sees_visible)) for_each_visible_name(vm, visit);
}

INLAY_INLINE std::string for_unbound(runtime& vm, const cell& global) {
  if (global.is_keyword()) return "it became a keyword after this code was compiled";
  const cell& origin = global.ultimate();
  if (origin.has(cell::built_in)) {
    const bool files =
        vm.built_in_catalog().find(origin.name.as<symbol>()).reach == availability::needs_files;
    return std::string("the host has not granted inlay::access::") + (files ? "files" : "process");
  }
  const std::string_view name = global.name.as<symbol>().name();
  top_level& where = global.home.as<top_level>();
  const std::string exporter = library_that_exports(vm, where, global.name.as<symbol>());
  if (!exporter.empty()) return "it needs (import " + exporter + ")";

  nearest_name nearest(name);
  const std::string folded = fold_utf8(name);
  std::string other_case;
  for_each_candidate(vm, where, [&](std::string_view candidate) {
    vm.fuel() -= 2;
    nearest.consider(candidate);
    if (candidate.size() == name.size() && candidate != name && fold_utf8(candidate) == folded)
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
