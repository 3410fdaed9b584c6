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
        {character_builtins()},
        {string_builtins()},
        {string_conversion_builtins()},
        {symbol_builtins()},
        {port_builtins()},
        {input_builtins()},
        {output_builtins()},
        {file_builtins(), availability::needs_files},

        // Lists, vectors and tables.
        {argument_builtins()},
        {equivalence_builtins()},
        {pair_builtins()},
        {list_builtins()},
        {traversal_builtins()},
        {vector_builtins()},
        {bytevector_builtins()},
        {sort_builtins()},
        {hash_table_builtins()},
        {time_builtins()},
        {process_builtins(), availability::needs_process},
    };
    const std::vector<library_text> libraries = {
        // Numbers.

        // The rest.
        format_library(),
    };
    return catalog(families, libraries);
  }();
  return everything;
}

}  // namespace inlay::detail
