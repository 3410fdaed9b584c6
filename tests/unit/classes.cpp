// Registered classes, and each row of the ownership table.
#include "../support/hosting.hpp"

namespace class_tests {

using Catch::Contains;

struct point {
  int x = 0;
  int y = 0;
  bool operator==(const point&) const = default;
};

struct player {
  player(std::string its_name, int its_health) : name(std::move(its_name)), health(its_health) {}

  player& heal(int amount) {
    health += amount;
    return *this;
  }
  point& waypoint(std::size_t index) { return route.at(index); }
  const point& home() const { return place; }
  int level() const { return health / 10; }
  void set_level(int next) { health = next * 10; }

  const std::string name;
  int health;
  point place;
  std::vector<point> route{{1, 2}};
  std::shared_ptr<int> life = std::make_shared<int>();  // expires with the last copy
};

struct game : stressed {
  game() {
    vm.define_class<point>("point")
        .constructor<>()
        .constructor<int, int>()
        .field("x", &point::x)
        .printer([](const point& p) { return "#<point " + std::to_string(p.x) + ">"; });
    vm.define_class<player>("player")
        .constructor<std::string, int>()
        .field("name", &player::name)
        .field("health", &player::health)
        .field("place", &player::place)
        .field("route", &player::route)
        .property("level", &player::level, &player::set_level)
        .method("heal!", &player::heal)
        .method("home", &player::home)
        .method("waypoint", &player::waypoint)
        .method("with", [](player& self, const std::function<void()>& meanwhile) {
          meanwhile();
          return self.name;
        });
  }

  // Whether the player is destroyed once no script holds it.
  bool dies(const std::weak_ptr<int>& life) {
    vm.eval("(set! p #f)");
    vm.collect();
    return life.expired();
  }

  player ada{"ada", 100};
};

TEST_CASE_METHOD(game, "a class has a predicate, constructors, fields, properties and methods") {
  vm.eval("(define p (make-player \"bo\" 10)) (set-player-health! p 5) (player-heal! p 20)");
  CHECK(
      run("(list p (player? p) (player? 1) (player-name p) (player-health p) (player-level p))") ==
      "(#<player> #t #f \"bo\" 25 2)");
  vm.eval("(set-player-level! p 7) (set-player-place! p (make-point 3 4))");
  CHECK(vm["p"].as<player&>().health == 70);
  CHECK(vm["p"].as<const player*>()->place == point{3, 4});
  CHECK(vm["p"].as<player>().name == "bo");
  CHECK_FALSE(vm.contains("set-player-name!"));
  CHECK(run("(player-health (make-point))") ==
        "player-health: argument 1: expected a player, got #<point 0>");
  CHECK(run("(make-point 1)") == "make-point: no overload takes 1 argument");
}

TEST_CASE_METHOD(game, "equal? uses the class's equality, or else identity") {
  vm.define("a", std::ref(ada));
  vm.define("b", std::ref(ada));
  vm.define("c", ada);
  CHECK(
      run("(list (equal? (make-point 1 2) (make-point 1 2)) (equal? (make-point) (make-point 1 2))"
          "      (equal? a b) (equal? a c))") == "(#t #f #t #f)");
  vm.define_class<player>("player").equality(
      [](const player& a, const player& b) { return a.name == b.name; });
  CHECK(run("(equal? a c)") == "#t");
}

TEST_CASE_METHOD(game, "the script owns a value or a unique_ptr") {
  player bo("bo", 1);
  std::weak_ptr<int> life = bo.life;
  vm.define("p", std::move(bo));
  CHECK_FALSE(life.expired());
  CHECK(dies(life));

  auto unique = std::make_unique<player>("cy", 1);
  life = unique->life;
  vm.define("p", std::move(unique));
  CHECK(dies(life));

  int deleted = 0;
  auto count = [&](player* /*object*/) { ++deleted; };
  vm.define("p", std::unique_ptr<player, decltype(count)>(&ada, count));
  vm = inlay::interpreter();
  CHECK(deleted == 1);
}

TEST_CASE_METHOD(game, "define copies an lvalue") {
  vm.define("p", ada);
  vm.eval("(set-player-health! p 1)");
  CHECK(ada.health == 100);
}

TEST_CASE_METHOD(game, "a shared_ptr is owned by both, whichever made the object") {
  auto shared = std::make_shared<player>("bo", 1);
  const std::weak_ptr<int> life = shared->life;
  vm.define("p", shared);
  CHECK(vm["p"].as<std::shared_ptr<player>>() == shared);
  shared.reset();
  CHECK(run("(player-health p)") == "1");
  CHECK(dies(life));

  const auto place = vm.eval("(player-place (make-player \"cy\" 2))").as<std::shared_ptr<point>>();
  vm.define("p", std::ref(ada));
  CHECK_FALSE(vm["p"].is<std::shared_ptr<player>>());
  vm = inlay::interpreter();
  CHECK(place->x == 0);
}

TEST_CASE_METHOD(game, "a weak_ptr holds for a call under way, and then expires") {
  auto shared = std::make_shared<player>(std::string(40, 'b'), 1);
  vm.define("p", std::weak_ptr(shared));
  vm.define("destroy", [&] { shared.reset(); });
  CHECK(run("(define place (player-place p)) (string-length (player-with p destroy))") == "40");
  CHECK(run("(player-health p)") ==
        "player-health: argument 1: this player has expired: the host has destroyed it");
  CHECK_THAT(run("(point-x place)"), Contains("expired"));
  CHECK(run("(list place (player? p))") == "(#<point (gone)> #t)");
}

TEST_CASE_METHOD(game, "a loan ends for the object and for its members") {
  inlay::loan outer;
  {
    auto loan = vm.lend(ada);
    vm.define("p", loan.value());
    outer = std::move(loan);
  }
  vm.eval("(define place (player-place p)) (set-point-x! place 8)");
  CHECK(ada.place.x == 8);
  outer = vm.lend(ada.place);
  CHECK_THAT(run("(player-health p)"), Contains("loan has ended"));
  CHECK_THAT(run("(point-x place)"), Contains("loan has ended"));
  vm = inlay::interpreter();
  CHECK_FALSE(outer.value().valid());
}

TEST_CASE_METHOD(game, "a reference or pointer is lent for one call, however that ends") {
  vm.eval("(define p #f) (define (keep it) (set! p it) (player-heal! it 1) (raise 'done))");
  CHECK_THROWS(vm["keep"](ada));
  CHECK_THAT(run("(player-health p)"), Contains("loan has ended"));
  CHECK_FALSE(vm["keep"].try_call(&ada));
  CHECK_THROWS(vm["keep"].as<std::function<void(player&)>>()(ada));
  CHECK(ada.health == 103);
  CHECK(vm["map"](vm["player-health"], std::vector{&ada}).repr() == "(103)");
  CHECK(vm["player-heal!"](player("bo", 1), 1).as<player>().health == 2);
}

TEST_CASE_METHOD(game, "a reference inside an object keeps that object alive") {
  CHECK(run("(define p (make-player \"bo\" 1)) (eq? p (player-heal! p 1))") == "#t");
  const std::weak_ptr<int> life = vm["p"].as<player&>().life;
  vm.eval("(define place (player-place p))");
  CHECK_FALSE(dies(life));
  CHECK(run("(set-point-x! place 5) place") == "#<point 5>");
  vm.eval("(set! place #f)");
  CHECK(dies(life));
}

TEST_CASE_METHOD(game, "a reference that lies elsewhere is a read-only copy") {
  vm.define("p", std::ref(ada));
  vm.eval("(define first (player-waypoint p 0)) (define all (player-route p))");
  vm.eval("(set-player-route! p '())");
  CHECK(run("(list first all)") == "(#<point 1> (#<point 1>))");
  CHECK_THAT(run("(set-point-x! first 0)"), Contains("read-only"));
  CHECK_THAT(run("(set-point-x! (car all) 0)"), Contains("read-only"));
}

TEST_CASE_METHOD(game, "host_owned lets a function return a pointer") {
  vm.define("find", inlay::host_owned([&](bool found) { return found ? &ada : nullptr; }));
  vm.define("hero", inlay::host_owned([&]() -> player& { return ada; }));
  CHECK(run("(player-heal! (find #t) 1) (player-heal! (hero) 1) (find #f)") == "#f");
  CHECK(ada.health == 102);
}

TEST_CASE_METHOD(game, "a pointer parameter is null only if it is optional") {
  vm.define("must", [](const player* p) { return p->health; });
  vm.define("may", [](std::optional<player*> p) { return p.has_value(); });
  CHECK(run("(must #f)") == "must: argument 1: expected a player, got #f");
  CHECK(run("(may #f)") == "#f");
}

TEST_CASE_METHOD(game, "what is const refuses setters and methods that change it") {
  vm.define("p", std::cref(ada));
  vm.define("q", std::make_shared<const player>("bo", 1));
  CHECK(run("(list (player-level p) (player-health q))") == "(10 1)");
  for (const char* code :
       {"(set-player-health! p 1)", "(player-heal! q 1)", "(set-point-x! (player-place p) 1)",
        "(set-point-x! (player-home (make-player \"cy\" 1)) 1)"}) {
    CHECK_THAT(run(code), Contains("read-only"));
  }
  CHECK_FALSE(vm["player-heal!"].try_call(std::as_const(ada), 1));
}

TEST_CASE_METHOD(stressed, "a class that was never registered is named in the error") {
  const inlay::error failed = vm.try_make(point()).error();
  CHECK(failed.kind() == inlay::error_kind::conversion);
  CHECK_THAT(failed.message(), Contains("class_tests::point was never registered"));
  vm.define("take", [](const point&) {});
  CHECK_THAT(run("(take 1)"), Contains("class_tests::point"));
}

struct named {
  virtual ~named() = default;
  virtual std::string title() const { return "thing"; }
};
struct body {
  int mass = 3;
};
struct vehicle : named, virtual body {
  std::string title() const override { return "vehicle"; }
};
struct tank : point, vehicle {
  std::unique_ptr<int> shell;
};

TEST_CASE_METHOD(game, "an object stands for any of its bases") {
  vm.define_class<tank, point>("tank").base<vehicle>().constructor<>().field("mass", &tank::mass);
  vm.define_class<vehicle, named, body>("vehicle");
  vm.define_class<named>("named").constructor<>().method("title", &named::title);
  vm.define("weigh", [](const body& thing) { return thing.mass; });
  vm.eval("(define t (make-tank)) (set-tank-mass! t 40) (set-point-x! t 2)");
  CHECK(run("(list (named-title t) (weigh t) (point-x t) (named? t) (tank? (make-named)))") ==
        "(\"vehicle\" 40 2 #t #f)");
}

TEST_CASE_METHOD(stressed, "local classes of one name are not confused") {
  {
    struct twin {
      int n;
    };
    vm.define_class<twin>("twin").constructor<int>();
  }
  struct twin {
    int n;
  };
  CHECK_FALSE(vm.eval("(make-twin 1)").is<twin>());
}

struct size {
  int width = 0;
};
INLAY_FIELDS(size, width)

TEST_CASE_METHOD(stressed, "a struct with fields is an object once its class is registered") {
  CHECK(vm.make(size{1}).repr() == "((width . 1))");
  vm.define_class<size>("size").field("width", &size::width);
  vm.define("widen", [](const size& given) { return size{given.width + 1}; });
  CHECK(run("(size-width (widen (widen '((width . 1)))))") == "3");
}

TEST_CASE_METHOD(stressed, "an object may hold values of its own interpreter until the end") {
  struct holder {
    inlay::value held;
  };
  vm.define_class<holder>("holder").constructor<inlay::value>().field("held", &holder::held);
  CHECK(run("(define h (make-holder (list 1))) (set-holder-held! h (list h 2)) (holder-held h)") ==
        "(#<holder> 2)");
}

}  // namespace class_tests
