// The examples of docs/host-data.md.
#include <glm/glm.hpp>
#include <iostream>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "inlay/inlay.hpp"

namespace {

struct body {
  glm::vec3 position;
  float mass;
};

void tracking(inlay::interpreter& vm) {
  std::map<int, body> bodies = {{7, {{}, 2}}};
  vm.define_class<body>("body").field("mass", &body::mass).field("position", &body::position);
  vm.define("body-of", [&](int id) {
    return inlay::tracked([&bodies, id] { return bodies.contains(id) ? &bodies[id] : nullptr; });
  });

  vm.eval("(define mine (body-of 7)) (set-body-mass! mine 5)");
  std::cout << bodies[7].mass << '\n';  // prints 5
  bodies.clear();
  std::cout << vm.try_eval("(body-mass mine)").error().message() << '\n';
  // prints body-mass: argument 1: this body has expired: the host no longer has it
}

struct item {
  std::string name;
};
struct hero {
  std::vector<item> items;
  std::map<std::string, int> stats;
  std::optional<item> weapon;
};

void viewing(inlay::interpreter& vm) {
  vm.define_class<item>("item").constructor<std::string>().field("name", &item::name);
  vm.define_class<hero>("hero")
      .view("items", &hero::items)
      .view("stats", &hero::stats)
      .view("weapon", &hero::weapon);

  hero ada;
  auto loan = vm.lend(ada);
  vm.define("ada", loan.value());
  vm.eval(R"(
    (import (inlay view))
    (view-append! (hero-items ada) (make-item "stick"))
    (set-item-name! (vector-ref (hero-items ada) 0) "staff")
    (hash-table-set! (hero-stats ada) "hp" 10))");
  std::cout << ada.items[0].name << ' ' << ada.stats["hp"] << '\n';  // prints staff 10
  std::cout << vm.eval("(hero-weapon ada)") << '\n';                 // prints #f
  std::cout << vm.try_eval("(vector-ref (hero-items ada) 1)").error().message() << '\n';
  // prints vector-ref: hero.items: expected an index below 1, got 1
}

void calculating(inlay::interpreter& vm) {
  using glm::vec3;
  vm.define_class<vec3>("vec3")
      .constructor<float, float, float>()
      .field("x", &vec3::x)
      .operation("+", [](vec3 a, vec3 b) { return a + b; })
      .operation("*", [](vec3 a, float k) { return a * k; })
      .operation("*", [](float k, vec3 a) { return k * a; })
      .operation("abs", [](vec3 a) { return glm::length(a); });

  vm.eval("(define position (make-vec3 1 0 0)) (define velocity (make-vec3 4 8 0))");
  std::cout << vm.eval("(abs (+ position (* velocity 0.5)))") << '\n';  // prints 5.0
  std::cout << vm.try_eval("(+ position 1)").error().message() << '\n';
  // prints +: vec3 has no + that takes a vec3 and 1
}

struct entity {
  virtual ~entity() = default;
};
struct player : entity {
  int score = 3;
};

void deriving(inlay::interpreter& vm) {
  vm.define_class<entity>("entity");
  vm.define_class<player, entity>("player").field("score", &player::score);

  const std::shared_ptr<entity> someone = std::make_shared<player>();
  vm.define("someone", someone);
  std::cout << vm.eval("(and (player? someone) (player-score someone))") << '\n';  // prints 3
}

void instantiating(inlay::interpreter& vm) {
  const inlay::script orc = vm.compile(R"(
    (defvar hp 10)
    (define (hurt! n) (set! hp (- hp n)) (list self hp)))",
                                       "orc.scm", {"self"});
  const inlay::environment grok = orc.instantiate("Grok");
  const inlay::environment thok = orc.instantiate("Thok");
  std::cout << grok["hurt!"](3) << thok["hurt!"](1) << '\n';  // prints ("Grok" 7)("Thok" 9)

  orc.reload("(defvar hp 10) (define (hurt! n) (set! hp (- hp n n)) hp)");
  std::cout << grok["hurt!"](1) << ' ' << thok["hp"] << '\n';  // prints 5 9
}

struct button {
  inlay::weak_value on_click;
};

void calling_back(inlay::interpreter& vm) {
  vm.define_class<button>("button")
      .constructor<>()
      .method("on-click!", [](button& b, inlay::value f) { b.on_click = inlay::weak_value(f); })
      .method("click", [](button& b) {
        if (const std::optional<inlay::value> f = b.on_click.lock()) (*f)();
      });
  vm.eval(R"(
    (define ok (make-button))
    (define (report) (print "clicked " ok))
    (button-on-click! ok report)
    (button-click ok))");
  // prints clicked #<button>
}

}  // namespace

int main() {
  inlay::interpreter vm;
  tracking(vm);
  viewing(vm);
  calculating(vm);
  deriving(vm);
  instantiating(vm);
  calling_back(vm);
}
