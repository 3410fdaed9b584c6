// The API under -fno-exceptions -fno-rtti.
#include <csignal>
#include <cstdlib>

#include "checklist.hpp"
#include "inlay/inlay.hpp"

namespace {

struct shape {
  int sides = 0;
};
struct square : shape {};
struct weapon {
  weapon() = default;
  weapon(const weapon&) = default;
  virtual ~weapon() = default;
};
struct sword : weapon {};
struct settings {
  std::vector<int> sizes;
};
INLAY_FIELDS(settings, sizes)

checklist list;

}  // namespace

int main() {
  inlay::interpreter vm;
  const auto run = [&](std::string_view code) {
    const auto outcome = vm.try_eval(code);
    return outcome ? outcome->repr() : outcome.error().message();
  };
  vm.define("relay", [](const inlay::value& thunk) { return thunk.try_call(); });
  vm.define("refuse", []() -> inlay::result<void> { return inlay::error("refused"); });
  vm.define_class<shape>("shape").field("sides", &shape::sides);
  vm.define_class<square, shape>("square").constructor<>();

  list.expect("a function fails by its result", run("(refuse)"), "refused");
  list.expect("which a script can catch", run("(catch (refuse))"), "#t");
  list.expect("a raise crosses a host frame",
              run("(guard (e (#t e)) (relay (lambda () (raise 1))))"), "1");
  list.expect("so does an escape", run("(call/cc (lambda (k) (relay (lambda () (k 2))) 3))"), "2");
  list.expect("bases need no RTTI", run("(shape-sides (make-square))"), "0");
  list.expect("a wrong argument is an error", run("(shape-sides 1)"),
              "shape-sides: argument 1: expected a shape, got 1");
  list.expect("a conversion says why it failed",
              vm.eval("'((sizes 1 x))").try_convert<settings>().error().message(),
              "sizes[1]: expected an integer, got x");

  vm.define_class<weapon>("weapon");
  const sword blade;
  const weapon& held = blade;
  list.expect("an object is not sliced", vm.try_make(held) ? "copied" : "refused", "refused");
  list.expect("a whole one is copied", vm.make(weapon()).repr(), "#<weapon>");

  vm.define_class<sword>("sword").base<weapon>([&](const weapon& each) { return &each == &held; });
  vm.define("held", std::ref(held));
  list.expect("the host says which class an object is of", run("held"), "#<sword>");
  vm.eval("(defconst taken? 1)");
  list.expect("a class that cannot be defined is an error",
              vm.try_define_class<settings>("taken") ? "defined" : "refused", "refused");

  // A throwing call aborts, so the run ends in the handler.
  std::signal(SIGABRT, [](int /*number*/) {  // NOLINT(bugprone-signal-handler)
    const int status = list.finish();
    std::cout.flush();
    std::_Exit(status);
  });
  vm.eval("(error \"this message is expected\")");
  list.expect("a throwing call aborts", "it returned", "");
  return list.finish();
}
