// Arithmetic instructions whose operands or result are too large for a fixnum but fit in 64 bits,
// as in most hash functions and random generators. They need not call their built-in.
#pragma once

#include <cstdint>
#include <optional>

#include "inlay/detail/number/int64.hpp"
#include "inlay/detail/number/number.hpp"
#include "inlay/detail/vm/bytecode.hpp"

namespace inlay::detail::operations {

// False if `op` is no arithmetic on integers, or if its built-in must work out the result.
inline bool on_int64(opcode op, std::int64_t x, std::int64_t y, std::int64_t& result) {
  std::int64_t unwanted = 0;
  switch (op) {
    case opcode::add:
    case opcode::add_small:
    case opcode::add_constant: return int64s::add(x, y, result);
    case opcode::subtract:
    case opcode::subtract_small:
    case opcode::subtract_constant: return int64s::subtract(x, y, result);
    case opcode::multiply:
    case opcode::multiply_constant: return int64s::multiply(x, y, result);
    case opcode::quotient:
    case opcode::quotient_constant: return int64s::divide(x, y, result, unwanted);
    case opcode::remainder:
    case opcode::remainder_constant: return int64s::divide(x, y, unwanted, result);
    case opcode::modulo:
    case opcode::modulo_constant:
      if (y < 0 || !int64s::divide(x, y, unwanted, result)) return false;
      if (result < 0) result += y;
      return true;
    case opcode::bit_and:
    case opcode::bit_and_constant: result = x & y; return true;
    case opcode::bit_or:
    case opcode::bit_or_constant: result = x | y; return true;
    case opcode::bit_xor:
    case opcode::bit_xor_constant: result = x ^ y; return true;
    case opcode::shift:
    case opcode::shift_constant: return int64s::shift(x, y, result);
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
