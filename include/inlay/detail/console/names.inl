#pragma once

#include <set>
#include <string>
#include <vector>

#include "inlay/detail/console/names.hpp"
#include "inlay/detail/console/signatures.hpp"
#include "inlay/detail/evaluator/expander.hpp"
#include "inlay/detail/evaluator/libraries.hpp"
#include "inlay/detail/evaluator/syntax_rules.hpp"
#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/strings.hpp"
#include "inlay/detail/text/unicode.hpp"

namespace inlay::detail {

namespace helping {

INLAY_NEVER_INLINE inline void add_line(std::string& text, std::string_view line) {
  if (!line.empty()) text.append(text.empty() ? "" : "\n").append(line);
}

inline std::string usage_of_macro(runtime& vm, macro& used, word name) {
  if (used.usage.is<string>()) return to_utf8(used.usage.as<string>());
  if (used.is_computed()) {
    return used.usage == false_word ? concatenate({"(", describe(vm, name), " operand ...)"})
                                    : describe(vm, vm.cons(name, used.usage));
  }
  if (used.rules.is<library>() && !expander(vm, nullptr).read_rules(used)) return {};
  constexpr std::size_t source_of_rule = 3;
  std::string text;
  for (const word rule : elements(used.rules)) {
    std::string line;
    const word pattern = vm.cons(name, cdr(rule.as<rule_part>()[source_of_rule]));
    if (print(vm, pattern, print_style::write, line)) add_line(text, line);
  }
  return text.empty() ? concatenate({describe(vm, name), " is a macro with no rules"}) : text;
}

inline std::string usage_of(runtime& vm, const cell& global) {
  if (const form_keyword* form = global.keyword.try_as<form_keyword>())
    return std::string(form->row->usage);
  if (global.is_keyword()) return usage_of_macro(vm, global.keyword.as<macro>(), global.name);
  const std::string name = describe(vm, global.name);
  std::string text;
  if (is_procedure(global.value)) {
    for (const signature& each : signatures_of(global.value))
      add_line(text, concatenate({"(", name, each.parameters, ")"}));
  }
  if (!text.empty()) return text;
  return concatenate({name, global.has(cell::constant) ? " is a constant: " : " is a variable: ",
                      describe(vm, global.value)});
}

// The row for a variable or macro that inlay itself has defined. Null for any other.
inline const builtin* row_defining(runtime& vm, const cell& defined) {
  const symbol& name = defined.name.as<symbol>();
  if (defined.has(cell::built_in)) return vm.built_in_catalog().find(name).row;
  for (const library_text& text : vm.built_in_catalog().libraries()) {
    const library* loaded = find_library(vm, vm.built_ins(), vm.intern(text.name));
    if (loaded != nullptr && word(loaded->inside) == word(defined.home))
      return find_row(text.rows, name.name());
  }
  return nullptr;
}

// What a special form or a built-in does. Empty for anything else.
inline std::string_view summary_of(runtime& vm, const cell& global) {
  if (const form_keyword* form = global.keyword.try_as<form_keyword>()) return form->row->summary;
  const builtin* row = row_defining(vm, global.ultimate());
  if (row == nullptr) row = row_of(global.value);
  return row != nullptr ? row->summary : "";
}

// The host files a doc string under a name, and a script may since have redefined that name.
inline bool may_be_hosts(const cell& global) {
  return !global.is_keyword() && !global.value.is<closure>() && !global.value.is<case_lambda>() &&
         !global.ultimate().has(cell::built_in);
}

}  // namespace helping

inline std::vector<std::string> names_starting_with(runtime& vm, const top_level& where,
                                                    std::string_view prefix) {
  const std::string start = vm.settings.fold_case ? fold_utf8(prefix) : std::string(prefix);
  std::set<std::string_view> names;
  for (word each = where; each.is<top_level>(); each = each.as<top_level>().parent) {
    each.as<top_level>().for_each_cell([&](const cell& global) {
      const std::string_view spelling = global.name.as<symbol>().name();
      if (global.is_bound() && spelling.starts_with(start)) names.insert(spelling);
    });
    if (!each.as<top_level>().has(top_level::sees_visible)) continue;
    for_each_visible_name(vm, [&](std::string_view name) {
      if (name.starts_with(start) && vm.permits(vm.built_in_catalog().find(vm.intern(name)).reach))
        names.insert(name);
    });
  }
  return {names.begin(), names.end()};
}

inline std::string help_for(runtime& vm, top_level& where, std::string_view name,
                            const doc_source& host_doc) {
  const bool folds = vm.settings.fold_case && !vm.is_defined(where, vm.intern(name));
  symbol& spelt = vm.intern(folds ? fold_utf8(name) : name);
  const cell* global = &vm.variable_named(where, spelt);
  const std::string exporter = global->is_bound() ? "" : library_that_exports(vm, where, spelt);
  if (!exporter.empty()) {
    // The library is built in or has already run, so importing it runs nothing of a script's.
    // An import on behalf of the built-ins does not look for a user's library of the same name.
    symbol& title = vm.intern(exporter);
    const bool is_users = find_library(vm, where, title) != find_library(vm, vm.built_ins(), title);
    top_level& served = is_users ? where.served() : vm.built_ins();
    top_level& aside = top_level::make(vm, top_level::sees_visible, unspecified, served);
    const root kept(vm, aside);
    if (vm.evaluate_text(aside, concatenate({"(import ", exporter, ")"}), "<help>") == failure) {
      vm.raise_again(vm.last_fault());
      return {};
    }
    global = &vm.variable_named(aside, spelt);
  }
  // A class or a library has a doc string and no binding.
  if (!global->is_bound()) return std::string(host_doc(name));

  const root described(vm, *global);
  std::string text = helping::usage_of(vm, *global);
  helping::add_line(text, helping::summary_of(vm, *global));
  if (helping::may_be_hosts(*global))
    helping::add_line(text, host_doc(global->ultimate().name.as<symbol>().name()));
  if (!exporter.empty())
    helping::add_line(text, concatenate({"It needs (import ", exporter, ")."}));
  return text;
}

}  // namespace inlay::detail
