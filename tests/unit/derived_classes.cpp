// An object that the host gives as a base is known by its own class.
#include <memory>
#include <string>
#include <vector>

#include "../support/hosting.hpp"

namespace {

using Catch::Contains;

struct actor_base {
  virtual ~actor_base() = default;
  int id = 1;
};
struct drawable_base {
  virtual ~drawable_base() = default;
};
struct plain_name {
  std::string name = "ada";
};
struct plain_health {
  int health = 3;
};
struct playing_actor : plain_name, drawable_base, actor_base, plain_health {
  int score = 7;
};
struct cheating_actor : playing_actor {};
struct unknown_actor : cheating_actor {};
struct lurking_actor : actor_base {};

struct hierarchy : stressed {
  hierarchy() {
    vm.define_class<playing_actor, actor_base, drawable_base, plain_name, plain_health>("player")
        .field("score", &playing_actor::score);
    vm.define_class<actor_base>("entity").field("id", &actor_base::id);
    vm.define_class<drawable_base>("drawable");
    vm.define_class<plain_name>("named");
    vm.define_class<plain_health>("living");
    vm.define_class<cheating_actor, playing_actor>("cheat");
    vm.define_class<lurking_actor, actor_base>("monster");
  }
};

TEST_CASE_METHOD(hierarchy, "A pointer to a base arrives as its most derived registered class") {
  const auto shared = std::make_shared<unknown_actor>();
  actor_base& base = *shared;
  const inlay::value ask =
      vm.eval("(lambda (e) (list e (player? e) (monster? e) (player-score e) (entity-id e)))");
  const std::string wanted = "(#<cheat> #t #f 7 1)";
  CHECK(ask(std::shared_ptr<actor_base>(shared)).repr() == wanted);
  CHECK(ask(std::weak_ptr<actor_base>(shared)).repr() == wanted);
  CHECK(ask(std::ref(base)).repr() == wanted);
  CHECK(ask(inlay::tracked([&] { return &base; })).repr() == wanted);
  CHECK(ask(std::unique_ptr<actor_base>(new cheating_actor)).repr() == wanted);
  CHECK(vm["player-score"](base) == 7);
  CHECK(vm.make(std::shared_ptr<actor_base>(shared)).as<std::shared_ptr<playing_actor>>() ==
        shared);
  CHECK_THAT(vm["player-score"].try_call(actor_base()).error().message(),
             Contains("expected a player, got #<entity>"));
}

TEST_CASE_METHOD(hierarchy, "A tracked object may be replaced by one of another class") {
  std::unique_ptr<actor_base> slot = std::make_unique<playing_actor>();
  vm.define("e", inlay::tracked([&] { return slot.get(); }));
  vm.define_class<playing_actor>("player").method(
      "name", [](playing_actor& p) -> plain_name& { return p; });
  CHECK(run("(player? e)") == "#t");
  slot = std::make_unique<lurking_actor>();
  CHECK(run("(list (player? e) (monster? e) (entity-id e))") == "(#f #t 1)");
  CHECK_THAT(run("(player-score e)"), Contains("expected a player, got #<monster>"));
}

TEST_CASE_METHOD(hierarchy, "Handles to one object are eqv? and one key, through any base") {
  cheating_actor one;
  cheating_actor other;
  const std::string compared = GENERATE("eqv?", "equal?");
  vm.define("whole", std::ref(one));
  vm.define("other", std::ref(other));
  vm.define("parts", vm.list(std::ref<actor_base>(one), std::ref<drawable_base>(one),
                             std::ref<plain_name>(one), std::ref<plain_health>(one),
                             std::cref<playing_actor>(one)));
  run("(define t (make-hash-table " + compared + ")) (hash-table-set! t whole 'one)");
  CHECK(run("(map (lambda (part) (hash-table-ref/default t part #f)) parts)") ==
        "(one one one one one)");
  CHECK(run("(list (length (memv whole parts)) (memv other parts) (eqv? (car parts) (cadr "
            "parts)))") == "(5 #f #t)");
}

struct tagged_shape {
  int corners;
};
struct tagged_square : tagged_shape {
  int side = 2;
};

TEST_CASE_METHOD(stressed, "The host can say which class an object is of") {
  vm.define_class<tagged_shape>("shape");
  vm.define_class<tagged_square>("square")
      .base<tagged_shape>([](const tagged_shape& s) { return s.corners == 4; })
      .field("side", &tagged_square::side);
  tagged_square square{{4}};
  tagged_shape circle{0};
  CHECK(vm["square-side"](static_cast<tagged_shape&>(square)) == 2);
  CHECK(vm["square?"](circle) == false);
}

struct diamond_top {
  virtual ~diamond_top() = default;
};
struct diamond_left : virtual diamond_top {};
struct diamond_right : virtual diamond_top {};
struct diamond_bottom : diamond_left, diamond_right {};

TEST_CASE_METHOD(stressed, "The way down a diamond is the one that leads furthest") {
  vm.define_class<diamond_top>("top").printer([](const diamond_top&) { return "#<some top>"; });
  vm.define_class<diamond_left, diamond_top>("left");
  vm.define_class<diamond_right, diamond_top>("right");
  diamond_bottom object;
  vm.define("it", std::ref<diamond_top>(object));
  CHECK(run("(left? it)") == "#t");
  vm.define_class<diamond_bottom, diamond_right>("bottom");
  CHECK(run("(list (bottom? it) it)") == "(#t #<some top>)");
}

}  // namespace
