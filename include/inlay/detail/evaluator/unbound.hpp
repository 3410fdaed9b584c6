// Advice on a name that has no value.
#pragma once

#include <string>

#include "inlay/detail/evaluator/runtime.hpp"

namespace inlay::detail::advice {

// The likeliest remedy, or nothing.
INLAY_INLINE std::string for_unbound(runtime& vm, const cell& global);

}  // namespace inlay::detail::advice
