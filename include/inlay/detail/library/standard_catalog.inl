#pragma once

#include <utility>
#include <vector>

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/standard_catalog.hpp"

namespace inlay::detail {

INLAY_INLINE const catalog& standard_catalog() {
  static const catalog everything = [] {
    const family families[] = {
        // Control, errors and evaluation.
        {control_builtins()},
        {coroutine_builtins(), availability::on_import},
        {yield_builtins()},
        {exception_builtins()},
        {promise_builtins()},
        {parameter_builtins()},
        {form_support_builtins()},
        {evaluation_builtins()},
        {load_builtins(), availability::needs_files},

        // Numbers.
        {arithmetic_builtins()},
        {division_builtins()},
        {elementary_builtins()},
        {notation_builtins()},
        {bitwise_builtins()},
        {bit_field_builtins(), availability::on_import},
        {random_builtins(), availability::on_import},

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
        {srfi_64_builtins(), availability::on_import},
    };
    std::vector<library_text> libraries = {
        // Numbers.
        srfi_27_library(),
        srfi_151_library(),

        // The rest.
        srfi_1_library(),
        srfi_64_library(),
        srfi_132_library(),
        coroutine_library(),
        format_library(),
    };
    libraries.insert(libraries.end(), report_libraries().begin(), report_libraries().end());
    return catalog(families, std::move(libraries));
  }();
  return everything;
}

}  // namespace inlay::detail
