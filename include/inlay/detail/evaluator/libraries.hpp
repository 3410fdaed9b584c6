// Finding, loading and registering libraries. A library that a script defines or loads can be
// imported only in that script's environment and its children. Built-in ones are shared by all.
#pragma once

#include <string>
#include <string_view>

#include "inlay/detail/evaluator/job.hpp"
#include "inlay/detail/evaluator/runtime.hpp"
#include "inlay/detail/evaluator/special_form.hpp"

namespace inlay::detail {

// Null unless the library's body has run, so that it is ready to import.
INLAY_INLINE const library* find_library(runtime& vm, top_level& importer, symbol& name);
// True if the library is ready to import, or could be loaded.
INLAY_COLD INLAY_INLINE bool library_exists(runtime& vm, top_level& importer, symbol& name,
                                            position asked_at);
// Reads the library's text, and makes its forms the next that the job runs. False if that raised.
// It is a safe point.
INLAY_COLD INLAY_INLINE bool load_library(runtime& vm, job& running, top_level& importer,
                                          symbol& name, position asked_at);
// Does what is left to do when the forms of `ended` have run. False if that raised.
INLAY_INLINE bool finish_stretch(runtime& vm, job& running, const stretch& ended);

// Lets `owner` and its children import `added`.
INLAY_INLINE void add_library(heap& memory, top_level& owner, const library& added);
// A list of pairs, each a name and its cell.
INLAY_INLINE word exports_of(runtime& vm, const library& exporter);
// The name of a library that has `name`, or nothing.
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

}  // namespace inlay::detail
