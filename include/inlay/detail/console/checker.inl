// A name that is unbound or wrongly called when its form is met may yet be defined by a later form.
// So such a use is only noted as a doubt, and the doubts are settled at the end of the text.
#pragma once

#include <algorithm>
#include <set>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "inlay/detail/compiler/compiler.hpp"
#include "inlay/detail/console/checker.hpp"
#include "inlay/detail/console/signatures.hpp"
#include "inlay/detail/evaluator/libraries.hpp"
#include "inlay/detail/evaluator/unbound.hpp"
#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/strings.hpp"
#include "inlay/detail/vm/arity.hpp"

namespace inlay::detail {

namespace checking {

// The ways in which something may be called.
using arity = std::vector<signature>;

inline arity any_arity() { return arity(1); }

inline bool accepts(const arity& ways, std::size_t count) {
  bool some = false;
  for (const signature& way : ways) some = some || way.accepts(count);
  return some;
}

// `code`, if it is a call of the built-in `name` that a special form has made.
inline const node* as_call_of(tree code, std::string_view name) {
  const node* call = as_node(code, node_kind::call);
  const word callee = call != nullptr ? procedure_name((*call)[0]) : false_word;
  return callee.is<symbol>() && callee.as<symbol>().name() == name ? call : nullptr;
}

inline cell* global_read_by(tree code) {
  const node* read = as_node(code, node_kind::global);
  return read != nullptr ? &(*read)[0].as<cell>() : nullptr;
}

inline arity arity_of_code(tree code) {
  if (const node* lambda = as_node(code, node_kind::lambda)) return {signature_of_lambda(*lambda)};
  if (const node* choice = as_call_of(code, "%make-case-lambda")) {
    arity clauses;
    for (const tree clause : choice->operands().subspan(3))
      clauses.push_back(signature_of_lambda(clause.as<node>()));
    return clauses;
  }
  const node* made = as_call_of(code, "%make-record-procedure");
  if (made == nullptr) return any_arity();
  const auto purpose = static_cast<native::role>((*made)[1].as_fixnum());
  std::uint32_t count = purpose == native::role::record_modifier ? 2 : 1;
  if (purpose == native::role::record_constructor)
    count = static_cast<std::uint32_t>(made->last().as<vector>().size());
  return {{{}, count, count}};
}

// The .scm files of inlay itself import this library, which exports every built-in, even those
// whose names start with %. It exists only during a check, where nothing runs, so no script can
// call them.
inline constexpr std::string_view internal_library = "(inlay internal)";

inline void offer_internal_library(runtime& vm, top_level& scratch) {
  list_builder exports(vm);
  const auto offer = [&](std::string_view name) {
    exports.add(vm.cons(vm.intern(name), *vm.built_in_cell(vm.intern(name), true)));
  };
  vm.built_in_catalog().for_each_entry([&](const catalog::entry& each) { offer(each.row->name); });
  for (const special_form& each : special_forms()) offer(each.name);
  add_library(vm, scratch,
              vm.make<library>(vm.intern(internal_library), vm.built_ins(), exports.finish()));
}

class checker {
 public:
  checker(runtime& vm, top_level& where, const named_text& text, std::vector<fault>& faults)
      : vm_(vm),
        where_(where),
        faults_(faults),
        run_(vm, where, text, faults),
        kept_(vm, empty_list),
        excused_(vm, identity_table::make(vm)),
        loaded_(vm, identity_table::make(vm)),
        locals_(vm, identity_table::make(vm)) {
    if (text.bytes.find(internal_library) != std::string_view::npos)
      offer_internal_library(vm, run_.scratch());
  }

  void run() {
    for (std::size_t before = 0; function* form = run_.next(); before = faults_.size()) {
      kept_.set(vm_.cons(form->tree, kept_.get()));
      const bool is_whole = faults_.size() == before;
      examine(form->tree.as<node>());
      if (is_whole &&
          !compile_nested(vm_, *form, optimization::none, [](const function& /*compiled*/) {}))
        note_raised();
    }
    for (const tree thunk : elements(run_.unrun().transformers())) examine(thunk.as<node>());
    for (const word form : elements(run_.failed_definitions())) excuse_names_in(form);
    // The text gives `eval` code that it computes, so any name that it quotes may get defined.
    if (evaluates_computed_code_) {
      for (const tree form : elements(kept_.get())) excuse_quoted_names(form);
    }
    for (const doubt& each : doubts_) {
      if (vm_.failing() || !vm_.spend()) return;
      settle(each);
    }
  }

 private:
  struct definition {
    std::size_t form;  // its number among the top-level forms
    arity ways;
  };
  struct doubt {
    const node* use;  // a call if the count is in doubt
    const cell* global;
    bool is_call;
    bool is_immediate;  // it runs with its top-level form, and not later from a procedure
    std::size_t form;
    arity ways;  // how the name could be called when the use was met
  };

  void examine(const node& top) {
    ++form_;
    const std::vector<tree> calls = gather(top);
    for (const tree call : calls) follow_effect(call.as<node>(), top);
    for (const tree call : calls) examine_count(call.as<node>());
  }

  // Notes the variables of one top-level form, and gives its calls.
  std::vector<tree> gather(const node& top) {
    std::vector<tree> calls;
    std::vector<std::pair<tree, bool>> waiting = {{top[lambda_part::body], true}};
    while (!waiting.empty() && vm_.spend()) {
      const auto [code, is_immediate] = waiting.back();
      waiting.pop_back();
      if (!code.is<node>()) continue;
      const node& part = code.as<node>();
      const node_kind kind = part.kind();
      if (kind == node_kind::call) calls.push_back(code);
      if (kind == node_kind::let || kind == node_kind::let_in_turn || kind == node_kind::letrec) {
        for (std::size_t index = 0; index + 1 < part.size(); index += 2)
          locals().put(vm_, part[index], part[index + 1]);
      }
      // `fluid-let` gathers its cells in a vector.
      const bool needs_values = kind != node_kind::call || as_call_of(code, "vector") != nullptr;
      for (const tree operand : part.parts()) {
        if (needs_values && operand.is<cell>() && operand.as<cell>().value == absent)
          doubts_.push_back({&part, &operand.as<cell>(), false, is_immediate, form_, {}});
        waiting.emplace_back(operand, is_immediate && kind != node_kind::lambda);
      }
    }
    std::reverse(calls.begin(), calls.end());
    return calls;
  }

  // Does to the scratch environment what the call would do to the real one.
  void follow_effect(const node& call, const node& top) {
    if (as_call_of(call, "%bound?") != nullptr) {
      excused().put(vm_, call[1].as<cell>().name, true_word);
    } else if (as_call_of(call, "%define") != nullptr) {
      define(call[1].as<cell>(), call[2], false);
    } else if (as_call_of(call, "%define-constant") != nullptr) {
      define(call[1].as<cell>(), call[2], true);
    } else if (const cell* callee = global_read_by(call[0]); callee != nullptr && call.size() > 1) {
      const closure* procedure = callee->value.try_as<closure>();
      if (procedure == nullptr || !procedure->target().has(function::built_in)) return;
      if (is_spelt(procedure->target().name, "load"))
        follow_load(call, callee->home.as<top_level>(), top[lambda_part::body] == word(call));
      if (is_spelt(procedure->target().name, "eval")) {
        excuse_quoted_names(call[1]);
        evaluates_computed_code_ = evaluates_computed_code_ || !is_constant(call[1]);
      }
    }
  }

  void define(cell& global, tree code, bool constant) {
    definitions_[&global].push_back({form_, arity_of_code(code)});
    // `qase` reads a constant. For one that only running can compute, it accepts the empty list.
    const cell* copied = global_read_by(code);
    word stand_in = constant && is_constant(code) ? code : empty_list;
    if (constant && copied != nullptr && copied->has(cell::constant)) stand_in = copied->value;
    bind_cell(vm_, global, stand_in, unspecified, constant);
  }

  void follow_load(const node& call, top_level& caller, bool is_unconditional) {
    last_load_ = form_;
    if (!call[1].is<string>() || call.size() > 2) {
      may_define_anything_ = true;
      return;
    }
    const std::string path = to_utf8(call[1].as<string>());
    symbol& spelt = vm_.intern(path);
    if (loaded().find(spelt) != absent) return;
    loaded().put(vm_, spelt, true_word);
    bool folded = vm_.settings.fold_case;
    const word forms = vm_.read_script_file(path, folded, call.where());
    if (forms != failure) {
      run_.insert(forms, is_scratch(caller) ? caller : run_.scratch());
    } else if (is_unconditional) {
      note_raised();
    } else {
      vm_.fail_to_host();
      may_define_anything_ = true;
    }
  }

  // True of the scratch environment and of the libraries that this text has brought in.
  bool is_scratch(top_level& asked) const { return &asked.served() == &run_.scratch(); }

  void excuse_quoted_names(tree code) {
    every_subtree(code, [&](tree part) {
      if (is_constant(part)) excuse_names_in(part);
      return vm_.spend();
    });
  }

  void excuse_names_in(word datum) {
    holds_identifier(vm_, datum, [&](word name) {
      excused().put(vm_, base_name(name), true_word);
      return false;
    });
  }

  void examine_count(const node& call) {
    const std::size_t count = call.size() - 1;
    if (const cell* global = global_read_by(call[0])) {
      arity ways = arity_of_global(*global);
      if (!accepts(ways, count))
        doubts_.push_back({&call, global, true, false, form_, std::move(ways)});
      return;
    }
    tree code = call[0];
    word name = false_word;
    if (const variable* local = code.try_as<variable>()) {
      code = locals().find(code);
      if (code == absent || local->has(variable::assigned | variable::stepped)) return;
      name = local->name;
      if (run_.unrun().may_have_changed(name)) return;
    }
    if (const arity ways = arity_of_code(code); !accepts(ways, count))
      report_count(call, name, ways);
  }

  // This text's definitions of the variable, or of the one that it follows. Null if there are none.
  const std::vector<definition>* definitions_of(const cell& global) const {
    for (const cell* each = &global; each != nullptr; each = each->origin.try_as<cell>()) {
      auto found = definitions_.find(each);
      // A macro of the real environment names its cells, which a real run would have defined.
      if (found == definitions_.end() && each->home == word(where_))
        found = definitions_.find(run_.scratch().find(vm_, each->name.as<symbol>()));
      if (found != definitions_.end()) return &found->second;
    }
    return nullptr;
  }

  // Empty if the variable is unbound.
  arity arity_of_global(const cell& global) const {
    if (const auto* defined = definitions_of(global)) return defined->back().ways;
    if (global.value == absent) return {};
    return is_procedure(global.value) ? signatures_of(global.value) : any_arity();
  }

  void settle(const doubt& open) {
    const cell& global = *open.global;
    if (excused().find(global.name) != absent) return;
    const std::vector<definition>* defined = definitions_of(global);
    if (open.is_call) {
      if (!run_.unrun().may_have_changed(global.name)) settle_count(open, defined);
    } else if (may_define_anything_ || run_.unrun().may_have_defined(global.name)) {
      return;
    } else if (defined == nullptr && global.value == absent) {
      const word within = open.use->last().is<scope>() ? open.use->last() : absent;
      report_unbound(open, advice::for_unbound(vm_, global, within));
    } else if (open.is_immediate && open.form > last_load_ && defined != nullptr &&
               defined->front().form >= open.form) {
      report_unbound(open, "it is used before its definition");
    }
  }

  // The call is wrong only if it suits none of the values that the name has from then on.
  void settle_count(const doubt& open, const std::vector<definition>* defined) {
    const std::size_t count = open.use->size() - 1;
    if (open.global->has(cell::changing) || may_define_anything_) return;
    const arity at_end = arity_of_global(*open.global);
    if (accepts(at_end, count) || (defined == nullptr && open.global->value == absent)) return;
    if (defined != nullptr) {
      for (const definition& each : *defined) {
        if (each.form > open.form && accepts(each.ways, count)) return;
      }
    }
    report_count(*open.use, open.global->name, open.ways.empty() ? at_end : open.ways);
  }

  void report_unbound(const doubt& open, std::string_view remedy) {
    report(*open.use, concatenate({"unbound variable ", describe(vm_, open.global->name),
                                   remedy.empty() ? "" : "; ", remedy}));
  }

  void report_count(const node& call, word name, const arity& ways) {
    report(call, concatenate({name.is_true() ? describe(vm_, name) : "lambda", ": expected ",
                              count_in_words(ways), ", got ", call.size() - 1}));
  }

  void report(const node& use, const std::string& message) {
    // Finding its line takes time in proportion to the offset.
    if (!vm_.spend(use.where().offset / 1024)) return;
    vm_.raise_error(condition_kind::assertion, message, use.where());
    note_raised();
  }

  void note_raised() {
    vm_.fail_to_host();
    if (!vm_.failing()) faults_.push_back(vm_.last_fault());
  }

  identity_table& excused() const { return excused_.get().as<identity_table>(); }
  identity_table& loaded() const { return loaded_.get().as<identity_table>(); }
  identity_table& locals() const { return locals_.get().as<identity_table>(); }

  runtime& vm_;
  const top_level& where_;
  std::vector<fault>& faults_;
  dry_run run_;
  root kept_;     // every tree so far, and with them all that the members below point to
  root excused_;  // the names that are never reported, since only running could tell
  root loaded_;   // the paths that `load` has been given, as symbols
  root locals_;   // from each local variable to the code of its first value
  std::unordered_map<const cell*, std::vector<definition>> definitions_;
  std::vector<doubt> doubts_;
  std::size_t form_ = 0;
  std::size_t last_load_ = 0;
  bool may_define_anything_ = false;
  bool evaluates_computed_code_ = false;
};

// The faults of other files come before those of the text that is being checked.
struct by_position {
  std::string_view checked;

  INLAY_NEVER_INLINE bool operator()(const fault* a, const fault* b) const {
    const fault_place& x = a->place;
    const fault_place& y = b->place;
    if (x.file != y.file) return x.file != checked && (y.file == checked || x.file < y.file);
    if (x.line != y.line) return x.line < y.line;
    return x.column != y.column ? x.column < y.column : a->message < b->message;
  }
};

}  // namespace checking

inline void find_faults(runtime& vm, top_level& where, const named_text& text,
                        std::vector<fault>& faults) {
  checking::checker(vm, where, text, faults).run();
  const std::vector<fault> found = std::exchange(faults, {});
  // A macro may have copied a mistake several times. The set keeps only one copy.
  std::set<const fault*, checking::by_position> ordered(checking::by_position{text.name});
  for (const fault& each : found) ordered.insert(&each);
  for (const fault* each : ordered) faults.push_back(*each);
}

}  // namespace inlay::detail
