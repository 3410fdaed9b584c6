// The end of environment.hpp: its conversion, and what the rest of inlay sees of an environment.
#pragma once

#include <optional>

namespace inlay::detail::hosting {

inline const root& internals::root_of(const environment& scope) { return scope.scope_; }
inline host& internals::host_of(const environment& scope) { return scope.engine(); }
inline environment internals::make_environment(heap& memory, word scope) { return {memory, scope}; }

INLAY_INLINE word write_environment(crossing& over, const environment& given);
INLAY_INLINE environment global_environment(host& vm);
INLAY_INLINE bool is_environment(word given);

template <class Traits>
struct conversion<basic_environment<Traits>> {
  static std::optional<basic_environment<Traits>> read(crossing& over, word given) {
    if (!is_environment(given)) return over.expected("an environment", given);
    return basic_environment<Traits>(internals::make_environment(over.vm, given));
  }
  template <tenure>
  static word write(crossing& over, const environment& given) {
    return write_environment(over, given);
  }
};

}  // namespace inlay::detail::hosting
