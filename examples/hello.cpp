#include <inlay/inlay.hpp>
#include <iostream>

int main() {
  inlay::interpreter vm;
  vm.define("roll", [](int sides) { return sides / 2 + 1; });

  vm.eval(R"(
    (define (damage dice)
      (for (sides in dice with 0)
        (carry (+ cry (roll sides)))))
  )");

  const int total = vm["damage"](vm.list(6, 6, 20)).as<int>();
  std::cout << "damage: " << total << '\n';  // prints damage: 19

  const auto result = vm.try_eval("(damage '(6 six))");
  if (!result) std::cout << result.error().message() << '\n';
  // prints roll: argument 1: expected an integer, got six
}
