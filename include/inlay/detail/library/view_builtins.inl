// (inlay view): changing the size of a host's container, and asking about the host's references.
#pragma once

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/memory/short_list.hpp"

namespace inlay::detail::views {

inline bool is_view(word given) { return is_sequence_view(given) || is_map_view(given); }

INLAY_COLD inline word insert(machine& vm, word view, word index, arguments items) {
  if (!is_sequence_view(view)) return vm.wrong_argument(0, "a view of a sequence", view);
  word_list given = {view, index};
  given.append(items);
  return vm.use_view(vm, view_request::insert, given);
}

INLAY_COLD inline word ask(machine& vm, view_request request, const word_list& given) {
  return is_view(given[0]) ? vm.use_view(vm, request, given)
                           : vm.wrong_argument(0, "a view", given[0]);
}

}  // namespace inlay::detail::views

namespace inlay::detail {

INLAY_INLINE std::span<const builtin> view_builtins() {
  static constexpr builtin rows[] = {
      {"view?", "value", "True of a view of one of the host's sequences or maps.",
       [](word x) { return views::is_view(x); }},
      {"view-append!", "view value ...", "Adds the values at the end of the host's sequence.",
       [](machine& vm, word view, arguments items) {
         return views::insert(vm, view, absent, items);
       }},
      {"view-insert!", "view index value ...", "Adds the values before the element at index.",
       [](machine& vm, word view, word index, arguments items) {
         return views::insert(vm, view, index, items);
       }},
      {"view-remove!", "view index-or-key", "Removes one element of the host's sequence or map.",
       [](machine& vm, word view, word key) {
         return views::ask(vm, view_request::remove, {view, key});
       }},
      {"view-clear!", "view", "Removes every element of the host's sequence or map.",
       [](machine& vm, word view) { return views::ask(vm, view_request::clear, {view}); }},
      // Only an object that is gone is not the same object as itself.
      {"expired?", "value", "True of a host's object or view that can no longer be found.",
       [](word x) {
         const foreign* held = x.try_as<foreign>();
         return held != nullptr && held->kind->eqv != nullptr && !held->kind->eqv(x, x);
       }},
  };
  return rows;
}

}  // namespace inlay::detail
