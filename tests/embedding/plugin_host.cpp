// Classes are recognised between shared libraries by name, unless the name is not unique.
#include "checklist.hpp"
#include "plugin.hpp"

namespace {
struct secret {};
}  // namespace

int main() {
  struct local {};
  inlay::interpreter vm;
  register_plugin(vm);
  vm.define("heavier", [](const world::crate& box) { return world::crate{box.weight + 1}; });
  vm.define("my-secret?", [](const inlay::value& given) { return given.is<secret>(); });
  vm.define("my-local?", [](const inlay::value& given) { return given.is<local>(); });

  checklist list;
  list.expect("a class is read and written by the other side",
              vm.eval("(crate-weight (heavier (make-crate 1)))").repr(), "2");
  list.expect("a class in an unnamed namespace is not another's",
              vm.eval("(my-secret? (make-secret))").repr(), "#f");
  list.expect("nor is a local one", vm.eval("(my-local? (make-local))").repr(), "#f");
  list.expect("the interpreter is supplied to the other side", vm.eval("(answer)").repr(), "42");
  return list.finish();
}
