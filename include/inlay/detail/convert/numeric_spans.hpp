// A script's numeric vector as the host's std::span. The span is always the vector's own memory,
// which never moves or changes size. A vector of another type is refused, and never copied.
#pragma once

#include <bit>
#include <cstddef>
#include <optional>
#include <span>
#include <type_traits>

#include "inlay/detail/convert/scalars.hpp"
#include "inlay/detail/number/numeric_vector.hpp"

namespace inlay::detail::hosting {

// A type that some numeric vector stores just as C++ does.
template <class T>
concept element_like = (integer_type<T> || one_of<T, float, double, std::byte>)&&!has_converter<T>;

template <element_like T>
constexpr element_type element_type_of() {
  if constexpr (std::is_floating_point_v<T>) {
    return std::is_same_v<T, float> ? element_type::f32 : element_type::f64;
  } else {
    return static_cast<element_type>(2 * std::countr_zero(sizeof(T)) +
                                     (std::is_signed_v<T> ? 1 : 0));
  }
}

// The elements of the numeric vector `given`, which then lives as long as the crossing. If they are
// not of that type and count, the crossing is told why.
INLAY_INLINE std::optional<packed_numbers> borrow_numbers(crossing& over, word given,
                                                          element_type type, std::size_t extent);

template <class Item, std::size_t Extent>
std::optional<std::span<Item, Extent>> span_of_numbers(crossing& over, word given) {
  if constexpr (element_like<std::remove_const_t<Item>>) {
    const std::optional<packed_numbers> items =
        borrow_numbers(over, given, element_type_of<std::remove_const_t<Item>>(), Extent);
    if (!items) return std::nullopt;
    return std::span<Item, Extent>(reinterpret_cast<Item*>(items->data), items->size);
  } else {
    return over.expected("a list or vector", given);
  }
}

// Empty unless `given` holds elements of that very type, which can be copied all at once.
template <element_like Item>
std::optional<std::span<const Item>> elements_to_copy(crossing& over, word given) {
  const std::optional<packed_numbers> items = packed_numbers::of(given);
  if (!items || items->type != element_type_of<Item>()) return std::nullopt;
  over.vm.owe(items->size / packed_numbers::per_step);
  return std::span(reinterpret_cast<const Item*>(items->data), items->size);
}

}  // namespace inlay::detail::hosting
