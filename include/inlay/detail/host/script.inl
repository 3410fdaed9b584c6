// The bodies of script.hpp.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "inlay/detail/evaluator/shared_script.hpp"
#include "inlay/detail/memory/short_list.hpp"

namespace inlay {
namespace detail::hosting {

INLAY_INLINE result<void> outcome_of_reload(host& vm, word made) {
  if (made == failure) return vm.last_error();
  return {};
}

}  // namespace detail::hosting

INLAY_INLINE result<script> environment::compile_script(
    const detail::script_text& text, const std::vector<std::string>& parameters) const {
  if (scope_.owner() == nullptr) return detail::hosting::ownerless_error();
  detail::hosting::host& vm = engine();
  detail::word_list names;
  for (const std::string& each : parameters) {
    const detail::word name = vm.name_from(each);
    if (std::find(names.begin(), names.end(), name) != names.end()) {
      return error("compile: the parameter " + each + " is listed twice");
    }
    names.push_back(name);
  }
  const detail::word made = detail::compile_shared_script(vm, scope(), text, names);
  if (made == detail::failure) return vm.last_error();
  return script(vm, made);
}

INLAY_INLINE result<script> environment::try_compile(
    std::string_view text, std::string_view name,
    const std::vector<std::string>& parameters) const {
  return compile_script({name, text}, parameters);
}

INLAY_INLINE result<script> environment::try_compile_file(
    const detail::hosting::path_text& path, const std::vector<std::string>& parameters) const {
  return compile_script({path.text, std::nullopt}, parameters);
}

INLAY_INLINE script environment::compile(std::string_view text, std::string_view name,
                                         const std::vector<std::string>& parameters) const {
  return try_compile(text, name, parameters).value();
}

INLAY_INLINE script environment::compile_file(const detail::hosting::path_text& path,
                                              const std::vector<std::string>& parameters) const {
  return try_compile_file(path, parameters).value();
}

INLAY_INLINE result<environment> script::start(std::span<const detail::word> given) const {
  detail::hosting::host& vm = *detail::hosting::host::of(shared_);
  const detail::word made =
      instantiate_script(vm, shared_.get().as<detail::shared_script>(), given);
  if (made == detail::failure) return vm.last_error();
  return detail::hosting::internals::make_environment(vm, made);
}

INLAY_INLINE result<void> script::try_reload() const {
  detail::hosting::host* vm = detail::hosting::host::of(shared_);
  if (vm == nullptr) return detail::hosting::ownerless_error();
  auto& shared = shared_.get().as<detail::shared_script>();
  if (!shared.has(detail::shared_script::from_file)) {
    return error("reload: this script was compiled from a text, so give reload the new text");
  }
  return outcome_of_reload(*vm, reload_script(*vm, shared, std::nullopt));
}

INLAY_INLINE result<void> script::try_reload(std::string_view text) const {
  detail::hosting::host* vm = detail::hosting::host::of(shared_);
  if (vm == nullptr) return detail::hosting::ownerless_error();
  return outcome_of_reload(*vm,
                           reload_script(*vm, shared_.get().as<detail::shared_script>(), text));
}

}  // namespace inlay
