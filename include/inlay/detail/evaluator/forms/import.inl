// `import`.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "inlay/detail/evaluator/forms/handlers.hpp"
#include "inlay/detail/evaluator/libraries.hpp"
#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/text/printer.hpp"

namespace inlay::detail::forms {

// An import set from the inside out: a library, and the modifiers around it.
struct import_set {
  syntax library_written;
  std::vector<syntax_list> modifiers;

  static import_set of(expander& x, syntax written) {
    import_set parsed{written, {}};
    while (is_modifier(parsed.library_written.datum) && !x.failed()) {
      parsed.modifiers.push_back(x.list(parsed.library_written, "an import set", 2));
      parsed.library_written = parsed.modifiers.back()[1];
      if (parsed.modifiers.size() > expander::nesting_limit)
        x.reject(written.where, "an import set is nested too deeply");
    }
    std::reverse(parsed.modifiers.begin(), parsed.modifiers.end());
    return parsed;
  }

  static bool is_modifier(word form) {
    if (!form.is<pair>() || !cdr(form).is<pair>() || !cadr(form).is<pair>()) return false;
    return is_spelt(car(form), "only") || is_spelt(car(form), "except") ||
           is_spelt(car(form), "prefix") || is_spelt(car(form), "rename");
  }
};

struct imported_name {
  word name;
  cell* origin;
};

INLAY_INLINE void apply_modifier(expander& x, syntax_span modifier,
                                 short_list<imported_name>& names) {
  const syntax_span given = modifier.subspan(2);
  if (!x.vm.spend(names.size())) return;
  if (is_spelt(modifier[0].datum, "prefix")) {
    if (given.size() != 1) x.reject(modifier[0].where, "expected (prefix import-set name)");
    for (std::size_t index = 0; index < names.size() && !x.failed(); ++index) {
      const std::string joined = std::string(base_name(x.identifier(given[0])).name())
                                     .append(names[index].name.as<symbol>().name());
      if (x.vm.spend(joined.size() / 32)) names[index].name = x.vm.intern(joined);
    }
    return;
  }
  // From each name that the modifier mentions to what it becomes, which is #f for `except`.
  identity_table& changes = identity_table::make(x.vm);
  identity_table& present = identity_table::make(x.vm);
  for (const imported_name& each : names) present.put(x.vm, each.name, true_word);
  for (const syntax& each : given) {
    const syntax_list pair = is_spelt(modifier[0].datum, "rename") ? x.list(each, "(old new)", 2, 2)
                                                                   : syntax_list{each, each};
    const word name = base_name(x.identifier(pair[0]));
    if (present.find(name) == absent)
      x.expected("a name that " + describe(x.vm, modifier[1].datum) + " has", pair[0]);
    changes.put(x.vm, name,
                is_spelt(modifier[0].datum, "except") ? false_word
                                                      : word(base_name(x.identifier(pair[1]))));
  }
  for (imported_name& each : names) {
    const word changed = changes.find(each.name);
    if (changed != absent) {
      each.name = changed;
    } else if (is_spelt(modifier[0].datum, "only")) {
      each.name = false_word;
    }
  }
  names.erase_if([](const imported_name& each) { return each.name == false_word; });
}

INLAY_INLINE tree expand_import(expander& x, syntax_span operands) {
  if (!x.require_top_level()) return failure;
  top_level& importer = importer_here(x);
  short_list<imported_name> all;
  for (const syntax& written : operands) {
    const import_set set = import_set::of(x, written);
    symbol& name = library_name(x, set.library_written);
    if (x.failed()) return failure;
    const library* exporter =
        library_to_import(x.vm, *x.current_job(), importer, name, set.library_written.where);
    if (exporter == nullptr) {
      // This form comes round again when the library has run.
      x.try_again_later();
      load_library(x.vm, *x.current_job(), importer, name, set.library_written.where);
      return unspecified;
    }
    short_list<imported_name> names;
    for (const word entry : elements(exports_of(x.vm, *exporter)))
      names.push_back({car(entry), &cdr(entry).as<cell>()});
    for (const syntax_list& modifier : set.modifiers) apply_modifier(x, modifier, names);
    x.vm.count_scratch(names.size() * sizeof(imported_name));
    if (!x.vm.spend(names.size() / 8)) return failure;
    all.append(names);
  }
  if (!x.vm.spend(all.size()) || x.failed()) return failure;
  for (const imported_name& each : all) {
    if (x.vm.variable_named(importer, each.name.as<symbol>()).is_own_constant()) {
      return x.reject(x.form().where, describe(x.vm, each.name) + " is already a constant here");
    }
  }
  const bool in_program = x.place() == context::top_level;
  for (const imported_name& each : all) {
    cell& local = x.vm.variable_named(importer, each.name.as<symbol>());
    x.vm.link(local, *each.origin);
    if (in_program) x.current_job()->note_import(x.vm, local);
  }
  if (in_program) x.current_job()->current().mark_as(stretch::awaits_survey);
  if (x.current_job()->has(job::folded)) x.vm.bind_folded_names(importer);
  return unspecified;
}

}  // namespace inlay::detail::forms
