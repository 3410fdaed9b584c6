// References that a script keeps into the host's objects, and copies of those objects.
#include <array>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "../support/hosting.hpp"

namespace {

using Catch::Contains;

struct gem {
  std::string name = std::string(40, 'g');
};
struct ring {
  std::optional<gem> stone = gem();
  gem& gem_in() { return *stone; }
};
struct wearer {
  gem plain;
  std::optional<gem> spare = gem();
  std::variant<int, gem> prize = gem();
  std::array<std::optional<ring>, 2> hands = {ring(), ring()};
};

struct jewels : stressed {
  jewels() {
    vm.define_class<gem>("gem").field("name", &gem::name);
    vm.define_class<ring>("ring").field("stone", &ring::stone).method("gem", &ring::gem_in);
    vm.define_class<wearer>("wearer")
        .constructor<>()
        .method("plain", [](wearer& w) -> gem& { return w.plain; })
        .method("spare-gem", [](wearer& w) -> gem& { return *w.spare; })
        .method("prize-gem", [](wearer& w) -> gem& { return std::get<gem>(w.prize); })
        .method("left", [](wearer& w) -> ring& { return *w.hands[0]; })
        .method("left-gem", [](wearer& w) -> gem& { return *w.hands[0]->stone; })
        .method("strip!",
                [](wearer& w) {
                  w = {{}, {}, 0, {}};
                })
        .field("spare", &wearer::spare)
        .field("prize", &wearer::prize)
        .field("hands", &wearer::hands);
    vm.define("share", [](const std::shared_ptr<gem>& /*kept*/) {});
    vm.eval("(define w (make-wearer))");
  }
};

TEST_CASE_METHOD(jewels,
                 "A reference into a registered optional or variant expires with its content") {
  const std::string source = GENERATE("(wearer-spare-gem w)", "(wearer-prize-gem w)",
                                      "(wearer-left-gem w)", "(ring-gem (wearer-left w))");
  run("(define kept " + source + ") (set-gem-name! kept \"ruby\")");
  CHECK(run("(gem-name " + source + ")") == "\"ruby\"");
  CHECK_THAT(run("(share kept)"), Contains("cannot be shared"));
  CHECK(run("(wearer-strip! w) (gem-name kept)") ==
        "gem-name: argument 1: this gem has expired: the optional or variant that held it no "
        "longer does");
  CHECK(run("kept") == "#<gem (gone)>");
}

TEST_CASE_METHOD(jewels, "A reference expires with an inner optional while the outer one stays") {
  CHECK_THAT(run("(define kept (wearer-left-gem w)) (set-ring-stone! (wearer-left w) #f)"
                 "(gem-name kept)"),
             Contains("expired"));
}

TEST_CASE_METHOD(jewels, "A reference to a plain member outlasts any change") {
  CHECK(run("(define kept (wearer-plain w)) (wearer-strip! w) (string-length (gem-name kept))") ==
        "40");
}

struct purse {
  std::optional<gem> content = gem();
};
INLAY_FIELDS(purse, content)

TEST_CASE_METHOD(jewels, "An optional that INLAY_FIELDS names is watched too") {
  vm.define_class<purse>("purse")
      .constructor<>()
      .method("gem", [](purse& p) -> gem& { return *p.content; })
      .method("spend!", [](purse& p) { p.content.reset(); });
  CHECK_THAT(run("(define p (make-purse)) (define kept (purse-gem p)) (purse-spend! p)"
                 "(gem-name kept)"),
             Contains("expired"));
}

struct arm {
  arm() = default;
  arm(const arm&) = default;
  arm& operator=(const arm&) = default;
  virtual ~arm() = default;
  virtual int damage() const { return 1; }
};
struct blade : arm {
  int damage() const override { return 9; }
};
struct knight {
  std::unique_ptr<arm> held = std::make_unique<blade>();
  blade own;
};

TEST_CASE_METHOD(stressed, "A copy that would lose the derived part of an object is refused") {
  vm.define_class<arm>("arm").method("damage", &arm::damage);
  vm.define_class<blade, arm>("blade");
  vm.define_class<knight>("knight")
      .constructor<>()
      .method("held", [](knight& k) -> arm& { return *k.held; })
      .method("own", [](knight& k) -> arm& { return k.own; });
  CHECK_THAT(run("(knight-held (make-knight))"), Contains("part of an object of a derived class"));
  CHECK(run("(arm-damage (knight-own (make-knight)))") == "9");

  const blade sharp;
  const arm& base = sharp;
  const auto sliced = Contains("derived class");
  CHECK_THAT(vm.try_spawn(vm["arm-damage"], base).error().message(), sliced);
  CHECK_THAT(vm.try_define("a", base).error().message(), sliced);
  CHECK_THAT(vm.try_list(1, base).error().message(), sliced);
  CHECK_THAT(vm.try_define("hit", &arm::damage, base).error().message(), sliced);
  vm.define("offer", [&] { return inlay::suspend(base); });
  CHECK_THAT(vm.spawn(vm["offer"]).try_resume().error().message(), sliced);

  CHECK(vm["arm-damage"](base) == 9);
  CHECK(vm.spawn(vm["arm-damage"], sharp).resume() == 9);
  CHECK(vm.spawn(vm["arm-damage"], arm()).resume() == 1);
}

struct link_node {
  int number = 0;
  link_node* next = nullptr;
  const int* counter = nullptr;
  gem own;
  gem* chosen = &own;
  std::unique_ptr<gem> boxed;
};

TEST_CASE_METHOD(stressed, "A pointer field gives #f, a part of its object, or a read-only copy") {
  vm.define_class<gem>("gem").field("name", &gem::name);
  vm.define_class<link_node>("node")
      .field("next", &link_node::next)
      .field("counter", &link_node::counter)
      .field("chosen", &link_node::chosen)
      .field("boxed", &link_node::boxed);
  link_node first;
  vm.define("first", std::ref(first));
  CHECK(run("(list (node-next first) (node-counter first) (node-boxed first))") == "(#f #f #f)");
  CHECK_FALSE(vm.contains("set-node-next!"));
  CHECK_FALSE(vm.contains("set-node-counter!"));

  run("(set-gem-name! (node-chosen first) \"opal\")");
  CHECK(first.own.name == "opal");

  const int count = 4;
  first.counter = &count;
  auto other = std::make_unique<gem>(gem{"jade"});
  first.chosen = other.get();
  run("(define kept (node-chosen first))");
  other.reset();
  CHECK(run("(list (node-counter first) (gem-name kept))") == "(4 \"jade\")");
  CHECK_THAT(run("(set-gem-name! kept \"\")"), Contains("read-only"));
}

}  // namespace
