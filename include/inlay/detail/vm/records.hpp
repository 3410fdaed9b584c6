// The procedures that `define-record-type` makes. Each is a native whose data is a pair: the record
// type, and the index of its field or, for a constructor, a vector of the fields that it fills.
#pragma once

#include <cstddef>

#include "inlay/detail/memory/heap.hpp"

namespace inlay::detail::record_procedure {

// `fields` is the index or the vector that is described above.
INLAY_INLINE native& make(heap& memory, native::role purpose, symbol& name, record_type& type,
                          word fields);

inline word type_of(const native& made) { return car(made.data); }
inline std::size_t field_of(const native& made) {
  return static_cast<std::size_t>(cdr(made.data).as_fixnum());
}

// True if the arguments of `constructor` are all the fields, in order.
INLAY_INLINE bool fills_in_order(const native& constructor);

}  // namespace inlay::detail::record_procedure
