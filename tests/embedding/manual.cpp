// The examples of docs/embedding.md.
#include <algorithm>
#include <inlay/inlay.hpp>
#include <iostream>

void running() {
  inlay::interpreter vm;
  vm.set_output([](std::string_view text) { std::cout << text; });
  vm.eval("(define (distance x y) (sqrt (+ (* x x) (* y y))))");
  std::cout << vm["distance"](3, 4).as<double>() << '\n';  // prints 5

  vm["lives"] = 3;
  vm.eval(R"((print "lives: " lives))");  // prints lives: 3

  for (const inlay::value& each : vm.eval(R"('(1 "two" three))")) std::cout << each << ';';
  std::cout << '\n';  // prints 1;"two";three;
}

void errors() {
  inlay::interpreter vm;
  auto outcome = vm.try_eval("(car 1)", "console");
  if (!outcome) {
    const inlay::error& failed = outcome.error();
    std::cout << failed.location().file << ": " << failed.message() << '\n';
    // prints console: car: expected a pair, got 1
  }

  vm.define("load-level", [](int) { throw std::out_of_range("no such level"); });
  std::cout << vm.eval("(guard (e (#t (error-object-message e))) (load-level 9))") << '\n';
  // prints "no such level"
}

void functions() {
  inlay::interpreter vm;
  vm.define(
      "clamp", [](double x, double lo, double hi) { return std::clamp(x, lo, hi); },
      "Keeps x between lo and hi.");
  vm.define("area", inlay::overload([](double r) { return r * r * 3; },
                                    [](double w, double h) { return w * h; }));
  vm.define("join", [](std::string_view gap, inlay::rest<std::string> parts) {
    std::string text;
    for (const std::string& part : parts) text.append(text.empty() ? "" : gap).append(part);
    return text;
  });
  std::cout << vm.eval(R"((list (clamp 7 0 1) (area 2) (area 2 3) (join "-" "a" "b")))") << '\n';
  // prints (1.0 12.0 6.0 "a-b")
  std::cout << vm.try_eval(R"((clamp 1 "low" 2))").error().message() << '\n';
  // prints clamp: argument 2: expected a number, got "low"
}

enum class side { left, right };
INLAY_ENUM(side, left, right)

struct window {
  std::string title;
  int max_fps = 60;
  std::optional<side> dock;
};
INLAY_FIELDS(window, title, max_fps, dock)
INLAY_REQUIRED(window, title)

void structs() {
  inlay::interpreter vm;
  auto main_window = vm.eval(R"('((title . "Main") (dock left)))").as<window>();
  std::cout << vm.make(main_window) << '\n';
  // prints ((title . "Main") (max-fps . 60) (dock . left))

  auto wrong = vm.eval(R"('((title "Main") (max-fsp 30)))", "app.scm").try_convert<window>();
  std::cout << wrong.error().location().column << ": " << wrong.error().message() << '\n';
  // prints 19: unknown key max-fsp; did you mean max-fps?
}

struct colour {
  int red, green, blue;
};

template <>
struct inlay::converter<colour> {
  static inlay::result<colour> from(const inlay::value& given) {
    auto parts = given.try_as<std::array<int, 3>>();
    if (!parts) return inlay::error("expected (red green blue), got " + given.repr());
    return colour{(*parts)[0], (*parts)[1], (*parts)[2]};
  }
  static inlay::value to(inlay::environment& env, const colour& c) {
    return env.list(c.red, c.green, c.blue);
  }
};

void own_type() {
  inlay::interpreter vm;
  vm.define("dim", [](colour c) { return colour{c.red / 2, c.green / 2, c.blue / 2}; });
  std::cout << vm.eval("(dim '(200 100 0))") << '\n';  // prints (100 50 0)
}

struct player {
  std::string name;
  int health;
  void heal(int amount) { health += amount; }
};

void classes() {
  inlay::interpreter vm;
  vm.define_class<player>("player")
      .constructor<std::string, int>()
      .field("health", &player::health)
      .method("heal!", &player::heal)
      .printer([](const player& p) { return "#<player " + p.name + ">"; });
  std::cout << vm.eval(R"((make-player "bo" 50))") << '\n';  // prints #<player bo>

  player ada{"ada", 80};
  {
    auto loan = vm.lend(ada);
    vm.define("hero", loan.value());
    vm.eval("(player-heal! hero 10)");
  }
  std::cout << ada.health << '\n';  // prints 90
  std::cout << vm.try_eval("(player-health hero)").error().message() << '\n';
  // prints player-health: argument 1: this player has expired: its loan has ended
}

void syntax() {
  inlay::interpreter vm;
  vm.define_syntax(
      "twice",
      [](inlay::interpreter& self, inlay::value form) {
        return self.list(inlay::symbol("begin"), form[1], form[1]);
      },
      "(twice expression)");

  inlay::environment audio = vm.define_library("(game audio)");
  audio.define("play", [](std::string_view sound) { std::cout << sound << '\n'; });

  vm.eval(R"((import (game audio)) (twice (play "beep")))");
  // prints beep
  // prints beep
}

void limiting() {
  inlay::interpreter vm(inlay::options{
      .access = inlay::access::files,
      .limits = {.steps = 1'000'000, .memory = 16 << 20},
  });
  std::cout << (vm.try_eval("(do loop 1)").error().kind() == inlay::error_kind::limit) << '\n';
  // prints 1
}

struct game_traits : inlay::default_traits {
  struct context {
    int score;
  };
};

void with_traits() {
  using game_vm = inlay::basic_interpreter<game_traits>;
  game_vm vm({}, {.score = 10});
  vm.define("score!", [](game_vm& self, int points) { self.context().score += points; });
  vm.eval("(score! 5)");
  std::cout << vm.context().score << '\n';  // prints 15
}

int main() {
  running();
  errors();
  functions();
  structs();
  own_type();
  classes();
  syntax();
  limiting();
  with_traits();
}
