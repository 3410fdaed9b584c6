// The names of an environment, and what each of them is.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "inlay/detail/evaluator/runtime.hpp"

namespace inlay::detail {

// Sorted, and each only once.
inline std::vector<std::string> names_starting_with(runtime& vm, const top_level& where,
                                                    std::string_view prefix);

using doc_source = std::function<std::string_view(std::string_view name)>;

// How `name` is used and what it does, in lines with no final newline. Empty if nothing is known of
// it. This is a safe point, and may raise.
inline std::string help_for(runtime& vm, top_level& where, std::string_view name,
                            const doc_source& host_doc);

}  // namespace inlay::detail
