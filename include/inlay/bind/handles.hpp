// Conversions of what already belongs to a script, which must belong to the same interpreter, and
// of the types for which a host has written a converter.
#pragma once

#include <concepts>
#include <optional>
#include <utility>

#include "inlay/value.hpp"

namespace inlay::detail::hosting {

INLAY_INLINE word write_handle(crossing& over, const handle& given);
INLAY_INLINE word write_environment(crossing& over, const environment& given);
INLAY_INLINE environment global_environment(host& vm);
// Calls `write` with the global environment.
INLAY_INLINE word write_custom(crossing& over, const void* given,
                               value (*write)(environment&, const void*));

template <class Traits>
struct conversion<basic_value<Traits>> {
  static constexpr bool immediate = true;

  static std::optional<basic_value<Traits>> read(crossing& over, word given) {
    return internals::make_value(over.vm, given);
  }
  template <tenure>
  static word write(crossing& over, const handle& given) {
    const root& held = internals::root_of(given);
    return held.owner() == &over.vm ? held.get() : write_handle(over, given);
  }
};

template <>
struct conversion<binding> : write_only<binding> {
  template <tenure>
  static word write(crossing& over, const binding& given) {
    return write_handle(over, given);
  }
};

INLAY_INLINE bool is_environment(word given);

template <class Traits>
struct conversion<basic_environment<Traits>> {
  static std::optional<basic_environment<Traits>> read(crossing& over, word given) {
    if (!is_environment(given)) return over.expected("an environment", given);
    return basic_environment<Traits>(make<environment>(over, given));
  }
  template <tenure>
  static word write(crossing& over, const environment& given) {
    return write_environment(over, given);
  }

 private:
  // A template, because `environment` is not yet complete.
  template <class Plain, class Inside = internals>
  static Plain make(crossing& over, word given) {
    return Inside::make_environment(over.vm, given);
  }
};

template <class T>
struct custom_conversion {
  static std::optional<T> read(crossing& over, word given) {
    constexpr bool readable = requires(const value& held) { converter<T>::from(held); };
    static_assert(readable || can_cross<T>,
                  "inlay: this type's converter needs static result<T> from(const value&)");
    if constexpr (readable) {
      const nesting level(over);
      if (!level.allowed()) return std::nullopt;
      const value held = internals::make_value(over.vm, given);
      result<T> made = attempt<T>([&] { return converter<T>::from(held); });
      if (made) return *std::move(made);
      over.refuse(made.error());
    }
    return std::nullopt;
  }

  template <tenure>
  static word write(crossing& over, const T& given) {
    constexpr bool writable = requires(environment & scope) { converter<T>::to(scope, given); };
    static_assert(writable || can_cross<T>,
                  "inlay: this type's converter needs static value to(environment&, const T&)");
    if constexpr (writable) {
      return write_custom(over, std::addressof(given),
                          [](environment& scope, const void* from) -> value {
                            return converter<T>::to(scope, *static_cast<const T*>(from));
                          });
    } else {
      return failure;
    }
  }
};

}  // namespace inlay::detail::hosting
