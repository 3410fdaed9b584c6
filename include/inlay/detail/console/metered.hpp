// Work on the engine that is no script, yet must stop for a limit or an interrupt as one does.
#pragma once

#include "inlay/environment.hpp"

namespace inlay::detail::hosting {

// Calls `work(host, top_level)` as a host function, which may therefore raise and spend steps.
template <class Work>
result<void> run_metered(const environment& scope, Work work) {
  const result<value> procedure = scope.try_make(
      [&] { work(internals::host_of(scope), internals::root_of(scope).get().as<top_level>()); });
  const result<value> outcome = procedure ? procedure->try_call() : procedure;
  if (!outcome) return outcome.error();
  return {};
}

}  // namespace inlay::detail::hosting
