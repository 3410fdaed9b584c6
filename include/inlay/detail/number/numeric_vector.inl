#pragma once

#include "inlay/detail/memory/hash.hpp"
#include "inlay/detail/number/numeric_vector.hpp"

namespace inlay::detail {

INLAY_INLINE word try_make_numbers(heap& memory, element_type type, std::uint64_t size) {
  if (type == element_type::u8) {
    const bytevector* bytes = memory.try_make_bytevector(size);
    return bytes != nullptr ? word(*bytes) : failure;
  }
  auto* made = memory.try_make_with_bytes<numeric_vector>(size * format_of(type).bytes, size);
  if (made == nullptr) return failure;
  made->flags = static_cast<std::uint16_t>(type);
  return *made;
}

// The same for elements that are `eqv?`, as all NaNs are.
INLAY_INLINE std::uint64_t element_bits(const packed_numbers& items, std::size_t index) {
  if (items.type == element_type::f32) return word::flonum(double{items.load<float>(index)}).bits();
  if (items.type == element_type::f64) return word::flonum(items.load<double>(index)).bits();
  switch (format_of(items.type).bytes) {
    case 1: return items.load<std::uint8_t>(index);
    case 2: return items.load<std::uint16_t>(index);
    case 4: return items.load<std::uint32_t>(index);
    default: return items.load<std::uint64_t>(index);
  }
}

INLAY_INLINE bool same_numbers(word a, word b) {
  const packed_numbers first = *packed_numbers::of(a);
  const std::optional<packed_numbers> second = packed_numbers::of(b);
  if (!second || second->type != first.type || second->size != first.size) return false;
  for (std::size_t index = 0; index < first.size; ++index) {
    if (element_bits(first, index) != element_bits(*second, index)) return false;
  }
  return true;
}

INLAY_INLINE std::uint32_t hash_numbers(word a) {
  const packed_numbers items = *packed_numbers::of(a);
  std::uint32_t hash = hash_text(format_of(items.type).tag);
  for (std::size_t index = 0; index < items.size; ++index)
    hash = hash_integer(std::uint64_t{hash} + hash_integer(element_bits(items, index)));
  return hash;
}

}  // namespace inlay::detail
