// Code laid out as a person would write it.
#pragma once

#include <cstddef>
#include <inlay/detail/memory/heap.hpp>
#include <string>

namespace cli {

// `code` comes from `unparse`, so only its constants can be circular or deep. The result reads as
// the same code, and is incomplete if the meter has stopped.
std::string lay_out(inlay::detail::heap& memory, inlay::detail::word code, std::size_t width);

}  // namespace cli
