// The hash functions that every table shares. They give the same result on every platform.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace inlay::detail {

// Spreads all the bits of `n` over the low ones.
constexpr std::uint32_t hash_integer(std::uint64_t n) {
  return static_cast<std::uint32_t>((n ^ n >> 32) * 0x9E37'79B9'7F4A'7C15 >> 32);
}

// An index below `size`, from the high bits of `hash`.
constexpr std::size_t scaled_hash(std::uint32_t hash, std::size_t size) {
  return static_cast<std::size_t>(std::uint64_t{hash} * size >> 32);
}

// Chance does not make a search of a table of names this long, but names chosen to collide do. The
// rest of such a search costs steps.
inline constexpr std::size_t longest_free_search = 100;

// FNV-1a.
constexpr std::uint32_t hash_text(std::string_view text) {
  std::uint32_t hash = 0x811C'9DC5;
  for (const char each : text) hash = (hash ^ static_cast<unsigned char>(each)) * 0x0100'0193;
  return hash;
}

}  // namespace inlay::detail
