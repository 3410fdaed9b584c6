// Bytecode as text.
#pragma once

#include <string>

#include "inlay/detail/vm/bytecode.hpp"

namespace inlay::detail {

// A heading and a line for each instruction. `listed` must be compiled.
INLAY_COLD INLAY_INLINE std::string disassemble(heap& memory, const function& listed);

}  // namespace inlay::detail
