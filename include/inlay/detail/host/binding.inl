// The bodies of binding.hpp.
#pragma once

#include <string_view>

namespace inlay {

INLAY_INLINE value::basic_value(const binding& named) : handle(named) { detach(); }

INLAY_INLINE binding& binding::operator=(const binding& other) && { return *this = value(other); }

INLAY_INLINE std::string_view binding::name() const {
  engine();
  return variable().name.as<detail::symbol>().name();
}

INLAY_INLINE void binding::assign(detail::hosting::crossing& over, detail::word made) const {
  if (made == detail::failure) over.throw_failure();
  over.vm.define_for_host(variable(), made).value();
  over.vm.collect_if_due();
}

}  // namespace inlay
