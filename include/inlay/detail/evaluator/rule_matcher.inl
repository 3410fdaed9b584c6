// Matches a use of a macro against its rules, and fills in the template of the first that fits.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "inlay/detail/evaluator/syntax_rules.hpp"
#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/number/numeric_vector.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/strings.hpp"

namespace inlay::detail {

class rule_matcher {
 public:
  rule_matcher(expander& x, const macro& used, root& proper_list)
      : x_(x), used_(used), proper_list_(proper_list) {}

  // `absent` if the rule does not fit.
  word apply(const rule_part& rule) {
    matched_.assign(rule.number(2), absent);
    if (!x_.vm.spend(1 + matched_.size() / 16) || !match(rule.part(0), cdr(x_.form().datum)))
      return absent;
    return fill(rule.part(1));
  }

 private:
  using role = rule_part::role;

  static std::size_t number(word index) { return static_cast<std::size_t>(index.as_fixnum()); }

  bool same_atom(word one, word other) const {
    if (one.is<string>() && other.is<string>())
      return x_.vm.spend(text_steps(one.as<string>().size())) &&
             strings_equal(one.as<string>(), other.as<string>());
    if (one.is<bytevector>() && other.is<bytevector>()) {
      const auto first = one.as<bytevector>().bytes();
      const auto second = other.as<bytevector>().bytes();
      return x_.vm.spend(text_steps(first.size())) &&
             std::equal(first.begin(), first.end(), second.begin(), second.end());
    }
    if (one.is<numeric_vector>())
      return x_.vm.spend(text_steps(packed_numbers::of(one)->size)) && same_numbers(one, other);
    return x_.vm.spend(text_steps(digit_bytes(one))) && eqv(one, other);
  }

  bool match(const rule_part& pattern, word input) {
    if (!x_.vm.spend()) return false;
    switch (pattern.kind()) {
      case role::variable: matched_[pattern.number(0)] = input; return true;
      case role::datum: return same_atom(pattern[0], input);
      case role::literal:
        return is_identifier(input) &&
               x_.same_meaning(input, x_.current_scope(), pattern[0], used_.meant_in);
      case role::list: return match_list(pattern, input);
      case role::vector: {
        if (!input.is<vector>() || !x_.vm.spend(input.as<vector>().size())) return false;
        const std::span<slot> items = input.as<vector>().items();
        return match_list(pattern.part(0), x_.vm.list_of(as_words(items)));
      }
      default: return true;
    }
  }

  bool match_list(const rule_part& pattern, word input) {
    if (!x_.may_recurse()) return false;
    bool proper = false;
    for (std::size_t index = 1; index < pattern.items().size(); ++index) {
      proper = proper || input == proper_list_.get();
      const rule_part& item = pattern.part(index);
      if (item.kind() != role::repeat) {
        if (!input.is<pair>() || !match(item, car(input))) return false;
        input = cdr(input);
        continue;
      }
      const std::size_t after = pattern.items().size() - 1 - index;
      const bool takes_the_rest = after == 0 && item.part(0).kind() == role::variable &&
                                  pattern.part(0).kind() == role::datum &&
                                  pattern.part(0)[0] == empty_list;
      const list_shape shape =
          takes_the_rest && proper ? list_shape{0, empty_list} : shape_of(input);
      if (!x_.vm.spend(shape.pairs / 4) || shape.circular() || shape.pairs < after) return false;
      if (takes_the_rest) {
        matched_[item.part(0).number(0)] = input;
        return shape.proper();
      }
      if (!match_repeat(item, input, shape.pairs - after)) return false;
    }
    return match(pattern.part(0), input);
  }

  bool match_repeat(const rule_part& repeat, word& input, std::size_t count) {
    const std::size_t first = number(car(repeat[1]));
    short_list<list_builder> collected(number(cdr(repeat[1])) - first, list_builder(x_.vm));
    x_.vm.owe(collected.size() / 8);
    for (; count != 0; --count, input = cdr(input)) {
      if (!x_.vm.spend(collected.size() / 8) || !match(repeat.part(0), car(input))) return false;
      for (std::size_t index = 0; index < collected.size(); ++index)
        collected[index].add(matched_[first + index]);
    }
    for (std::size_t index = 0; index < collected.size(); ++index)
      matched_[first + index] = collected[index].finish();
    return true;
  }

  word fill(const rule_part& output) {
    x_.vm.owe(1);
    switch (output.kind()) {
      case role::variable: return matched_[output.number(0)];
      case role::inserted: {
        word& renamed = matched_[output.number(1)];
        if (renamed == absent)
          renamed = x_.vm.make<alias>(output[0], used_.meant_in, unspecified, base_name(output[0]));
        return renamed;
      }
      case role::list: return fill_list(output);
      case role::vector: {
        word_list items;
        for (const word each : elements(fill_list(output.part(0)))) items.push_back(each);
        return x_.vm.vector_of(items);
      }
      case role::circular: {
        std::size_t index = 0;
        return with_identifiers_replaced(x_.vm, output[0],
                                         [&](word /*name*/) { return fill(output.part(++index)); });
      }
      default: return output[0];
    }
  }

  word fill_list(const rule_part& output) {
    if (!x_.may_recurse()) return empty_list;
    list_builder made(x_.vm);
    for (std::size_t index = 1; index < output.items().size(); ++index) {
      const rule_part& item = output.part(index);
      const bool ends_the_list = index + 1 == output.items().size() &&
                                 output.part(0).kind() == role::datum &&
                                 output.part(0)[0] == empty_list;
      if (ends_the_list && item.kind() == role::repeat && item.part(0).kind() == role::variable) {
        proper_list_.set(matched_[number(car(car(item[1])))]);
        return made.finish(proper_list_.get());
      }
      add(item, made);
    }
    return made.finish(fill(output.part(0)));
  }

  void add(const rule_part& item, list_builder& made) {
    if (item.kind() != role::repeat) return made.add(fill(item));
    if (!x_.may_recurse()) return;
    word_list rests;
    for (const word walk : elements(item[1])) rests.push_back(matched_[number(car(walk))]);
    while (x_.vm.spend(rests.size())) {
      const auto ended =
          static_cast<std::size_t>(std::count(rests.begin(), rests.end(), empty_list));
      if (ended != 0 && ended != rests.size()) {
        x_.raise(x_.form().where,
                 describe(x_.vm, car(x_.form().datum)) +
                     ": lists that its template repeats together differ in length");
      }
      if (ended != 0) return;
      std::size_t index = 0;
      for (const word walk : elements(item[1])) {
        matched_[number(cdr(walk))] = car(rests[index]);
        rests[index] = cdr(rests[index]);
        ++index;
      }
      add(item.part(0), made);
    }
  }

  expander& x_;
  const macro& used_;
  root& proper_list_;
  std::vector<word> matched_;
};

INLAY_INLINE word apply_rules(expander& x, const macro& used, root& proper_list) {
  rule_matcher matcher(x, used, proper_list);
  for (const word rule : elements(used.rules)) {
    const word rewritten = matcher.apply(rule.as<rule_part>());
    if (rewritten != absent || x.failed()) return rewritten;
  }
  constexpr std::size_t longest_usage = 160;
  const word name = car(x.form().datum);
  std::string usage;
  for (const word rule : elements(used.rules)) {
    usage += usage.empty() ? "; usage: " : " or ";
    if (usage.size() > longest_usage) {
      usage += "...";
      break;
    }
    usage += describe(x.vm, x.vm.cons(name, cdr(rule.as<rule_part>()[3])));
  }
  return x.raise(x.form().where, describe(x.vm, name) + ": no rule matches " +
                                     describe(x.vm, x.form().datum) + usage);
}

}  // namespace inlay::detail
