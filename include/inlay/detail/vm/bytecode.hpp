// The whole contract between the compiler and the machine.
//
// A frame is a run of words on the stack, and an operand names one of them:
//
//   0  the link back to the caller; the result replaces it
//   1  the procedure being run
//   2  the arguments, then local variables and temporaries
//
// A caller builds the callee's frame at the top of its own, so arguments are never copied and the
// result arrives in the register where that frame began.
//
// An instruction is eight bytes. Constants and global cells follow it in line, eight bytes each,
// which is safe because objects never move. Every jump that is taken and every call costs a step.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "inlay/detail/memory/heap.hpp"

// Each row is an opcode and its operands: a letter for each of a, b and c, then one for each word
// that follows.
//
//   w  a register that is written     t  jump this far if the test is true
//   r  a register that is read        f  jump this far if it is false
//   n  a count or an index            L  b and c together: a long jump
//   i  a small signed integer         k  a constant      g  a global cell      -  unused
//
// A test comes as two rows, `if_` and then `unless_`. The compiler never uses a row that ends in
// `_doubles`: the one above turns into it on meeting two doubles, and back on meeting anything
// else.
#define INLAY_OPCODES(X)                     \
  X(move, "wr-")                             \
  X(constant, "w--k")                        \
  X(captured, "wn-")                         \
  X(global, "w--g")                          \
  X(set_global, "r--g")                      \
  X(box, "wr-")                              \
  X(unbox, "wr-")                            \
  X(set_box, "rr-")                          \
  X(require_value, "r--k")                   \
  /* `closure` is followed by b captures. */ \
  X(closure, "wn-k")                         \
  X(capture_register, "r--")                 \
  X(capture_captured, "n--")                 \
  X(patch_closure, "rnr")                    \
  /* The frame, the count, the callee. */    \
  X(call, "wnr")                             \
  X(call_global, "wn-g")                     \
  X(call_self, "wnng")                       \
  X(call_native, "wn-k")                     \
  X(tail_call, "wnr")                        \
  X(tail_call_global, "wn-g")                \
  X(tail_call_self, "wnng")                  \
  X(return_register, "r--")                  \
  X(return_constant, "---k")                 \
  X(underflow, "---")                        \
  X(jump, "-L-")                             \
  /* Two numbers, up to `shift_constant`. */ \
  X(add, "wrr")                              \
  X(add_doubles, "wrr")                      \
  X(add_small, "wri")                        \
  X(add_constant, "wr-k")                    \
  X(add_constant_doubles, "wr-k")            \
  X(subtract, "wrr")                         \
  X(subtract_doubles, "wrr")                 \
  X(subtract_small, "wri")                   \
  X(subtract_constant, "wr-k")               \
  X(subtract_constant_doubles, "wr-k")       \
  X(multiply, "wrr")                         \
  X(multiply_doubles, "wrr")                 \
  X(multiply_constant, "wr-k")               \
  X(multiply_constant_doubles, "wr-k")       \
  X(divide, "wrr")                           \
  X(divide_doubles, "wrr")                   \
  X(divide_constant, "wr-k")                 \
  X(divide_constant_doubles, "wr-k")         \
  X(quotient, "wrr")                         \
  X(quotient_constant, "wr-k")               \
  X(remainder, "wrr")                        \
  X(remainder_constant, "wr-k")              \
  X(modulo, "wrr")                           \
  X(modulo_constant, "wr-k")                 \
  X(bit_and, "wrr")                          \
  X(bit_and_constant, "wr-k")                \
  X(bit_or, "wrr")                           \
  X(bit_or_constant, "wr-k")                 \
  X(bit_xor, "wrr")                          \
  X(bit_xor_constant, "wr-k")                \
  X(shift, "wrr")                            \
  X(shift_constant, "wr-k")                  \
  X(square_root, "wr-")                      \
  X(cons, "wrr")                             \
  X(car, "wr-")                              \
  X(cdr, "wr-")                              \
  X(cadr, "wr-")                             \
  X(cddr, "wr-")                             \
  X(set_car, "rr-")                          \
  X(set_cdr, "rr-")                          \
  X(vector_ref, "wrr")                       \
  X(vector_set, "rrr")                       \
  X(vector_set_constant, "rr-k")             \
  X(vector_length, "wr-")                    \
  X(string_ref, "wrr")                       \
  X(string_length, "wr-")                    \
  /* The type, then the procedure. */        \
  X(record_make, "wnnkk")                    \
  X(record_ref, "wrnkk")                     \
  X(record_set, "rrnkk")                     \
  X(if_true, "r-t")                          \
  X(unless_true, "r-f")                      \
  X(if_same, "rrt")                          \
  X(unless_same, "rrf")                      \
  X(if_same_constant, "r-tk")                \
  X(unless_same_constant, "r-fk")            \
  X(if_same_character, "rrt")                \
  X(unless_same_character, "rrf")            \
  X(if_equal, "rrt")                         \
  X(unless_equal, "rrf")                     \
  X(if_equal_constant, "r-tk")               \
  X(unless_equal_constant, "r-fk")           \
  X(if_less, "rrt")                          \
  X(unless_less, "rrf")                      \
  X(if_less_constant, "r-tk")                \
  X(unless_less_constant, "r-fk")            \
  X(if_greater_constant, "r-tk")             \
  X(unless_greater_constant, "r-fk")         \
  X(if_at_most, "rrt")                       \
  X(unless_at_most, "rrf")                   \
  X(if_at_most_constant, "r-tk")             \
  X(unless_at_most_constant, "r-fk")         \
  X(if_at_least_constant, "r-tk")            \
  X(unless_at_least_constant, "r-fk")        \
  X(if_odd, "r-t")                           \
  X(unless_odd, "r-f")                       \
  X(if_pair, "r-t")                          \
  X(unless_pair, "r-f")                      \
  X(if_record, "r-tk")                       \
  X(unless_record, "r-fk")                   \
  /* b is a cursor into the sequence b-1. */ \
  X(if_next, "wrt")                          \
  X(unless_next, "wrf")

// Instructions that often come in this order. The first is turned into a row of its own, such as
// `move_then_jump`, which goes on to the second with no dispatch. The second stays as it is, so a
// jump may still land on it. Each of these saves 3% or more on some program.
#define INLAY_FUSIONS(X)       \
  X(add_small, unless_equal)   \
  X(add_small, unless_less)    \
  X(add, unless_less)          \
  X(cdr, unless_same_constant) \
  X(move, move)                \
  X(move, jump)                \
  X(move, call)                \
  X(move, call_native)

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

// The other row of a test.
constexpr opcode opposite(opcode test) {
  return static_cast<opcode>(static_cast<int>(test) +
                             (description_of(test).operands[2] == 't' ? 1 : -1));
}

// The built-ins that instructions stand in for. An instruction handles the common operands, and for
// any others calls the built-in itself, so both always give the same results and the same errors.
// clang-format off
inline constexpr std::string_view inlined_built_ins[] = {
    "+", "-", "*", "/", "quotient", "remainder", "modulo", "sqrt",
    "bitwise-and", "bitwise-ior", "bitwise-xor", "arithmetic-shift",
    "cons", "car", "cdr", "cadr", "cddr", "set-car!", "set-cdr!",
    "vector-ref", "vector-set!", "vector-length", "string-ref", "string-length", "char=?",
    "=", "<", ">", "<=", ">=", "zero?", "positive?", "negative?", "odd?", "even?",
};
// clang-format on

struct alignas(8) instruction {
  // `stands_for` is an index into inlined_built_ins, with these added.
  static constexpr std::uint8_t swapped = 0x80;  // the built-in takes the operands the other way
  static constexpr std::uint8_t negated = 0x40;  // its answer is the opposite of the test's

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
};

inline constexpr std::size_t frame_header = 2;
// A link holds a distance in its top 16 bits, and must never look like a tag.
inline constexpr std::size_t largest_frame = 65000;
// The stack always has this much room above a frame's start, so a quick call need not ask how large
// the callee's frame is. A procedure with a larger one is always called the slow way.
inline constexpr std::size_t largest_quick_frame = 120;

// Where to go on, and how far below the caller's frame starts. To the collector it is a double.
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

// From `first` on, instructions came from this place.
struct code_position {
  std::uint32_t first;
  std::uint32_t origin;  // an index into the code's `held`
  std::uint32_t offset;
};

// While the call that returns to `resume` runs, these registers of its caller hold only leftovers:
// they are the header of a call whose operands are still being evaluated. A continuation must not
// keep them, or each could keep alive the one before.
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

// Where the instruction at `at` came from. Unknown if it is not one of `owner`'s.
INLAY_INLINE position position_in(const function& owner, const instruction* at);

// Has `stale` compiled afresh at its next call. Frames that are running it go on, but no longer
// assume that its global name still means itself.
INLAY_INLINE void discard_code(function& stale);

}  // namespace inlay::detail
