// What a host and its shared library both know. Symbols are hidden in both, so each has its own
// key for these classes.
#pragma once

#include "inlay/inlay.hpp"

namespace world {
struct crate {
  int weight;
};
}  // namespace world

// Defines the class `crate`, and two classes that are the library's own.
[[gnu::visibility("default")]] void register_plugin(inlay::interpreter& vm);
