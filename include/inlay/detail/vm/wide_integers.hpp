// Arithmetic instructions whose operands or result are too large for a fixnum but fit in 64 bits,
// as in most hash functions and random generators. They need not call their built-in.
#pragma once

#include <cmath>
#include <cstdint>
#include <optional>

#include "inlay/detail/number/number.hpp"
#include "inlay/detail/vm/bytecode.hpp"
#include "inlay/detail/vm/operations.hpp"

namespace inlay::detail::operations {

// False if `op` is no such instruction, or if the result might not fit.
inline bool on_int64(opcode op, std::int64_t x, std::int64_t y, std::int64_t& result) {
  constexpr double surely_fits = 9e18;
  const auto left = static_cast<double>(x);
  const auto right = static_cast<double>(y);
  switch (op) {
    case opcode::add:
    case opcode::add_small:
    case opcode::add_constant:
      if (std::fabs(left + right) > surely_fits) return false;
      result = x + y;
      return true;
    case opcode::subtract:
    case opcode::subtract_small:
    case opcode::subtract_constant:
      if (std::fabs(left - right) > surely_fits) return false;
      result = x - y;
      return true;
    case opcode::multiply:
    case opcode::multiply_constant:
      if (std::fabs(left * right) > surely_fits) return false;
      result = x * y;
      return true;
    case opcode::quotient:
    case opcode::quotient_constant:
      if (y > 0) result = x / y;
      return y > 0;
    case opcode::remainder:
    case opcode::remainder_constant:
      if (y > 0) result = x % y;
      return y > 0;
    case opcode::modulo:
    case opcode::modulo_constant:
      if (y > 0) result = x % y + (x % y < 0 ? y : 0);
      return y > 0;
    case opcode::bit_and:
    case opcode::bit_and_constant: result = x & y; return true;
    case opcode::bit_or:
    case opcode::bit_or_constant: result = x | y; return true;
    case opcode::bit_xor:
    case opcode::bit_xor_constant: result = x ^ y; return true;
    case opcode::shift:
    case opcode::shift_constant: return shift_int64(x, y, result);
    default: return false;
  }
}

// False, having done nothing, for any other instruction or operands.
inline bool run_on_wide_integers(heap& memory, const instruction& at, word* base) {
  if (at.op < opcode::add || at.op > opcode::shift_constant) return false;
  const std::string_view layout = description_of(at.op).operands;
  const word second = layout[2] == 'r'   ? base[at.c]
                      : layout[2] == 'i' ? word::fixnum(at.signed_c())
                                         : at.constant();
  const std::optional<std::int64_t> x = to_int64(base[at.b]);
  const std::optional<std::int64_t> y = to_int64(second);
  std::int64_t result = 0;
  if (!x || !y || !on_int64(at.op, *x, *y, result)) return false;
  base[at.a] = make_integer(memory, result);
  return true;
}

}  // namespace inlay::detail::operations
