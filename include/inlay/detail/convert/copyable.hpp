// Whether a type can really be copied. A container claims that it can be even where its elements
// cannot, and so does a struct that holds such a container; trying is then a compile error.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdlib>
#include <tuple>
#include <type_traits>
#include <utility>
#include <variant>

namespace inlay::detail::hosting {

// `Outer` are the types that are being asked about already.
template <class T, class... Outer>
constexpr bool can_copy();

template <class... Outer>
struct copy_check {
  template <class... Items>
  static constexpr bool of_all = (can_copy<std::remove_cvref_t<Items>, Outer...>() && ...);

  template <class First, class Second>
  static std::bool_constant<of_all<First, Second>> on(const std::pair<First, Second>*);
  template <class... Items>
  static std::bool_constant<of_all<Items...>> on(const std::tuple<Items...>*);
  template <class... Items>
  static std::bool_constant<of_all<Items...>> on(const std::variant<Items...>*);
  static std::true_type on(const void*);

  // A plain struct's members are found by trying to initialize them from these two. They are never
  // called, but a member's constexpr constructor can make the compiler want their bodies.
  // NOLINTBEGIN(google-explicit-constructor)
  struct anything {
    template <class Member>
    operator Member() const {
      std::abort();
    }
  };
  struct uncopyable {
    template <class Member>
    requires(!of_all<Member>) operator Member() const { std::abort(); }
  };
  // NOLINTEND(google-explicit-constructor)

  template <class T, class... Before>
  static constexpr bool of_members() {
    if constexpr (sizeof...(Before) == 48 || !requires { T{Before()..., anything()}; }) {
      return true;
    } else if constexpr (requires { T{Before()..., uncopyable()}; }) {
      return false;
    } else {
      return of_members<T, Before..., anything>();
    }
  }
};

template <class T, class... Outer>
constexpr bool can_copy() {
  if constexpr ((std::same_as<T, Outer> || ...) || !std::is_class_v<T>) {
    return true;
  } else if constexpr (!requires { sizeof(T); }) {
    return false;
  } else if constexpr (!std::is_copy_constructible_v<T> || std::is_trivially_copyable_v<T>) {
    return std::is_copy_constructible_v<T>;
  } else if constexpr (
      requires(const T& all) {
        typename T::value_type;
        all.begin();
      } ||
      requires(const T& one) {
        typename T::value_type;
        one.has_value();
      }) {
    return copy_check<T, Outer...>::template of_all<typename T::value_type>;
  } else if constexpr (std::is_aggregate_v<T>) {
    return copy_check<T, Outer...>::template of_members<T>();
  } else {
    return decltype(copy_check<T, Outer...>::on(static_cast<const T*>(nullptr)))::value;
  }
}

}  // namespace inlay::detail::hosting
