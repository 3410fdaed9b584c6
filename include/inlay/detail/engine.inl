// The bodies of the engine, in the order of its layers.
#pragma once

#include "inlay/detail/memory/collector.inl"
#include "inlay/detail/memory/heap.inl"
#include "inlay/detail/memory/space.inl"
#include "inlay/detail/memory/symbols.inl"

// Numbers.
#include "inlay/detail/number/bits.inl"
#include "inlay/detail/number/digits.inl"
#include "inlay/detail/number/elementary.inl"
#include "inlay/detail/number/integer.inl"
#include "inlay/detail/number/limbs.inl"
#include "inlay/detail/number/natural.inl"
#include "inlay/detail/number/number.inl"
#include "inlay/detail/number/parsing.inl"
#include "inlay/detail/number/printing.inl"
#include "inlay/detail/number/tower.inl"

// Text.
#include "inlay/detail/text/atoms.inl"
#include "inlay/detail/text/decoding.inl"
#include "inlay/detail/text/file_stream.inl"
#include "inlay/detail/text/files.inl"
#include "inlay/detail/text/location.inl"
#include "inlay/detail/text/printer.inl"
#include "inlay/detail/text/reader.inl"
#include "inlay/detail/text/scanner.inl"
#include "inlay/detail/text/sharing.inl"
#include "inlay/detail/text/strings.inl"
#include "inlay/detail/text/unicode.inl"
#include "inlay/detail/text/utf8.inl"

// The machine, the compiler and the evaluator.

// Lists, vectors and tables.
#include "inlay/detail/library/argument_builtins.inl"
#include "inlay/detail/library/bytevector_builtins.inl"
#include "inlay/detail/library/equality.inl"
#include "inlay/detail/library/equivalence_builtins.inl"
#include "inlay/detail/library/hash_table.inl"
#include "inlay/detail/library/hash_table_builtins.inl"
#include "inlay/detail/library/list_builtins.inl"
#include "inlay/detail/library/pair_builtins.inl"
#include "inlay/detail/library/process_builtins.inl"
#include "inlay/detail/library/sort_builtins.inl"
#include "inlay/detail/library/time_builtins.inl"
#include "inlay/detail/library/traversal_builtins.inl"
#include "inlay/detail/library/vector_builtins.inl"

// Libraries.
#include "inlay/detail/library/report_libraries.inl"
#include "inlay/detail/library/srfi_132_library.inl"
#include "inlay/detail/library/srfi_1_library.inl"
#include "inlay/detail/library/srfi_64_library.inl"

// Built-ins.

// Numeric procedures.
#include "inlay/detail/library/arithmetic_builtins.inl"
#include "inlay/detail/library/bit_field_builtins.inl"
#include "inlay/detail/library/bitwise_builtins.inl"
#include "inlay/detail/library/division_builtins.inl"
#include "inlay/detail/library/elementary_builtins.inl"
#include "inlay/detail/library/notation_builtins.inl"
#include "inlay/detail/library/random_builtins.inl"
#include "inlay/detail/library/character_builtins.inl"
#include "inlay/detail/library/file_builtins.inl"
#include "inlay/detail/library/input_builtins.inl"
#include "inlay/detail/library/output_builtins.inl"
#include "inlay/detail/library/port.inl"
#include "inlay/detail/library/port_builtins.inl"
#include "inlay/detail/library/standard_catalog.inl"
#include "inlay/detail/library/string_builtins.inl"
#include "inlay/detail/library/string_conversion_builtins.inl"
#include "inlay/detail/library/symbol_builtins.inl"

// The public types and the registration layer.
#include "inlay/bind/classes.inl"
#include "inlay/bind/crossing.inl"
#include "inlay/bind/cursors.inl"
#include "inlay/bind/error.inl"
#include "inlay/bind/function.inl"
#include "inlay/bind/host.inl"
#include "inlay/bind/objects.inl"
#include "inlay/bind/scalars.inl"
#include "inlay/bind/type_key.inl"
#include "inlay/bind/value.inl"
