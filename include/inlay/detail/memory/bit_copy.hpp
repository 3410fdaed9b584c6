// std::bit_cast, which older versions of libc++ lack.
#pragma once

#include <bit>

namespace inlay::detail {

template <class To, class From>
constexpr To bit_copy(const From& from) {
#ifdef __cpp_lib_bit_cast
  return std::bit_cast<To>(from);
#else
  return __builtin_bit_cast(To, from);
#endif
}

}  // namespace inlay::detail
