// The bodies of environment.hpp that evaluate and define.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "inlay/detail/evaluator/instances.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/utf8.hpp"
#include "inlay/detail/vm/top_level.hpp"

namespace inlay {
namespace detail::hosting {

INLAY_INLINE bool is_environment(word given) { return given.is<top_level>(); }

INLAY_INLINE environment global_environment(host& vm) {
  return internals::make_environment(vm, vm.globals());
}

INLAY_INLINE word write_environment(crossing& over, const environment& given) {
  const root& held = internals::root_of(given);
  if (held.owner() == &over.vm) return held.get();
  over.refuse("this environment is empty, or belongs to another interpreter");
  return failure;
}

INLAY_INLINE word write_custom(crossing& over, const void* given,
                               value (*write)(environment&, const void*)) {
  const nesting level(over);
  if (!level.allowed()) return failure;
  environment scope = global_environment(over.vm);
  return write_handle(over, write(scope, given));
}

// Runs `evaluate` on the engine and the top level that `scope` holds.
template <class Evaluate>
result<value> outcome_of(const root& scope, Evaluate evaluate) {
  host* vm = host::of(scope);
  if (vm == nullptr) return ownerless_error();
  const word made = evaluate(*vm, scope.get().as<top_level>());
  if (made == failure) return vm->last_error();
  return internals::make_value(*vm, made);
}

}  // namespace detail::hosting

INLAY_INLINE detail::hosting::host& environment::engine() const {
  if (scope_.owner() == nullptr) detail::hosting::throw_error(detail::hosting::ownerless_error());
  return *detail::hosting::host::of(scope_);
}

INLAY_INLINE detail::top_level& environment::scope() const {
  engine();
  return scope_.get().as<detail::top_level>();
}

INLAY_INLINE value environment::itself() const {
  if (scope_.owner() == nullptr) return {};
  return detail::hosting::internals::make_value(engine(), scope_.get());
}

INLAY_INLINE result<value> environment::try_eval(std::string_view text,
                                                 std::string_view name) const {
  return detail::hosting::outcome_of(scope_, [&](detail::runtime& vm, detail::top_level& where) {
    return vm.evaluate_text(where, text, name);
  });
}

INLAY_INLINE result<value> environment::try_eval_file(
    const detail::hosting::path_text& path) const {
  return detail::hosting::outcome_of(scope_, [&](detail::runtime& vm, detail::top_level& where) {
    return vm.evaluate_file(where, path.text);
  });
}

INLAY_INLINE value environment::eval(std::string_view text, std::string_view name) const {
  return try_eval(text, name).value();
}

INLAY_INLINE value environment::eval_file(const detail::hosting::path_text& path) const {
  return try_eval_file(path).value();
}

INLAY_INLINE result<value> environment::try_reload(const detail::hosting::path_text& path) const {
  return detail::hosting::outcome_of(scope_, [&](detail::runtime& vm, detail::top_level& where) {
    return vm.reload(where, path.text);
  });
}

INLAY_INLINE value environment::reload(const detail::hosting::path_text& path) const {
  return try_reload(path).value();
}

INLAY_INLINE binding environment::operator[](std::string_view name) const {
  detail::hosting::host& vm = engine();
  detail::cell& variable = vm.variable_named(scope(), vm.name_from(name));
  variable.mark_as(detail::cell::mentioned);
  return detail::hosting::internals::make_binding(vm, variable);
}

INLAY_INLINE bool environment::contains(std::string_view name) const {
  return engine().is_defined(scope(), engine().name_from(name));
}

INLAY_INLINE std::vector<std::string> environment::names() const {
  std::vector<std::string> found;
  for_each_own_name(engine(), scope(),
                    [&](const detail::symbol& name) { found.emplace_back(name.name()); });
  std::sort(found.begin(), found.end());
  return found;
}

INLAY_INLINE environment environment::child() const {
  return {engine(), engine().make_child(scope())};
}

INLAY_INLINE result<value> environment::finish(detail::hosting::crossing& over, detail::word made) {
  if (made == detail::failure) return over.to_error();
  const value held = detail::hosting::internals::make_value(over.vm, made);
  over.vm.collect_if_due();
  return held;
}

INLAY_INLINE result<value> environment::finish_list(detail::hosting::crossing& over,
                                                    std::span<const detail::word> items) {
  return finish(over, over.vm.list_of(items));
}

INLAY_INLINE result<void> environment::install(std::string_view name, const result<value>& made,
                                               std::string_view doc) const {
  if (!made) return made.error();
  return engine().define_named(scope(), name, detail::hosting::internals::word_of(*made), doc);
}

INLAY_INLINE result<void> environment::install_syntax(std::string_view name,
                                                      const result<value>& expand,
                                                      std::string_view usage) const {
  if (!expand) return expand.error();
  detail::hosting::host& vm = engine();
  const detail::word transformer = detail::hosting::internals::word_of(*expand);
  if (!is_procedure(transformer)) {
    return error("define_syntax: expected a function, got " + describe(vm, transformer),
                 error_kind::conversion);
  }
  const std::string line = usage.empty() ? "(" + std::string(name) + " ...)" : std::string(usage);
  if (vm.define_syntax(scope(), vm.name_from(name), transformer, line) == detail::failure) {
    return vm.raised_error();
  }
  vm.document(name, usage);
  return {};
}

INLAY_INLINE environment environment::define_library(std::string_view name,
                                                     std::string_view doc) const {
  const std::string text = detail::repair_utf8(name);
  const std::string whole = name.starts_with('(') ? text : "(" + text + ")";
  engine().document(whole, doc);
  return {engine(), engine().define_host_library(whole)};
}

}  // namespace inlay
