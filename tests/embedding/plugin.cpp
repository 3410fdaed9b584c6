// The shared library of plugin_host.cpp.
#include "plugin.hpp"

namespace {
struct secret {};
}  // namespace

void register_plugin(inlay::interpreter& vm) {
  struct local {};
  vm.define_class<world::crate>("crate").constructor<int>().field("weight", &world::crate::weight);
  vm.define_class<secret>("secret").constructor<>();
  vm.define_class<local>("local").constructor<>();
  vm.define("answer", [](inlay::interpreter& self) { return self.eval("42"); });
}
