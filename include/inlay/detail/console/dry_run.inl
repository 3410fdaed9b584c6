#pragma once

#include <vector>

#include "inlay/detail/console/dry_run.hpp"
#include "inlay/detail/evaluator/libraries.hpp"
#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/vm/bytecode.hpp"

namespace inlay::detail {

inline dry_run::dry_run(runtime& vm, top_level& where, const named_text& text,
                        std::vector<fault>& faults)
    : vm_(vm),
      scratch_(vm, vm.make_child(where)),
      job_(vm, job::make(vm, {})),
      latest_(vm, unspecified),
      failed_definitions_(vm, empty_list),
      unrun_(vm) {
  running().dry_run = &unrun_;
  running().forgiven = &faults;
  bool folded = vm.settings.fold_case;
  const word forms = vm.read_text(text.bytes, text.name, text.source_flags, folded);
  if (folded) running().mark_as(job::folded);
  if (forms != failure) insert(forms, scratch());
  running().forgive(vm);
}

inline function* dry_run::next() {
  while (running().top.is<stretch>() && !vm_.failing() && vm_.spend()) {
    stretch& now = running().current();
    const root kept(vm_, now);
    const task* waiting = now.spliced.try_as<task>();
    if (waiting == nullptr && !now.forms.is<pair>()) {
      end_stretch();
      continue;
    }
    const syntax form =
        waiting != nullptr ? waiting->code() : syntax{car(now.forms), position_of_car(now.forms)};
    if (split_import(now, form)) continue;

    latest_.set(form.datum);
    const word procedure = vm_.next_form(running());
    if (procedure == failure) {
      if (running().forgive(vm_)) recover_from(now, form.datum);
    } else if (!now.within.as<top_level>().has(top_level::sees_all)) {
      latest_.set(procedure);
      unrun_.note_code(procedure.as<closure>().target().tree);
      return &procedure.as<closure>().target();
    } else if (!now.has(stretch::declarations) && vm_.call(procedure, {}) == failure) {
      // A built-in library is shared with the real environment, so its body has to run.
      vm_.raise_again(vm_.last_fault());
    }
  }
  return nullptr;
}

inline void dry_run::end_stretch() {
  const stretch& ended = running().current();
  running().top.set(vm_, ended.below);
  if (ended.has(stretch::library_body) && !ended.within.as<top_level>().has(top_level::sees_all))
    unrun_.complete(ended.subject.as<library>());
  if (finish_stretch(vm_, running(), ended) || !running().forgive(vm_)) return;
  // The import that waits for this text would only load it again.
  if (ended.has(stretch::loads_library)) {
    slot& waiting = running().current().spliced;
    waiting.set(vm_, waiting.as<task>().next);
  }
}

// Each import set gets a form of its own, so that a faulty one does not take the others with it.
inline bool dry_run::split_import(stretch& now, syntax form) {
  if (!form.datum.is<pair>() || !car(form.datum).is<symbol>()) return false;
  const cell& head = vm_.variable_named(now.within.as<top_level>(), car(form.datum).as<symbol>());
  const form_keyword* keyword = head.keyword.try_as<form_keyword>();
  if (keyword == nullptr || keyword->row->name != "import" || running().promises(head) ||
      list_length(form.datum).value_or(0) <= 2) {
    return false;
  }
  if (now.spliced.is<task>()) {
    now.spliced.set(vm_, now.spliced.as<task>().next);
  } else {
    now.forms.set(vm_, cdr(now.forms));
  }
  const word later = now.spliced;
  slot* end = &now.spliced;
  for (word sets = cdr(form.datum); sets.is<pair>(); sets = cdr(sets)) {
    const position where = position_of_car(sets, form.where);
    const word one =
        vm_.cons(car(form.datum), vm_.cons_at(car(sets), empty_list, where, where.offset));
    task& added = vm_.make<task>(one, form.where.origin, now.within, unspecified, unspecified,
                                 later, nullptr, nullptr, form.where.offset);
    end->set(vm_, added);
    end = &added.next;
  }
  return true;
}

inline void dry_run::recover_from(stretch& now, word form) {
  // An import puts itself back before it looks for its library. A macro may have made that form,
  // and then it fails once more as itself.
  if (const task* again = now.spliced.try_as<task>(); again != nullptr && again->datum == form)
    now.spliced.set(vm_, again->next);
  if (!form.is<pair>() || !is_identifier(car(form)) || !cdr(form).is<pair>()) return;

  const bool defines_macro = is_spelt(car(form), "define-syntax") ||
                             is_spelt(car(form), "define-macro") || is_spelt(car(form), "defmacro");
  const word target = cadr(form).is<pair>() ? car(cadr(form)) : cadr(form);
  if (defines_macro && target.is<symbol>()) {
    // Its uses would otherwise be taken for calls, and each of their parts for a mistake.
    symbol& name = target.as<symbol>();
    const native_function vanish = [](machine& /*vm*/, arguments /*form*/) { return unspecified; };
    vm_.define_syntax(now.within.as<top_level>(), name,
                      vm_.make_native(name, vanish, 1, 1, native::role::host), "");
    running().forgive(vm_);
  } else if (base_name(car(form)).name().starts_with("def")) {
    failed_definitions_.set(vm_.cons(form, failed_definitions_.get()));
  }
}

}  // namespace inlay::detail
