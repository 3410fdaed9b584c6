// How the values that have no printed parts are spelled, other than numbers.
#pragma once

#include <string>
#include <string_view>

#include "inlay/detail/memory/heap.hpp"

namespace inlay::detail {

// As `write` shows it: #\a, #\space, #\x200b.
INLAY_INLINE void append_character_literal(std::string& out, char32_t code);

// One character of a string or a symbol that is written between two of `quote`.
INLAY_INLINE void append_escaped(std::string& out, char32_t code, char quote);

// True unless the name is ASCII, and any Scheme would read it back as this symbol.
INLAY_INLINE bool needs_bars(std::string_view name);
// True if inlay's own reader would, as it does 1+ and names outside ASCII.
INLAY_INLINE bool reads_without_bars(heap& memory, std::string_view name);

// The spelling of a constant such as #t or ().
INLAY_INLINE std::string_view constant_spelling(word constant);

// The word after #< for an object that cannot be read back.
INLAY_INLINE std::string_view opaque_kind(word value);

}  // namespace inlay::detail
