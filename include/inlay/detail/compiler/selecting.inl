// A choice that compares one variable with many constants, as `case` does, becomes a jump through a
// hash table: see the instruction `select`.
#pragma once

#include <bit>

#include "inlay/detail/compiler/generator.hpp"
#include "inlay/detail/compiler/primitive_rules.hpp"

namespace inlay::detail {

// Adds the constants that `test` compares with the variable `tested`, which is `absent` until the
// first test has settled it. False if `test` does anything else.
INLAY_INLINE bool code_generator::add_keys(tree test, tree& tested, word_list& keys) {
  const node* several = as_node(test, node_kind::any_of);
  for (const tree each :
       several != nullptr ? as_words(several->operands()) : std::span<const word>(&test, 1)) {
    const node* call = as_node(each, node_kind::call);
    const native* callee = call != nullptr && call->size() == 3 ? assumed_.leaf_of(*call) : nullptr;
    const primitive_rule* rule = callee != nullptr ? primitives::rule_for(*call, *callee) : nullptr;
    if (rule == nullptr || rule->with_constant != opcode::if_same_constant) return false;
    const tree key = call->last();
    if (tested == absent) tested = (*call)[1];
    if ((*call)[1] != tested || !lives_in_register(tested) || !primitives::is_unique(key))
      return false;
    keys.push_back(key);
  }
  return true;
}

// Generates the first arms of the conditional `form`, and returns the index of the test after them.
INLAY_INLINE std::size_t code_generator::generate_selection(const node& form, destination to,
                                                            label end) {
  constexpr std::size_t fewest_keys = 5;
  constexpr std::size_t most_keys = 8192;
  constexpr std::size_t longest_search = 32;  // since a search costs no steps
  if (form.size() < 3 || (form.size() == 3 && as_node(form[0], node_kind::any_of) == nullptr))
    return 0;
  tree tested = absent;
  word_list keys;
  short_list<label> arms;  // for each key
  std::size_t covered = 0;
  for (; covered + 1 < form.size() && add_keys(form[covered], tested, keys); covered += 2) {
    const label arm = out_.new_label();
    while (arms.size() < keys.size()) arms.push_back(arm);
  }
  if (arms.size() < fewest_keys || arms.size() > most_keys) return 0;

  const std::size_t mask = std::bit_ceil(3 * arms.size()) - 1;
  const label otherwise = out_.new_label();
  word_list row_keys(mask + 1, absent);
  short_list<label> row_arms(mask + 1, otherwise);
  for (std::size_t index = 0; index < arms.size(); ++index) {
    std::size_t row = select_hash(keys[index]) & mask;
    for (std::size_t passed = 0; row_keys[row] != absent && row_keys[row] != keys[index];
         row = (row + 1) & mask) {
      if (++passed > longest_search) return 0;
    }
    if (std::exchange(row_keys[row], keys[index]) == absent) row_arms[row] = arms[index];
  }
  for (std::size_t row = 0, taken = 0; row <= mask; ++row) {
    taken = row_keys[row] != absent ? taken + 1 : 0;
    if (taken > longest_search) return 0;
  }

  out_.add(make(opcode::select, uses_[tested].place, mask));
  for (std::size_t row = 0; row <= mask; ++row)
    out_.add_leading_to(make(opcode::select_row), row_arms[row], {row_keys[row]});
  out_.end_path();
  for (std::size_t index = 0, result = 1; index < arms.size(); ++index) {
    if (index != 0 && arms[index] == arms[index - 1]) continue;
    out_.bind(arms[index]);
    generate(form[result], to);
    leave_for(end, to);
    result += 2;
  }
  out_.bind(otherwise);
  return covered;
}

}  // namespace inlay::detail
