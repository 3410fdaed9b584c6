// A dry run cannot call a script's transformer, so it passes over each use of one. This class works
// out what those uses could have done, so that the check reports nothing false.
//
// A use can define only a name that it holds or that earlier code quotes, unless that code makes
// symbols from text.
#pragma once

#include <string_view>

#include "inlay/detail/evaluator/expander.hpp"
#include "inlay/detail/evaluator/job.hpp"

namespace inlay::detail {

class unrun_macros final : public dry_run_hook {
 public:
  explicit unrun_macros(runtime& vm)
      : vm_(vm),
        transformers_(vm, empty_list),
        unscanned_(vm, empty_list),
        definable_(vm, identity_table::make(vm)),
        assignable_(vm, identity_table::make(vm)) {}

  // A list of lambda nodes, each of which would have given a transformer.
  word transformers() const { return transformers_.get(); }
  bool may_have_defined(word name) const {
    return makes_symbols_ || definable().find(name) != absent;
  }
  bool may_have_changed(word name) const {
    return assignable_.get().as<identity_table>().find(name) != absent;
  }

  // Any code that comes before a use could be a helper of its transformer.
  void note_code(tree code) { unscanned_.set(vm_.cons(code, unscanned_.get())); }

  void note_transformer(const node& thunk) override {
    transformers_.set(vm_.cons(thunk, transformers_.get()));
    note_code(thunk);
  }

  bool passes_over(word form, word meaning, const macro* used, bool may_define) override {
    if (used != nullptr ? !used->is_computed() : !may_be_macro(meaning)) return false;
    note_operands(cdr(form));
    if (!may_define) return true;
    note_code(form);
    if (used != nullptr) note_procedure(used->rules);
    while (unscanned_.get() != empty_list) {
      const tree code = car(unscanned_.get());
      unscanned_.set(cdr(unscanned_.get()));
      every_subtree(code, [&](tree part) { return scan(part); });
    }
    return true;
  }

  // Gives a stand-in to each export of a finished library that a use may have defined.
  void complete(const library& ended) {
    for (const word entry : elements(ended.exports)) {
      if (!may_have_defined(cdr(entry))) continue;
      cell& exported = vm_.variable_named(ended.inside.as<top_level>(), cdr(entry).as<symbol>());
      if (!exported.is_bound()) bind_cell(vm_, exported, stand_in());
    }
  }

 private:
  identity_table& definable() const { return definable_.get().as<identity_table>(); }
  word stand_in() const { return definable_.get(); }

  bool may_be_macro(word meaning) const {
    const cell* global = meaning.try_as<cell>();
    if (global == nullptr) return false;
    return global->is_bound() ? global->value == stand_in() : may_have_defined(global->name);
  }

  // As in (swap! f g) or (defun (f x) ...), a use may give its operands other values.
  void note_operands(word operands) {
    const auto note = [&](word name) {
      if (is_identifier(name))
        assignable_.get().as<identity_table>().put(vm_, base_name(name), true_word);
    };
    for_each_part(vm_, operands, note);
    note(operator_of(operator_of(operands)));
  }

  // For a transformer or a helper that the real environment has defined.
  void note_procedure(word value) {
    const closure* procedure = value.try_as<closure>();
    if (procedure == nullptr || procedure->target().has(function::built_in) ||
        definable().find(procedure->target()) != absent) {
      return;
    }
    definable().put(vm_, procedure->target(), true_word);
    note_code(procedure->target().tree);
  }

  void note_mention(word name) {
    for (const std::string_view maker : {"string->symbol", "symbol-append", "read"})
      makes_symbols_ = makes_symbols_ || is_spelt(name, maker);
  }

  bool scan(tree part) {
    if (const cell* global = part.try_as<cell>()) {
      note_mention(global->name);
      note_procedure(global->value);
    } else if (is_constant(part)) {
      holds_identifier(vm_, part, [&](word name) {
        note_mention(name);
        definable().put(vm_, base_name(name), true_word);
        return false;
      });
    }
    return vm_.spend();
  }

  runtime& vm_;
  root transformers_;
  root unscanned_;   // a list of trees
  root definable_;   // a table of names, and of the functions that have been scanned
  root assignable_;  // a table of names
  bool makes_symbols_ = false;
};

}  // namespace inlay::detail
