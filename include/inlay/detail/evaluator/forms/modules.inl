// Defining libraries, including files, and choosing code by feature.
#pragma once

#include <string>

#include "inlay/detail/evaluator/forms/handlers.hpp"
#include "inlay/detail/evaluator/libraries.hpp"
#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/strings.hpp"

namespace inlay::detail::forms {

// A fresh list of `forms`, which remembers where each stands.
INLAY_INLINE word located_list(heap& memory, syntax_span forms) {
  list_builder all(memory);
  for (const syntax& each : forms)
    all.add_pair(memory.cons_at(each.datum, empty_list, each.where, each.where.offset));
  return all.finish();
}

inline library& library_being_defined(expander& x) {
  return x.current_job()->current().subject.as<library>();
}

INLAY_INLINE symbol& library_name(expander& x, syntax written) {
  constexpr std::string_view shape = "a library name such as (game ai)";
  syntax_list parts = x.list(written, shape, 1);
  // R6RS puts a version last.
  if (parts.size() > 1 && is_list(x.vm, parts.back().datum)) parts.pop_back();
  std::string name;
  for (const syntax& part : parts) {
    if (!is_identifier(part.datum) && !(part.datum.is_fixnum() && part.datum.as_fixnum() >= 0)) {
      x.expected(shape, written);
    } else if (!print(x.vm, part.datum, print_style::as_typed,
                      name.append(name.empty() ? "(" : " "))) {
      break;
    }
  }
  return x.vm.intern(name + ")");
}

INLAY_INLINE tree expand_define_library(expander& x, syntax_span operands) {
  symbol& name = library_name(x, operands[0]);
  if (!x.require_top_level() || x.failed()) return failure;
  if (x.current_job()->current().depth > expander::nesting_limit)
    return x.reject(x.form().where, "libraries are circular, or nested too deeply");
  const bool is_built_in = x.form().where.is_built_in();
  top_level& served = is_built_in ? x.vm.built_ins() : top_of(x.current_scope()).served();
  // A reload runs in the same environment again, so that importers see the new definitions.
  const library* earlier = x.vm.reloading() ? find_library(x.vm, served, name) : nullptr;
  const bool is_own = earlier != nullptr && !earlier->has(library::exports_all) &&
                      earlier->inside.as<top_level>().program == word(served);
  const word inside =
      is_own ? word(earlier->inside)
             : top_level::make(x.vm, is_built_in ? top_level::sees_all : 0, unspecified, served);
  // A library sees only its imports, so names that a macro has inserted count as they are spelt.
  syntax_list declarations;
  for (const syntax& each : operands.subspan(1))
    declarations.push_back({x.quoted(each.datum), each.where});
  if (x.failed()) return failure;
  // A declaration means the same whatever the program has defined.
  x.current_job()->push(x.vm, located_list(x.vm, declarations), x.vm.built_ins(),
                        x.vm.make<library>(name, inside, empty_list, empty_list),
                        stretch::declarations);
  return unspecified;
}

INLAY_INLINE tree add_to_library(expander& x, syntax_span forms) {
  slot& body = library_being_defined(x).body;
  for (const syntax& each : forms)
    body.set(x.vm, x.vm.cons_at(each.datum, body, each.where, each.where.offset));
  return unspecified;
}

INLAY_INLINE tree expand_export(expander& x, syntax_span operands) {
  if (x.place() != context::library)
    return x.reject(x.form().where, "it belongs directly in define-library");
  slot& exports = library_being_defined(x).exports;
  for (const syntax& each : operands) {
    constexpr std::string_view shape = "a name or (rename inner outer)";
    const syntax_list parts =
        is_identifier(each.datum) ? syntax_list{each, each, each} : x.list(each, shape, 3, 3);
    if (each.datum.is<pair>() && !is_spelt(parts[0].datum, "rename"))
      return x.expected(shape, each);
    const word entry =
        x.vm.cons(base_name(x.identifier(parts[2])), base_name(x.identifier(parts[1])));
    exports.set(x.vm, x.vm.cons_at(entry, exports, each.where, each.where.offset));
  }
  return unspecified;
}

// Reading is a safe point, so the forms are kept on the heap until all the files are in.
INLAY_INLINE syntax_list included_forms(expander& x, syntax_span paths, bool fold_case) {
  root files(x.vm, empty_list);
  for (std::size_t index = paths.size(); index-- > 0 && !x.failed();) {
    if (!paths[index].datum.is<string>()) {
      x.expected("a path as a string", paths[index]);
      break;
    }
    bool folded = fold_case || x.vm.settings.fold_case;
    const word forms = x.vm.read_included_file(x.current_job(), x.form().where,
                                               to_utf8(paths[index].datum.as<string>()), folded,
                                               paths[index].where);
    if (forms != failure) files.set(x.vm.cons(forms, files.get()));
    if (folded) x.vm.bind_folded_names(importer_here(x));
  }
  syntax_list all;
  for (const word forms : elements(files.get())) {
    for (const syntax& each : x.list({forms, x.form().where}, "")) all.push_back(each);
  }
  return all;
}

INLAY_INLINE tree expand_include(expander& x, syntax_span operands) {
  return expand_begin(x, included_forms(x, operands, false));
}

INLAY_INLINE tree expand_include_ci(expander& x, syntax_span operands) {
  return expand_begin(x, included_forms(x, operands, true));
}

INLAY_INLINE tree expand_include_declarations(expander& x, syntax_span operands) {
  if (x.place() != context::library)
    return x.reject(x.form().where, "it belongs directly in define-library");
  return x.splice(included_forms(x, operands, false));
}

// Which of the words of `cond-expand` an identifier stands for: the one that it is bound to, or
// else the one that it spells. Among a library's declarations, the spelling comes first.
INLAY_INLINE std::string_view requirement_word(expander& x, word datum) {
  if (!is_identifier(datum)) return {};
  const auto is_word = [](std::string_view name) {
    return name == "and" || name == "or" || name == "not" || name == "else";
  };
  const std::string_view spelt = base_name(datum).name();
  const bool in_library = x.place() == context::library;
  if (in_library && is_word(spelt)) return spelt;
  const word meaning = x.resolve(datum, in_library ? word(importer_here(x)) : x.current_scope());
  std::string_view bound;
  if (const auto* keyword = x.keyword_of(meaning).try_as<form_keyword>()) {
    bound = keyword->row->name;
  } else if (meaning.is<cell>() && meaning.as<cell>().ultimate().has(cell::built_in)) {
    bound = meaning.as<cell>().ultimate().name.as<symbol>().name();
  }
  return is_word(bound) ? bound : spelt;
}

INLAY_INLINE bool is_met(expander& x, syntax requirement, std::size_t depth) {
  constexpr std::size_t deepest = 100;
  constexpr std::string_view shape = "a feature, (library name), (and ...), (or ...) or (not ...)";
  if (is_identifier(requirement.datum))
    return has_feature(x.vm, x.current_job(), base_name(requirement.datum));
  const syntax_list parts = x.list(requirement, shape, 1);
  const std::string_view head = requirement_word(x, parts[0].datum);
  const bool is_and = head == "and";
  if (depth == deepest) x.reject(requirement.where, "a requirement is nested too deeply");
  if (!x.may_recurse() || x.failed()) return false;
  if (is_and || head == "or") {
    for (const syntax& each : syntax_span(parts).subspan(1)) {
      if (is_met(x, each, depth + 1) != is_and) return !is_and;
    }
    return is_and;
  }
  if (parts.size() == 2 && head == "not") return !is_met(x, parts[1], depth + 1);
  if (parts.size() == 2 && head == "library") {
    return library_exists(x.vm, x.current_job(), importer_here(x), library_name(x, parts[1]),
                          x.form().where);
  }
  x.expected(shape, requirement);
  return false;
}

INLAY_INLINE top_level& importer_here(expander& x) {
  return x.place() == context::library ? library_being_defined(x).inside.as<top_level>()
                                       : top_of(x.current_scope());
}

INLAY_INLINE tree expand_cond_expand(expander& x, syntax_span operands) {
  for (const syntax& clause : operands) {
    const syntax_list parts = x.list(clause, "a clause (requirement form ...)", 1);
    const word test = parts[0].datum;
    const bool is_last = &clause == &operands.back();
    // A variable named `else` would only be a feature that is missing, so in last place it serves.
    const bool is_else = requirement_word(x, test) == "else" &&
                         (is_last || !is_spelt(test, "else") || x.means(test, "else"));
    if (is_else && !is_last) return x.reject(clause.where, "else must be the last clause");
    if (is_else || is_met(x, parts[0], 0)) return x.splice(syntax_span(parts).subspan(1));
  }
  return x.splice({});
}

}  // namespace inlay::detail::forms
