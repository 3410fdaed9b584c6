// Advice on a name that has no value.
#pragma once

#include <string>

#include "inlay/detail/evaluator/runtime.hpp"

namespace inlay::detail::advice {

// The likeliest remedy, or nothing. `within` is the scope of the mention, if that is not in the
// code that is running.
INLAY_COLD INLAY_INLINE std::string for_unbound(runtime& vm, const cell& global,
                                                word within = absent);

}  // namespace inlay::detail::advice
