#pragma once

#include <algorithm>
#include <cfloat>

#include "inlay/detail/memory/hash.hpp"
#include "inlay/detail/number/integer.hpp"
#include "inlay/detail/number/number.hpp"

namespace inlay::detail {

INLAY_INLINE double boxed_to_double(word real) {
  if (const auto narrow = to_int64(real)) return static_cast<double>(*narrow);
  const auto* ratio = real.try_as<rational>();
  // A fixnum is a double exactly, so the division rounds only once, unless the processor divides
  // with extra precision.
  if (FLT_EVAL_METHOD == 0 && ratio != nullptr && ratio->numerator.is_fixnum() &&
      ratio->denominator.is_fixnum()) {
    return to_double(ratio->numerator) / to_double(ratio->denominator);
  }
  const integers::view above(ratio != nullptr ? word(ratio->numerator) : real);
  const integers::view below(ratio != nullptr ? word(ratio->denominator) : integers::one);
  const double magnitude = naturals::ratio_to_double(above.magnitude, below.magnitude);
  return above.negative ? -magnitude : magnitude;
}

INLAY_INLINE word make_big_integer(heap& memory, std::uint64_t magnitude, bool negative) {
  // It is too large for a fixnum, so it fills these limbs.
  auto& made =
      memory.make_with_bytes<big_integer>(sizeof(magnitude), std::uint64_t{limbs_in_uint64});
  if (negative) made.mark_as(big_integer::negative);
  for (unsigned index = 0; index < limbs_in_uint64; ++index) {
    trailing<limb>(&made)[index] = static_cast<limb>(magnitude >> (index * limb_bits));
  }
  return made;
}

INLAY_INLINE bool objects_eqv(word a, word b) {
  if (a.is<foreign>())
    return a.as<foreign>().kind->eqv != nullptr && a.as<foreign>().kind->eqv(a, b);
  if (a.is<big_integer>() && b.is<big_integer>()) return integers::compare(a, b) == 0;
  if (a.is<rational>() && b.is<rational>()) {
    return eqv(a.as<rational>().numerator, b.as<rational>().numerator) &&
           eqv(a.as<rational>().denominator, b.as<rational>().denominator);
  }
  return a.is<complex_number>() && b.is<complex_number>() &&
         eqv(a.as<complex_number>().real, b.as<complex_number>().real) &&
         eqv(a.as<complex_number>().imaginary, b.as<complex_number>().imaginary);
}

INLAY_INLINE std::uint32_t hash_number(word number) {
  const auto mix = [](std::uint32_t so_far, std::uint64_t next) {
    return hash_integer(std::uint64_t{so_far} * 0x0100'0193 + next);
  };
  if (const auto* big = number.try_as<big_integer>()) {
    // Hash only samples of a long integer: its two ends, and evenly spaced places between them.
    constexpr std::uint64_t samples = 16;
    const std::uint64_t length = naturals::bit_length(big->magnitude());
    std::uint32_t hash = mix(big->flags, length);
    const std::uint64_t stride = (std::max)(length / samples, std::uint64_t{64});
    for (std::uint64_t position = 0; position < length; position += stride) {
      hash = mix(hash, naturals::bits_at(big->magnitude(), position));
    }
    return length > 64 ? mix(hash, naturals::bits_at(big->magnitude(), length - 64)) : hash;
  }
  if (const auto* ratio = number.try_as<rational>()) {
    return mix(hash_number(ratio->numerator), hash_number(ratio->denominator));
  }
  if (const auto* point = number.try_as<complex_number>()) {
    return mix(~hash_number(point->real), hash_number(point->imaginary));
  }
  // `word::flonum` turns every NaN into the same NaN, so they all hash alike.
  return hash_integer((number.is_flonum() ? word::flonum(number.as_flonum()) : number).bits());
}

}  // namespace inlay::detail
