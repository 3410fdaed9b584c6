// Each of these is defined in the .inl file of this folder that has its name, and is listed in
// standard_catalog.inl.
#pragma once

#include <span>

#include "inlay/detail/evaluator/catalog.hpp"

namespace inlay::detail {

// Control, errors and evaluation.

// Numbers.

// Text and ports.

// Lists, vectors and tables.

// Libraries.

}  // namespace inlay::detail
