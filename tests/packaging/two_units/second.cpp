#include <inlay/inlay.hpp>

void define_double(inlay::interpreter& vm) {
  vm.define("double", [](int n) { return 2 * n; });
}
