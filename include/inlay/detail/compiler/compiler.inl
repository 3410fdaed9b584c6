#pragma once

#include <algorithm>
#include <string>

#include "inlay/detail/compiler/compiler.hpp"
#include "inlay/detail/compiler/generator.hpp"
#include "inlay/detail/compiler/inliner.hpp"
#include "inlay/detail/text/concatenate.hpp"

namespace inlay::detail {

namespace compiling {

// Old code is kept for the frames that may be running it, so recompiling must not go on for ever.
// A function's later versions assume less: first nothing about the script's own procedures, which
// every reload changes, and then nothing about any global.
inline constexpr int versions_that_inline = 3;
inline constexpr int versions_that_assume = versions_that_inline + 8;

inline int count_versions(const function& target) {
  int versions = 0;
  for (word each = target.compiled; each.is<code>(); each = each.as<code>().previous) ++versions;
  return versions;
}

enum class outcome : std::uint8_t { done, stopped, too_deep, too_large };

INLAY_INLINE outcome generate(machine& vm, function& target, tree body, const assumptions& assumed,
                              bool optimize, bool may_be_large) {
  analysis uses(vm, target, body, assumed, optimize);
  if (!vm.spend(uses.nodes_visited())) return outcome::stopped;
  for (const bool large : {false, true}) {
    if (uses.too_deep() || (large && !may_be_large)) break;
    code_generator pass(vm, target, uses, assumed, large);
    const code* made = pass.run(body);
    if (made == nullptr) continue;
    target.compiled.set(vm, *made);
    target.entry = made->instructions().data();
    // The frame size never shrinks, since frames may still be running the old code.
    target.frame_size =
        (std::max)(target.frame_size, static_cast<std::uint16_t>(pass.frame_size()));
    const bool quick = !target.has(function::has_rest) && target.frame_size <= largest_quick_frame;
    target.direct_count = quick ? target.required : function::no_count;
    return outcome::done;
  }
  return uses.too_deep() ? outcome::too_deep : outcome::too_large;
}

}  // namespace compiling

INLAY_INLINE bool compile_function(machine& vm, function& target, optimization level) {
  const bool optimize = level != optimization::none;
  using compiling::outcome;
  const int versions = compiling::count_versions(target);
  assumptions assumed(vm, target, optimize && versions < compiling::versions_that_assume);
  const node& lambda = target.tree.as<node>();
  tree body = lambda[lambda_part::body];
  if (level == optimization::full && !target.has(function::built_in))
    body = inline_calls(vm, target, assumed, versions < compiling::versions_that_inline);
  if (body == failure) return false;

  // Inlining is not worth a large frame, nor a refusal.
  outcome last = outcome::too_large;
  if (body != lambda[lambda_part::body])
    last = compiling::generate(vm, target, body, assumed, optimize, false);
  if (last == outcome::too_large || last == outcome::too_deep)
    last = compiling::generate(vm, target, lambda[lambda_part::body], assumed, optimize, true);

  if (last == outcome::too_deep) vm.refuse_deep_code(lambda.where());
  if (last == outcome::too_large) {
    vm.raise_error(condition_kind::syntax,
                   concatenate({"a procedure needs more than ", largest_frame,
                                " variables and arguments at once"}),
                   lambda.where());
  }
  return last == outcome::done;
}

}  // namespace inlay::detail
