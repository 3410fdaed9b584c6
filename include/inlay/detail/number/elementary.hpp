// Roots, powers, logarithms and trigonometry on numbers of every kind. Roots and whole powers are
// exact where they can be, and all other results are inexact. A real argument gives a real result
// wherever the function has a real value. `failure` passes through as in integer.hpp.
#pragma once

#include "inlay/detail/number/tower.hpp"

namespace inlay::detail::tower {

INLAY_INLINE word make_polar(heap& memory, word length, word direction);
INLAY_INLINE word magnitude(heap& memory, word z);
INLAY_INLINE word angle(heap& memory, word z);
// The angle of the point (x, y).
INLAY_INLINE word atan2(heap& memory, word y, word x);

INLAY_INLINE word sqrt(heap& memory, word z);
// If `base` is an exact zero, `exponent` must not be an exact negative number.
INLAY_INLINE word power(heap& memory, word base, word exponent);

INLAY_INLINE word exp(heap& memory, word z);
INLAY_INLINE word log(heap& memory, word z);
INLAY_INLINE word log_in_base(heap& memory, word z, word base);
INLAY_INLINE word sin(heap& memory, word z);
INLAY_INLINE word cos(heap& memory, word z);
INLAY_INLINE word tan(heap& memory, word z);
INLAY_INLINE word asin(heap& memory, word z);
INLAY_INLINE word acos(heap& memory, word z);
INLAY_INLINE word atan(heap& memory, word z);

}  // namespace inlay::detail::tower
