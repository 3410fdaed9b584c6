#pragma once

#include <algorithm>
#include <string>

#include "inlay/detail/compiler/compiler.hpp"
#include "inlay/detail/compiler/generator.hpp"
#include "inlay/detail/text/concatenate.hpp"

namespace inlay::detail {

// Old code is kept for the frames that may be running it, so recompiling must not go on for ever.
// After a few versions, a function is compiled with no assumptions about globals.
inline bool may_assume(const function& target) {
  constexpr int most_versions = 8;
  int versions = 0;
  for (word each = target.compiled; each.is<code>(); each = each.as<code>().previous) ++versions;
  return versions < most_versions;
}

INLAY_INLINE bool compile_function(machine& vm, function& target, bool optimize) {
  const assumptions assumed(vm, target, optimize && may_assume(target));
  analysis uses(vm, target, assumed, optimize);
  if (!vm.spend(uses.nodes_visited())) return false;
  for (const bool large : {false, true}) {
    if (uses.too_deep()) break;
    code_generator pass(vm, target, uses, assumed, large);
    const code* made = pass.run();
    if (made == nullptr) continue;
    target.compiled.set(vm, *made);
    target.entry = made->instructions().data();
    // The frame size never shrinks, since frames may still be running the old code.
    target.frame_size =
        (std::max)(target.frame_size, static_cast<std::uint16_t>(pass.frame_size()));
    const bool quick = !target.has(function::has_rest) && target.frame_size <= largest_quick_frame;
    target.direct_count = quick ? target.required : function::no_count;
    return true;
  }
  if (uses.too_deep()) {
    vm.refuse_deep_code(target.tree.as<node>().where());
    return false;
  }
  vm.raise_error(condition_kind::syntax,
                 concatenate({"a procedure needs more than ", largest_frame,
                              " variables and arguments at once"}),
                 target.tree.as<node>().where());
  return false;
}

}  // namespace inlay::detail
