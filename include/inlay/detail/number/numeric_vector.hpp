// The vectors of SRFI 4, whose elements are stored as C++ stores them, so that a host can use them
// in place. A u8vector is a bytevector, and the other nine types are a `numeric_vector`.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <optional>
#include <string_view>

#include "inlay/detail/number/number.hpp"

namespace inlay::detail {

enum class element_type : std::uint8_t { u8, s8, u16, s16, u32, s32, u64, s64, f32, f64 };

struct element_format {
  std::string_view tag;
  std::size_t bytes;
  // How an error describes the vector, and an element.
  std::string_view whole;
  std::string_view element;
};

// In the order of `element_type`.
inline constexpr std::array<element_format, 10> element_formats = {{
    {"u8", 1, "a u8vector", "an exact integer from 0 to 255"},
    {"s8", 1, "an s8vector", "an exact integer from -128 to 127"},
    {"u16", 2, "a u16vector", "an exact integer from 0 to 65535"},
    {"s16", 2, "an s16vector", "an exact integer from -32768 to 32767"},
    {"u32", 4, "a u32vector", "an exact integer from 0 to 2^32 - 1"},
    {"s32", 4, "an s32vector", "an exact integer from -2^31 to 2^31 - 1"},
    {"u64", 8, "a u64vector", "an exact integer from 0 to 2^64 - 1"},
    {"s64", 8, "an s64vector", "an exact integer from -2^63 to 2^63 - 1"},
    {"f32", 4, "an f32vector", "a real number"},
    {"f64", 8, "an f64vector", "a real number"},
}};

constexpr const element_format& format_of(element_type type) {
  return element_formats[static_cast<std::size_t>(type)];
}

// Its `flags` are its element_type. The elements follow it, aligned to 16 bytes.
struct numeric_vector : object_of<object_type::numeric_vector, 0> {
  std::uint64_t length;
};
static_assert(sizeof(numeric_vector) == granule_size);

// The elements of a bytevector or a numeric vector.
struct packed_numbers {
  static constexpr std::size_t per_step = 16;  // to copy, compare or hash

  element_type type;
  std::size_t size;
  std::byte* data;

  // Empty for any other value.
  INLAY_ALWAYS_INLINE static std::optional<packed_numbers> of(word value) {
    if (const auto* typed = value.try_as<numeric_vector>()) {
      return packed_numbers{static_cast<element_type>(typed->flags),
                            static_cast<std::size_t>(typed->length), trailing<std::byte>(typed)};
    }
    const auto* bytes = value.try_as<bytevector>();
    if (bytes == nullptr) return std::nullopt;
    return packed_numbers{element_type::u8, bytes->size(), trailing<std::byte>(bytes)};
  }

  word at(heap& memory, std::size_t index) const {
    switch (type) {
      case element_type::u8: return word::fixnum(load<std::uint8_t>(index));
      case element_type::s8: return word::fixnum(load<std::int8_t>(index));
      case element_type::u16: return word::fixnum(load<std::uint16_t>(index));
      case element_type::s16: return word::fixnum(load<std::int16_t>(index));
      case element_type::u32: return word::fixnum(load<std::uint32_t>(index));
      case element_type::s32: return word::fixnum(load<std::int32_t>(index));
      case element_type::u64: return make_integer(memory, load<std::uint64_t>(index));
      case element_type::s64: return make_integer(memory, load<std::int64_t>(index));
      case element_type::f32: return word::flonum(double{load<float>(index)});
      case element_type::f64: break;
    }
    return word::flonum(load<double>(index));
  }

  // `item` must fit. False if the meter has refused, which takes a very long number.
  [[nodiscard]] bool store(meter& budget, std::size_t index, word item) const {
    if (type >= element_type::f32 && !item.is_flonum()) {
      if (!budget.spend(digit_bytes(item) / 8)) return false;
      item = word::flonum(to_double(item));
    }
    switch (type) {
      case element_type::u8:
      case element_type::s8: return put(index, static_cast<std::uint8_t>(item.as_index()));
      case element_type::u16:
      case element_type::s16: return put(index, static_cast<std::uint16_t>(item.as_index()));
      case element_type::u32:
      case element_type::s32: return put(index, static_cast<std::uint32_t>(item.as_index()));
      case element_type::u64: return put(index, to_uint64(item).value_or(0));
      case element_type::s64: return put(index, to_int64(item).value_or(0));
      case element_type::f32: return put(index, static_cast<float>(item.as_flonum()));
      case element_type::f64: break;
    }
    return put(index, item.as_flonum());
  }

  // The host may have written through a pointer of any type that has this format.
  template <class Element>
  Element load(std::size_t index) const {
    Element item;
    std::memcpy(&item, data + index * sizeof item, sizeof item);
    return item;
  }

 private:
  template <class Element>
  bool put(std::size_t index, Element item) const {
    std::memcpy(data + index * sizeof item, &item, sizeof item);
    return true;
  }
};

// `item` may be any word.
inline bool fits_element(element_type type, word item) {
  if (type >= element_type::f32) return is_real(item);
  if (type == element_type::u64) return to_uint64(item).has_value();
  if (type == element_type::s64) return to_int64(item).has_value();
  const std::uint64_t choices = std::uint64_t{1} << 8 * format_of(type).bytes;
  const std::uint64_t negatives = format_of(type).tag[0] == 's' ? choices / 2 : 0;
  return item.is_fixnum() && item.as_index() + negatives < choices;
}

// It leaves the elements to the caller, and gives `failure` if the memory is refused.
INLAY_INLINE word try_make_numbers(heap& memory, element_type type, std::uint64_t size);

// For `equal?`, which compares the elements as `eqv?` does. `a` must be a numeric vector.
INLAY_INLINE bool same_numbers(word a, word b);
INLAY_INLINE std::uint32_t hash_numbers(word a);

}  // namespace inlay::detail
