// The families of built-ins that are written in C++. Each is defined in the .inl file of this
// folder that is named for its subject, and is listed in standard_catalog.inl.
#pragma once

#include <span>

#include "inlay/detail/evaluator/catalog.hpp"

namespace inlay::detail {

// Control, errors and evaluation.
INLAY_INLINE std::span<const builtin> control_builtins();
INLAY_INLINE std::span<const builtin> coroutine_builtins();
INLAY_INLINE std::span<const builtin> yield_builtins();  // beside coroutine_builtins
INLAY_INLINE std::span<const builtin> exception_builtins();
INLAY_INLINE std::span<const builtin> promise_builtins();
INLAY_INLINE std::span<const builtin> parameter_builtins();
INLAY_INLINE std::span<const builtin> form_support_builtins();
INLAY_INLINE std::span<const builtin> syntax_builtins();
INLAY_INLINE std::span<const builtin> evaluation_builtins();
INLAY_INLINE std::span<const builtin> load_builtins();  // beside evaluation_builtins

// Numbers.
INLAY_INLINE std::span<const builtin> arithmetic_builtins();
INLAY_INLINE std::span<const builtin> division_builtins();
INLAY_INLINE std::span<const builtin> elementary_builtins();
INLAY_INLINE std::span<const builtin> notation_builtins();
INLAY_INLINE std::span<const builtin> bitwise_builtins();
INLAY_INLINE std::span<const builtin> bit_field_builtins();
INLAY_INLINE std::span<const builtin> random_builtins();

// Text and ports.
INLAY_INLINE std::span<const builtin> character_builtins();
INLAY_INLINE std::span<const builtin> string_builtins();
INLAY_INLINE std::span<const builtin> string_conversion_builtins();
INLAY_INLINE std::span<const builtin> string_search_builtins();
INLAY_INLINE std::span<const builtin> char_set_builtins();
INLAY_INLINE std::span<const builtin> pretty_print_builtins();  // in formatting.inl
INLAY_INLINE std::span<const builtin> symbol_builtins();
INLAY_INLINE std::span<const builtin> regexp_builtins();
INLAY_INLINE std::span<const builtin> port_builtins();
INLAY_INLINE std::span<const builtin> input_builtins();
INLAY_INLINE std::span<const builtin> output_builtins();
INLAY_INLINE std::span<const builtin> file_builtins();
INLAY_INLINE std::span<const builtin> json_builtins();

// Lists, vectors and tables.
INLAY_INLINE std::span<const builtin> equivalence_builtins();
INLAY_INLINE std::span<const builtin> pair_builtins();
INLAY_INLINE std::span<const builtin> list_builtins();
INLAY_INLINE std::span<const builtin> traversal_builtins();
INLAY_INLINE std::span<const builtin> vector_builtins();
INLAY_INLINE std::span<const builtin> bytevector_builtins();
INLAY_INLINE std::span<const builtin> numeric_vector_builtins();
INLAY_INLINE std::span<const builtin> hash_table_builtins();
INLAY_INLINE std::span<const builtin> view_builtins();

// The world outside.
INLAY_INLINE std::span<const builtin> time_builtins();
INLAY_INLINE std::span<const builtin> process_builtins();

}  // namespace inlay::detail
