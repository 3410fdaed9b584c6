// A natural is a magnitude outside the heap. The collector cannot run inside a built-in, so a long
// calculation keeps its intermediate results in these, which are freed as it goes.
//
// A meter that has stopped stays stopped. From then on the functions here return at once with
// results that mean nothing, so a caller need not check after every call: only in each pass of a
// loop, and at the end.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <memory>

#include "inlay/detail/number/limbs.hpp"

namespace inlay::detail {

inline bool halted(const meter& steps) { return steps.stopped() != stop_reason::none; }

class natural {
 public:
  natural() = default;
  explicit natural(std::uint64_t n) {
    // In two shifts, since one by the whole width is undefined.
    for (; n != 0; n = n >> (limb_bits - 1) >> 1) nearby_[size_++] = static_cast<limb>(n);
  }
  explicit natural(limb_span copied);

  // The caller fills in the limbs, and then calls `trim`.
  static natural with_size(std::size_t size) {
    natural made;
    if (size > made.nearby_.size()) made.spilled_.reset(new limb[size]);
    made.size_ = size;
    return made;
  }
  void trim() {
    while (size_ != 0 && data()[size_ - 1] == 0) --size_;
  }

  std::size_t size() const { return size_; }
  bool is_zero() const { return size_ == 0; }
  limb* data() { return spilled_ ? spilled_.get() : nearby_.data(); }
  limb& operator[](std::size_t index) { return data()[index]; }
  operator limb_span() const {  // NOLINT(google-explicit-constructor): as a string to its view
    return {spilled_ ? spilled_.get() : nearby_.data(), size_};
  }

 private:
  // Room in the object itself, so that arithmetic on integers of up to 128 bits never allocates.
  std::array<limb, 4 * limbs_in_uint64 + 1> nearby_{};
  std::unique_ptr<limb[]> spilled_;
  std::size_t size_ = 0;
};

namespace naturals {

struct division {
  natural quotient;
  natural remainder;
};

inline std::uint64_t bit_length(limb_span n) {
  if (n.empty()) return 0;
  return std::uint64_t{n.size()} * limb_bits - static_cast<unsigned>(std::countl_zero(n.back()));
}
// `n` is not zero.
INLAY_INLINE std::uint64_t trailing_zeros(limb_span n);
// The 64 bits from `position` up.
INLAY_INLINE std::uint64_t bits_at(limb_span n, std::uint64_t position);
INLAY_INLINE int compare(limb_span a, limb_span b);

INLAY_INLINE natural add(limb_span a, limb_span b);
// `b` is no more than `a`.
INLAY_INLINE natural subtract(limb_span a, limb_span b);
INLAY_INLINE natural shift_left(limb_span n, std::uint64_t count);
INLAY_INLINE natural shift_right(limb_span n, std::uint64_t count);

INLAY_INLINE natural multiply(meter& steps, limb_span a, limb_span b);
// `b` is not zero.
INLAY_INLINE division divide(meter& steps, limb_span a, limb_span b);
// `base` is not zero.
INLAY_INLINE natural power(meter& steps, limb_span base, std::uint64_t exponent);
INLAY_INLINE natural gcd(meter& steps, limb_span a, limb_span b);
// Rounded down.
INLAY_INLINE natural square_root(meter& steps, limb_span n);

// The double nearest to a / b times two to the `scale`, in linear time. `b` is not zero.
INLAY_INLINE double ratio_to_double(limb_span a, limb_span b, std::int64_t scale = 0);

}  // namespace naturals
}  // namespace inlay::detail
