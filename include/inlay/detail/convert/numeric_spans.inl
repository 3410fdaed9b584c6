#pragma once

#include "inlay/detail/convert/numeric_spans.hpp"
#include "inlay/detail/text/concatenate.hpp"

namespace inlay::detail::hosting {

INLAY_INLINE std::optional<packed_numbers> borrow_numbers(crossing& over, word given,
                                                          element_type type, std::size_t extent) {
  const packed_numbers items = *packed_numbers::of(given);
  if (items.type != type) return over.expected(format_of(type).whole, given);
  if (extent != std::dynamic_extent && extent != items.size) {
    return over.expected(concatenate({format_of(type).whole, " of ", extent,
                                      extent == 1 ? " element" : " elements"}),
                         given);
  }
  // An argument itself is kept alive by its call, but a callback could take it out of a list.
  if (over.vm.conversion_depth != 0) over.pin(given);
  return items;
}

}  // namespace inlay::detail::hosting
