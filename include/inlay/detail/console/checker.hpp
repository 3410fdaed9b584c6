// The checker finds mistakes in a text without running it. Where only running could tell, as when a
// variable is assigned or tested with `defined?`, it says nothing.
#pragma once

#include <vector>

#include "inlay/detail/console/dry_run.hpp"

namespace inlay::detail {

// Fills `faults`, in order of position. It must be called within a call from the host.
inline void find_faults(runtime& vm, top_level& where, const named_text& text,
                        std::vector<fault>& faults);

}  // namespace inlay::detail
