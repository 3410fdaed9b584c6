// Two translation units include the whole engine, link into one program, and share an interpreter.
#include <cstdio>
#include <inlay/inlay.hpp>

void define_double(inlay::interpreter& vm);

int main() {
  inlay::interpreter vm;
  define_double(vm);
  std::puts(vm.eval("(map double '(1 2 3))").repr().c_str());  // prints (2 4 6)
}
