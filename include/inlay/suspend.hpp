// What a host function returns to pause the coroutine that called it. The pause begins only after
// the function has returned, so no C++ frame is ever suspended.
#pragma once

#include <concepts>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>
#include <variant>

#include "inlay/value.hpp"

namespace inlay {

// Returning `suspend(x)` is as if the script did (yield x). It has one type whatever x is, so a
// function that pauses only sometimes can return it in a std::variant, std::optional or result.
class suspend {
 public:
  suspend() = default;
  // An lvalue is copied.
  template <class T>
  // NOLINTNEXTLINE(bugprone-forwarding-reference-overload): the constraint rules that out
  requires(!std::same_as<std::remove_cvref_t<T>, suspend>) explicit suspend(T&& yielded)
      : write_(writer_of(std::forward<T>(yielded))) {}

 private:
  friend struct detail::hosting::conversion<suspend>;
  using crossing = detail::hosting::crossing;
  using writer = std::function<detail::word(crossing&)>;

  template <class T>
  static writer writer_of(T&& yielded) {
    using type = std::decay_t<T>;
    using detail::hosting::to_word;
    if constexpr (std::is_array_v<std::remove_reference_t<T>> &&
                  std::is_convertible_v<T, std::string>) {
      return writer_of(std::string(yielded));
    } else if constexpr (std::is_trivially_copyable_v<type> && std::copy_constructible<type>) {
      // A number fits inside the std::function, so the common case allocates nothing.
      return [held = yielded](crossing& over) { return to_word(over, held); };
    } else {
      const type& original = yielded;
      const auto held = std::make_shared<type>(std::forward<T>(yielded));
      if (detail::hosting::is_sliced(*held, original)) {
        return [](crossing& over) { return refuse_sliced(over, detail::hosting::key_of<type>); };
      }
      return [held](crossing& over) {
        // A function may return copies of one `suspend` many times.
        if constexpr (std::copy_constructible<type>) {
          if (held.use_count() > 1) return to_word(over, *held);
        }
        return to_word(over, std::move(*held));
      };
    }
  }

  writer write_;
};

namespace detail::hosting {

template <>
struct conversion<suspend> : write_only<suspend> {
  template <tenure, class Given>
  static word write(crossing& /*over*/, Given&& /*given*/) {
    static_assert(can_cross<Given>, "inlay: suspend is only for the result of a host function");
    return failure;
  }

  // NOLINTNEXTLINE(performance-unnecessary-value-param): what it yields may be moved from
  static word begin(crossing& over, suspend given) {
    const word yielded = given.write_ ? given.write_(over) : unspecified;
    return yielded == failure ? failure : over.vm.suspend(yielded);
  }
};

}  // namespace detail::hosting
}  // namespace inlay
