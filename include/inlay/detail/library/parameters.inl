// Parameters and `fluid-let`. Both swap values in and out of a place as control enters and leaves.
#pragma once

#include "inlay/detail/library/families.hpp"

namespace inlay::detail {

INLAY_INLINE std::span<const builtin> parameter_builtins() {
  static constexpr builtin rows[] = {
      {"%make-parameter",
       [](machine& vm, word first, word convert) -> word {
         return vm.make_parameter(vm.intern("parameter"), first, convert);
       }},
      // A pair of its box and its converter, or #f.
      {"%parameter-parts",
       [](word x) -> word {
         return x.is<native>() && x.as<native>().purpose() == native::role::parameter
                    ? word(x.as<native>().data)
                    : false_word;
       }},
      {"%set-box!", [](heap& memory, word place,
                       word content) { place.as<box>().content.set(memory, content); }},
      {"%enter-fluids!",
       [](machine& vm, const vector& places, const vector& given) {
         for (const word place : places.items()) {
           if (place.is<cell>() && !vm.require_assignable(place.as<cell>())) return failure;
           if (place.is<box>() && place.as<box>().content == absent) {
             return vm.raise_error(condition_kind::assertion,
                                   "fluid-let: a variable is used before its definition has run");
           }
         }
         vm.push_extent(extent::purpose::fluid, places, given);
         return unspecified;
       }},
  };
  return rows;
}

}  // namespace inlay::detail
