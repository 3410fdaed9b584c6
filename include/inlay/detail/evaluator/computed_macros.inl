// Giving a form to a transformer, and turning its result into code.
#pragma once

#include <algorithm>
#include <string>

#include "inlay/detail/evaluator/computed_macros.hpp"
#include "inlay/detail/memory/hash.hpp"
#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/sharing.hpp"

namespace inlay::detail {

INLAY_INLINE symbol& make_uninterned_symbol(heap& memory, std::string_view name) {
  memory.owe(text_steps(name.size()));
  auto& made = memory.make_with_bytes<symbol>(name.size(), hash_text(name),
                                              static_cast<std::uint32_t>(name.size()));
  std::copy(name.begin(), name.end(), trailing<char>(&made));
  return made;
}

// What passes between one use of a macro and its transformer. The state is a vector on the heap,
// since the transformer may keep the procedures that it is given.
class macro_exchange {
 public:
  static word make_state(heap& memory, const macro& used, word within) {
    const word parts[] = {used, within, identity_table::make(memory), identity_table::make(memory),
                          identity_table::make(memory)};
    return memory.vector_of(parts);
  }

  macro_exchange(machine& vm, word state)
      : vm_(static_cast<runtime&>(vm)),
        state_(state.as<vector>()),
        used_(state_[0].as<macro>()),
        within_(state_[1]),
        originals_(state_[2].as<identity_table>()),
        stand_ins_(state_[3].as<identity_table>()),
        aliases_(state_[4].as<identity_table>()) {}

  INLAY_COLD word show_form(word form) {
    if (used_.has(macro::unhygienic)) {
      holds_identifier(vm_, form, [&](word name) {
        if (name.is<symbol>()) originals_.put(vm_, name, name);
        return false;
      });
    }
    identity_table& copies = identity_table::make(vm_);
    const word shown = transcribe(form, copies, &macro_exchange::show_name);
    copies.for_each([&](word original, word copy) { originals_.put(vm_, copy, original); });
    return shown;
  }

  // The parts of the use come back as themselves, with their positions, unless any was changed.
  INLAY_COLD word read_result(word result) {
    bool is_intact = true;
    originals_.for_each([&](word copy, word original) {
      const std::span<const slot> parts = printed_parts(copy);
      for (std::size_t index = 0; index < parts.size(); ++index)
        is_intact = is_intact && original_of(parts[index]) == printed_parts(original)[index];
    });
    return transcribe(result, is_intact ? originals_ : identity_table::make(vm_),
                      &macro_exchange::read_name);
  }

  // The second and third arguments of a hygienic transformer.
  word renamer() const {
    return make_procedure(used_.has(macro::explicit_renaming) ? "rename" : "inject", rename, 1);
  }
  word comparer() const { return make_procedure("compare", compare, 2); }

 private:
  word make_procedure(std::string_view name, native_function call, std::uint32_t count) const {
    return vm_.make_native(vm_.intern(name), call, count, count, native::role::built_in, state_);
  }

  INLAY_COLD static word rename(machine& vm, arguments given) {
    if (!given[0].is<symbol>()) return vm.wrong_argument(0, "a symbol", given[0]);
    macro_exchange use(vm, given.callee().data);
    const word name = use.original_of(given[0]);
    return use.show_name(use.used_.has(macro::explicit_renaming) ? use.alias_for(name) : name);
  }

  INLAY_COLD static word compare(machine& vm, arguments given) {
    if (!given[0].is<symbol>() || !given[1].is<symbol>())
      return word::boolean(given[0] == given[1]);
    macro_exchange use(vm, given.callee().data);
    return word::boolean(expander(use.vm_, nullptr, use.within_)
                             .same_meaning(use.read_name(given[0]), use.within_,
                                           use.read_name(given[1]), use.within_));
  }

  word original_of(word shown) const {
    const word original = originals_.find(shown);
    return original != absent ? original : shown;
  }

  word alias_for(word name) {
    if (aliases_.find(name) == absent)
      aliases_.put(vm_, name, vm_.make<alias>(name, used_.meant_in, unspecified, base_name(name)));
    return aliases_.find(name);
  }

  INLAY_COLD word show_name(word name) {
    if (name.is<symbol>() && !used_.has(macro::implicit_renaming)) return name;
    if (const word known = stand_ins_.find(name); known != absent) return known;
    word shown = base_name(name);
    // An unhygienic transformer compares names with `eq?`, so it gets the plain symbol wherever
    // that cannot confuse two variables.
    const bool is_free = originals_.find(shown) == absent;
    if (!used_.has(macro::unhygienic) || !(is_free || is_same_keyword(name, original_of(shown))))
      shown = make_uninterned_symbol(vm_, base_name(name).name());
    if (originals_.find(shown) == absent) originals_.put(vm_, shown, name);
    stand_ins_.put(vm_, name, shown);
    return shown;
  }

  bool is_same_keyword(word name, word other) const {
    expander x(vm_, nullptr, within_);
    const word keyword = x.keyword_of(x.resolve(name, within_));
    return keyword != absent && keyword == x.keyword_of(x.resolve(other, within_));
  }

  INLAY_COLD word read_name(word name) {
    if (const word original = originals_.find(name); original != absent) return original;
    if (used_.has(macro::implicit_renaming)) return alias_for(name);
    if (!used_.has(macro::unhygienic) || !is_bound_only_at_home(name)) return name;
    alias_for(name).as<alias>().mark_as(alias::borrowed);
    return alias_for(name);
  }

  bool is_bound_only_at_home(word name) const {
    const cell* at_home = top_of(used_.meant_in).find(vm_, base_name(name));
    if (at_home == nullptr || !at_home->is_bound()) return false;
    const word here = expander(vm_, nullptr, within_).resolve(name, within_);
    return here.is<cell>() && !here.as<cell>().is_bound();
  }

  // A copy of `datum`, with the same sharing and cycles. `copies` says what has one already.
  INLAY_COLD word transcribe(word datum, identity_table& copies,
                             word (macro_exchange::*replace)(word)) {
    slot result = datum;
    for (short_list<slot*> waiting = {&result}; !waiting.empty();) {
      if (!vm_.spend()) return failure;
      slot& place = *waiting.back();
      waiting.pop_back();
      const word original = place;
      if (is_identifier(original)) {
        place.initialize((this->*replace)(original));
      } else if (const word known = copies.find(original); known != absent) {
        place.initialize(known);
      } else if (original.is<pair>()) {
        place.initialize(vm_.cons(car(original), cdr(original)));
        copies.put(vm_, original, place);
        waiting.append({&place.as<pair>().cdr, &place.as<pair>().car});
      } else if (original.is<vector>()) {
        place.initialize(vm_.vector_of(as_words(original.as<vector>().items())));
        copies.put(vm_, original, place);
        for (slot& item : place.as<vector>().items()) waiting.push_back(&item);
      }
    }
    return result;
  }

  runtime& vm_;
  const vector& state_;
  const macro& used_;
  word within_;                // the scope of the use
  identity_table& originals_;  // from each symbol, pair and vector shown to what it stands for
  identity_table& stand_ins_;  // from an identifier to the symbol that is shown for it
  identity_table& aliases_;    // from an identifier to its alias in this expansion
};

namespace computed_macros {

// Adds to `parts` what each name in `formals` stands for in `datum`. False if their shapes differ,
// or `formals` is not a tree of names.
INLAY_COLD INLAY_INLINE bool destructure(meter& budget, word formals, word datum,
                                         word_list& parts) {
  word_list waiting = {datum, formals};
  for (std::size_t seen = 0; !waiting.empty(); ++seen) {
    formals = waiting.back();
    datum = waiting[waiting.size() - 2];
    waiting.truncate(waiting.size() - 2);
    if (seen > 2 * largest_frame || !budget.spend()) return false;
    if (is_identifier(formals)) {
      parts.push_back(datum);
    } else if (formals.is<pair>() && datum.is<pair>()) {
      waiting.append({cdr(datum), cdr(formals), car(datum), car(formals)});
    } else if (formals != empty_list || datum != empty_list) {
      return false;
    }
  }
  return true;
}

INLAY_COLD INLAY_INLINE fault_place locate_metered(meter& budget, position where) {
  if (where.known()) budget.owe(where.origin.as<source>().text().size() / 128);
  return place_of(where);
}

// The end of the message of an error at a use. `inside` is where the transformer failed, if known.
INLAY_COLD INLAY_INLINE std::string blame(expander& x, const macro& used, fault_place inside = {}) {
  const closure* procedure = used.rules.try_as<closure>();
  if (inside.line == 0 && procedure != nullptr && procedure->target().tree.is<node>())
    inside = locate_metered(x.vm, procedure->target().tree.as<node>().where());
  if (inside.line == 0) return {};
  return concatenate({"; in the transformer of ", describe(x.vm, operator_of(x.form().datum)),
                      ", at ", inside.file, ":", inside.line, ":", inside.column});
}

// Moves the error that a transformer has raised to the use. What a handler gets stays the same.
INLAY_COLD INLAY_INLINE word raise_at_use(expander& x, const macro& used) {
  constexpr std::size_t longest = 1000;  // a transformer may `eval` a use of its own macro
  fault moved = x.vm.last_fault();
  const fault_place use = locate_metered(x.vm, x.form().where);
  if (use.line != 0 && moved.message.size() < longest) {
    const fault_place& inside = moved.place;
    const bool is_use =
        inside.line == use.line && inside.column == use.column && inside.file == use.file;
    moved.message += blame(x, used, is_use ? fault_place{} : inside);
    moved.place = use;
  }
  return x.vm.raise_again(moved);
}

}  // namespace computed_macros

INLAY_INLINE word make_computed_macro(expander& x, syntax procedure, word meant_in,
                                      std::uint16_t style, word name) {
  const root kept(x.vm, procedure.where.origin);
  const word transformer = x.evaluate_now(procedure, meant_in, name);
  if (x.failed()) return failure;
  if (transformer != absent && !is_procedure(transformer))
    return x.expected("a procedure as the transformer", {transformer, procedure.where});
  auto& made = x.vm.make<macro>(transformer, meant_in, false_word);
  made.mark_as(style);
  return made;
}

INLAY_INLINE word make_destructuring_macro(expander& x, word name, syntax formals,
                                           syntax_span body) {
  word_list names;
  if (!computed_macros::destructure(x.vm, formals.datum, formals.datum, names))
    return x.expected("names, or lists of them, as the parameters", formals);
  const root shape(x.vm,
                   with_identifiers_replaced(x.vm, formals.datum, [](word each) { return each; }));
  list_builder forms(x.vm);
  for (const syntax& each : body) forms.add(each.datum);
  const word made = make_computed_macro(x, x.lambda_form(x.vm.list_of(names), forms.finish()),
                                        x.current_scope(), macro::unhygienic, name);
  if (made != failure) made.as<macro>().usage.set(x.vm, shape.get());
  return made;
}

INLAY_INLINE word apply_transformer(expander& x, const macro& used) {
  using computed_macros::blame;
  const root state(x.vm, macro_exchange::make_state(x.vm, used, x.current_scope()));
  const root name(x.vm, car(x.form().datum));
  macro_exchange use(x.vm, state.get());
  const word form = use.show_form(x.form().datum);
  if (x.failed()) return failure;
  word_list call = {used.rules};
  if (!used.has(macro::unhygienic)) {
    call.append({form, use.renamer(), use.comparer()});
  } else if (used.usage == false_word) {
    const syntax_list parts = x.list({form, x.form().where}, "a proper list", 1);
    for (const syntax& each : syntax_span(parts).subspan(1)) call.push_back(each.datum);
  } else if (!computed_macros::destructure(x.vm, used.usage, cdr(form), call)) {
    return x.raise(x.form().where, concatenate({describe(x.vm, name.get()), ": expected ",
                                                describe(x.vm, x.vm.cons(name.get(), used.usage)),
                                                ", got ", describe(x.vm, form), blame(x, used)}));
  }
  if (x.failed()) return failure;
  // The caller stands at the use, so that even the backtrace of a limit shows it.
  const word caller = x.vm.intern("a use of " + describe(x.vm, name.get()));
  const word result =
      x.run_now(x.lambda({}, x.make(node_kind::call, call), function::top_level, caller));
  if (result == failure) return x.vm.unwinding() ? failure : computed_macros::raise_at_use(x, used);
  const word code = result.is<multiple_values>() ? absent : use.read_result(result);
  if (code != absent && code != x.form().datum) return code;
  const std::string_view cause =
      code == absent ? ": expected one form as the expansion, got several values or none"
                     : ": the expansion is the form itself, so expanding it would never end";
  return x.raise(x.form().where, concatenate({describe(x.vm, name.get()), cause, blame(x, used)}));
}

}  // namespace inlay::detail
