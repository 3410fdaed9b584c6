// The examples of docs/games.md.
#include <iostream>
#include <variant>

#include "inlay/inlay.hpp"

namespace {

void coroutines(inlay::interpreter& vm) {
  vm.eval("(define (patrol n) (dotimes (post n 'home) (yield post)))");
  inlay::coroutine patrol = vm.spawn(vm["patrol"], 2);
  while (!patrol.done()) std::cout << patrol.resume() << ';';
  std::cout << '\n';  // prints 0;1;home;
}

void waiting(inlay::interpreter& vm) {
  vm.define("wait", [](double seconds) { return inlay::suspend(seconds); });
  vm.define("door", [](bool open) -> std::variant<std::string, inlay::suspend> {
    if (open) return "walked in";
    return inlay::suspend("knocking");
  });
  inlay::coroutine visit = vm.spawn(vm.eval("(lambda () (wait 2.5) (door #f))"));
  std::cout << visit.resume() << '\n';          // prints 2.5
  std::cout << visit.resume() << '\n';          // prints "knocking"
  std::cout << visit.resume("let in") << '\n';  // prints "let in"
}

void mods(inlay::interpreter& vm) {
  vm.define("gravity", 10);
  inlay::environment mod = vm.globals().child();
  std::cout << mod.try_eval("(set! gravity 0)").has_value() << '\n';  // prints 0
  mod.eval("(define gravity 2)");
  std::cout << mod["gravity"] << ' ' << vm["gravity"] << '\n';  // prints 2 10
}

}  // namespace

int main() {
  inlay::interpreter vm;
  coroutines(vm);
  waiting(vm);
  mods(vm);
}
