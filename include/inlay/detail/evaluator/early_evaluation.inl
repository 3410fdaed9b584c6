// Running a script's code in the middle of an expansion, as a transformer needs.
//
// A shared script is expanded whole before any of it runs, and its variables belong to its
// instances. So there transformers get a copy of each variable that they mention, whose definition
// is evaluated once more for them alone.
#pragma once

#include "inlay/detail/compiler/free_variables.hpp"
#include "inlay/detail/evaluator/forms/handlers.hpp"
#include "inlay/detail/evaluator/job.hpp"
#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/printer.hpp"

namespace inlay::detail {

INLAY_INLINE syntax expander::lambda_form(word formals, word forms) {
  const word keyword = vm.built_in_cell(vm.intern("lambda"), true)->keyword;
  return {vm.cons(keyword, vm.cons(formals, forms)), form_.where};
}

INLAY_INLINE word expander::evaluate_now(syntax code, word within, word name) {
  if (survey_ != survey::none || failed() || !may_recurse()) return absent;
  expander inner(vm, job_, within);
  inner.form_ = code;
  inner.depth_ = depth_;
  const root made(vm, inner.finish(inner.lambda({}, inner.expression(code, within, name),
                                                function::top_level)));
  const vector* locals = failed() ? nullptr : free_variables(vm, made.get().as<node>());
  if (locals == nullptr) return failure;
  const node& whole = made.get().as<node>();
  if (locals->size() != 0) {
    const word local = (*locals)[0].as<variable>().name;
    return raise(whole.where(),
                 concatenate({"a transformer cannot use ",
                              local.is_true() ? "the local variable " + describe(vm, local)
                                              : "the loop around it",
                              ": it runs while the code is compiled, before that exists"}));
  }
  if (job_ != nullptr && job_->dry_run != nullptr) {
    job_->dry_run->note_transformer(whole);
    return absent;
  }
  if (top_of(within).has(top_level::is_template)) use_early_copies(whole);
  return failed() ? failure : run_now(whole);
}

// All outermost calls share their continuations. The native in between keeps one that the code
// captures from being used afterwards, and shows if the code has left by an older one.
INLAY_INLINE word expander::run_now(const node& thunk_node) {
  const native_function run = [](machine& engine, arguments given) {
    const word result = engine.call(given[0], {});
    if (result == failure) return engine.raise_again(engine.last_fault());
    given[1].as<box>().content.set(engine, result);
    return unspecified;
  };
  const root result(vm, vm.make<box>(absent));
  const word given[] = {vm.make_with_slots<closure>(0, make_function(vm, thunk_node, {})),
                        result.get()};
  const word caller = vm.make_native(vm.intern("transformer"), run, 2, 2, native::role::host);
  if (vm.call(caller, given) != failure) {
    const word value = result.get().as<box>().content;
    if (value != absent) return value;
    raise(form_.where, "a transformer left by the continuation of an earlier top-level form");
    vm.fail_to_host();
  }
  return vm.raise_again(vm.last_fault());
}

// The job's entry for a variable of the script: a task for its latest definition, and its copy.
// Each is #f until there is one.
INLAY_INLINE pair& expander::early_entry(const cell& shared) {
  slot& table = job_->early_copies;
  if (!table.is<identity_table>()) table.set(vm, identity_table::make(vm));
  identity_table& entries = table.as<identity_table>();
  if (entries.find(shared) == absent) entries.put(vm, shared, vm.cons(false_word, false_word));
  return entries.find(shared).as<pair>();
}

INLAY_INLINE void expander::fill_early_copy(const pair& entry) {
  if (!entry.car.is<task>() || !entry.cdr.is<cell>()) return;
  const task& definition = entry.car.as<task>();
  cell& copy = entry.cdr.as<cell>();
  const word value = evaluate_now(definition.code(), definition.within, copy.name);
  if (!failed()) bind_cell(vm, copy, value);
}

INLAY_INLINE void expander::use_early_copies(const node& code) {
  const auto is_shared = [](word each) {
    return each.is<cell>() && each.as<cell>().has(cell::shared);
  };
  word_list added;  // the job keeps them alive
  every_subtree(code, [&](tree each) {
    for (slot& part : each.is<node>() ? each.as<node>().parts() : std::span<slot>{}) {
      if (!is_shared(part)) continue;
      cell* shared = &part.as<cell>();
      while (is_shared(shared->origin)) shared = &shared->origin.as<cell>();
      pair& entry = early_entry(*shared);
      if (!entry.cdr.is<cell>()) {
        entry.cdr.set(
            vm, make_cell(vm, shared->name.as<symbol>(), shared->home.as<top_level>().parent));
        follow(vm, entry.cdr.as<cell>(), *shared);
        added.push_back(entry);
      }
      part.set(vm, entry.cdr);
    }
    return vm.spend();
  });
  for (const word entry : added) fill_early_copy(entry.as<pair>());
}

INLAY_INLINE void expander::note_script_definition(const special_form& row) {
  const bool defines_variable = row.handler == forms::expand_define ||
                                row.handler == forms::expand_defvar ||
                                row.handler == forms::expand_defconst;
  const word operands = cdr(form_.datum);
  if (!defines_variable || !operands.is<pair>() || !cdr(operands).is<pair>()) return;
  const word target = car(operands);
  const word name = target.is<pair>() ? car(target) : target;
  if (!is_identifier(name)) return;
  const syntax value = target.is<pair>()
                           ? lambda_form(cdr(target), cdr(operands))
                           : syntax{cadr(operands), position_of_car(cdr(operands), form_.where)};
  pair& entry = early_entry(global_to_define(vm, name, top_of(scope_)));
  entry.car.set(vm, make_task(nullptr, value, scope_, unspecified));
  fill_early_copy(entry);
}

}  // namespace inlay::detail
