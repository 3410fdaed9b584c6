// Promises.
#pragma once

#include "inlay/detail/library/families.hpp"

namespace inlay::detail {

// Its state is a pair: whether it is done, and its value or else a thunk that gives another
// promise. A chain of `delay-force` comes to share one state, which is what keeps it in bounded
// space.
struct promise : object_of<object_type::promise, 1> {
  slot state;
};

INLAY_INLINE std::span<const builtin> promise_builtins() {
  static constexpr builtin rows[] = {
      {"promise?", "value", "True of a promise, such as delay makes.",
       [](word x) { return x.is<promise>(); }},
      {"make-promise", "value", "A promise that already has this value.",
       [](heap& memory, word x) -> word {
         return x.is<promise>() ? x : memory.make<promise>(memory.cons(true_word, x));
       }},
      {"%make-ready",
       [](heap& memory, word x) -> word {
         return memory.make<promise>(memory.cons(true_word, x));
       }},
      {"%make-lazy",
       [](heap& memory, word thunk) -> word {
         return memory.make<promise>(memory.cons(false_word, thunk));
       }},
      {"%promise-state", [](word x) -> word { return x.as<promise>().state; }},
      // `forced` takes over the state of `next`, unless computing `next` has already given `forced`
      // a value.
      {"%absorb-promise!",
       [](machine& vm, word forced, word next) -> word {
         pair& state = forced.as<promise>().state.as<pair>();
         if (state.car.is_true()) return state;
         if (!next.is<promise>())
           return vm.fail("expected the expression of delay-force to give a promise");
         state.car.set(vm, car(next.as<promise>().state));
         state.cdr.set(vm, cdr(next.as<promise>().state));
         next.as<promise>().state.set(vm, state);
         return state;
       }},
  };
  return rows;
}

}  // namespace inlay::detail
