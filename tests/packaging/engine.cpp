// The engine as a host compiles it once, for the runner that is built from the single header.
#define INLAY_IMPLEMENTATION
#include <inlay/inlay.hpp>
