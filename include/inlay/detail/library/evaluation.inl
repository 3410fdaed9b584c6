// `exit`, and the natives beneath `eval`, `load` and `environment`, which are in scm/built_ins/.
#pragma once

#include <string>

#include "inlay/detail/evaluator/libraries.hpp"
#include "inlay/detail/library/families.hpp"
#include "inlay/detail/number/number.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/strings.hpp"

namespace inlay::detail {

template <>
inline constexpr std::string_view type_description<top_level> = "an environment";

namespace evaluation {

INLAY_INLINE word job_for(runtime& vm, word form, top_level& where) {
  job& made = job::make(vm, vm.current_position());
  made.mark_as(job::for_eval);
  made.push(vm, vm.cons(form, empty_list), where);
  return made;
}

INLAY_INLINE word exit(machine& vm, std::optional<word> status, bool run_after_thunks) {
  constexpr std::int64_t widest = 0x7FFF'FFFF;
  int code = status == false_word ? 1 : 0;
  if (status && is_exact_integer(*status)) {
    const bool fits =
        status->is_fixnum() && status->as_fixnum() >= -widest && status->as_fixnum() <= widest;
    code = fits ? static_cast<int>(status->as_fixnum()) : 1;
  }
  return vm.exit(code, run_after_thunks);
}

}  // namespace evaluation

INLAY_INLINE std::span<const builtin> evaluation_builtins() {
  static constexpr builtin rows[] = {
      // A procedure that mentions %here gets a variable of its own by that name; see
      // `make_unread_procedure`. This row is only for the checker, which would call it unbound.
      builtin::variable("%here", "", [] { return false; }),
      {"%environment?", [](word x) { return x.is<top_level>(); }},
      {"%eval-job", [](runtime& vm, word form,
                       top_level& where) { return evaluation::job_for(vm, form, where); }},
      {"%next-form!",
       [](runtime& vm, word running) {
         const word form = vm.next_form(running.as<job>());
         if (form.is<closure>()) form.as<closure>().target().mark_as(function::evaluated);
         return form;
       }},
      {"%last-form?", [](word running) { return running.as<job>().on_last_form(); }},

      {"%empty-environment",
       [](heap& memory, top_level& served) -> word {
         return top_level::make(memory, 0, unspecified, served);
       }},
      // At the head of a form, a keyword itself does as well as its name.
      {"%keyword",
       [](runtime& vm, symbol& name) -> word { return vm.built_in_cell(name, true)->keyword; }},
      {"%names-in",
       [](heap& memory, top_level& where) {
         list_builder names(memory);
         where.for_each_cell([&](const cell& global) { names.add(global.name); });
         return names.finish();
       }},

      {"features", "", "The list of the features that cond-expand knows.",
       [](runtime& vm) { return feature_list(vm); }},
      {"exit", "[status]",
       "Ends the script, after running the pending after thunks of dynamic-wind.",
       [](machine& vm, std::optional<word> status) { return evaluation::exit(vm, status, true); }},
      {"emergency-exit", "[status]", "Ends the script at once, without running any after thunks.",
       [](machine& vm, std::optional<word> status) { return evaluation::exit(vm, status, false); }},
  };
  return rows;
}

INLAY_INLINE std::span<const builtin> load_builtins() {
  static constexpr builtin rows[] = {
      {"%load-job",
       [](runtime& vm, const string& path, top_level& where) -> word {
         if (!vm.spend(text_steps(path.size()))) return failure;
         bool folded = vm.settings.fold_case;
         const word forms = vm.read_script_file(to_utf8(path), folded);
         if (forms == failure) return failure;
         job& made = job::make(vm, {});
         if (folded) made.mark_as(job::folded);
         made.push(vm, forms, where);
         return made;
       }},
  };
  return rows;
}

}  // namespace inlay::detail
