// Parameters and `fluid-let`. Both swap values in and out of a place as control enters and leaves.
#pragma once

#include "inlay/detail/library/families.hpp"

namespace inlay::detail {

INLAY_INLINE std::span<const builtin> parameter_builtins() {
  static constexpr builtin rows[] = {
      {"make-parameter", R"scheme(
        (lambda (first . options)
          (let ((convert (%optional-procedure 'make-parameter 2 options)))
            (%make-parameter (if convert (convert first) first) convert))))scheme"},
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
      {"%parameterize", R"scheme(
        (lambda (bindings body)
          (let next ((rest bindings) (places '()) (given '()))
            (if (null? rest)
                (%with-fluids (list->vector (reverse places)) (list->vector (reverse given)) body)
                (let ((parts (or (%parameter-parts (car rest))
                                 (%wrong-argument 'parameterize 0 "a parameter" (car rest)))))
                  (next (cddr rest)
                        (cons (car parts) places)
                        (cons (if (cdr parts) ((cdr parts) (cadr rest)) (cadr rest)) given)))))))scheme"},
      {"%with-fluids", R"scheme(
        (lambda (places given body)
          (%enter-fluids! places given)
          (let ((result (body)))
            (%leave-extent!)
            result)))scheme"},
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
