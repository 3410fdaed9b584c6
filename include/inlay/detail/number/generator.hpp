// Pseudo-random numbers by Blackman and Vigna's xoshiro256**, which is not fit for secrets. A seed
// gives the same numbers on every platform. The state must never be all zeros, since it would then
// stay so.
#pragma once

#include <array>
#include <bit>
#include <cstdint>

#include "inlay/detail/number/integer.hpp"

namespace inlay::detail {

class generator {
 public:
  using state_type = std::array<std::uint64_t, 4>;

  explicit generator(std::uint64_t seed) { stir(seed); }
  explicit generator(const state_type& saved) : state_(saved) {}
  const state_type& state() const { return state_; }

  // Makes all that follows depend on `entropy` too, by way of the SplitMix64 finaliser.
  void stir(std::uint64_t entropy) {
    entropy ^= state_.back();
    for (std::uint64_t& each : state_) {
      entropy += each + 0x9E37'79B9'7F4A'7C15;
      entropy = (entropy ^ entropy >> 30) * 0xBF58'476D'1CE4'E5B9;
      entropy = (entropy ^ entropy >> 27) * 0x94D0'49BB'1331'11EB;
      each = entropy ^= entropy >> 31;
    }
    state_.front() |= 1;
  }

  std::uint64_t next() {
    auto& [a, b, c, d] = state_;
    const std::uint64_t result = std::rotl(b * 5, 7) * 9;
    state_ = {a ^ b ^ d, a ^ b ^ c, a ^ c ^ b << 17, std::rotl(b ^ d, 45)};
    return result;
  }

  // Above 0 and below 1.
  double next_real() { return static_cast<double>(next() >> 11 | 1) * 0x1p-53; }

  // A number from zero to just below `bound`, which is a positive exact integer. It draws as many
  // bits as the bound has, and draws again if they are too large, so that all results are equally
  // likely.
  word next_integer(heap& memory, word bound) {
    if (bound.is_fixnum()) {
      const std::uint64_t mask = std::bit_ceil(bound.as_index()) - 1;
      std::uint64_t drawn = next() & mask;
      while (drawn >= bound.as_index()) drawn = next() & mask;
      return word::fixnum(drawn);
    }
    const limb_span limit = bound.as<big_integer>().magnitude();
    natural drawn = natural::with_size(limit.size());
    do {
      if (!memory.spend(1 + limit.size() / 16)) return failure;
      std::uint64_t bits = 0;
      for (std::size_t index = 0; index < limit.size(); ++index) {
        if (index % limbs_in_uint64 == 0) bits = next();
        drawn[index] = static_cast<limb>(bits >> (index % limbs_in_uint64 * limb_bits));
      }
      drawn[limit.size() - 1] &= ~limb{0} >> std::countl_zero(limit.back());
    } while (naturals::compare(drawn, limit) >= 0);
    drawn.trim();
    return integers::make(memory, drawn);
  }

 private:
  state_type state_{};
};

}  // namespace inlay::detail
