// The whole contract between the compiler and the machine.
//
// A frame is a run of words on the stack, and an operand names one of them:
//
//   0  the link back to the caller; the result replaces it
//   1  the procedure being run
//   2  the arguments, then local variables and temporaries
//
// A caller builds the callee's frame at the top of its own frame. So arguments are never copied,
// and the result arrives in the register where the callee's frame began.
//
// An instruction is one word of eight bytes: an opcode, and three 16-bit operands a, b and c.
// Constants and global cells follow it in line, eight bytes each, which is safe because objects
// never move. Every jump that is taken and every call costs a step.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "inlay/detail/memory/hash.hpp"
#include "inlay/detail/memory/heap.hpp"

// Each row gives an opcode, its operands and its meaning. The string has a letter for each of the
// fields a, b and c, and then a letter for each word that follows the instruction:
//
//   w  a register that is written     t  a distance to jump if the test is true
//   r  a register that is read        f  a distance to jump if it is false
//   n  a count or an index            L  b and c together: the distance of a long jump
//   i  a small signed integer         k  a constant      g  a global cell      -  unused
//
// So "wr-k" writes register a, reads register b, leaves c unused, and is followed by one constant.
// In the meanings:
//
//   R[x]  register x of the running frame     K  the constant that follows the instruction
//   C[x]  capture x of the running closure    G  the global variable whose cell follows it
//   go c  jump c words from the start of this instruction; c may be negative
//
// clang-format off
#define INLAY_OPCODES(X)                                                                           \
  /* Variables. A box holds a variable that is assigned and that closures share. */                \
  X(move, "wr-")                        /* R[a] = R[b] */                                          \
  X(constant, "w--k")                   /* R[a] = K */                                             \
  X(captured, "wn-")                    /* R[a] = C[b] */                                          \
  X(global, "w--g")                     /* R[a] = G; an error if G is unbound */                   \
  X(set_global, "r--g")                 /* G = R[a]; an error if G cannot be assigned */           \
  X(own_global, "wr-g")                 /* R[a] = G as the instance R[b] has it; see 7 */          \
  X(set_own_global, "rr-g")             /* G as the instance R[b] has it = R[a] */                 \
  X(box, "wr-")                         /* R[a] = a new box that holds R[b] */                     \
  X(unbox, "wr-")                       /* R[a] = the content of the box R[b] */                   \
  X(set_box, "rr-")                     /* the content of the box R[a] = R[b] */                   \
  X(require_value, "r--k")              /* an error if R[a], named K, has no value yet */          \
  /* Closures. b capture rows follow `closure`; they are its operands, and never run. */           \
  X(closure, "wn-k")                    /* R[a] = a closure of function K, with b captures */      \
  X(capture_register, "r--")            /* the next capture is R[a] */                             \
  X(capture_captured, "n--")            /* the next capture is C[a] */                             \
  X(patch_closure, "rnr")               /* capture b of the closure R[a] = R[c]; see 1 */          \
  /* Calls. The new frame starts at R[a], so the b arguments are R[a+2] onward. */                 \
  X(call, "wnr")                        /* R[a] = R[c](arguments) */                               \
  X(call_global, "wn-g")                /* R[a] = G(arguments) */                                  \
  X(call_self, "wnng")                  /* R[a] = this procedure(arguments); see 2 */              \
  X(call_native, "wn-k")                /* R[a] = K(arguments), for a C++ built-in K */            \
  X(tail_call, "wnr")                   /* return R[c](arguments), reusing this frame */           \
  X(tail_call_global, "wn-g")           /* return G(arguments), reusing this frame */              \
  X(tail_call_self, "wnng")             /* start this procedure again; see 2 */                    \
  X(return_register, "r--")             /* return R[a] */                                          \
  X(return_constant, "---k")            /* return K */                                             \
  X(return_values, "rn-")               /* return the b values R[a] onward; see 8 */               \
  X(receive, "wnrk")                    /* R[a] onward = the b values in R[c]; see 8 */            \
  X(underflow, "---")                   /* return from the stack's lowest frame; see 3 */          \
  X(jump, "-L-")                        /* go L forward, or back if L is negative */               \
  X(inlined, "-L-")                     /* nothing: an inlined procedure follows; see 9 */         \
  X(select, "rn-")                      /* go where the row for R[a] says; see 10 */               \
  X(select_row, "-L-k")                 /* a row of `select`: go L if R[a] is K */                 \
  /* Arithmetic on two numbers. wide_integers.hpp needs these rows to stay together. */            \
  X(add, "wrr")                         /* R[a] = R[b] + R[c] */                                   \
  X(add_doubles, "wrr")                 /* the same, for two doubles; see 4 */                     \
  X(add_small, "wri")                   /* R[a] = R[b] + c */                                      \
  X(add_constant, "wr-k")               /* R[a] = R[b] + K */                                      \
  X(add_constant_doubles, "wr-k")       /* the same, for two doubles */                            \
  X(subtract, "wrr")                    /* R[a] = R[b] - R[c] */                                   \
  X(subtract_doubles, "wrr")            /* the same, for two doubles */                            \
  X(subtract_small, "wri")              /* R[a] = R[b] - c */                                      \
  X(subtract_constant, "wr-k")          /* R[a] = R[b] - K */                                      \
  X(subtract_constant_doubles, "wr-k")  /* the same, for two doubles */                            \
  X(multiply, "wrr")                    /* R[a] = R[b] * R[c] */                                   \
  X(multiply_doubles, "wrr")            /* the same, for two doubles */                            \
  X(multiply_constant, "wr-k")          /* R[a] = R[b] * K */                                      \
  X(multiply_constant_doubles, "wr-k")  /* the same, for two doubles */                            \
  X(divide, "wrr")                      /* R[a] = R[b] / R[c] */                                   \
  X(divide_doubles, "wrr")              /* the same, for two doubles */                            \
  X(divide_constant, "wr-k")            /* R[a] = R[b] / K */                                      \
  X(divide_constant_doubles, "wr-k")    /* the same, for two doubles */                            \
  X(quotient, "wrr")                    /* R[a] = (quotient R[b] R[c]) */                          \
  X(quotient_constant, "wr-k")          /* R[a] = (quotient R[b] K) */                             \
  X(remainder, "wrr")                   /* R[a] = (remainder R[b] R[c]) */                         \
  X(remainder_constant, "wr-k")         /* R[a] = (remainder R[b] K) */                            \
  X(modulo, "wrr")                      /* R[a] = (modulo R[b] R[c]) */                            \
  X(modulo_constant, "wr-k")            /* R[a] = (modulo R[b] K) */                               \
  X(bit_and, "wrr")                     /* R[a] = (bitwise-and R[b] R[c]) */                       \
  X(bit_and_constant, "wr-k")           /* R[a] = (bitwise-and R[b] K) */                          \
  X(bit_or, "wrr")                      /* R[a] = (bitwise-ior R[b] R[c]) */                       \
  X(bit_or_constant, "wr-k")            /* R[a] = (bitwise-ior R[b] K) */                          \
  X(bit_xor, "wrr")                     /* R[a] = (bitwise-xor R[b] R[c]) */                       \
  X(bit_xor_constant, "wr-k")           /* R[a] = (bitwise-xor R[b] K) */                          \
  X(shift, "wrr")                       /* R[a] = (arithmetic-shift R[b] R[c]) */                  \
  X(shift_constant, "wr-k")             /* R[a] = (arithmetic-shift R[b] K) */                     \
  X(minimum, "wrr")                     /* R[a] = (min R[b] R[c]) */                               \
  X(minimum_constant, "wr-k")           /* R[a] = (min R[b] K) */                                  \
  X(maximum, "wrr")                     /* R[a] = (max R[b] R[c]) */                               \
  X(maximum_constant, "wr-k")           /* R[a] = (max R[b] K) */                                  \
  X(product, "wrr")                     /* `multiply`, reduced at once; see 11 */                  \
  X(product_constant, "wr-k")           /* `multiply_constant`, likewise */                        \
  /* Other built-ins. */                                                                           \
  X(square_root, "wr-")                 /* R[a] = (sqrt R[b]) */                                   \
  X(negate, "wr-")                      /* R[a] = (- R[b]) */                                      \
  X(absolute, "wr-")                    /* R[a] = (abs R[b]) */                                    \
  X(compute, "wrn")                     /* R[a] = the `computation` c of R[b] */                   \
  X(cons, "wrr")                        /* R[a] = (cons R[b] R[c]) */                              \
  X(list_make, "wnn")                   /* R[a] = a list of the c items R[b] onward */             \
  X(car, "wr-")                         /* R[a] = (car R[b]) */                                    \
  X(cdr, "wr-")                         /* R[a] = (cdr R[b]) */                                    \
  X(cadr, "wr-")                        /* R[a] = (cadr R[b]) */                                   \
  X(cddr, "wr-")                        /* R[a] = (cddr R[b]) */                                   \
  X(follow, "wrn")                      /* R[a] = a part of R[b], by the `pair_path` c */          \
  X(set_car, "rr-")                     /* (set-car! R[a] R[b]) */                                 \
  X(set_cdr, "rr-")                     /* (set-cdr! R[a] R[b]) */                                 \
  X(vector_make, "wnn")                 /* R[a] = a vector of the c items R[b] onward */           \
  X(vector_ref, "wrr")                  /* R[a] = (vector-ref R[b] R[c]) */                        \
  X(vector_ref_small, "wri")            /* R[a] = (vector-ref R[b] c) */                           \
  X(vector_set, "rrr")                  /* (vector-set! R[a] R[b] R[c]) */                         \
  X(vector_set_constant, "rr-k")        /* (vector-set! R[a] R[b] K) */                            \
  X(vector_length, "wr-")               /* R[a] = (vector-length R[b]) */                          \
  X(string_ref, "wrr")                  /* R[a] = (string-ref R[b] R[c]) */                        \
  X(string_length, "wr-")               /* R[a] = (string-length R[b]) */                          \
  /* Hash tables. K is a symbol, and a `table_result` follows each of the others; see 12. */       \
  X(table_ref, "wrr")                   /* R[a] = (hash-table-ref R[b] R[c]) */                    \
  X(table_ref_name, "wrnk")             /* R[a] = (hash-table-ref R[b] K) */                       \
  X(table_has, "wrr")                   /* R[a] = (hash-table-exists? R[b] R[c]) */                \
  X(table_set, "rrr")                   /* (hash-table-set! R[b] R[c] R[a]) */                     \
  X(table_set_name, "rrnk")             /* (hash-table-set! R[b] K R[a]) */                        \
  X(table_result, "wrnk")               /* R[a] = R[b], which the built-in K returned */           \
  /* Records. K is the record type, and the second constant is the procedure; see 5. */            \
  X(record_make, "wnnkk")               /* R[a] = a record of the c fields R[b] onward */          \
  X(record_ref, "wrnkk")                /* R[a] = field c of the record R[b] */                    \
  X(record_set, "rrnkk")                /* field c of the record R[a] = R[b] */                    \
  /* Tests. Each `if_` row is followed by its `unless_` row, which `opposite` relies on. */        \
  X(if_true, "r-t")                     /* go c if R[a] is true, that is, not #f */                \
  X(unless_true, "r-f")                 /* go c unless R[a] is true, that is, not #f */            \
  X(if_same, "rrt")                     /* go c if (eq? R[a] R[b]) */                              \
  X(unless_same, "rrf")                 /* go c unless (eq? R[a] R[b]) */                          \
  X(if_same_constant, "r-tk")           /* go c if (eq? R[a] K) */                                 \
  X(unless_same_constant, "r-fk")       /* go c unless (eq? R[a] K) */                             \
  X(if_same_character, "rrt")           /* go c if (char=? R[a] R[b]) */                           \
  X(unless_same_character, "rrf")       /* go c unless (char=? R[a] R[b]) */                       \
  X(if_equal, "rrt")                    /* go c if (= R[a] R[b]) */                                \
  X(unless_equal, "rrf")                /* go c unless (= R[a] R[b]) */                            \
  X(if_equal_constant, "r-tk")          /* go c if (= R[a] K) */                                   \
  X(unless_equal_constant, "r-fk")      /* go c unless (= R[a] K) */                               \
  X(if_less, "rrt")                     /* go c if (< R[a] R[b]) */                                \
  X(unless_less, "rrf")                 /* go c unless (< R[a] R[b]) */                            \
  X(if_less_constant, "r-tk")           /* go c if (< R[a] K) */                                   \
  X(unless_less_constant, "r-fk")       /* go c unless (< R[a] K) */                               \
  X(if_greater_constant, "r-tk")        /* go c if (> R[a] K) */                                   \
  X(unless_greater_constant, "r-fk")    /* go c unless (> R[a] K) */                               \
  X(if_at_most, "rrt")                  /* go c if (<= R[a] R[b]) */                               \
  X(unless_at_most, "rrf")              /* go c unless (<= R[a] R[b]) */                           \
  X(if_at_most_constant, "r-tk")        /* go c if (<= R[a] K) */                                  \
  X(unless_at_most_constant, "r-fk")    /* go c unless (<= R[a] K) */                              \
  X(if_at_least_constant, "r-tk")       /* go c if (>= R[a] K) */                                  \
  X(unless_at_least_constant, "r-fk")   /* go c unless (>= R[a] K) */                              \
  X(if_odd, "r-t")                      /* go c if (odd? R[a]) */                                  \
  X(unless_odd, "r-f")                  /* go c unless (odd? R[a]) */                              \
  X(if_pair, "r-t")                     /* go c if (pair? R[a]) */                                 \
  X(unless_pair, "r-f")                 /* go c unless (pair? R[a]) */                             \
  X(if_kind, "rnt")                     /* go c if R[a] is of the `value_kind` b */                \
  X(unless_kind, "rnf")                 /* go c unless R[a] is of the `value_kind` b */            \
  X(if_record, "r-tk")                  /* go c if R[a] is a record of type K */                   \
  X(unless_record, "r-fk")              /* go c unless R[a] is a record of type K */               \
  X(if_next, "wrt")                     /* R[a] = next item; go c if there is one; see 6 */        \
  X(unless_next, "wrf")                 /* R[a] = next item; go c if there is none */
// clang-format on
//
// 1. Procedures of one `letrec` may capture each other. A closure that is made before another that
//    it captures gets that capture afterwards, from `patch_closure`.
// 2. The procedure's first instruction is c words back. For `tail_call_self` the new arguments are
//    in the parameters' registers already. G is the global by which the procedure named itself, or
//    #f for a local name. If G changes, `discard_code` turns the instruction into `call_global` or
//    `tail_call_global`.
// 3. The compiler never emits `underflow`. The lowest frame's link points at one, which goes on in
//    the frames that a continuation has moved to the heap, or else returns to C++. See stack.hpp.
// 4. The compiler never emits a row that ends in `_doubles`. The row above it rewrites itself to
//    that row when it meets two doubles, and is written back when it meets anything else.
// 5. The second constant is the constructor, accessor or modifier that the script called. If the
//    operand is no record of type K, the machine calls that procedure, which raises the error.
// 6. These step a `for` loop. R[b-1] is a list, a vector or a string. R[b] is a cursor that starts
//    as that same sequence, and then is the rest of the list or the next index. If there is another
//    item, it is stored in R[a] and the cursor moves on; otherwise R[a] is left alone. The slow
//    path adds a sequence's view, and tables, whose cursor becomes the list of their keys.
// 7. These are for the shared code of a script. G is a cell of its template, and has the index of
//    the variable in each instance. See evaluator/instances.hpp.
// 8. Several values are usually one object, which `receive` takes apart. If there are too many or
//    too few, K is to blame: the name of a form, or a procedure. But where `return_values` finds
//    that it returns to a `receive` of as many, it does that work too, and makes no object.
// 9. `discard_code` turns it into a `jump`, to code that calls the procedure in the usual way.
// 10. A hash table of b + 1 rows follows, which never run. A search starts at the row that
//    `select_hash` gives, and ends at a row whose K is R[a] or `absent`. L counts from that row.
// 11. The next instruction adds to the product, or is the reduction: `bitwise-and` or `modulo`.
//    Nothing else reads the product or the sum. With fixnums, this instruction does the work of all
//    two or three, so a product that needs 64 bits is never made into an object.
// 12. These handle the usual tables and keys themselves, and skip the `table_result`. For others
//    they call its K in a frame at its R[b], with the table, the key, and its R[c] unless c is 0.
//    That third argument is the default of a `table_ref`, or the value of a `table_set`. In a
//    `_name` row, c is where the key was last found, which is tried first.

// Pairs of instructions that often come in this order. The first of the pair is given an opcode of
// its own, such as `move_then_jump`, which does the first's work and goes straight to the second
// with no dispatch. The second instruction stays as it is, so a jump may still land on it. Each of
// these saves at least 4% of the dispatches of some program.
#define INLAY_FUSIONS(X)                  \
  X(add_small, unless_equal)              \
  X(add_small, unless_less)               \
  X(add, unless_less)                     \
  X(add, return_register)                 \
  X(subtract_small, call_self)            \
  X(subtract_small, unless_less_constant) \
  X(captured, captured)                   \
  X(captured, car)                        \
  X(car, call)                            \
  X(car, car)                             \
  X(car, cons)                            \
  X(car, unless_same)                     \
  X(car, unless_same_constant)            \
  X(cdr, cdr)                             \
  X(cdr, if_pair)                         \
  X(cdr, tail_call_self)                  \
  X(cdr, unless_same_constant)            \
  X(global, vector_ref)                   \
  X(vector_ref, vector_ref)               \
  X(vector_ref, unless_true)              \
  X(move, move)                           \
  X(move, jump)                           \
  X(move, call)                           \
  X(move, call_global)                    \
  X(move, call_native)                    \
  X(move, call_self)                      \
  X(move, tail_call)                      \
  X(move, tail_call_self)                 \
  X(move, unless_less_constant)           \
  X(move, unless_same_constant)

namespace inlay::detail {

enum class opcode : std::uint8_t {
#define INLAY_ROW(name, operands) name,
  INLAY_OPCODES(INLAY_ROW)
#undef INLAY_ROW
#define INLAY_ROW(first, second) first##_then_##second,
      INLAY_FUSIONS(INLAY_ROW)
#undef INLAY_ROW
};

struct opcode_description {
  std::string_view name;
  std::string_view operands;

  constexpr std::size_t length() const { return operands.size() - 2; }
  constexpr bool has_long_jump() const { return operands[1] == 'L'; }
  constexpr bool is_test() const { return operands[2] == 't' || operands[2] == 'f'; }
};

struct fusion {
  opcode first;
  opcode second;
  opcode both;
  std::string_view name;
};

inline constexpr fusion fusions[] = {
#define INLAY_ROW(first, second) \
  {opcode::first, opcode::second, opcode::first##_then_##second, #first "_then_" #second},
    INLAY_FUSIONS(INLAY_ROW)
#undef INLAY_ROW
};

inline constexpr auto opcode_descriptions = [] {
  std::array<opcode_description, static_cast<std::size_t>(std::end(fusions)[-1].both) + 1> all = {{
#define INLAY_ROW(name, operands) {#name, operands},
      INLAY_OPCODES(INLAY_ROW)
#undef INLAY_ROW
  }};
  for (const fusion& each : fusions) {
    all[static_cast<std::size_t>(each.both)] = {each.name,
                                                all[static_cast<std::size_t>(each.first)].operands};
  }
  return all;
}();

constexpr const opcode_description& description_of(opcode op) {
  return opcode_descriptions[static_cast<std::size_t>(op)];
}

// What `op` was before it was fused.
constexpr opcode unfused(opcode op) {
  const int index = static_cast<int>(op) - static_cast<int>(fusions[0].both);
  return index >= 0 ? fusions[index].first : op;
}

// These carry the procedure that they stand in for, as their second constant.
constexpr bool is_record_operation(opcode op) {
  return op == opcode::record_make || op == opcode::record_ref || op == opcode::record_set;
}

// The `unless_` row for an `if_` row, and the other way round.
constexpr opcode opposite(opcode test) {
  return static_cast<opcode>(static_cast<int>(test) +
                             (description_of(test).operands[2] == 't' ? 1 : -1));
}

// The built-ins that instructions stand in for. An instruction handles the common operands, and for
// any others calls the built-in itself, so both always give the same results and the same errors.
// clang-format off
inline constexpr std::string_view inlined_built_ins[] = {
    "+", "-", "*", "/", "quotient", "remainder", "modulo", "sqrt", "min", "max", "abs",
    "floor", "ceiling", "truncate", "round", "sin", "cos",
    "exact", "inexact", "inexact->exact", "exact->inexact", "char->integer",
    "bitwise-and", "bitwise-ior", "bitwise-xor", "arithmetic-shift",
    "car", "cdr", "cadr", "cddr", "set-car!", "set-cdr!",
    "caar", "cdar", "caadr", "cadar", "caddr", "cdadr", "cddar", "cdddr", "cadddr",
    "vector-ref", "vector-set!", "vector-length", "string-ref", "string-length", "char=?",
    "=", "<", ">", "<=", ">=", "zero?", "positive?", "negative?", "odd?", "even?",
};
// clang-format on

constexpr std::uint8_t inlined_index(std::string_view name) {
  std::uint8_t index = 0;
  while (index < std::size(inlined_built_ins) && inlined_built_ins[index] != name) ++index;
  return index;
}

enum class computation : std::uint8_t {
  round_down,
  round_up,
  round_toward_zero,
  round_to_nearest,
  sine,
  cosine,
  exact,
  inexact,
  code_point,
};

enum class value_kind : std::uint8_t { symbol, string, character, number, procedure };

// The steps of a name such as "caddr", as bits from the lowest: 1 for a cdr and 0 for a car. A last
// 1 ends them.
constexpr std::uint8_t pair_path(std::string_view name) {
  unsigned path = 1;
  for (const char step : name.substr(1, name.size() - 2)) path = 2 * path + (step == 'd' ? 1 : 0);
  return static_cast<std::uint8_t>(path);
}

// It depends on no address, so a procedure always compiles to the same rows.
inline std::size_t select_hash(word key) {
  return key.is<symbol>() ? key.as<symbol>().hash : hash_integer(key.bits()) >> 16;
}

struct alignas(8) instruction {
  // `stands_for` names the built-in that this instruction replaces. It is an index into
  // inlined_built_ins, with this flag added if the built-in takes the operands the other way round.
  static constexpr std::uint8_t swapped = 0x80;

  opcode op;
  std::uint8_t stands_for = 0;
  std::uint16_t a = 0;
  std::uint16_t b = 0;
  std::uint16_t c = 0;

  std::int16_t signed_c() const { return static_cast<std::int16_t>(c); }
  std::int32_t long_jump() const { return static_cast<std::int32_t>(std::uint32_t{c} << 16 | b); }
  INLAY_ALWAYS_INLINE word constant(std::size_t index = 0) const {
    return word::from_bits(bit_copy<std::uint64_t>(this[1 + index]));
  }
  std::size_t length() const { return description_of(op).length(); }
  void become(opcode next) const { const_cast<instruction*>(this)->op = next; }
  void remember(std::uint16_t guess) const { const_cast<instruction*>(this)->c = guess; }
};

inline constexpr std::size_t frame_header = 2;
// A frame_link holds the size of a frame in its top 16 bits, which must stay below every tag.
inline constexpr std::size_t largest_frame = 65000;
// The stack always has this much room above a frame's start, so a quick call need not ask how large
// the callee's frame is. A procedure with a larger one is always called the slow way.
inline constexpr std::size_t largest_quick_frame = 120;

// Word 0 of a frame: the instruction to return to, and how many words lower the caller's frame
// starts. Its top bits are no tag, so the collector takes it for a double and ignores it.
struct frame_link {
  INLAY_ALWAYS_INLINE static word make(const instruction* resume, std::uint64_t distance) {
    return word::from_bits(distance << word::payload_bits |
                           reinterpret_cast<std::uintptr_t>(resume));
  }
  INLAY_ALWAYS_INLINE static const instruction* resume(word link) {
    return static_cast<const instruction*>(link.address());
  }
  INLAY_ALWAYS_INLINE static std::size_t distance(word link) {
    return static_cast<std::size_t>(link.bits() >> word::payload_bits);
  }
};

// Stands in place of the source in the position of code that was inlined, so that a backtrace can
// show the frame that the code would have had.
struct inlined_call : object_of<object_type::inlined_call, 3> {
  // The call was a tail call, so the caller's frame would be gone.
  static constexpr std::uint16_t replaces_caller = 1;
  // The code is itself a tail call, so this frame would be gone once that callee has begun.
  static constexpr std::uint16_t leaving = 2;

  slot name;  // of the procedure, or #f
  slot text;  // its source
  slot caller_origin;
  std::uint32_t caller_offset;
};

// The place in the source for the instructions from index `first` up to the next row's `first`.
struct code_position {
  std::uint32_t first;
  std::uint32_t origin;  // an index into the code's `held`
  std::uint32_t offset;
};

// Registers that hold only stale values while the call that returns to `resume` runs. In (f (g)),
// the header of the frame for `f` is reserved but not yet filled while `g` runs. A continuation
// must clear such registers, or each continuation could keep the previous one alive.
struct idle_registers {
  std::uint32_t resume;
  std::uint16_t first;
  std::uint16_t count;
};

struct code : object_of<object_type::code, 2> {
  slot held;      // a vector of all that the instructions point to
  slot previous;  // the function's earlier code, which a frame may still be running
  std::uint32_t instruction_count;
  std::uint32_t position_count;
  std::uint32_t idle_count;

  std::span<instruction> instructions() const {
    return {trailing<instruction>(this), instruction_count};
  }
  std::span<code_position> positions() const {
    return {reinterpret_cast<code_position*>(trailing<instruction>(this) + instruction_count),
            position_count};
  }
  // In the order of `resume`.
  std::span<idle_registers> idle() const {
    return {reinterpret_cast<idle_registers*>(positions().data() + position_count), idle_count};
  }
};

// Where the instruction at `at` came from. Unknown if it is not one of `owner`'s. Its origin
// may be an inlined_call.
INLAY_INLINE position position_in(const function& owner, const instruction* at);

// Has `stale` compiled afresh at its next call. Frames that are running it go on, but no longer
// assume that its global name still means itself, or that a procedure is the one that was inlined.
INLAY_INLINE void discard_code(function& stale);

}  // namespace inlay::detail
