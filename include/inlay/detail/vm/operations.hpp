// The quick cases of instructions. Each returns false, having done nothing, where the slow path
// must take over.
#pragma once

#include <cmath>
#include <cstdint>
#include <functional>

#include "inlay/detail/number/int64.hpp"
#include "inlay/detail/number/number.hpp"
#include "inlay/detail/vm/bytecode.hpp"
#include "inlay/detail/vm/top_level.hpp"

namespace inlay::detail::operations {

INLAY_ALWAYS_INLINE bool all_fixnums(word x, word y, word z = word::from_bits(~std::uint64_t{0})) {
  return word::from_bits(x.bits() & y.bits() & z.bits()).is_fixnum();
}

// The processor makes no NaN that looks like a tag, so a result need not be made canonical.
INLAY_ALWAYS_INLINE word computed(double result) {
  return word::from_bits(bit_copy<std::uint64_t>(result));
}

// Loads a double straight from its register. Without the empty `asm`, a compiler reuses the integer
// register in which it tested the tag. Moving that to a floating-point register slows every chain
// of arithmetic.
INLAY_ALWAYS_INLINE double load_double(const word* base, std::size_t index) {
#ifdef __GNUC__
  __asm__("" : "+r"(index));
#endif
  return base[index].as_flonum();
}

// Every fixnum is a double exactly.
INLAY_ALWAYS_INLINE bool to_double(word x, double& converted) {
  if (x.is_flonum()) [[likely]] {
    converted = x.as_flonum();
    return true;
  }
  converted = static_cast<double>(x.as_fixnum());
  return x.is_fixnum();
}

INLAY_ALWAYS_INLINE bool add(word x, word y, word& result) {
  result = word::from_bits(x.bits() + y.as_index());
  return all_fixnums(x, y, result);
}

INLAY_ALWAYS_INLINE bool subtract(word x, word y, word& result) {
  result = word::from_bits(x.bits() - y.as_index());
  return all_fixnums(x, y, result);
}

template <class Operator>
INLAY_ALWAYS_INLINE bool with_small(word x, std::int64_t constant, word& result) {
  const word sum = word::from_bits(Operator{}(x.bits(), static_cast<std::uint64_t>(constant)));
  if (all_fixnums(x, sum)) [[likely]] {
    result = sum;
    return true;
  }
  if (!x.is_flonum()) return false;
  result = computed(Operator{}(x.as_flonum(), static_cast<double>(constant)));
  return true;
}

INLAY_ALWAYS_INLINE bool multiply(word x, word y, word& result) {
  if (!all_fixnums(x, y)) return false;
  std::int64_t product = 0;
  if (!int64s::multiply(x.as_fixnum(), y.as_fixnum(), product)) return false;
  if (!word::fits_fixnum(product)) return false;
  result = word::fixnum(product);
  return true;
}

// The quotient of two fixnums is seldom a fixnum, so it is left to the slow path.
INLAY_ALWAYS_INLINE bool divide(word /*x*/, word /*y*/, word& /*result*/) { return false; }

template <class Operator>
INLAY_ALWAYS_INLINE bool divides_by_exact_zero(Operator /*applied*/, word y) {
  return std::same_as<Operator, std::divides<>> && y == word::fixnum(0);
}

// A positive divisor can neither be zero nor overflow.
INLAY_ALWAYS_INLINE bool divides_simply(word x, word y) {
  return x.is_fixnum() && y.bits() > word::fixnum_zero;
}

INLAY_ALWAYS_INLINE bool quotient(word x, word y, word& result) {
  if (!divides_simply(x, y)) return false;
  result = word::fixnum(x.as_fixnum() / y.as_fixnum());
  return true;
}

INLAY_ALWAYS_INLINE bool remainder(word x, word y, word& result) {
  if (!divides_simply(x, y)) return false;
  result = word::fixnum(x.as_fixnum() % y.as_fixnum());
  return true;
}

INLAY_ALWAYS_INLINE bool modulo(word x, word y, word& result) {
  if (x.bits() >= word::fixnum_zero && y.bits() > word::fixnum_zero) [[likely]] {
    result = word::fixnum(x.as_index() % y.as_index());
    return true;
  }
  if (!divides_simply(x, y)) return false;
  const std::int64_t left_over = x.as_fixnum() % y.as_fixnum();
  result = word::fixnum(left_over == 0 ? 0 : left_over + y.as_fixnum());
  return true;
}

template <class Operator>
INLAY_ALWAYS_INLINE bool bitwise(word x, word y, word& result) {
  if (!all_fixnums(x, y)) return false;
  result = word::fixnum(Operator{}(x.as_index(), y.as_index()));
  return true;
}

INLAY_ALWAYS_INLINE bool shift(word x, word y, word& result) {
  std::int64_t shifted = 0;
  if (!all_fixnums(x, y) || !int64s::shift(x.as_fixnum(), y.as_fixnum(), shifted) ||
      !word::fits_fixnum(shifted))
    return false;
  result = word::fixnum(shifted);
  return true;
}

INLAY_ALWAYS_INLINE bool square_root(word x, word& result) {
  if (x.bits() >> 63 != 0) return false;  // negative, or no double
  result = computed(std::sqrt(x.as_flonum()));
  return true;
}

// `Relation` is std::less for `min`. The first operand wins a tie, which shows between 0.0 and
// -0.0.
template <class Relation>
INLAY_ALWAYS_INLINE bool extreme(word x, word y, word& result) {
  if (all_fixnums(x, y)) {
    result = Relation{}(y.bits(), x.bits()) ? y : x;
    return true;
  }
  double left = 0;
  double right = 0;
  if (!to_double(x, left) || !to_double(y, right) || is_nan(x) || is_nan(y)) return false;
  result = computed(Relation{}(right, left) ? right : left);
  return true;
}

INLAY_ALWAYS_INLINE bool negate(word x, word& result) {
  if (x.is_fixnum() && x != word::fixnum(word::smallest_fixnum)) {
    result = word::fixnum(-x.as_fixnum());
  } else if (bits_without_sign(x) <= infinity_bits) {
    result = computed(-x.as_flonum());
  } else {
    return false;
  }
  return true;
}

INLAY_ALWAYS_INLINE bool absolute(word x, word& result) {
  if (x.is_fixnum() && x.as_fixnum() < 0) return negate(x, result);
  if (!x.is_fixnum() && !x.is_flonum()) return false;
  result = x.is_fixnum() ? x : word::from_bits(bits_without_sign(x));
  return true;
}

// `failure` stands for false here, since this is a real call.
INLAY_NEVER_INLINE inline word compute(computation wanted, word x) {
  if (wanted == computation::code_point)
    return x.is_character() ? word::fixnum(std::uint32_t{x.as_character()}) : failure;
  if (x.is_fixnum()) {
    if (wanted == computation::inexact) return computed(static_cast<double>(x.as_fixnum()));
    return wanted == computation::sine || wanted == computation::cosine ? failure : x;
  }
  if (bits_without_sign(x) >= infinity_bits) return failure;  // no finite double
  const double real = x.as_flonum();
  switch (wanted) {
    case computation::round_down: return computed(std::floor(real));
    case computation::round_up: return computed(std::ceil(real));
    case computation::round_toward_zero: return computed(std::trunc(real));
    case computation::round_to_nearest: return computed(std::nearbyint(real));
    case computation::sine: return computed(std::sin(real));
    case computation::cosine: return computed(std::cos(real));
    case computation::exact: {
      if (std::fabs(real) > static_cast<double>(word::largest_fixnum)) return failure;
      const auto whole = static_cast<std::int64_t>(real);
      return computed(static_cast<double>(whole)) == x ? word::fixnum(whole) : failure;
    }
    default: return x;
  }
}

INLAY_ALWAYS_INLINE bool follow(word x, unsigned path, word& result) {
  for (; path != 1; path >>= 1) {
    if (!x.is<pair>()) return false;
    x = (path & 1) != 0 ? x.as<pair>().cdr : x.as<pair>().car;
  }
  result = x;
  return true;
}

INLAY_ALWAYS_INLINE bool is_of_kind(word x, value_kind kind) {
  if (kind == value_kind::symbol) return x.is<symbol>();
  if (kind == value_kind::number) return is_number(x);
  if (kind == value_kind::string) return x.is<string>();
  return kind == value_kind::character ? x.is_character() : is_procedure(x);
}

INLAY_ALWAYS_INLINE const instruction* selected(const instruction* select, word key) {
  for (std::size_t index = select_hash(key);; ++index) {
    const instruction* row = select + 1 + 2 * (index & select->b);
    if (row->constant() == key || row->constant() == absent) return row + row->long_jump();
  }
}

INLAY_ALWAYS_INLINE bool is_record_of(word x, word type) {
  return x.is<record>() && x.as<record>().descriptor == type;
}

// Null unless `items` is a vector and `index` is in it.
INLAY_ALWAYS_INLINE slot* element(word items, word index) {
  if (!items.is<vector>() || index.as_index() >= items.as<vector>().size()) return nullptr;
  return &items.as<vector>()[static_cast<std::size_t>(index.as_index())];
}

// Where an instance keeps its value for a cell of its template. Null if it has no room for it.
INLAY_ALWAYS_INLINE slot* own_variable(word instance, const cell& shared) {
  const vector& variables = instance.as<top_level>().variables.as<vector>();
  return shared.index() < variables.size() ? &variables[shared.index()] : nullptr;
}

// Steps a `for` loop whose cursor is not a pair: see `if_next` in bytecode.hpp. `holds` tells
// whether there was another item.
INLAY_ALWAYS_INLINE bool next_by_index(word sequence, word& cursor, word& item, bool& holds) {
  const std::uint64_t index = cursor == sequence ? 0 : cursor.as_index();
  if (sequence.is<vector>()) {
    holds = index < sequence.as<vector>().size();
    if (holds) item = sequence.as<vector>()[static_cast<std::size_t>(index)];
  } else if (sequence.is<string>()) {
    holds = index < sequence.as<string>().size();
    if (holds) item = word::character(sequence.as<string>()[static_cast<std::size_t>(index)]);
  } else {
    holds = false;
    return cursor == empty_list;
  }
  cursor = word::fixnum(index + 1);
  return true;
}

// True if a tail call would give a script's frame to a built-in. The machine notes where, so that
// an error in the built-in can still point at the call.
INLAY_ALWAYS_INLINE bool hands_over(const word* base, const function& target) {
  return target.has(function::built_in) && !base[1].as<closure>().target().has(function::built_in);
}

INLAY_ALWAYS_INLINE bool spread(word produced, word* first, std::size_t count) {
  if (!produced.is<multiple_values>()) {
    if (count == 1) *first = produced;
    return count == 1;
  }
  const std::span<const slot> items = produced.as<multiple_values>().items();
  if (items.size() != count) return false;
  for (const word each : items) *first++ = each;
  return true;
}

INLAY_ALWAYS_INLINE bool make_list(heap& memory, const word* items, std::size_t count,
                                   word& result) {
  word rest = empty_list;
  while (count != 0) {
    void* block = memory.allocate_quickly(class_for(sizeof(pair)));
    if (block == nullptr) return false;
    rest = *new (block) pair{items[--count], rest};
  }
  result = rest;
  return true;
}

// For `vector_make` and `record_make`.
template <class T, class... Members>
INLAY_ALWAYS_INLINE bool make_filled(heap& memory, word* base, const instruction* at,
                                     Members... members) {
  const std::size_t count = at->c;
  const std::size_t bytes = sizeof(T) + count * sizeof(slot);
  void* block = memory.allocate_quickly(class_for(bytes));
  if (block == nullptr) return false;
  const T& made = heap::construct<T>(block, bytes, count, members...);
  const word* given = base + at->b;
  for (std::size_t index = 0; index < count; ++index)
    new (trailing<slot>(&made) + index) slot(given[index]);
  base[at->a] = made;
  return true;
}

// Prepares a call that `direct_count` does not cover: it chooses the clause of a `case-lambda`, and
// gathers a short rest list. It returns the function that is now in frame[1], or null.
INLAY_NEVER_INLINE inline const function* fit_arguments(heap& memory, word* frame,
                                                        std::size_t count,
                                                        const word* tail_caller) {
  constexpr std::size_t most = 7;  // more clauses or arguments than this cost steps
  word callee = frame[1];
  if (const auto* choice = callee.try_as<case_lambda>()) {
    if (choice->clauses().size() > most) return nullptr;
    for (const word clause : choice->clauses()) {
      callee = clause;
      if (clause.as<closure>().target().accepts(count)) break;
    }
  }
  if (!callee.is<closure>() || count > most) return nullptr;
  const function& target = callee.as<closure>().target();
  if (target.entry == nullptr || target.frame_size > largest_quick_frame || !target.accepts(count))
    return nullptr;
  if (tail_caller != nullptr && hands_over(tail_caller, target)) return nullptr;
  word* rest = frame + frame_header + target.required;
  if (target.has(function::has_rest) && !make_list(memory, rest, count - target.required, *rest))
    return nullptr;
  frame[1] = callee;
  return &target;
}

// The instructions that can be the first half of a fusion, and so are written once for both uses.

INLAY_ALWAYS_INLINE bool move_quickly(word* base, const instruction* at) {
  base[at->a] = base[at->b];
  return true;
}

INLAY_ALWAYS_INLINE bool add_quickly(word* base, const instruction* at) {
  word sum;
  if (!add(base[at->b], base[at->c], sum)) return false;
  base[at->a] = sum;
  return true;
}

INLAY_ALWAYS_INLINE bool add_small_quickly(word* base, const instruction* at) {
  return with_small<std::plus<>>(base[at->b], at->signed_c(), base[at->a]);
}

INLAY_ALWAYS_INLINE bool subtract_small_quickly(word* base, const instruction* at) {
  return with_small<std::minus<>>(base[at->b], at->signed_c(), base[at->a]);
}

INLAY_ALWAYS_INLINE bool captured_quickly(word* base, const instruction* at) {
  base[at->a] = base[1].as<closure>().captured().data()[at->b];
  return true;
}

INLAY_ALWAYS_INLINE bool global_quickly(word* base, const instruction* at) {
  const word value = at->constant().as<cell>().value;
  if (value == absent) return false;
  base[at->a] = value;
  return true;
}

INLAY_ALWAYS_INLINE bool vector_ref_quickly(word* base, const instruction* at) {
  const slot* item = element(base[at->b], base[at->c]);
  if (item == nullptr) return false;
  base[at->a] = *item;
  return true;
}

INLAY_ALWAYS_INLINE bool car_quickly(word* base, const instruction* at) {
  if (!base[at->b].is<pair>()) return false;
  base[at->a] = base[at->b].as<pair>().car;
  return true;
}

INLAY_ALWAYS_INLINE bool cdr_quickly(word* base, const instruction* at) {
  if (!base[at->b].is<pair>()) return false;
  base[at->a] = base[at->b].as<pair>().cdr;
  return true;
}

// Finishes the `closure` instruction at `at`, and returns the next one.
INLAY_ALWAYS_INLINE const instruction* fill_closure(const closure& made, word* base,
                                                    const instruction* at) {
  const instruction* capture = at + 2;
  for (slot& held : made.captured()) {
    const bool in_register = capture->op == opcode::capture_register;
    new (&held) slot(in_register ? base[capture->a] : base[1].as<closure>().captured()[capture->a]);
    ++capture;
  }
  base[at->a] = made;
  return capture;
}

}  // namespace inlay::detail::operations
