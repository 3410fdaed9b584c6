// Compiles the patterns and templates of `syntax-rules`.
#pragma once

#include <algorithm>
#include <memory>
#include <string>
#include <vector>

#include "inlay/detail/evaluator/computed_macros.hpp"
#include "inlay/detail/evaluator/syntax_rules.hpp"
#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/memory/word_numbering.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/sharing.hpp"

namespace inlay::detail {

class rule_compiler {
 public:
  rule_compiler(expander& x, word ellipsis, syntax_span literals)
      : x_(x), ellipsis_(ellipsis), literals_(literals) {}

  word compile(syntax written) {
    const syntax_list halves = x_.list(written, "a rule (pattern template)", 2, 2);
    if (!halves[0].datum.is<pair>()) return x_.expected("a pattern that is a list", halves[0]);
    // The keyword's own place in the pattern is not matched.
    const word pattern = compile_pattern({cdr(halves[0].datum), halves[0].where});
    if (may_be_circular(halves[1].datum)) cycles_ = find_sharing(x_.vm, halves[1].datum, true);
    const word output = compile_template(halves[1], false);
    if (!x_.failed()) connect_repeats();
    return make(role::rule, {pattern, output, word::fixnum(slot_count_), halves[0].datum});
  }

 private:
  using role = rule_part::role;
  // Matching and filling in recurse on a rule.
  static constexpr std::size_t nesting_limit = 100;

  struct pattern_variable {
    std::size_t index;
    std::vector<std::size_t> ellipses;  // those of the pattern that it is under, outermost first
  };
  struct template_repeat {
    const rule_part* part;
    position where;
    std::vector<std::size_t> follows;  // the ellipses of the pattern that it is sure to follow
  };
  struct occurrence {
    const pattern_variable* of;
    const rule_part* part;
    std::vector<std::size_t> repeats;
  };

  rule_part& make(role kind, std::span<const word> items) {
    auto& made = x_.vm.make_with_slots<rule_part>(items.size());
    made.flags = static_cast<std::uint16_t>(kind);
    std::uninitialized_copy(items.begin(), items.end(), made.items().data());
    return made;
  }
  rule_part& make(role kind, std::initializer_list<word> items) {
    return make(kind, std::span(items.begin(), items.size()));
  }

  bool is_literal(word datum) const {
    x_.vm.owe(literals_.size() / 32);
    return std::any_of(literals_.begin(), literals_.end(),
                       [&](const syntax& each) { return each.datum == datum; });
  }
  bool is_ellipsis(word datum) const {
    return (ellipsis_ == absent ? is_identifier(datum) && x_.means(datum, "...")
                                : datum == ellipsis_) &&
           !is_literal(datum);
  }
  bool may_descend(syntax code) {
    if (depth_ + open_.size() >= nesting_limit) {
      x_.reject(code.where, "a rule is circular, or nested more than " +
                                std::to_string(nesting_limit) + " deep");
    }
    return x_.may_recurse() && !x_.failed();
  }
  syntax as_list(syntax items) const {
    const std::span<slot> all = items.datum.as<vector>().items();
    return {x_.vm.list_of(as_words(all)), items.where};
  }

  // Most templates are too short to be worth a search for cycles.
  static bool may_be_circular(word datum) {
    constexpr std::size_t most_parts = 1000;
    word_list waiting = {datum};
    for (std::size_t seen = 0; !waiting.empty();) {
      const std::span<const slot> parts = printed_parts(waiting.back());
      seen += parts.size();
      if (seen > most_parts) return true;
      waiting.pop_back();
      for (const word part : parts) waiting.push_back(part);
    }
    return false;
  }
  // Every cycle of the template passes through such a datum.
  bool starts_cycle(word datum) const {
    return cycles_ != nullptr && cycles_->find(datum) == true_word;
  }

  word compile_pattern(syntax code) {
    if (is_identifier(code.datum)) return compile_pattern_name(code);
    if (code.datum.is<vector>()) return make(role::vector, {compile_pattern_list(as_list(code))});
    return code.datum.is<pair>() ? compile_pattern_list(code) : make(role::datum, {code.datum});
  }

  word compile_pattern_name(syntax name) {
    if (is_literal(name.datum)) return make(role::literal, {name.datum});
    if (is_ellipsis(name.datum))
      return x_.reject(name.where, "an ellipsis must follow a pattern, and only once in a list");
    if (x_.means(name.datum, "_")) return make(role::anything, {});
    if (variable_names_.add(name.datum)) {
      variables_.push_back({slot_count_, open_});
    } else {
      x_.reject(name.where,
                "the pattern variable " + describe(x_.vm, name.datum) + " appears twice");
    }
    return make(role::variable, {word::fixnum(slot_count_++)});
  }

  word compile_pattern_list(syntax code) {
    if (!may_descend(code)) return failure;
    ++depth_;
    syntax tail;
    const syntax_list items = x_.list_and_tail(code, tail);
    word_list parts = {unspecified};
    bool has_repeat = false;
    for (std::size_t index = 0; index < items.size(); ++index) {
      if (has_repeat || index + 1 == items.size() || !is_ellipsis(items[index + 1].datum)) {
        parts.push_back(compile_pattern(items[index]));
        continue;
      }
      has_repeat = true;
      const word first = word::fixnum(slot_count_);
      open_.push_back(ellipsis_count_++);
      const word item = compile_pattern(items[index++]);
      open_.pop_back();
      parts.push_back(make(role::repeat, {item, x_.vm.cons(first, word::fixnum(slot_count_))}));
    }
    parts[0] = compile_pattern(tail);
    --depth_;
    return make(role::list, parts);
  }

  // Where it is `escaped`, an ellipsis is a name like any other.
  word compile_template(syntax code, bool escaped) {
    if (is_identifier(code.datum)) return compile_template_name(code, escaped);
    if (starts_cycle(code.datum)) return compile_cycle(code, escaped);
    if (code.datum.is<vector>())
      return make(role::vector, {compile_template_list(as_list(code), escaped)});
    if (!code.datum.is<pair>()) return make(role::datum, {code.datum});
    if (escaped || !is_ellipsis(car(code.datum))) return compile_template_list(code, escaped);
    return compile_template(x_.list(code, "an escape (... template)", 2, 2)[1], true);
  }

  word compile_cycle(syntax code, bool escaped) {
    if (!escaped &&
        holds_identifier(x_.vm, code.datum, [&](word name) { return is_ellipsis(name); }))
      return x_.reject(code.where, "an ellipsis cannot stand in circular data");
    word_list parts = {unspecified};
    const word copy = with_identifiers_replaced(x_.vm, code.datum, [&](word name) {
      parts.push_back(compile_template_name({name, code.where}, escaped));
      return name;
    });
    parts[0] = copy;
    return make(role::circular, parts);
  }

  word compile_template_name(syntax name, bool escaped) {
    const std::size_t number = variable_names_.find(name.datum);
    if (number == word_numbering::none) {
      if (!escaped && is_ellipsis(name.datum))
        return x_.reject(name.where, "an ellipsis must follow a template");
      if (inserted_.find(name.datum) == absent)
        inserted_.put(x_.vm, name.datum, word::fixnum(slot_count_++));
      return make(role::inserted, {name.datum, inserted_.find(name.datum)});
    }
    const pattern_variable& known = variables_[number];
    if (known.ellipses.size() > open_.size()) {
      return x_.reject(name.where, "the pattern variable " + describe(x_.vm, name.datum) +
                                       " needs as many ellipses as it has in the pattern");
    }
    const rule_part& made = make(role::variable, {word::fixnum(known.index)});
    if (!known.ellipses.empty()) occurrences_.push_back({&known, &made, open_});
    return made;
  }

  word compile_template_list(syntax code, bool escaped) {
    if (!may_descend(code)) return failure;
    ++depth_;
    syntax tail;
    std::size_t count = 0;
    for (word rest = code.datum; rest.is<pair>() && !starts_cycle(rest); rest = cdr(rest)) ++count;
    const syntax_list items = x_.leading(code, count, tail);
    word_list parts = {unspecified};
    for (std::size_t index = 0; index < items.size();) {
      const syntax item = items[index++];
      const std::size_t outside = open_.size();
      for (;
           !escaped && index < items.size() && is_ellipsis(items[index].datum) && may_descend(item);
           ++index) {
        open_.push_back(repeats_.size());
        repeats_.push_back(
            {&make(role::repeat, {unspecified, empty_list}), items[index].where, {}});
      }
      word part = compile_template(item, escaped);
      for (; open_.size() > outside; open_.pop_back()) {
        const rule_part& repeat = *repeats_[open_.back()].part;
        repeat[0].initialize(part);
        part = repeat;
      }
      parts.push_back(part);
    }
    parts[0] = compile_template(tail, escaped);
    --depth_;
    return make(role::list, parts);
  }

  // Decides which ellipses of the template walk each variable. A variable may stand under more
  // ellipses than it had in the pattern. It is then walked by the inner ones, unless the outer ones
  // follow its own and some other variable walks the innermost.
  void connect_repeats() {
    for (const occurrence& each : occurrences_) {
      if (each.repeats.size() == each.of->ellipses.size())
        repeats_[each.repeats[0]].follows.push_back(each.of->ellipses[0]);
    }
    const auto must_go_inner = [&](const occurrence& each) {
      const std::vector<std::size_t>& followed = repeats_[each.repeats[0]].follows;
      return each.repeats.size() == each.of->ellipses.size() ||
             std::find(followed.begin(), followed.end(), each.of->ellipses[0]) == followed.end();
    };
    short_list<bool> is_walked(repeats_.size(), false);
    for (const occurrence& each : occurrences_) {
      if (must_go_inner(each)) is_walked[each.repeats.back()] = true;
    }
    for (const occurrence& each : occurrences_) {
      const std::size_t depth = each.of->ellipses.size();
      const bool inner = must_go_inner(each) || !is_walked[each.repeats.back()];
      for (const std::size_t repeat :
           std::span(each.repeats).subspan(inner ? each.repeats.size() - depth : 0, depth)) {
        slot& walked = (*repeats_[repeat].part)[1];
        const word element = word::fixnum(slot_count_++);
        walked.initialize(x_.vm.cons(x_.vm.cons((*each.part)[0], element), walked));
        (*each.part)[0].initialize(element);
      }
    }
    for (const template_repeat& each : repeats_) {
      if ((*each.part)[1] == empty_list)
        x_.reject(each.where, "no pattern variable before this ellipsis was matched with one");
    }
  }

  expander& x_;
  word ellipsis_;  // `absent` for the usual one
  syntax_span literals_;
  const identity_table* cycles_ = nullptr;  // see `find_sharing`
  std::size_t depth_ = 0;
  std::size_t slot_count_ = 0;
  std::size_t ellipsis_count_ = 0;
  std::vector<std::size_t> open_;  // the ellipses around the part being compiled
  word_numbering variable_names_;
  std::vector<pattern_variable> variables_;                 // by those numbers
  identity_table& inserted_ = identity_table::make(x_.vm);  // from a name to its slot
  std::vector<template_repeat> repeats_;
  std::vector<occurrence> occurrences_;
};

INLAY_INLINE word make_transformer(expander& x, syntax specification, word meant_in) {
  // A keyword may be given another name.
  if (is_identifier(specification.datum)) {
    const word keyword = x.keyword_of(x.resolve(specification.datum, meant_in));
    if (keyword != absent) return keyword;
  }
  if (const word head = operator_of(specification.datum); is_identifier(head)) {
    const word meaning = x.resolve(head, meant_in);
    const form_keyword* maker = x.keyword_of(meaning).try_as<form_keyword>();
    const std::string_view name = maker != nullptr ? maker->row->name : base_name(head).name();
    const bool is_explicit = name == "er-macro-transformer";
    if (is_explicit || name == "ir-macro-transformer") {
      if (maker == nullptr)
        return x.raise(specification.where, std::string(name) + " needs (import (inlay macro))");
      return make_computed_macro(
          x, x.list(specification, "one procedure after " + std::string(name), 2, 2)[1], meant_in,
          is_explicit ? macro::explicit_renaming : macro::implicit_renaming);
    }
  }
  constexpr std::string_view shape = "(syntax-rules (literal ...) (pattern template) ...)";
  const syntax_list parts = x.list(specification, shape, 2);
  const bool has_ellipsis = is_identifier(parts[1].datum);
  const std::size_t first_rule = has_ellipsis ? 3 : 2;
  if (!x.means(parts[0].datum, "syntax-rules") || parts.size() < first_rule)
    return x.expected(shape, specification);
  const syntax_list literals = x.list(parts[first_rule - 1], "a list of literals");
  for (const syntax& each : literals) x.identifier(each);
  list_builder rules(x.vm);
  for (const syntax& each : syntax_span(parts).subspan(first_rule)) {
    rules.add(rule_compiler(x, has_ellipsis ? parts[1].datum : absent, literals).compile(each));
  }
  return x.vm.make<macro>(rules.finish(), meant_in);
}

}  // namespace inlay::detail
