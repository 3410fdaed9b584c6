// Generated from the list of files in scm/ by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/library/embedded/built_ins_arguments.inl"
#include "inlay/detail/library/embedded/built_ins_bit_fields.inl"
#include "inlay/detail/library/embedded/built_ins_control.inl"
#include "inlay/detail/library/embedded/built_ins_evaluation.inl"
#include "inlay/detail/library/embedded/built_ins_exceptions.inl"
#include "inlay/detail/library/embedded/built_ins_files.inl"
#include "inlay/detail/library/embedded/built_ins_hash_tables.inl"
#include "inlay/detail/library/embedded/built_ins_json_reading.inl"
#include "inlay/detail/library/embedded/built_ins_json_writing.inl"
#include "inlay/detail/library/embedded/built_ins_lists.inl"
#include "inlay/detail/library/embedded/built_ins_load.inl"
#include "inlay/detail/library/embedded/built_ins_parameters.inl"
#include "inlay/detail/library/embedded/built_ins_ports.inl"
#include "inlay/detail/library/embedded/built_ins_promises.inl"
#include "inlay/detail/library/embedded/built_ins_random.inl"
#include "inlay/detail/library/embedded/built_ins_regexp_compiler.inl"
#include "inlay/detail/library/embedded/built_ins_regexp_graphemes.inl"
#include "inlay/detail/library/embedded/built_ins_regexp_parser.inl"
#include "inlay/detail/library/embedded/built_ins_regexp_sets.inl"
#include "inlay/detail/library/embedded/built_ins_sorting.inl"
#include "inlay/detail/library/embedded/built_ins_string_arguments.inl"
#include "inlay/detail/library/embedded/built_ins_string_library.inl"
#include "inlay/detail/library/embedded/built_ins_strings.inl"
#include "inlay/detail/library/embedded/built_ins_testing.inl"
#include "inlay/detail/library/embedded/built_ins_traversal.inl"
#include "inlay/detail/library/embedded/built_ins_vectors.inl"
#include "inlay/detail/library/embedded/inlay_classic.inl"
#include "inlay/detail/library/embedded/inlay_coroutine.inl"
#include "inlay/detail/library/embedded/inlay_json.inl"
#include "inlay/detail/library/embedded/inlay_macro.inl"
#include "inlay/detail/library/embedded/inlay_match.inl"
#include "inlay/detail/library/embedded/inlay_math.inl"
#include "inlay/detail/library/embedded/inlay_regexp.inl"
#include "inlay/detail/library/embedded/inlay_view.inl"
#include "inlay/detail/library/embedded/inlay_weak.inl"
#include "inlay/detail/library/embedded/rnrs_control.inl"
#include "inlay/detail/library/embedded/scheme_base.inl"
#include "inlay/detail/library/embedded/scheme_bitwise.inl"
#include "inlay/detail/library/embedded/scheme_case_lambda.inl"
#include "inlay/detail/library/embedded/scheme_char.inl"
#include "inlay/detail/library/embedded/scheme_charset.inl"
#include "inlay/detail/library/embedded/scheme_complex.inl"
#include "inlay/detail/library/embedded/scheme_cxr.inl"
#include "inlay/detail/library/embedded/scheme_eval.inl"
#include "inlay/detail/library/embedded/scheme_file.inl"
#include "inlay/detail/library/embedded/scheme_inexact.inl"
#include "inlay/detail/library/embedded/scheme_lazy.inl"
#include "inlay/detail/library/embedded/scheme_list.inl"
#include "inlay/detail/library/embedded/scheme_load.inl"
#include "inlay/detail/library/embedded/scheme_process_context.inl"
#include "inlay/detail/library/embedded/scheme_r5rs.inl"
#include "inlay/detail/library/embedded/scheme_read.inl"
#include "inlay/detail/library/embedded/scheme_regex.inl"
#include "inlay/detail/library/embedded/scheme_repl.inl"
#include "inlay/detail/library/embedded/scheme_sort.inl"
#include "inlay/detail/library/embedded/scheme_time.inl"
#include "inlay/detail/library/embedded/scheme_vector.inl"
#include "inlay/detail/library/embedded/scheme_write.inl"
#include "inlay/detail/library/embedded/srfi_0.inl"
#include "inlay/detail/library/embedded/srfi_1.inl"
#include "inlay/detail/library/embedded/srfi_2.inl"
#include "inlay/detail/library/embedded/srfi_4.inl"
#include "inlay/detail/library/embedded/srfi_6.inl"
#include "inlay/detail/library/embedded/srfi_8.inl"
#include "inlay/detail/library/embedded/srfi_9.inl"
#include "inlay/detail/library/embedded/srfi_11.inl"
#include "inlay/detail/library/embedded/srfi_13.inl"
#include "inlay/detail/library/embedded/srfi_14.inl"
#include "inlay/detail/library/embedded/srfi_16.inl"
#include "inlay/detail/library/embedded/srfi_23.inl"
#include "inlay/detail/library/embedded/srfi_26.inl"
#include "inlay/detail/library/embedded/srfi_27.inl"
#include "inlay/detail/library/embedded/srfi_28.inl"
#include "inlay/detail/library/embedded/srfi_30.inl"
#include "inlay/detail/library/embedded/srfi_34.inl"
#include "inlay/detail/library/embedded/srfi_39.inl"
#include "inlay/detail/library/embedded/srfi_48.inl"
#include "inlay/detail/library/embedded/srfi_62.inl"
#include "inlay/detail/library/embedded/srfi_64.inl"
#include "inlay/detail/library/embedded/srfi_69.inl"
#include "inlay/detail/library/embedded/srfi_87.inl"
#include "inlay/detail/library/embedded/srfi_98.inl"
#include "inlay/detail/library/embedded/srfi_115.inl"
#include "inlay/detail/library/embedded/srfi_132.inl"
#include "inlay/detail/library/embedded/srfi_133.inl"
#include "inlay/detail/library/embedded/srfi_151.inl"
#include "inlay/detail/library/embedded/srfi_152.inl"
#include "inlay/detail/library/embedded/srfi_180.inl"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr library_text libraries[] = {
    inlay_classic,
    inlay_coroutine,
    inlay_json,
    inlay_macro,
    inlay_match,
    inlay_math,
    inlay_regexp,
    inlay_view,
    inlay_weak,
    rnrs_control,
    scheme_base,
    scheme_bitwise,
    scheme_case_lambda,
    scheme_char,
    scheme_charset,
    scheme_complex,
    scheme_cxr,
    scheme_eval,
    scheme_file,
    scheme_inexact,
    scheme_lazy,
    scheme_list,
    scheme_load,
    scheme_process_context,
    scheme_r5rs,
    scheme_read,
    scheme_regex,
    scheme_repl,
    scheme_sort,
    scheme_time,
    scheme_vector,
    scheme_write,
    srfi_0,
    srfi_1,
    srfi_2,
    srfi_4,
    srfi_6,
    srfi_8,
    srfi_9,
    srfi_11,
    srfi_13,
    srfi_14,
    srfi_16,
    srfi_23,
    srfi_26,
    srfi_27,
    srfi_28,
    srfi_30,
    srfi_34,
    srfi_39,
    srfi_48,
    srfi_62,
    srfi_64,
    srfi_69,
    srfi_87,
    srfi_98,
    srfi_115,
    srfi_132,
    srfi_133,
    srfi_151,
    srfi_152,
    srfi_180,
};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
