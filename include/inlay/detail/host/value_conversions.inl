// The end of value.hpp: the conversions that need a value. They are those of a value itself, which
// must belong to the same interpreter, of std::function, and of a type that has a converter.
#pragma once

#include <concepts>
#include <functional>
#include <optional>
#include <utility>

namespace inlay::detail::hosting {

INLAY_INLINE word write_handle(crossing& over, const handle& given);
// Calls `write` with the global environment. It is among the bodies of environment.hpp.
INLAY_INLINE word write_custom(crossing& over, const void* given,
                               value (*write)(environment&, const void*));

template <class Traits>
struct conversion<basic_value<Traits>> {
  static constexpr bool immediate = true;

  static std::optional<basic_value<Traits>> read(crossing& over, word given) {
    if (over.json != nullptr) [[unlikely]] {
      given = hold_json(over.vm, given, trail_to(over.vm, *over.json));
    }
    return internals::make_value(over.vm, given);
  }
  template <tenure>
  static word write(crossing& over, const handle& given) {
    const root& held = internals::root_of(given);
    return held.owner() == &over.vm ? internals::word_of(given) : write_handle(over, given);
  }
};

template <class Result, class... Parameters>
struct script_function {
  static_assert(!(std::is_reference_v<Result> || std::is_pointer_v<Result>) || can_cross<Result>,
                "inlay: this result would dangle; return a value or std::shared_ptr");

  Result operator()(Parameters... given) const {
    if constexpr (!is_result<Result>) {
      return procedure(std::forward<Parameters>(given)...).template as<Result>();
    } else {
      const result<value> made = procedure.try_call(std::forward<Parameters>(given)...);
      if (!made) return made.error();
      if constexpr (std::is_void_v<typename Result::value_type>) {
        return {};
      } else {
        return made->template try_convert<typename Result::value_type>();
      }
    }
  }

  handle procedure;
};

template <class Result, class... Parameters>
struct conversion<std::function<Result(Parameters...)>>
    : function_writing<std::function<Result(Parameters...)>> {
  using function = std::function<Result(Parameters...)>;

  static std::optional<function> read(crossing& over, word given) {
    if (!is_procedure(given)) return over.expected("a procedure", given);
    return following(internals::make_value(over.vm, given));
  }
  // One that is taken from a binding calls whatever the variable holds at the time.
  static function following(const handle& procedure) {
    return script_function<Result, Parameters...>{procedure};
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
      if (over.json != nullptr) {
        given = hold_json(over.vm, given,
                          over.vm.cons(path_starts_here, trail_to(over.vm, *over.json)));
      }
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
