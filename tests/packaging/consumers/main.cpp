// The program of every consumer project. routes.py copies it beside each one's build file.
#include <cstdio>
#include <inlay/inlay.hpp>

int main() {
  inlay::interpreter vm;
  vm.define("double", [](int n) { return 2 * n; });
  std::printf("inlay %s: %s\n", INLAY_VERSION, vm.eval("(map double '(1 2 3))").repr().c_str());
}
