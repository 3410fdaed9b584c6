// The printed forms of characters, symbols, constants and other values that contain no others.
// Numbers are in number/notation.hpp.
#pragma once

#include <string>
#include <string_view>

#include "inlay/detail/memory/heap.hpp"

namespace inlay::detail {

// As `write` shows it: #\a, #\space, #\x200b.
INLAY_INLINE void append_character_literal(std::string& out, char32_t code);

// Appends one character of a string or a symbol, escaped as it must be between two `quote` marks.
INLAY_INLINE void append_escaped(std::string& out, char32_t code, char quote);

// True if `write` must print the symbol as |name|. It omits the bars only for an ASCII name that
// any Scheme would read back as this symbol.
INLAY_INLINE bool needs_bars(std::string_view name);
// True if inlay's own reader reads `name` as a symbol. That includes 1+ and names outside ASCII.
INLAY_INLINE bool reads_without_bars(heap& memory, std::string_view name);

// The spelling of a constant such as #t or ().
INLAY_INLINE std::string_view constant_spelling(word constant);

// The word after #< for an object that cannot be read back.
INLAY_INLINE std::string_view opaque_kind(word value);

}  // namespace inlay::detail
