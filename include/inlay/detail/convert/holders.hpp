// A holder is a member that can destroy its content while its own object lives on: a std::optional
// or a std::variant. A script's reference into a holder must notice that.
//
// An address does not show that it lies in a holder. So the holders that are found are those that
// the host has named: with `field`, `view` or INLAY_FIELDS, or inside such members.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <tuple>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

#include "inlay/detail/convert/fields.hpp"

namespace inlay::detail::hosting {

template <class T>
void find_holders(holder_search& search, const T& whole);

template <class T>
std::size_t holder_state(const void* holder) {
  if constexpr (is_optional<T>) {
    return static_cast<const T*>(holder)->has_value() ? 1 : 0;
  } else {
    return static_cast<const T*>(holder)->index();
  }
}

template <class T, auto... Members>
void find_holders_among(holder_search& search, const T& whole,
                        named_constants<Members...> /*members*/) {
  (find_holders(search, whole.*Members), ...);
}

// Any class that has no overload below.
template <class T>
void find_holders_in(holder_search& search, const T& whole) {
  if constexpr (has_fields<T>) find_holders_among(search, whole, inlay_detail_fields(type_tag<T>));
  if constexpr (std::is_array_v<T>) {
    for (const auto& each : whole) find_holders(search, each);
  } else {
    search.look_in_registered(key_of<T>, std::addressof(whole));
  }
}
template <class T>
void find_holders_in(holder_search& search, const std::optional<T>& whole) {
  search.add(&whole, holder_state<std::optional<T>>);
  if (whole) find_holders(search, *whole);
}
template <class... Choices>
void find_holders_in(holder_search& search, const std::variant<Choices...>& whole) {
  search.add(&whole, holder_state<std::variant<Choices...>>);
  if (whole.valueless_by_exception()) return;
  std::visit([&](const auto& content) { find_holders(search, content); }, whole);
}
template <class T, std::size_t Size>
void find_holders_in(holder_search& search, const std::array<T, Size>& whole) {
  for (const T& each : whole) find_holders(search, each);
}
template <class First, class Second>
void find_holders_in(holder_search& search, const std::pair<First, Second>& whole) {
  find_holders(search, whole.first);
  find_holders(search, whole.second);
}
template <class... Items>
void find_holders_in(holder_search& search, const std::tuple<Items...>& whole) {
  std::apply([&](const auto&... each) { (find_holders(search, each), ...); }, whole);
}

// Adds the holders in `whole` that the target of the search lies in, outermost first.
template <class T>
void find_holders([[maybe_unused]] holder_search& search, [[maybe_unused]] const T& whole) {
  if constexpr (std::is_class_v<T> || std::is_array_v<T>) {
    if (search.target_lies_in(std::addressof(whole), sizeof(T))) find_holders_in(search, whole);
  }
}

}  // namespace inlay::detail::hosting
