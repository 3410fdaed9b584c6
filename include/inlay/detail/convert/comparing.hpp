// Whether a class's own operator== and std::hash can be used.
#pragma once

#include <concepts>
#include <cstddef>
#include <functional>
#include <tuple>
#include <type_traits>
#include <utility>
#include <variant>

namespace inlay::detail::hosting {

// A container declares operator== even where its elements have none, and using that is a compile
// error. So the elements are asked too. `Outer` are the types that are being asked about already.
template <class T, class... Outer>
constexpr bool can_compare();

template <class... Outer>
struct element_check {
  template <class... Items>
  static constexpr bool of_all = (can_compare<std::remove_cvref_t<Items>, Outer...>() && ...);

  template <class First, class Second>
  static std::bool_constant<of_all<First, Second>> on(const std::pair<First, Second>*);
  template <class... Items>
  static std::bool_constant<of_all<Items...>> on(const std::tuple<Items...>*);
  template <class... Items>
  static std::bool_constant<of_all<Items...>> on(const std::variant<Items...>*);
  static std::true_type on(const void*);
};

template <class T, class... Outer>
constexpr bool can_compare() {
  if constexpr (!std::is_class_v<T> && !std::is_union_v<T>) {
    return !std::is_array_v<T>;
  } else if constexpr ((std::same_as<T, Outer> || ...)) {
    return true;
  } else if constexpr (!requires(const T& a, const T& b) {
                         { a == b } -> std::convertible_to<bool>;
                       }) {
    return false;
  } else if constexpr (requires { typename T::value_type; }) {
    return element_check<T, Outer...>::template of_all<typename T::value_type>;
  } else {
    return decltype(element_check<T, Outer...>::on(static_cast<const T*>(nullptr)))::value;
  }
}

template <class T>
concept has_standard_hash = requires(const T& object) {
  { std::hash<T>()(object) } -> std::convertible_to<std::size_t>;
};

}  // namespace inlay::detail::hosting
