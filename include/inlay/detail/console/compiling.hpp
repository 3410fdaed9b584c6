// The engine compiles a function at its first call. A console lists and checks code that may never
// be called, so it compiles ahead.
#pragma once

#include <cstddef>
#include <span>

#include "inlay/detail/compiler/compiler.hpp"
#include "inlay/detail/memory/short_list.hpp"

namespace inlay::detail {

// Compiles `first` and every function inside it, and visits each in the order of the source.
// Returns false, having raised, at the first that cannot be compiled. It is a safe point.
template <class Visitor>
bool compile_nested(machine& vm, function& first, optimization level, Visitor visit) {
  const root kept(vm, first);
  for (short_list<function*> waiting = {&first}; !waiting.empty();) {
    function& next = *waiting.back();
    waiting.pop_back();
    if (next.entry == nullptr && !compile_function(vm, next, level)) return false;
    visit(next);
    const std::span<slot> held = next.compiled.as<code>().held.as<vector>().items();
    for (std::size_t index = held.size(); index-- > 0;) {
      if (held[index].is<function>()) waiting.push_back(&held[index].as<function>());
    }
  }
  return true;
}

}  // namespace inlay::detail
