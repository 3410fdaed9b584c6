// Arithmetic instructions whose operands or result are too large for a fixnum but fit in 64 bits,
// as in most hash functions and random generators. They need not call their built-in.
#pragma once

#include <cstdint>
#include <optional>

#include "inlay/detail/number/int64.hpp"
#include "inlay/detail/number/number.hpp"
#include "inlay/detail/vm/bytecode.hpp"
#include "inlay/detail/vm/operations.hpp"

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

// The second operand of an arithmetic instruction.
inline word second_operand(const instruction& at, const word* base) {
  const char kind = description_of(at.op).operands[2];
  return kind == 'r' ? base[at.c] : kind == 'i' ? word::fixnum(at.signed_c()) : at.constant();
}

// Runs a `product` of x and y, and the instructions from `next` that belong to it. It returns the
// instruction after them, or null if they must be run one at a time.
INLAY_ALWAYS_INLINE const instruction* reduce_product(word x, word y, word* base,
                                                      const instruction* next) {
  word addend = word::fixnum(0);
  if (next->op == opcode::add_constant) {
    addend = next->constant();
    next += 2;
  } else if (next->op == opcode::add_small || next->op == opcode::add) {
    addend = next->op == opcode::add ? base[next->c] : word::fixnum(next->signed_c());
    ++next;
  }
  const bool by_constant =
      next->op == opcode::bit_and_constant || next->op == opcode::modulo_constant;
  if (!by_constant && next->op != opcode::bit_and && next->op != opcode::modulo) return nullptr;
  const word bound = by_constant ? next->constant() : base[next->c];
  if (!all_fixnums(x, y, addend) || bound.bits() <= word::fixnum_zero) return nullptr;

  // The low bits are right even if this wraps round.
  std::uint64_t result = x.as_index() * y.as_index() + addend.as_index();
  if (next->op == opcode::bit_and_constant || next->op == opcode::bit_and) {
    result &= bound.as_index();
  } else if ((bound.as_index() & (bound.as_index() - 1)) == 0) {
    result &= bound.as_index() - 1;
  } else {
    std::int64_t exact = 0;
    if (!int64s::multiply(x.as_fixnum(), y.as_fixnum(), exact) ||
        !int64s::add(exact, addend.as_fixnum(), exact) || exact < 0) {
      return nullptr;
    }
    result %= bound.as_index();
  }
  base[next->a] = word::fixnum(result);
  return next + (by_constant ? 2 : 1);
}

// False, having done nothing, for any other instruction or operands.
inline bool run_on_wide_integers(heap& memory, const instruction& at, word* base) {
  if (at.op < opcode::add || at.op > opcode::shift_constant) return false;
  const std::optional<std::int64_t> x = to_int64(base[at.b]);
  const std::optional<std::int64_t> y = to_int64(second_operand(at, base));
  std::int64_t result = 0;
  if (!x || !y || !on_int64(at.op, *x, *y, result)) return false;
  base[at.a] = make_integer(memory, result);
  return true;
}

}  // namespace inlay::detail::operations
