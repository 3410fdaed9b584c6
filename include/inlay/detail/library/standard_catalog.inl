#pragma once

#include <vector>

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/standard_catalog.hpp"

namespace inlay::detail {

INLAY_INLINE const catalog& standard_catalog() {
  static const catalog everything = [] {
    const std::vector<family> families = {
        // Control, errors and evaluation.

        // Numbers.

        // Text and ports.

        // Lists, vectors and tables.
    };
    const std::vector<library_text> libraries = {
        // Numbers.

        // The rest.
    };
    return catalog(families, libraries);
  }();
  return everything;
}

}  // namespace inlay::detail
