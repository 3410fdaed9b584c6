// Running Scheme code of the fixtures' own.
#pragma once

#include <string_view>

#include "inlay/environment.hpp"

namespace inlay::detail::hosting {

// No definition or mock affects the code, and no error points into it.
inline value evaluate_privately(host& vm, std::string_view code) {
  const environment inside = internals::make_environment(
      vm, top_level::make(vm, top_level::sees_all, unspecified, vm.globals()));
  const host::host_entry entry(vm);
  bool folded = false;
  const word forms = vm.read_text(code, "<fixture>", source::built_in, folded);
  if (forms == failure) throw_error(vm.raised_error());
  value last;
  for (const value& form : internals::make_value(vm, forms)) last = inside["eval"](form, inside);
  return last;
}

}  // namespace inlay::detail::hosting
