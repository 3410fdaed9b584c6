#pragma once

#include <string>

#include "inlay/detail/evaluator/forms/patterns.hpp"
#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/printer.hpp"

namespace inlay::detail::forms {

namespace patterns {

struct operator_row {
  std::string_view name;
  std::string_view usage;
  std::size_t fewest;  // operands
  std::size_t most;
};

inline constexpr operator_row operators[] = {
    {"quote", "(quote datum)", 1, 1},
    {"quasiquote", "(quasiquote template)", 1, 1},
    {"and", "(and pattern ...)", 0, special_form::many},
    {"or", "(or pattern ...)", 0, special_form::many},
    {"not", "(not pattern pattern ...)", 1, special_form::many},
    {"?", "(? predicate pattern ...)", 1, special_form::many},
    {"=", "(= procedure pattern)", 2, 2},
    {"$", "($ record-type pattern ...)", 1, special_form::many},
    {"get!", "(get! name)", 1, 1},
    {"set!", "(set! name)", 1, 1},
};

// Null unless `pattern` is a list that starts with an operator.
INLAY_COLD INLAY_INLINE const operator_row* operator_row_of(word pattern) {
  for (const operator_row& row : operators) {
    if (is_spelt(operator_of(pattern), row.name)) return &row;
  }
  return nullptr;
}

// True of (name datum).
INLAY_COLD INLAY_INLINE bool is_prefixed(word pattern, std::string_view name) {
  return is_spelt(operator_of(pattern), name) && cdr(pattern).is<pair>() &&
         cdr(cdr(pattern)) == empty_list;
}

INLAY_COLD INLAY_INLINE bool is_ellipsis(word datum) {
  return is_spelt(datum, "...") || is_spelt(datum, "___") || is_spelt(datum, "..1");
}

// The reader gives (a . (? odd?)) as (a ? odd?), so the rest of a list may be one pattern.
INLAY_COLD INLAY_INLINE bool is_one_pattern(meter& budget, word rest, std::size_t quoting) {
  if (is_prefixed(rest, "unquote") || is_prefixed(rest, "unquote-splicing")) return true;
  if (quoting != 0) return is_prefixed(rest, "quasiquote");
  const operator_row* row = operator_row_of(rest);
  if (row == nullptr) return false;
  const list_shape shape = shape_of(budget, cdr(rest));
  return shape.proper() && shape.pairs >= row->fewest && shape.pairs <= row->most;
}

}  // namespace patterns

INLAY_INLINE tree pattern_compiler::compile(syntax pattern, word subject, word within) {
  take_bindings({0, within});
  temporaries_used_ = 0;
  match(pattern, subject, 0);
  return take_steps(0);
}

INLAY_INLINE void pattern_compiler::bind_variables(scope& inner, word_list& parts) {
  for (const binding& each : bindings_) parts.append({x_.bind(inner, each.name), each.holder});
}

INLAY_INLINE tree pattern_compiler::finish(tree code) {
  if (temporaries_.empty()) return code;
  word_list parts;
  for (const word each : temporaries_) parts.append({each, may_assign_ ? false_word : absent});
  parts.push_back(code);
  return x_.make(node_kind::let, parts);
}

// Patterns ----------------------------------------------------------------------------------------

INLAY_INLINE void pattern_compiler::match(syntax pattern, tree value, std::size_t quoting) {
  if (depth_ == nesting_limit) {
    x_.reject(pattern.where,
              concatenate({"a pattern is circular, or nested more than ", nesting_limit, " deep"}));
  }
  if (!x_.vm.spend(4) || !x_.may_recurse() || x_.failed()) return;
  ++depth_;
  const word datum = pattern.datum;
  const bool unquotes = patterns::is_prefixed(datum, "unquote");
  if (unquotes || patterns::is_prefixed(datum, "unquote-splicing")) {
    if (quoting > 1) {
      match_list(pattern, value, quoting - 1);
    } else if (quoting == 1 && unquotes) {
      match(x_.list(pattern, "", 2)[1], value, 0);
    } else {
      x_.reject(pattern.where, quoting == 0 ? "a comma in a pattern must be inside a quasiquote"
                                            : ",@ must be an element of a list or a vector");
    }
  } else if (quoting == 0 && is_identifier(datum)) {
    match_name(pattern, value);
  } else if (quoting == 0 && patterns::operator_row_of(datum) != nullptr) {
    match_operator(pattern, value);
  } else if (datum.is<pair>()) {
    match_list(pattern, value, quoting + (patterns::is_prefixed(datum, "quasiquote") ? 1 : 0));
  } else if (datum.is<vector>()) {
    match_vector(pattern, value, quoting);
  } else {
    add_test("equal?", {value, x_.quoted(datum)});
  }
  --depth_;
}

INLAY_INLINE void pattern_compiler::match_name(syntax name, tree value) {
  if (is_spelt(name.datum, "_")) return;
  if (patterns::is_ellipsis(name.datum))
    x_.reject(name.where, "an ellipsis must follow a pattern, and only once in a list");
  if (is_spelt(name.datum, "***")) x_.reject(name.where, "the tree pattern *** is not supported");
  const std::size_t known = find(name.datum);
  if (known != none && (!bindings_[known].is_gathered || bindings_[known].level == level_))
    return add_test("equal?", {value, bindings_[known].holder});
  add({name, hold(value), level_, false, known});
}

INLAY_INLINE void pattern_compiler::match_operator(syntax pattern, tree value) {
  const patterns::operator_row& row = *patterns::operator_row_of(pattern.datum);
  const syntax_list parts = x_.list(pattern, row.usage, row.fewest + 1,
                                    row.most == special_form::many ? row.most : row.most + 1);
  if (x_.failed()) return;
  const std::string_view name = row.name;
  syntax_span operands = syntax_span(parts).subspan(1);
  if (name == "quote") return add_test("equal?", {value, x_.quoted(operands[0].datum)});
  if (name == "quasiquote") return match(operands[0], value, 1);
  if (name == "or" || name == "not") return match_any(operands, value, name == "or");
  if (name == "get!" || name == "set!") return match_place(name == "set!", operands[0], value);
  if (name != "and") {
    const tree given = expression(operands[0]);
    operands = operands.subspan(1);
    if (name == "?") {
      steps_.push_back(x_.make(node_kind::call, {given, value}));
    } else if (name == "=") {
      value = store(x_.make(node_kind::call, {given, value}));
    } else {
      value = hold(value);
      add_test("%match-record?", {given, value, word::fixnum(operands.size())});
    }
  }
  for (std::size_t index = 0; index < operands.size(); ++index) {
    match(operands[index],
          name == "$" ? x_.call("%match-field", {value, word::fixnum(index)}) : value, 0);
  }
}

// `or`, or else `not`. The choice that fits ends by moving its variables to places that all share.
INLAY_INLINE void pattern_compiler::match_any(syntax_span choices, tree value,
                                              bool keeps_variables) {
  const mark before = publish();
  short_list<binding> merged;
  identity_table& holders = identity_table::make(x_.vm);
  word_list tests;
  for (const syntax& choice : choices) {
    const std::size_t first = steps_.size();
    match(choice, value, 0);
    for (binding each : take_bindings(before)) {
      if (!keeps_variables) break;
      const word own = each.holder;
      if (holders.find(each.name.datum) == absent) {
        each.holder = temporary();
        holders.put(x_.vm, each.name.datum, each.holder);
        merged.push_back(each);
      }
      perform(x_.assignment(holders.find(each.name.datum), own));
    }
    tests.push_back(take_steps(first));
  }
  for (const binding& each : merged) {
    perform(x_.assignment(each.holder, false_word));
    add(each);
  }
  const tree any = tests.empty() ? false_word : x_.make(node_kind::any_of, tests);
  steps_.push_back(keeps_variables ? any : x_.call("not", {any}));
}

// `value` is the call that reads the place, from which the call that writes it follows.
INLAY_INLINE void pattern_compiler::match_place(bool sets, syntax name, tree value) {
  word_list parameters;
  if (sets) {
    const node* read = as_node(value, node_kind::call);
    if (read == nullptr) {
      x_.reject(name.where, "(set! name) must stand for a part of a pair, a vector or a record");
      return;
    }
    const std::string_view reader = (*read)[0].as<native>().name.as<symbol>().name();
    parameters.push_back(x_.vm.make<variable>(x_.vm.intern("value")));
    word_list given;
    given.append(as_words(read->operands().subspan(1)));
    given.append(parameters);
    value = x_.call(reader == "car"          ? "set-car!"
                    : reader == "cdr"        ? "set-cdr!"
                    : reader == "vector-ref" ? "vector-set!"
                                             : reader,
                    given);
  }
  name.datum = x_.identifier(name);
  match_name(name, x_.lambda(parameters, value, function::implicit, base_name(name.datum)));
}

// Lists and vectors -------------------------------------------------------------------------------

INLAY_INLINE auto pattern_compiler::parse(syntax pattern, std::size_t quoting, bool has_tail)
    -> sequence {
  sequence parsed;
  word rest = pattern.datum;
  for (syntax item : x_.list_and_tail(pattern, parsed.tail)) {
    if (has_tail && rest != pattern.datum && patterns::is_one_pattern(x_.vm, rest, quoting)) {
      parsed.tail = {rest, item.where};
      break;
    }
    rest = cdr(rest);
    const bool splices = quoting == 1 && patterns::is_prefixed(item.datum, "unquote-splicing");
    if (!splices && (parsed.items.empty() || !patterns::is_ellipsis(item.datum))) {
      parsed.items.push_back(item);
      continue;
    }
    if (parsed.repeated != none) x_.reject(item.where, "a list can have only one ellipsis or ,@");
    if (splices) parsed.items.push_back(x_.list(item, "", 2)[1]);
    parsed.repeated = parsed.items.size() - 1;
    parsed.needs_one = is_spelt(item.datum, "..1");
    parsed.is_spliced = splices;
  }
  return parsed;
}

INLAY_INLINE void pattern_compiler::match_list(syntax pattern, tree value, std::size_t quoting) {
  const sequence parsed = parse(pattern, quoting, true);
  const word cursor = temporary();
  const auto at_cursor = [&] {
    if (value != cursor) perform(x_.assignment(cursor, value));
    return cursor;
  };
  for (std::size_t index = 0; index < parsed.items.size() && !x_.failed(); ++index) {
    const syntax item = parsed.items[index];
    if (index != parsed.repeated) {
      const word first = value.is<variable>() ? value : at_cursor();
      add_test("pair?", {first});
      match(item, x_.call("car", {first}), quoting);
      value = x_.call("cdr", {first});
      continue;
    }
    value = at_cursor();
    const std::size_t after = parsed.items.size() - 1 - index;
    if (parsed.needs_one) add_test("pair?", {cursor});
    const bool takes_any = quoting == 0 && is_identifier(item.datum) && find(item.datum) == none;
    if (after == 0 && parsed.tail.datum == empty_list && (takes_any || parsed.is_spliced)) {
      // The rest of the list serves as it is.
      add_test("list?", {cursor});
      const std::size_t bound = bindings_.size();
      match(item, cursor, 0);
      if (is_identifier(item.datum) && bindings_.size() > bound)
        bindings_.back().is_gathered = true;
      return;
    }
    match_run(parsed, store(x_.call("%match-count", {cursor, word::fixnum(after)})),
              x_.call("car", {cursor}), x_.assignment(cursor, x_.call("cdr", {cursor})), quoting);
  }
  match(parsed.tail, value, quoting);
}

INLAY_INLINE void pattern_compiler::match_vector(syntax pattern, tree value, std::size_t quoting) {
  const word items = x_.vm.list_of(as_words(pattern.datum.as<vector>().items()));
  const sequence parsed = parse({items, pattern.where}, quoting, false);
  value = hold(value);
  add_test("vector?", {value});
  const tree length = x_.call("vector-length", {value});
  word count = false_word;
  if (parsed.repeated == none) {
    add_test("eq?", {length, word::fixnum(parsed.items.size())});
  } else {
    count = store(x_.call("-", {length, word::fixnum(parsed.items.size() - 1)}));
    add_test(">=", {count, word::fixnum(0)});
  }
  word cursor = false_word;  // the index after the run
  for (std::size_t index = 0; index < parsed.items.size() && !x_.failed(); ++index) {
    tree at = word::fixnum(index);
    if (index == parsed.repeated) {
      cursor = store(at);
      match_run(parsed, count, x_.call("vector-ref", {value, cursor}),
                x_.assignment(cursor, x_.call("+", {cursor, word::fixnum(1)})), quoting);
      continue;
    }
    if (cursor.is_true()) at = x_.call("+", {cursor, word::fixnum(index - parsed.repeated - 1)});
    match(parsed.items[index], x_.call("vector-ref", {value, at}), quoting);
  }
}

// The loop for the repeated item. `count` is how many elements it must take, or negative if the
// value cannot fit.
INLAY_INLINE void pattern_compiler::match_run(const sequence& parsed, word count, tree element,
                                              tree advance, std::size_t quoting) {
  const syntax item = parsed.items[parsed.repeated];
  if (parsed.needs_one) add_test("positive?", {count});
  const mark before = publish();
  const std::size_t calls_before = calls_;
  const std::size_t first = steps_.size();
  add_test("positive?", {count});
  ++level_;
  if (!parsed.is_spliced) match(item, element, quoting);
  --level_;
  const tree test = take_steps(first);

  short_list<binding> gathered = take_bindings(before);
  if (parsed.is_spliced) gathered.push_back({item, element, 0, false, none});
  word_list pass;
  for (binding& each : gathered) {
    const word list = store(empty_list);
    pass.push_back(x_.assignment(list, x_.call("cons", {each.holder, list})));
    each = {each.name, list, level_, true, each.earlier};
  }
  pass.append({advance, x_.assignment(count, x_.call("-", {count, word::fixnum(1)}))});
  perform(x_.make(node_kind::repeat, {test, x_.make(node_kind::sequence, pass)}));
  add_test("eq?", {count, word::fixnum(0)});

  // A continuation from one of the script's procedures may come back for the same pairs.
  const std::string_view reverse = calls_ == calls_before ? "%match-reverse!" : "reverse";
  for (const binding& each : gathered) {
    perform(x_.assignment(each.holder, x_.call(reverse, {each.holder})));
    if (parsed.is_spliced) {
      match(item, each.holder, 0);
    } else if (each.earlier != none && bindings_[each.earlier].level == level_) {
      add_test("equal?", {each.holder, bindings_[each.earlier].holder});
    } else {
      add(each);
    }
  }
}

// Steps -------------------------------------------------------------------------------------------

INLAY_INLINE void pattern_compiler::add_test(std::string_view name,
                                             std::initializer_list<word> given) {
  steps_.push_back(x_.call(name, given));
}

INLAY_INLINE void pattern_compiler::perform(tree effect) {
  x_.vm.owe(1);
  steps_.push_back(x_.make(node_kind::sequence, {effect, true_word}));
}

INLAY_INLINE word pattern_compiler::temporary() {
  if (temporaries_used_ == temporaries_.size())
    temporaries_.push_back(x_.temporary(variable::stepped));
  return temporaries_[temporaries_used_++];
}

INLAY_INLINE word pattern_compiler::store(tree value) {
  const word holder = temporary();
  perform(x_.assignment(holder, value));
  return holder;
}

// Removes the steps from `first` on, and gives them as one test.
INLAY_INLINE tree pattern_compiler::take_steps(std::size_t first) {
  if (first == steps_.size()) return true_word;
  const tree test = x_.make(node_kind::all_of, std::span<const word>(steps_).subspan(first));
  steps_.truncate(first);
  return test;
}

// It sees the variables to its left.
INLAY_INLINE tree pattern_compiler::expression(syntax code) {
  ++calls_;
  may_assign_ = may_assign_ || (code.datum.is<pair>() && !bindings_.empty());
  return x_.expression(code, publish().visible);
}

// Variables ---------------------------------------------------------------------------------------

INLAY_INLINE std::size_t pattern_compiler::find(word name) const {
  const word index = latest_.find(name);
  return index.is_fixnum() ? static_cast<std::size_t>(index.as_fixnum()) : none;
}

INLAY_INLINE void pattern_compiler::add(binding added) {
  latest_.put(x_.vm, added.name.datum, word::fixnum(bindings_.size()));
  bindings_.push_back(added);
}

// Puts all the variables so far in a scope.
INLAY_INLINE auto pattern_compiler::publish() -> mark {
  if (published_ < bindings_.size()) visible_ = scope::inside(x_.vm, visible_);
  for (; published_ < bindings_.size(); ++published_)
    visible_.as<scope>().add(x_.vm, bindings_[published_].name.datum, bindings_[published_].holder);
  return {published_, visible_};
}

INLAY_INLINE auto pattern_compiler::take_bindings(mark before) -> short_list<binding> {
  short_list<binding> taken;
  taken.append(std::span<const binding>(bindings_).subspan(before.bindings));
  for (; bindings_.size() > before.bindings; bindings_.pop_back()) {
    const binding& last = bindings_.back();
    latest_.put(x_.vm, last.name.datum,
                last.earlier == none ? false_word : word::fixnum(last.earlier));
  }
  x_.vm.owe(taken.size());
  published_ = before.bindings;
  visible_ = before.visible;
  return taken;
}

}  // namespace inlay::detail::forms
