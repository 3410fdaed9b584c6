// Standing in for what a script would otherwise use: variables, built-ins and randomness.
#pragma once

#include <cstdint>
#include <memory>
#include <string_view>
#include <utility>
#include <vector>

#include "inlay/detail/library/random_source.hpp"
#include "inlay/detail/memory/identity_table.hpp"
#include "inlay/detail/memory/weak_list.hpp"
#include "inlay/detail/testing/embedded/recorder.inl"
#include "inlay/detail/testing/private_code.hpp"
#include "inlay/detail/text/utf8.hpp"
#include "inlay/detail/vm/bytecode.hpp"
#include "inlay/detail/vm/top_level.hpp"
#include "inlay/environment.hpp"

namespace inlay::detail::hosting {

// A built-in does not know its followers, so they are sought, under any name, in `where`, in its
// ancestors, and in their libraries.
inline void divert_followers(heap& memory, word where, const cell& built_in, cell& stand_in) {
  const auto divert_in = [&](word scope) {
    scope.as<top_level>().for_each_cell([&](cell& variable) {
      if (variable.origin == word(built_in)) follow(memory, variable, stand_in);
    });
  };
  for (; where.is<top_level>(); where = where.as<top_level>().parent) {
    divert_in(where);
    if (const auto* table = where.as<top_level>().libraries.try_as<identity_table>()) {
      table->for_each([&](word /*name*/, word each) { divert_in(each.as<library>().inside); });
    }
  }
}

inline void seed_random(const environment& scope, std::uint64_t seed) {
  seed_default_random_source(internals::host_of(scope), seed);
}

// For good, and for inlay's own code too. Nothing may have mentioned the name yet.
inline void replace_built_in(const environment& scope, std::string_view name,
                             const value& replacement) {
  host& vm = internals::host_of(scope);
  vm.built_in_cell(vm.intern(name), true)->value.set(vm, internals::word_of(replacement));
}

// True if it holds one, or has no value but is a built-in that is forbidden or not yet imported.
inline bool names_procedure(const environment& scope, std::string_view name) {
  const cell& variable = internals::root_of(scope[name]).get().as<cell>();
  if (variable.is_bound()) return is_procedure(variable.value);
  return internals::host_of(scope).built_in_cell(variable.name.as<symbol>(), true) != nullptr;
}

// The cells that take the place of built-ins, in whatever imports those from now on.
struct stand_ins final : built_in_chooser {
  static stand_ins& of(runtime& vm) {
    if (!vm.choose_built_in) vm.choose_built_in = std::make_unique<stand_ins>();
    return static_cast<stand_ins&>(*vm.choose_built_in);
  }

  cell& instead_of(cell& built_in) override {
    cell* chosen = &built_in;
    for (const root& each : cells) {
      if (each.get().as<cell>().name == built_in.name) chosen = &each.get().as<cell>();
    }
    return *chosen;
  }

  std::vector<root> cells;
};

// Changes a variable for as long as it lives, and then puts back all that the variable was. An
// imported variable is changed where it is defined, and a built-in wherever scripts see it.
class substitution {
 public:
  substitution(const environment& scope, std::string_view name, const value& replacement);
  substitution(const substitution&) = delete;
  substitution& operator=(const substitution&) = delete;
  ~substitution();

 private:
  root changed_;   // a cell
  root before_;    // a copy of it
  root stand_in_;  // for a built-in, the cell that takes its place
};

inline substitution::substitution(const environment& scope, std::string_view name,
                                  const value& replacement) {
  host& vm = internals::host_of(scope);
  const word given = internals::word_of(replacement);
  cell* target = &internals::root_of(scope[name]).get().as<cell>();
  if (target->is_keyword()) {
    throw_error(error("cannot mock " + repair_utf8(name) + ": it is syntax, not a variable"));
  }
  const auto is_imported = [](const cell& each) {
    return each.follows() && !each.has(cell::inherited);
  };
  while (is_imported(*target) && !target->origin.as<cell>().has(cell::built_in)) {
    target = &target->origin.as<cell>();
  }
  changed_ = root(vm, *target);
  before_ = root(vm, copy_cell(vm, *target));

  const cell* built_in = is_imported(*target) ? &target->origin.as<cell>() : nullptr;
  // A built-in that is still to be imported is not followed. Nor is one such as `load`, of which
  // each environment has its own.
  const closure* held = target->value.try_as<closure>();
  const bool is_relative = held != nullptr && held->target().has(function::relative);
  if (!target->follows() && (!target->is_bound() || is_relative)) {
    built_in = vm.built_in_cell(target->name.as<symbol>(), true);
  }
  bind_cell(vm, *target, given);
  if (built_in == nullptr) return;
  cell& stand_in = make_cell(vm, built_in->name.as<symbol>(), built_in->home);
  bind_cell(vm, stand_in, given);
  stand_in_ = stand_ins::of(vm).cells.emplace_back(vm, stand_in);
  divert_followers(vm, internals::root_of(scope).get(), *built_in, stand_in);
}

inline substitution::~substitution() {
  host* vm = host::of(changed_);
  if (vm == nullptr) return;
  cell& changed = changed_.get().as<cell>();
  const cell& before = before_.get().as<cell>();
  // A name that had no meaning keeps the one that an import has given it meanwhile.
  if (before.is_bound() || before.follows() || !changed.follows()) {
    restore_cell(*vm, changed, before);
  }
  if (stand_in_.owner() == nullptr) return;
  const word stand_in = stand_in_.get();
  std::erase_if(stand_ins::of(*vm).cells, [&](const root& each) { return each.get() == stand_in; });
  cell& built_in = *vm->built_in_cell(stand_in.as<cell>().name.as<symbol>(), true);
  for (const word follower : weak_items(stand_in.as<cell>().followers)) {
    if (follower.as<cell>().origin == stand_in) vm->link(follower.as<cell>(), built_in);
  }
}

struct call_log {
  std::vector<value> calls;  // the list of arguments of each
  value answer;              // a procedure to call, or else the result itself
};

// A procedure that adds each call to `log`, and then gives its answer.
// It is written in Scheme, so that the answer may yield or capture a continuation.
inline value make_recorder(const environment& scope, std::shared_ptr<call_log> log) {
  const value wrap = evaluate_privately(internals::host_of(scope), embedded::recorder);
  return wrap([log = std::move(log)](const value& given) {
    log->calls.push_back(given);
    return log->answer;
  });
}

}  // namespace inlay::detail::hosting
