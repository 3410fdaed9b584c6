// The compiler's tree, as Scheme for a person to read.
#pragma once

#include <inlay/detail/compiler/tree.hpp>

namespace cli {

// No two variables share a name in the result: a second `x` is `x.1`. Code that is nested too
// deeply to read is `...`. It is no safe point.
inlay::detail::word unparse(inlay::detail::heap& memory, inlay::detail::tree code);

}  // namespace cli
