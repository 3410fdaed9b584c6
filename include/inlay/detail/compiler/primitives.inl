// Generating the instructions that stand in for built-ins and record procedures.
#pragma once

#include <array>

#include "inlay/detail/compiler/generator.hpp"
#include "inlay/detail/compiler/primitive_rules.hpp"
#include "inlay/detail/vm/records.hpp"

namespace inlay::detail {

// True of a call that becomes a test instruction, and so gives #t or #f.
INLAY_INLINE bool code_generator::is_test(tree code) const {
  const node* call = as_node(code, node_kind::call);
  const native* callee = call != nullptr ? assumed_.leaf_of(*call) : nullptr;
  if (callee == nullptr) return false;
  const primitive_rule* rule = primitives::rule_for(*call, *callee);
  return rule != nullptr ? rule->gives_boolean()
                         : callee->purpose() == native::role::record_predicate;
}

INLAY_INLINE bool code_generator::inline_value(const node& call, const native& callee,
                                               destination to) {
  if (is_test(call)) {
    generate_test(call, to);
    return true;
  }
  const primitive_rule* rule = primitives::rule_for(call, callee);
  if (rule == nullptr) return inline_record(call, callee, to);
  if (rule->form == primitives::shape::arithmetic) {
    if (!inline_reduction(call, to)) inline_arithmetic(call, *rule, to);
    return true;
  }
  const reg result = result_register(to);
  if (rule->form == primitives::shape::gathering) {
    const reg first = top_;
    for (const tree each : call.operands().subspan(1)) push(each);
    out_.add(make(rule->op, result, first, call.size() - 1));
    deliver(result, to);
    return true;
  }
  if (rule->with_small != primitives::none && call.last().as_index() <= 0x7FFF) {
    add_arithmetic(*rule, result, in_register(call[1]), call.last(), 0, 0);
    deliver(result, to);
    return true;
  }
  const bool ends_in_constant = rule->with_constant != primitives::none && is_constant(call.last());
  std::array<reg, 3> given{};
  for (std::size_t index = 1; index + (ends_in_constant ? 1 : 0) < call.size(); ++index) {
    given[index - 1] = in_register(call[index], call.operands().subspan(index + 1));
  }
  if (rule->form == primitives::shape::part) given[1] = rule->twist;
  if (rule->form != primitives::shape::effect) {
    out_.add(rule->as(make(rule->op, result, given[0], given[1])));
    deliver(result, to);
    return true;
  }
  if (ends_in_constant) {
    out_.add(rule->as(make(rule->with_constant, given[0], given[1])), {call.last()});
  } else {
    out_.add(rule->as(make(rule->op, given[0], given[1], given[2])));
  }
  deliver_constant(unspecified, to);
  return true;
}

// The operand `right` is a constant, or else is in the register `holder`.
INLAY_INLINE void code_generator::add_arithmetic(const primitive_rule& rule, reg target, reg left,
                                                 tree right, reg holder, std::uint8_t twist) {
  const bool fits_operand =
      right.is_fixnum() && right.as_fixnum() == static_cast<std::int16_t>(right.as_fixnum());
  if (rule.with_small != primitives::none && fits_operand) {
    out_.add(rule.as(
        make(rule.with_small, target, left, static_cast<std::size_t>(right.as_fixnum())), twist));
  } else if (is_constant(right)) {
    out_.add(rule.as(make(rule.with_constant, target, left), twist), {right});
  } else {
    out_.add(rule.as(make(rule.op, target, left, holder)));
  }
}

INLAY_INLINE void code_generator::inline_arithmetic(const node& call, const primitive_rule& rule,
                                                    destination to) {
  const reg result = result_register(to);
  const reg partial = top_;
  const bool swaps = rule.after_constant != primitives::none && is_constant(call[1]);
  reg left = in_register(call[swaps ? 2 : 1], call.operands().subspan(2, swaps ? 0 : 1));
  for (std::size_t index = 2; index < call.size(); ++index) {
    const std::uint8_t twist = swaps && index == 2 ? instruction::swapped : 0;
    const tree right = call[twist != 0 ? 1 : index];
    const reg target = index + 1 == call.size() ? result : partial;
    add_arithmetic(rule, target, left, right, is_constant(right) ? 0 : in_register(right), twist);
    top_ = partial;
    left = reserve();
  }
  deliver(result, to);
}

// For (modulo (+ (* x y) z) bound), with `bitwise-and` for `modulo` or without the sum: see the
// instruction `product`. Its steps must be side by side, so z and the bound are fetched first.
INLAY_INLINE bool code_generator::inline_reduction(const node& call, destination to) {
  struct step {
    const node* call;
    const primitive_rule* rule;
    bool swaps;
    reg holder;

    tree operand(bool second) const { return (*call)[second != swaps ? 2 : 1]; }
  };
  short_list<step> steps;  // from the outside in
  for (const node* next = &call; steps.empty() || steps.back().rule->op != opcode::multiply;
       next = as_node(steps.back().operand(false), node_kind::call)) {
    const native* callee = next != nullptr && next->size() == 3 ? assumed_.leaf_of(*next) : nullptr;
    const primitive_rule* rule = callee != nullptr ? primitives::rule_for(*next, *callee) : nullptr;
    const opcode op = rule != nullptr ? rule->op : primitives::none;
    if (steps.empty() ? op != opcode::bit_and && op != opcode::modulo
                      : op != opcode::multiply && (op != opcode::add || steps.size() != 1)) {
      return false;
    }
    steps.push_back(
        {next, rule, rule->after_constant != primitives::none && is_constant((*next)[1]), 0});
    // Fetching it early must have no effect.
    const tree other = steps.back().operand(true);
    const cell* global = assumed_.steady_global(other);
    const bool is_plain = other.is<variable>() ? !other.as<variable>().has(variable::early)
                          : global != nullptr  ? global->value != absent
                                               : is_constant(other);
    if (!is_plain && op != opcode::multiply) return false;
  }
  const reg result = result_register(to);
  const reg partial = reserve();
  const step& product = steps.back();
  reg left = in_register(product.operand(false),
                         product.call->operands().subspan(2, product.swaps ? 0 : 1));
  for (std::size_t index = steps.size(); index-- > 0;) {
    const tree other = steps[index].operand(true);
    if (!is_constant(other)) steps[index].holder = in_register(other);
  }
  primitive_rule multiplying = *product.rule;
  multiplying.op = opcode::product;
  multiplying.with_constant = opcode::product_constant;
  for (std::size_t index = steps.size(); index-- > 0; left = partial) {
    const step& each = steps[index];
    out_.set_position(each.call->where());
    add_arithmetic(&each == &product ? multiplying : *each.rule, index == 0 ? result : partial,
                   left, each.operand(true), each.holder, each.swaps ? instruction::swapped : 0);
  }
  deliver(result, to);
  return true;
}

INLAY_INLINE bool code_generator::inline_test(const node& call, bool jump_if, label target) {
  using primitives::shape;
  if (!is_test(call)) return false;
  const native& callee = *assumed_.leaf_of(call);
  const auto in_sense = [&](opcode test, bool negated = false) {
    return jump_if != negated ? test : opposite(test);
  };
  const primitive_rule* rule = primitives::rule_for(call, callee);
  if (rule == nullptr) {
    out_.branch(make(in_sense(opcode::if_record), in_register(call[1])), target,
                {record_procedure::type_of(callee)});
    return true;
  }
  const auto against = [&](opcode test, tree tested, word constant, std::uint8_t twist) {
    out_.branch(rule->as(make(in_sense(test), in_register(tested)), twist), target, {constant});
  };
  const auto suits = [&](tree operand) {
    return rule->form == shape::equivalence ? primitives::is_unique(operand) : is_constant(operand);
  };
  if (rule->form == shape::negation) {
    branch(call[1], !jump_if, target);
  } else if (rule->form == shape::kind_test) {
    out_.branch(make(in_sense(rule->op), in_register(call[1]), rule->twist), target);
  } else if (rule->form == shape::sign || rule->form == shape::null_test) {
    against(rule->with_constant, call[1], rule->form == shape::sign ? word::fixnum(0) : empty_list,
            0);
  } else if (rule->with_constant != primitives::none && suits(call[2])) {
    against(rule->with_constant, call[1], call[2], 0);
  } else if (rule->after_constant != primitives::none && suits(call[1])) {
    against(rule->after_constant, call[2], call[1], instruction::swapped);
  } else {
    const reg first = in_register(call[1], call.operands().subspan(2));
    const reg second = rule->arity == 2 ? in_register(call[2]) : 0;
    const opcode test = in_sense(rule->op, rule->twist == primitive_rule::negated);
    const bool swaps = rule->twist == instruction::swapped;
    out_.branch(rule->as(make(test, swaps ? second : first, swaps ? first : second),
                         swaps ? instruction::swapped : 0),
                target);
  }
  return true;
}

INLAY_INLINE bool code_generator::inline_record(const node& call, const native& callee,
                                                destination to) {
  const reg result = result_register(to);
  const std::span<const slot> given = call.operands().subspan(1);
  switch (callee.purpose()) {
    case native::role::record_accessor:
      out_.add(make(opcode::record_ref, result, in_register(given[0]),
                    record_procedure::field_of(callee)),
               {record_procedure::type_of(callee), callee});
      break;
    case native::role::record_modifier: {
      const reg instance = in_register(given[0], given.subspan(1));
      out_.add(make(opcode::record_set, instance, in_register(given[1]),
                    record_procedure::field_of(callee)),
               {record_procedure::type_of(callee), callee});
      deliver_constant(unspecified, to);
      return true;
    }
    case native::role::record_constructor: {
      const bool fits_page = sizeof(record) + given.size() * sizeof(slot) <= largest_small_object;
      if (!fits_page || !record_procedure::fills_in_order(callee)) return false;
      const reg first = top_;
      for (const tree each : given) push(each);
      out_.add(make(opcode::record_make, result, first, given.size()),
               {record_procedure::type_of(callee), callee});
      break;
    }
    default: return false;
  }
  deliver(result, to);
  return true;
}

INLAY_INLINE bool code_generator::inline_table(const node& call, const closure& callee,
                                               destination to) {
  const function& target = callee.target();
  if (!target.has(function::built_in) || !target.name.is<symbol>()) return false;
  const primitives::table_rule* rule = nullptr;
  for (const primitives::table_rule& each : primitives::table_rules) {
    if (each.arity + 1 == call.size() && each.name == target.name.as<symbol>().name()) rule = &each;
  }
  if (rule == nullptr || vm_.built_in(rule->name) != word(callee)) return false;
  const reg result = result_register(to);
  const bool by_name = rule->with_name != primitives::none && call[2].is<symbol>();
  const reg table = in_register(call[1], call.operands().subspan(2));
  const reg key = by_name ? 0 : in_register(call[2], call.operands().subspan(3));
  const reg third = rule->arity == 3 ? in_register(call[3]) : 0;
  const bool stores = rule->op == opcode::table_set;
  const instruction first =
      make(by_name ? rule->with_name : rule->op, stores ? third : result, table, key);
  if (by_name) {
    out_.add(first, {call[2]});
  } else {
    out_.add(first);
  }
  const reg frame = reserve(frame_header + 3);
  out_.add(make(opcode::table_result, stores ? frame : result, frame, third), {callee});
  if (stores) {
    deliver_constant(unspecified, to);
  } else {
    deliver(result, to);
  }
  return true;
}

}  // namespace inlay::detail
