// The bodies of coroutine.hpp.
#pragma once

#include "inlay/detail/vm/coroutine.hpp"

namespace inlay {

INLAY_INLINE bool coroutine::done() const noexcept {
  return !held_.valid() || detail::hosting::internals::word_of(held_).as<detail::fiber>().done();
}

INLAY_INLINE bool coroutine::operator==(const coroutine& other) const noexcept {
  using detail::hosting::internals;
  if (!held_.valid() || !other.held_.valid()) return held_.valid() == other.held_.valid();
  return internals::word_of(held_) == internals::word_of(other.held_);
}

INLAY_INLINE coroutine::outcome coroutine::enter(detail::hosting::host& vm, detail::word resumed,
                                                 detail::word sent, std::uint64_t budget,
                                                 bool raises) {
  const detail::word made = vm.resume_fiber(resumed.as<detail::fiber>(), sent, budget, raises);
  if (made == detail::failure) return vm.last_error();
  if (made == detail::absent) return std::optional<value>();
  return detail::hosting::internals::make_value(vm, made);
}

namespace detail::hosting {

INLAY_INLINE std::optional<coroutine> conversion<coroutine>::read(crossing& over, word given) {
  if (!given.is<fiber>()) return over.expected("a coroutine", given);
  return coroutine(internals::make_value(over.vm, given));
}

INLAY_INLINE result<coroutine> conversion<coroutine>::start(crossing& over,
                                                            std::span<const word> call) {
  if (!is_procedure(call.front())) {
    over.expected("a procedure", call.front());
    return over.to_error();
  }
  const coroutine made(
      internals::make_value(over.vm, over.vm.make_fiber(call.front(), call.subspan(1))));
  over.vm.collect_if_due();
  return made;
}

}  // namespace detail::hosting
}  // namespace inlay
