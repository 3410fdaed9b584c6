// Every family of built-ins and every built-in library, gathered into one catalog.
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

namespace inlay::detail {

INLAY_INLINE const catalog& standard_catalog();

}  // namespace inlay::detail
