// The bodies of loan.hpp.
#pragma once

namespace inlay {

INLAY_INLINE result<loan> loan::begin(detail::hosting::host& vm,
                                      detail::hosting::object_reference object) {
  detail::hosting::crossing over(vm);
  const detail::word made = write_reference(over, object, detail::hosting::tenure::host);
  if (made == detail::failure) return over.to_error();
  loan begun;
  begun.lent_ = detail::hosting::internals::make_value(vm, made);
  return begun;
}

INLAY_INLINE void loan::end() noexcept {
  detail::hosting::end_loan(detail::hosting::internals::root_of(lent_));
}

}  // namespace inlay
