// The random sources of (srfi 27). Each interpreter has its own default source, which starts from
// the same state every time, so a script repeats itself until it or its host asks otherwise.
#pragma once

#include <cstdint>

#include "inlay/detail/evaluator/runtime.hpp"

namespace inlay::detail {

// Does to `default-random-source` what `(random-source-pseudo-randomize! source seed 0)` would.
INLAY_INLINE void seed_default_random_source(runtime& engine, std::uint64_t seed);

}  // namespace inlay::detail
