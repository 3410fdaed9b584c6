// A limb is one digit of a big integer: half of the widest integer that the compiler can multiply.
#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "inlay/detail/config.hpp"

namespace inlay::detail {

#if INLAY_HAS_INT128
using limb = std::uint64_t;
__extension__ using double_limb = unsigned __int128;
#else
using limb = std::uint32_t;
using double_limb = std::uint64_t;
#endif

inline constexpr unsigned limb_bits = 8 * sizeof(limb);
inline constexpr unsigned limbs_in_uint64 = 64 / limb_bits;

// A magnitude: the lowest limb is first, and the last is not zero. So zero has no limbs.
using limb_span = std::span<const limb>;

// Empty if it does not fit.
constexpr std::optional<std::uint64_t> as_uint64(limb_span n) {
  if (n.size() > limbs_in_uint64) return std::nullopt;
  std::uint64_t whole = 0;
  for (unsigned index = 0; index < n.size(); ++index) {
    whole |= std::uint64_t{n[index]} << (index * limb_bits);
  }
  return whole;
}

}  // namespace inlay::detail
