#pragma once

#include "inlay/detail/vm/cell.hpp"
#include "inlay/detail/vm/extent.hpp"
#include "inlay/detail/vm/machine.hpp"

namespace inlay::detail {

INLAY_INLINE void swap_fluids(heap& memory, const extent& crossed, bool entering) {
  if (crossed.kind() != extent::purpose::fluid) return;
  const vector& places = crossed.first.as<vector>();
  const vector& others = crossed.second.as<vector>();
  memory.owe(places.size() / 4);
  for (std::size_t step = 0; step < places.size(); ++step) {
    // Leaving goes backwards, in case a variable is listed twice.
    const std::size_t index = entering ? step : places.size() - 1 - step;
    const word other = others[index];
    if (box* local = places[index].try_as<box>()) {
      others[index].set(memory, local->content);
      local->content.set(memory, other);
    } else {
      cell& global = places[index].as<cell>();
      others[index].set(memory, global.value);
      bind_cell(memory, global, other);
    }
  }
}

INLAY_INLINE void machine::push_extent(extent::purpose kind, word first, word second) {
  auto& made = make<extent>(extent_, first, second, handlers_, extent_depth(extent_) + 1);
  made.flags = static_cast<std::uint16_t>(kind);
  enter_extent(made);
}

INLAY_INLINE void machine::enter_extent(const extent& inner) {
  swap_fluids(*this, inner, true);
  extent_ = inner;
}

INLAY_INLINE const extent& machine::leave_extent() {
  const extent& left = extent_.as<extent>();
  swap_fluids(*this, left, false);
  extent_ = left.parent;
  return left;
}

// A parameter's data is a pair: the box that `parameterize` swaps, and the converter.
INLAY_INLINE native& machine::make_parameter(symbol& name, word first, word converter) {
  const native_function read = [](machine&, arguments given) {
    return parameter_value(given.callee());
  };
  return make_native(name, read, 0, 0, native::role::parameter, cons(make<box>(first), converter));
}

INLAY_INLINE word machine::parameter_value(word parameter) {
  return car(parameter.as<native>().data).as<box>().content;
}

}  // namespace inlay::detail
