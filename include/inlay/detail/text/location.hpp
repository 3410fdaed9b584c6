// The engine keeps positions as byte offsets. These functions turn them into lines and columns.
// They take time in proportion to the offset, so use them only for reporting errors.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "inlay/detail/memory/source.hpp"

namespace inlay::detail {

// Both count from 1, and columns count characters.
struct line_and_column {
  std::uint32_t line = 0;
  std::uint32_t column = 0;
};

INLAY_INLINE line_and_column locate(std::string_view text, std::size_t offset);
// Both are zero if the position is not known.
INLAY_COLD INLAY_INLINE line_and_column locate(position where);

// The source line, cut to a window if it is long, and a line with a caret. No final newline.
INLAY_COLD INLAY_INLINE std::string excerpt(position where);

}  // namespace inlay::detail
