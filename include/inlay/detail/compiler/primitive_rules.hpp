// Which built-ins become which instructions.
#pragma once

#include <string_view>

#include "inlay/detail/compiler/tree.hpp"
#include "inlay/detail/vm/bytecode.hpp"

namespace inlay::detail {

struct primitive_rule {
  enum class shape : std::uint8_t {
    value,        // `op` takes the arguments as they come
    effect,       // the same, with no result
    arithmetic,   // `op` is applied to two or more arguments, left to right
    gathering,    // `op` takes up to `most_gathered` arguments, in a run of registers
    part,         // `op` takes one argument, and `twist` as its operand c
    test,         // `op` tests one or two arguments
    kind_test,    // `op` tests one argument, with `twist` as its operand b
    sign,         // `with_constant` compares with zero
    null_test,    // `with_constant` compares with the empty list
    equivalence,  // only against a constant for which identity is enough
    negation,
  };
  static constexpr opcode none = opcode::underflow;
  static constexpr std::uint8_t negated = 1;  // the built-in's answer is the opposite of the test's

  std::string_view name;
  shape form;
  std::size_t arity;
  opcode op = none;
  opcode with_constant = none;   // if the last argument is a constant
  opcode after_constant = none;  // if the first is a constant; the operands are then swapped
  std::uint8_t twist = 0;        // for `op`: instruction::swapped or `negated`
  opcode with_small = none;
  std::uint8_t index = inlined_index(name);

  constexpr bool gives_boolean() const { return form >= shape::test; }

  constexpr instruction as(instruction made, std::uint8_t twisted = 0) const {
    made.stands_for = index | twisted;
    return made;
  }
};

namespace primitives {

using shape = primitive_rule::shape;
inline constexpr opcode none = primitive_rule::none;

inline constexpr std::size_t most_gathered = 7;  // more would cost steps

constexpr primitive_rule computing(std::string_view name, computation wanted) {
  return {name, shape::part, 1, opcode::compute, none, none, static_cast<std::uint8_t>(wanted)};
}
constexpr primitive_rule following(std::string_view name) {
  return {name, shape::part, 1, opcode::follow, none, none, pair_path(name)};
}
constexpr primitive_rule testing_kind(std::string_view name, value_kind kind) {
  return {name, shape::kind_test, 1, opcode::if_kind, none, none, static_cast<std::uint8_t>(kind)};
}

// clang-format off
inline constexpr primitive_rule rules[] = {
    {"+",             shape::arithmetic,  2, opcode::add,       opcode::add_constant,      opcode::add_constant, 0, opcode::add_small},
    {"-",             shape::arithmetic,  2, opcode::subtract,  opcode::subtract_constant, none,                 0, opcode::subtract_small},
    {"*",             shape::arithmetic,  2, opcode::multiply,  opcode::multiply_constant, opcode::multiply_constant},
    {"/",             shape::arithmetic,  2, opcode::divide,    opcode::divide_constant},
    {"quotient",      shape::arithmetic,  2, opcode::quotient,  opcode::quotient_constant},
    {"remainder",     shape::arithmetic,  2, opcode::remainder, opcode::remainder_constant},
    {"modulo",        shape::arithmetic,  2, opcode::modulo,    opcode::modulo_constant},
    {"bitwise-and",   shape::arithmetic,  2, opcode::bit_and,   opcode::bit_and_constant,  opcode::bit_and_constant},
    {"bitwise-ior",   shape::arithmetic,  2, opcode::bit_or,    opcode::bit_or_constant,   opcode::bit_or_constant},
    {"bitwise-xor",   shape::arithmetic,  2, opcode::bit_xor,   opcode::bit_xor_constant,  opcode::bit_xor_constant},
    {"arithmetic-shift", shape::arithmetic, 2, opcode::shift,   opcode::shift_constant},
    {"min",           shape::arithmetic,  2, opcode::minimum,   opcode::minimum_constant},
    {"max",           shape::arithmetic,  2, opcode::maximum,   opcode::maximum_constant},
    {"-",             shape::value,       1, opcode::negate},
    {"abs",           shape::value,       1, opcode::absolute},
    {"sqrt",          shape::value,       1, opcode::square_root},
    {"cons",          shape::value,       2, opcode::cons},
    {"list",          shape::gathering,   0, opcode::list_make},
    {"vector",        shape::gathering,   0, opcode::vector_make},
    {"car",           shape::value,       1, opcode::car},
    {"cdr",           shape::value,       1, opcode::cdr},
    {"cadr",          shape::value,       1, opcode::cadr},
    {"cddr",          shape::value,       1, opcode::cddr},
    {"vector-ref",    shape::value,       2, opcode::vector_ref, none, none, 0, opcode::vector_ref_small},
    {"vector-length", shape::value,       1, opcode::vector_length},
    {"string-ref",    shape::value,       2, opcode::string_ref},
    {"string-length", shape::value,       1, opcode::string_length},
    {"set-car!",      shape::effect,      2, opcode::set_car},
    {"set-cdr!",      shape::effect,      2, opcode::set_cdr},
    {"vector-set!",   shape::effect,      3, opcode::vector_set, opcode::vector_set_constant},
    {"=",             shape::test,        2, opcode::if_equal,   opcode::if_equal_constant,    opcode::if_equal_constant},
    {"<",             shape::test,        2, opcode::if_less,    opcode::if_less_constant,     opcode::if_greater_constant},
    {">",             shape::test,        2, opcode::if_less,    opcode::if_greater_constant,  opcode::if_less_constant,    instruction::swapped},
    {"<=",            shape::test,        2, opcode::if_at_most, opcode::if_at_most_constant,  opcode::if_at_least_constant},
    {">=",            shape::test,        2, opcode::if_at_most, opcode::if_at_least_constant, opcode::if_at_most_constant, instruction::swapped},
    {"eq?",           shape::test,        2, opcode::if_same,    opcode::if_same_constant,     opcode::if_same_constant},
    {"char=?",        shape::test,        2, opcode::if_same_character},
    {"pair?",         shape::test,        1, opcode::if_pair},
    {"odd?",          shape::test,        1, opcode::if_odd},
    {"even?",         shape::test,        1, opcode::if_odd, none, none, primitive_rule::negated},
    {"zero?",         shape::sign,        1, none, opcode::if_equal_constant},
    {"positive?",     shape::sign,        1, none, opcode::if_greater_constant},
    {"negative?",     shape::sign,        1, none, opcode::if_less_constant},
    {"null?",         shape::null_test,   1, none, opcode::if_same_constant},
    {"eqv?",          shape::equivalence, 2, none, opcode::if_same_constant, opcode::if_same_constant},
    {"equal?",        shape::equivalence, 2, none, opcode::if_same_constant, opcode::if_same_constant},
    {"not",           shape::negation,    1},
    computing("floor", computation::round_down),           computing("ceiling", computation::round_up),
    computing("truncate", computation::round_toward_zero), computing("round", computation::round_to_nearest),
    computing("sin", computation::sine),                   computing("cos", computation::cosine),
    computing("exact", computation::exact),                computing("inexact->exact", computation::exact),
    computing("inexact", computation::inexact),            computing("exact->inexact", computation::inexact),
    computing("char->integer", computation::code_point),
    following("caar"),  following("cdar"),  following("caadr"), following("cadar"), following("caddr"),
    following("cdadr"), following("cddar"), following("cdddr"), following("cadddr"),
    testing_kind("symbol?", value_kind::symbol),  testing_kind("string?", value_kind::string),
    testing_kind("char?", value_kind::character), testing_kind("number?", value_kind::number),
    testing_kind("procedure?", value_kind::procedure),
};

// Built-ins in Scheme that take a table and a key. `op` does the usual work, and else calls them.
struct table_rule {
  std::string_view name;
  std::size_t arity;
  opcode op;
  opcode with_name = none;  // if the key is a constant symbol
};

inline constexpr table_rule table_rules[] = {
    {"hash-table-ref",                 2, opcode::table_ref, opcode::table_ref_name},
    {"hash-table-ref/default",         3, opcode::table_ref, opcode::table_ref_name},
    {"%as-hash-table-ref",             3, opcode::table_ref, opcode::table_ref_name},
    {"%as-hash-table-update!",         2, opcode::table_ref, opcode::table_ref_name},
    {"%as-hash-table-update!",         3, opcode::table_ref, opcode::table_ref_name},
    {"%as-hash-table-update!/default", 3, opcode::table_ref, opcode::table_ref_name},
    {"hash-table-exists?",             2, opcode::table_has},
    {"hash-table-set!",                3, opcode::table_set, opcode::table_set_name},
};
// clang-format on

// A constant that is `equal?` only to itself.
inline bool is_unique(tree code) {
  return is_constant(code) && (code.is<symbol>() || !(code.is_pointer() || code.is_flonum()));
}

// Null if this call of `callee` has no instruction.
inline const primitive_rule* rule_for(const node& call, const native& callee) {
  if (callee.purpose() != native::role::built_in) return nullptr;
  const std::string_view name = callee.name.as<symbol>().name();
  const std::size_t count = call.size() - 1;
  for (const primitive_rule& rule : rules) {
    if (rule.name.front() != name.front() || rule.name != name) continue;
    if (rule.form == shape::equivalence)
      return is_unique(call[1]) || is_unique(call[2]) ? &rule : nullptr;
    const bool fits = rule.form == shape::arithmetic  ? count >= rule.arity
                      : rule.form == shape::gathering ? count <= most_gathered
                                                      : count == rule.arity;
    if (fits) return &rule;
  }
  return nullptr;
}

}  // namespace primitives

}  // namespace inlay::detail
