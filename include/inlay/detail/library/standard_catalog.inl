#pragma once

#include "inlay/detail/library/embedded/all.inl"
#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/standard_catalog.hpp"

namespace inlay::detail {

// The family that was generated from a file of scm/built_ins/.
template <const auto& Rows>
std::span<const builtin> in_scheme() {
  return Rows;
}

INLAY_INLINE const catalog& standard_catalog() {
  using namespace embedded;  // NOLINT(google-build-namespaces): within this function only
  static constexpr family families[] = {
      // Control, errors and evaluation.
      {control_builtins},
      {in_scheme<built_ins_control>},
      {in_scheme<built_ins_arguments>},
      {yield_builtins},
      {exception_builtins},
      {in_scheme<built_ins_exceptions>},
      {promise_builtins},
      {in_scheme<built_ins_promises>},
      {parameter_builtins},
      {in_scheme<built_ins_parameters>},
      {form_support_builtins},
      {evaluation_builtins},
      {in_scheme<built_ins_evaluation>},

      // Numbers.
      {arithmetic_builtins},
      {division_builtins},
      {elementary_builtins},
      {notation_builtins},
      {bitwise_builtins},

      // Text and ports.
      {character_builtins},
      {string_builtins},
      {in_scheme<built_ins_strings>},
      {string_conversion_builtins},
      {symbol_builtins},
      {port_builtins},
      {in_scheme<built_ins_ports>},
      {input_builtins},
      {output_builtins},

      // Lists, vectors and tables.
      {equivalence_builtins},
      {pair_builtins},
      {list_builtins},
      {in_scheme<built_ins_lists>},
      {traversal_builtins},
      {in_scheme<built_ins_traversal>},
      {vector_builtins},
      {in_scheme<built_ins_vectors>},
      {bytevector_builtins},
      {in_scheme<built_ins_sorting>},
      {hash_table_builtins},
      {in_scheme<built_ins_hash_tables>},

      // The world outside.
      {time_builtins},
      {file_builtins, availability::needs_files},
      {in_scheme<built_ins_files>, availability::needs_files},
      {load_builtins, availability::needs_files},
      {in_scheme<built_ins_load>, availability::needs_files},
      {process_builtins, availability::needs_process},

      // For libraries to export.
      {bit_field_builtins, availability::on_import},
      {in_scheme<built_ins_bit_fields>, availability::on_import},
      {char_set_builtins, availability::on_import},
      {string_search_builtins, availability::on_import},
      {in_scheme<built_ins_string_arguments>, availability::on_import},
      {in_scheme<built_ins_string_library>, availability::on_import},
      {pretty_print_builtins, availability::on_import},
      {syntax_builtins, availability::on_import},
      {coroutine_builtins, availability::on_import},
      {view_builtins, availability::on_import},
      {json_builtins, availability::on_import},
      {in_scheme<built_ins_json_reading>, availability::on_import},
      {in_scheme<built_ins_json_writing>, availability::on_import},
      {regexp_builtins, availability::on_import},
      {in_scheme<built_ins_regexp_compiler>, availability::on_import},
      {in_scheme<built_ins_regexp_graphemes>, availability::on_import},
      {in_scheme<built_ins_regexp_parser>, availability::on_import},
      {in_scheme<built_ins_regexp_sets>, availability::on_import},
      {random_builtins, availability::on_import},
      {in_scheme<built_ins_random>, availability::on_import},
      {in_scheme<built_ins_testing>, availability::on_import},
      {numeric_vector_builtins, availability::on_import},
  };
  static const catalog everything(families, embedded::libraries);
  return everything;
}

}  // namespace inlay::detail
