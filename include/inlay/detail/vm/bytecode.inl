#pragma once

#include <algorithm>
#include <functional>

#include "inlay/detail/vm/bytecode.hpp"

namespace inlay::detail {

INLAY_INLINE position position_in(const function& owner, const instruction* at) {
  for (word each = owner.compiled; each.is<code>(); each = each.as<code>().previous) {
    const code& version = each.as<code>();
    const instruction* first = version.instructions().data();
    const std::less<> before;
    if (before(at, first) || !before(at, first + version.instruction_count)) continue;
    const std::span<code_position> table = version.positions();
    const auto after =
        std::partition_point(table.begin(), table.end(),
                             [&](const code_position& row) { return first + row.first <= at; });
    if (after == table.begin()) break;
    return {version.held.as<vector>()[after[-1].origin], after[-1].offset};
  }
  return {};
}

INLAY_INLINE void discard_code(function& stale) {
  if (stale.entry == nullptr) return;
  stale.entry = nullptr;
  stale.direct_count = function::no_count;
  const std::span<instruction> all = stale.compiled.as<code>().instructions();
  for (std::size_t index = 0; index < all.size(); index += all[index].length()) {
    instruction& each = all[index];
    each.op = unfused(each.op);  // or it would run the next one as that was
    if (each.op == opcode::inlined) each.op = opcode::jump;
    const bool calls_self = each.op == opcode::call_self || each.op == opcode::tail_call_self;
    if (calls_self && each.constant().is_true()) {
      each.op = each.op == opcode::call_self ? opcode::call_global : opcode::tail_call_global;
    }
  }
}

}  // namespace inlay::detail
