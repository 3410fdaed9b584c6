// `eval`, `load`, environments and `exit`. %here is the environment whose code names the procedure.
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
      {"eval", R"scheme(
        (lambda (form . options)
          (%expect-at-most 'eval 2 1 options)
          (let ((where (if (null? options) %here (car options))))
            (unless (%environment? where) (%wrong-argument 'eval 2 "an environment" where))
            (%run-job (%eval-job form where)))))scheme"},
      {"%environment?", [](word x) { return x.is<top_level>(); }},
      {"%eval-job", [](runtime& vm, word form,
                       top_level& where) { return evaluation::job_for(vm, form, where); }},
      {"%run-job", R"scheme(
        (lambda (job)
          (let next ((result (if #f #f)))
            (let ((form (%next-form! job)))
              (cond ((not form) result)
                    ((%last-form? job) (form))
                    (else (next (form))))))))scheme"},
      {"%next-form!",
       [](runtime& vm, word running) {
         const word form = vm.next_form(running.as<job>());
         if (form.is<closure>()) form.as<closure>().target().mark_as(function::evaluated);
         return form;
       }},
      {"%last-form?", [](word running) { return running.as<job>().on_last_form(); }},

      {"interaction-environment", "(lambda () %here)"},
      {"environment", "(lambda sets (%importing sets %here))"},
      {"scheme-report-environment", R"scheme(
        (lambda (version)
          (unless (eqv? version 5) (%wrong-argument 'scheme-report-environment 0 "5" version))
          (%importing '((scheme r5rs)) %here)))scheme"},
      {"null-environment", R"scheme(
        (lambda (version)
          (unless (eqv? version 5) (%wrong-argument 'null-environment 0 "5" version))
          (%importing '((only (scheme r5rs) => _ ... and begin case cond define define-syntax
                              delay do else if lambda let let* let-syntax letrec letrec-syntax
                              or quasiquote quote set! syntax-rules unquote unquote-splicing))
                      %here)))scheme"},
      // A new environment with those import sets, which finds libraries as `served` does.
      {"%importing", R"scheme(
        (lambda (sets served)
          (let ((made (%empty-environment served)))
            (%run-job (%eval-job (cons (%keyword 'import) sets) made))
            made)))scheme"},
      {"%empty-environment",
       [](heap& memory, top_level& served) -> word {
         return top_level::make(memory, 0, unspecified, served);
       }},
      // At the head of a form, a keyword itself does as well as its name.
      {"%keyword",
       [](runtime& vm, symbol& name) -> word { return vm.built_in_cell(name, true)->keyword; }},
      // For the tests that go through every name of a library.
      {"%library-exports", "(lambda (name) (%names-in (%importing (list name) %here)))"},
      {"%names-in",
       [](heap& memory, top_level& where) {
         list_builder names(memory);
         where.for_each_cell([&](const cell& global) { names.add(global.name); });
         return names.finish();
       }},

      {"features", [](heap& memory) { return feature_list(memory); }},
      {"exit",
       [](machine& vm, std::optional<word> status) { return evaluation::exit(vm, status, true); }},
      {"emergency-exit",
       [](machine& vm, std::optional<word> status) { return evaluation::exit(vm, status, false); }},
  };
  return rows;
}

INLAY_INLINE std::span<const builtin> load_builtins() {
  static constexpr builtin rows[] = {
      {"load", R"scheme(
        (lambda (path . options)
          (%expect-at-most 'load 2 1 options)
          (let ((where (if (null? options) %here (car options))))
            (unless (string? path) (%wrong-argument 'load 1 "a string" path))
            (unless (%environment? where) (%wrong-argument 'load 2 "an environment" where))
            (%run-job (%load-job path where)))))scheme"},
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
