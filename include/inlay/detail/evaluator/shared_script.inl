// Compiling a script for its instances, and running it in them.
#pragma once

#include <algorithm>
#include <memory>
#include <string>

#include "inlay/detail/compiler/tree.hpp"
#include "inlay/detail/evaluator/binding_snapshot.hpp"
#include "inlay/detail/evaluator/instances.hpp"
#include "inlay/detail/evaluator/job.hpp"
#include "inlay/detail/evaluator/shared_script.hpp"
#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/memory/weak_list.hpp"
#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/files.hpp"

namespace inlay::detail {

namespace sharing {

INLAY_INLINE void give_index(heap& memory, cell& shared) {
  if (shared.index() != cell::no_index) return;
  auto& scope = shared.home.as<top_level>();
  shared.index() = scope.variable_count++;
  scope.variables.set(memory, memory.cons(shared, scope.variables));
}

// The template has no value for it, so code must assume none.
INLAY_INLINE void leave_to_instances(heap& memory, cell& shared) {
  give_index(memory, shared);
  expect_changes(memory, shared);
}

// What the rewritten code calls. Each takes the instance and the template's cell.

INLAY_INLINE word define_own(machine& vm, arguments given) {
  slot& place = variable_slot(vm, given[0].as<top_level>(), given[1].as<cell>());
  if (place.is<cell>()) return static_cast<runtime&>(vm).define(place.as<cell>(), given[2]);
  place.set(vm, given[2]);
  return unspecified;
}

INLAY_INLINE word is_own_bound(machine& vm, arguments given) {
  const word held = variable_slot(vm, given[0].as<top_level>(), given[1].as<cell>());
  if (held == absent) return word::boolean(given[1].as<cell>().is_bound());
  return word::boolean(!held.is<cell>() || held.as<cell>().is_bound());
}

INLAY_INLINE word find_own_cell(machine& vm, arguments given) {
  return vm.own_cell(given[0], given[1].as<cell>());
}

// Rewrites the trees of a text so that they use an instance's variables in place of the template's.
class rewriter {
 public:
  rewriter(runtime& vm, const top_level& scope)
      : vm_(vm),
        scope_(scope),
        instance_(vm.make<variable>(false_word)),
        define_(make_helper("%define", define_own, 3)),
        is_bound_(make_helper("%bound?", is_own_bound, 2)),
        own_cell_(make_helper("%own-cell", find_own_cell, 2)) {}

  // A lambda node that takes the instance and runs `forms`.
  node& rewrite(std::span<const word> forms, position where, std::uint32_t& defined) {
    node& main = make_node(vm_, node_kind::lambda, where,
                           word_list{make_node(vm_, node_kind::sequence, where, forms), false_word,
                                     false_word, false_word, false_word, instance_});
    main.mark_as((function::top_level | function::reused) << node::kind_bits);
    for (word_list waiting = {main}; !waiting.empty();) {
      const node& parent = waiting.back().as<node>();
      waiting.pop_back();
      vm_.owe(1);
      for (slot& part : parent.parts()) {
        if (!part.is<node>()) continue;
        part.set(vm_, rewritten(part.as<node>(), waiting));
      }
    }
    // What the text defines comes first, so an instance needs no room for the rest.
    defined = scope_.variable_count;
    for (const word each : mentioned_) give_index(vm_, each.as<cell>());
    return main;
  }

 private:
  word make_helper(std::string_view name, native_function body, std::uint32_t count) {
    return vm_.make_native(vm_.intern(name), body, count, count, native::role::host);
  }

  // Null unless it is a cell of the template. A name that a macro has inserted may have a cell that
  // merely follows another, which is then the one.
  cell* shared_cell(word operand) {
    const auto is_shared = [&](word each) {
      return each.is<cell>() && each.as<cell>().home == word(scope_);
    };
    if (!is_shared(operand)) return nullptr;
    while (is_shared(operand.as<cell>().origin)) operand = operand.as<cell>().origin;
    mentioned_.push_back(operand);
    return &operand.as<cell>();
  }

  node& call(position where, const word_list& operands) {
    return make_node(vm_, node_kind::call, where, operands);
  }

  // Adds to `waiting` the node whose parts have yet to be rewritten.
  tree rewritten(node& form, word_list& waiting) {
    const bool reads = form.kind() == node_kind::global;
    cell* shared =
        reads || form.kind() == node_kind::assign_global ? shared_cell(form[0]) : nullptr;
    if (shared == nullptr) {
      waiting.push_back(form.kind() == node_kind::call ? with_own_cells(form) : word(form));
      return waiting.back();
    }
    word_list operands = {*shared};
    if (!reads) operands.push_back(form[1]);
    operands.append({form.size() > operands.size() ? form.last() : false_word, instance_});
    if (!reads) expect_changes(vm_, *shared);
    waiting.push_back(make_node(vm_, form.kind(), form.where(), operands));
    const closure* held = shared->value.try_as<closure>();
    if (held == nullptr || !held->target().has(function::relative)) return waiting.back();
    // `eval` must be the instance's own, which comes with its cell.
    expect_changes(vm_, *shared);
    return make_node(
        vm_, node_kind::sequence, form.where(),
        word_list{call(form.where(), {own_cell_, instance_, *shared}), waiting.back()});
  }

  // Some forms pass a cell to a built-in.
  tree with_own_cells(node& form) {
    if (form[0] == define_ || form[0] == is_bound_ || form[0] == own_cell_) return form;
    const bool defines = form.size() == 3 && form[0] == vm_.built_in("%define");
    if (defines || (form.size() == 2 && form[0] == vm_.built_in("%bound?"))) {
      cell* shared = shared_cell(form[1]);
      if (shared == nullptr) return form;
      if (!defines) return call(form.where(), {is_bound_, instance_, *shared});
      leave_to_instances(vm_, *shared);
      return call(form.where(), {define_, instance_, *shared, form[2]});
    }
    for (slot& operand : form.operands()) {
      if (cell* shared = shared_cell(operand)) {
        leave_to_instances(vm_, *shared);
        operand.set(vm_, call(form.where(), {own_cell_, instance_, *shared}));
      }
    }
    return form;
  }

  runtime& vm_;
  const top_level& scope_;
  word instance_;
  word define_;
  word is_bound_;
  word own_cell_;
  word_list mentioned_;
};

// If `form` is a `defconst` of a literal, later forms can know its value, though it has not run.
INLAY_INLINE void note_constant(runtime& vm, top_level& scope, tree form) {
  while (const node* steps = as_node(form, node_kind::sequence)) {
    if (steps->size() == 0) return;
    form = steps->last();
  }
  const node* call = as_node(form, node_kind::call);
  if (call == nullptr || call->size() != 3 || (*call)[0] != vm.built_in("%define-constant")) return;
  if (!scope.constants.is<identity_table>()) scope.constants.set(vm, identity_table::make(vm));
  const word value = (*call)[2];
  scope.constants.as<identity_table>().put(vm, (*call)[1],
                                           is_constant(value) ? vm.list({value}) : false_word);
}

// Expands the whole text, and returns its `main`. Only the libraries that it needs are run.
INLAY_INLINE word expand_text(runtime& vm, shared_script& script, const script_text& text) {
  file_contents file;
  if (!text.bytes) file = read_file(vm, std::string(text.name));
  if (!file.problem.empty()) {
    return vm.raise_error(condition_kind::file,
                          concatenate({"cannot read ", text.name, ": ", file.problem}));
  }
  bool folded = vm.settings.fold_case;
  const std::uint16_t flags =
      source::of_script | (script.has(shared_script::from_file) ? source::from_file : 0);
  const word forms = vm.read_text(text.bytes.value_or(file.bytes), text.name, flags, folded);
  if (forms == failure) return failure;
  const root kept_forms(vm, forms);
  job& running = job::make(vm, {});
  const root kept(vm, running);
  if (folded) running.mark_as(job::folded);
  running.push(vm, forms, script.scope.as<top_level>());

  root bodies(vm, empty_list);
  for (word next = vm.next_form(running); next != false_word; next = vm.next_form(running)) {
    if (next == failure) return failure;
    if (running.current().within == script.scope) {
      const node& lambda = next.as<closure>().target().tree.as<node>();
      bodies.set(vm.cons(lambda[lambda_part::body], bodies.get()));
      note_constant(vm, script.scope.as<top_level>(), lambda[lambda_part::body]);
    } else if (vm.call(next, {}) == failure) {
      return vm.raise_again(vm.last_fault());
    }
  }
  word_list in_order = {unspecified};
  for (const word each : elements(bodies.get())) in_order.push_back(each);
  std::reverse(in_order.begin(), in_order.end());
  const node& main = rewriter(vm, script.scope.as<top_level>())
                         .rewrite(in_order, position_of_car(forms), script.defined);
  return vm.make_with_slots<closure>(0, make_function(vm, main, {}));
}

// As a call from the host, so that the limits apply and errors are reported as usual.
INLAY_INLINE word compile_text(runtime& vm, shared_script& script, const script_text& text) {
  static constexpr foreign_class text_class{"script-text"};
  const native_function expand = [](machine& engine, arguments given) {
    return expand_text(static_cast<runtime&>(engine), given[0].as<shared_script>(),
                       *static_cast<const script_text*>(given[1].as<foreign>().payload));
  };
  const word given[] = {script, vm.make_foreign(text_class, const_cast<script_text*>(&text))};
  return vm.call(vm.make_native(vm.intern("compile"), expand, 2, 2, native::role::host), given);
}

INLAY_INLINE std::string_view name_of(const shared_script& script) {
  const bytevector& name = script.name.as<bytevector>();
  return {trailing<char>(&name), name.size()};
}

// New code may mention a name for which an instance has a cell already.
INLAY_INLINE void adopt_known_cells(heap& memory, top_level& instance) {
  const top_level& scope = instance.parent.as<top_level>();
  for (const word each : elements(scope.variables)) {
    cell& shared = each.as<cell>();
    cell* own = instance.find(memory, shared.name.as<symbol>());
    if (own == nullptr || scope.find(memory, shared.name.as<symbol>()) != &shared) continue;
    adopt_cell(memory, instance, shared, *own);
    if (own->origin != each) expect_changes(memory, shared);
  }
}

}  // namespace sharing

INLAY_INLINE word compile_shared_script(runtime& vm, top_level& parent, const script_text& text,
                                        std::span<const word> parameters) {
  top_level& scope = top_level::make(vm, top_level::is_template, parent);
  scope.variables.initialize(empty_list);
  const vector& cells = vm.make_vector(parameters.size());
  for (std::size_t index = 0; index < parameters.size(); ++index) {
    cell& shared = vm.variable_named(scope, parameters[index].as<symbol>());
    // A parameter may have the name of a keyword.
    if (shared.is_keyword()) bind_cell(vm, shared, absent);
    sharing::leave_to_instances(vm, shared);
    cells[index].initialize(shared);
  }
  auto& name = vm.make_with_bytes<bytevector>(text.name.size(), text.name.size());
  std::copy(text.name.begin(), text.name.end(), trailing<char>(&name));
  auto& script = vm.make<shared_script>(scope, cells, name);
  if (!text.bytes) script.mark_as(shared_script::from_file);
  const root kept(vm, script);
  const word main = sharing::compile_text(vm, script, text);
  if (main == failure) return failure;
  script.main.set(vm, main);
  return script;
}

INLAY_INLINE word instantiate_script(runtime& vm, shared_script& script,
                                     std::span<const word> given) {
  const vector& parameters = script.parameters.as<vector>();
  if (given.size() != parameters.size()) {
    std::string names;
    for (const word each : parameters.items()) {
      names.append(names.empty() ? " (" : " ").append(each.as<cell>().name.as<symbol>().name());
    }
    vm.raise_error(condition_kind::assertion,
                   concatenate({sharing::name_of(script), ": expected ", parameters.size(),
                                parameters.size() == 1 ? " argument" : " arguments", names,
                                names.empty() ? "" : ")", ", got ", given.size()}));
    return vm.fail_to_host();
  }
  top_level& instance = top_level::make(vm, top_level::is_instance, script.scope);
  const vector& variables = vm.make_vector(script.defined, absent);
  std::uninitialized_copy(given.begin(), given.end(), variables.items().data());
  instance.variables.initialize(variables);
  const root kept[] = {{vm, script}, {vm, instance}};
  const word only = instance;
  if (vm.call(script.main, {&only, 1}) == failure) return failure;
  add_weakly(vm, script.instances, instance);
  return instance;
}

INLAY_INLINE word reload_script(runtime& vm, shared_script& script,
                                std::optional<std::string_view> bytes) {
  const root kept(vm, script);
  const root old_main(vm, script.main);
  // An instance that the host has dropped must not be run again.
  vm.collect();
  const root instances(vm, vm.list_of(weak_items(script.instances)));
  // A destructor may have begun another cycle.
  for (const word each : elements(instances.get())) {
    if (vm.marking()) vm.shade(each);
  }
  binding_snapshot before(vm, script.scope.as<top_level>());
  for (const word each : elements(instances.get())) before.save(each.as<top_level>());

  const runtime::reloading_scope reloading(vm);
  word outcome = sharing::compile_text(vm, script, {sharing::name_of(script), bytes});
  if (outcome != failure) {
    script.main.set(vm, outcome);
    for (const word each : elements(instances.get()))
      sharing::adopt_known_cells(vm, each.as<top_level>());
  }
  for (word rest = instances.get(); rest != empty_list && outcome != failure; rest = cdr(rest)) {
    const word only = car(rest);
    outcome = vm.call(script.main, {&only, 1});
  }
  if (outcome != failure) return unspecified;
  script.main.set(vm, old_main.get());
  before.restore();
  return failure;
}

}  // namespace inlay::detail
