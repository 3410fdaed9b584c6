// The last pass: it finds the pairs of instructions that INLAY_FUSIONS lists, and gives the first
// of each the opcode that runs both.
#pragma once

#include <cstddef>
#include <span>

#include "inlay/detail/vm/bytecode.hpp"

namespace inlay::detail {

inline void fuse(std::span<instruction> all) {
  for (std::size_t index = 0; index + all[index].length() < all.size();
       index += all[index].length()) {
    const opcode next = all[index + all[index].length()].op;
    for (const fusion& each : fusions) {
      if (each.first == all[index].op && each.second == next) all[index].op = each.both;
    }
  }
}

}  // namespace inlay::detail
