// The hash functions that every table shares. They give the same result on every platform.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "inlay/detail/config.hpp"

namespace inlay::detail {

// Spreads all the bits of `n` over the low ones.
constexpr std::uint32_t hash_integer(std::uint64_t n) {
  return static_cast<std::uint32_t>((n ^ n >> 32) * 0x9E37'79B9'7F4A'7C15 >> 32);
}

// An index below `size`, from the high bits of `hash`.
constexpr std::size_t scaled_hash(std::uint32_t hash, std::size_t size) {
  return static_cast<std::size_t>(std::uint64_t{hash} * size >> 32);
}

// Searches a table of `size` places for `key`: from the place that the key hashes to, onward and
// round to the start. It returns the first index for which `ends_search` is true. The table must
// never be full, so that an empty place ends every search.
template <class Predicate>
INLAY_ALWAYS_INLINE std::size_t probe(std::uint64_t key, std::size_t size, Predicate ends_search) {
  std::size_t index = scaled_hash(hash_integer(key), size);
  while (!ends_search(index)) index = index + 1 == size ? 0 : index + 1;
  return index;
}

// A search of a table of names passes this many places only if a script has chosen names that
// collide. Each place after these costs the script a step.
inline constexpr std::size_t longest_free_search = 100;

// FNV-1a.
constexpr std::uint32_t hash_text(std::string_view text) {
  std::uint32_t hash = 0x811C'9DC5;
  for (const char each : text) hash = (hash ^ static_cast<unsigned char>(each)) * 0x0100'0193;
  return hash;
}

}  // namespace inlay::detail
