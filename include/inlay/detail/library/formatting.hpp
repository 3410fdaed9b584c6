// `format`, with the directives of SRFI 48. The whole text is made before any of it is printed, so
// a call that fails has printed nothing.
#pragma once

#include "inlay/detail/evaluator/runtime.hpp"

namespace inlay::detail {

// `first` is the pattern, or a destination that the pattern follows.
INLAY_INLINE word run_format(runtime& vm, word first, arguments rest);

}  // namespace inlay::detail
