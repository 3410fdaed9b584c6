// Finding, loading and registering libraries. A library that a script defines or loads can be
// imported only in that script's environment and its children. Built-in ones are shared by all.
//
// Most built-in libraries "yield": they are used only if the user has no library of the same name,
// so a release that adds a library changes no program. inlay's own code never sees a user's
// library.
#pragma once

#include <string>
#include <string_view>

#include "inlay/detail/evaluator/job.hpp"
#include "inlay/detail/evaluator/runtime.hpp"
#include "inlay/detail/evaluator/special_form.hpp"

namespace inlay::detail {

// Null unless the library's body has run, so that it is ready to import.
INLAY_INLINE const library* find_library(runtime& vm, top_level& importer, symbol& name);
// As `find_library`, but also null if that gives a built-in library for which the user may have a
// replacement.
INLAY_COLD INLAY_INLINE const library* library_to_import(runtime& vm, const job& running,
                                                         top_level& importer, symbol& name,
                                                         position asked_at);
// True if the library is ready to import, or could be loaded.
INLAY_COLD INLAY_INLINE bool library_exists(runtime& vm, const job* running, top_level& importer,
                                            symbol& name, position asked_at);
// For when `library_to_import` has given null. It reads whatever text is needed, and makes its
// forms the next that the job runs. False if that raised. It is a safe point.
INLAY_COLD INLAY_INLINE bool load_library(runtime& vm, job& running, top_level& importer,
                                          symbol& name, position asked_at);
// Does what is left to do when the forms of `ended` have run. False if that raised.
INLAY_INLINE bool finish_stretch(runtime& vm, job& running, const stretch& ended);

// Lets `owner` and its children import `added`.
INLAY_INLINE void add_library(heap& memory, top_level& owner, const library& added);
// A list of pairs, each a name and its cell.
INLAY_INLINE word exports_of(runtime& vm, const library& exporter);
// The name of the most fitting library that has `name`, or nothing. It loads none.
INLAY_COLD INLAY_INLINE std::string library_that_exports(runtime& vm, top_level& importer,
                                                         symbol& name);

// Calls `visit` with each name that needs no import.
template <class Visitor>
void for_each_visible_name(const runtime& vm, Visitor visit) {
  vm.built_in_catalog().for_each_entry([&](const catalog::entry& each) {
    if (each.reach != availability::on_import) visit(each.row->name);
  });
  for (const special_form& each : special_forms()) {
    if (!each.is(special_form::hidden)) visit(each.name);
  }
}

// The feature identifiers that `cond-expand` knows, as a list.
INLAY_COLD INLAY_INLINE word feature_list(runtime& vm);
// True if `feature` is in that list. But srfi-14, for example, does not hold while the user's own
// (srfi 14) is being loaded, since that code cannot import the library.
INLAY_COLD INLAY_INLINE bool has_feature(runtime& vm, const job* running, const symbol& feature);

}  // namespace inlay::detail
