// Running scripts: interpreters, values, bindings, environments, errors and results.
#include <atomic>
#include <chrono>
#include <filesystem>
#include <map>
#include <sstream>
#include <thread>

#include "../support/counting_allocator.hpp"
#include "../support/hosting.hpp"
#include "../support/scratch_folder.hpp"

namespace interpreter_tests {

using Catch::Contains;
using inlay::error_kind;

TEST_CASE_METHOD(stressed, "eval gives the last value, which converts and prints") {
  const inlay::value sum = vm.eval("(define x 1) (+ x 2)");
  CHECK(sum.as<int>() == 3);
  CHECK(sum.is<double>());
  CHECK_FALSE(sum.is<std::string>());
  CHECK(sum.try_as<long>() == 3);
  CHECK_FALSE(sum.try_as<bool>());
  CHECK(vm.eval(R"('("a" #\b))").repr() == R"(("a" #\b))");
  CHECK(vm.eval(R"('("a" #\b))").str() == "(a b)");
  CHECK(vm.eval("").is<void>());
}

TEST_CASE_METHOD(stressed, "eval_file takes a path or its text, whatever the access setting") {
  const scratch_folder folder;
  folder.write("square.scm", "(define n 4)\n(* n n)");
  CHECK(vm.eval_file(std::filesystem::path("square.scm")) == 16);
  CHECK(vm.try_eval_file(std::string("square.scm")).value() == 16);
  CHECK_THAT(vm.try_eval_file("missing.scm").error().what(), Contains("missing.scm"));
}

TEST_CASE_METHOD(stressed, "an error says what kind it is, and where") {
  const auto failed = vm.try_eval("(car 1)", "console");
  REQUIRE_FALSE(failed);
  CHECK(first_line(failed.error()) == "console:1:1: car: expected a pair, got 1");
  CHECK(failed.error().kind() == error_kind::runtime);
  CHECK(vm.try_eval("(1 2").error().kind() == error_kind::read);
  CHECK(vm.try_eval("(if)").error().kind() == error_kind::syntax);
  CHECK(vm.try_eval("(exit 3)").error().exit_code() == 3);

  const inlay::error raised =
      error_of([&] { vm.eval("(define (f)\n  (+ 1 (raise '(oops))))\n(f)", "game.scm"); });
  CHECK(raised.location().file == "game.scm");
  CHECK(raised.location().line == 2);
  CHECK(raised.location().column == 8);
  CHECK(raised.backtrace().at(0).procedure == "f");
  vm.collect();
  CHECK(raised.payload().repr() == "(oops)");
  CHECK_FALSE(raised.cause());
  CHECK(run("(+ 1 1)") == "2");
}

TEST_CASE("a host's own error is just its message") {
  const inlay::error made("no such level");
  CHECK(std::string(made.what()) == "no such level");
  CHECK(made.location().line == 0);
  CHECK_FALSE(made.payload().valid());
}

TEST_CASE("a result has the members of std::expected") {
  const inlay::result<int> good = 2;
  const inlay::result<int> bad = inlay::error("bad");
  const auto twice = [](int n) { return n * 2; };
  const auto refuse = [](int) -> inlay::result<void> { return inlay::error("refused"); };
  CHECK(good.transform(twice) == 4);
  CHECK(bad.transform(twice) == bad);
  CHECK(good.and_then(refuse).error().message() == "refused");
  CHECK(bad.and_then(refuse).error().message() == "bad");
  CHECK(bad.or_else([](const inlay::error&) { return inlay::result<int>(7); }) == 7);
  CHECK(bad.transform_error([](const inlay::error&) { return inlay::error("worse"); })
            .error()
            .message() == "worse");
  CHECK(inlay::result<void>().transform([] { return 1; }) == 1);
  CHECK(bad.value_or(5) == 5);
  CHECK(good.error_or(bad.error()).message() == "bad");
  CHECK_THROWS_WITH(bad.value(), "bad");
  CHECK_THROWS_WITH(*bad, "bad");
  CHECK_THROWS(good.error());

  using owner = inlay::result<std::unique_ptr<int>>;
  CHECK(*owner(std::make_unique<int>(3)).transform([](std::unique_ptr<int> n) { return *n; }) == 3);
  inlay::result<int> changed = bad;
  changed.emplace(9);
  CHECK(changed == 9);
}

TEST_CASE_METHOD(stressed, "a value can be built, walked, indexed, compared and printed") {
  const inlay::value mixed = vm.list(1, "two", 3.5, std::vector{4, 5});
  CHECK(mixed == vm.eval(R"('(1 "two" 3.5 (4 5)))"));
  CHECK(mixed != vm.list());
  CHECK(mixed.size() == 4);
  CHECK(mixed[1] == "two");
  CHECK(5 == mixed[3][1]);
  CHECK_THROWS_WITH(mixed[4], "expected an index below 4, got 4");

  std::ostringstream out;
  for (const auto& each : mixed) out << each << ';';
  for (const inlay::value& each : vm.eval("#(a b)")) out << each << ';';
  for (const auto& each : vm.make(std::map<int, int>{{1, 2}})) out << each << inlay::value();
  CHECK(out.str() == R"(1;"two";3.5;(4 5);a;b;(1 . 2)#<no value>)");

  CHECK(vm.make(std::map<std::string, int>{{"hp", 3}})["hp"] == 3);
  CHECK(vm.eval("'((hp . 3))")["hp"] == 3);
  CHECK_THROWS_WITH(vm.eval("'((hp . 3))")["mp"], Contains("\"mp\""));
  CHECK_THROWS_WITH(vm.eval("'#0=(1 . #0#)").begin(), Contains("expected a list"));
}

TEST_CASE_METHOD(stressed, "a binding follows its variable") {
  STATIC_REQUIRE(!std::is_constructible_v<bool, inlay::binding>);
  inlay::binding lives = vm["lives"];
  CHECK_FALSE(vm.contains("lives"));
  CHECK_FALSE(lives.try_as<int>());
  CHECK_THROWS_WITH(lives.as<int>(), Contains("lives"));

  vm["lives"] = 3;
  const inlay::value before = lives;
  vm.eval("(set! lives 2)");
  CHECK(lives == 2);
  CHECK(before == 3);
  lives = "many";
  vm["copy"] = vm["lives"];
  CHECK(run("copy") == "\"many\"");

  vm.eval("(define (hit n) (+ n 1))");
  const auto hit = vm["hit"].as<std::function<int(int)>>();
  vm.eval("(define (hit n) (* n 10))");
  CHECK(hit(2) == 20);
  CHECK(vm["hit"](3) == 30);
  CHECK(vm["hit"].try_call("x").error().kind() == error_kind::runtime);
  CHECK_FALSE(vm["miss"].try_call());
}

TEST_CASE_METHOD(stressed, "the host cannot redefine a constant") {
  vm.eval("(defconst limit 1)");
  CHECK_THROWS_WITH(vm["limit"] = 2, Contains("constant"));
  CHECK_FALSE(vm.try_define("limit", 2));
  CHECK(run("limit") == "1");
}

TEST_CASE_METHOD(stressed, "a child reads its parent's bindings and cannot change them") {
  vm.define("gravity", 10);
  const inlay::environment mod = vm.globals().child();
  CHECK(mod.contains("gravity"));
  CHECK_FALSE(mod.try_eval("(set! gravity 0)"));
  vm["gravity"] = 9;
  CHECK(mod["gravity"] == 9);
  mod.define("gravity", 1);
  mod.eval("(define secret 2)");
  CHECK(mod.eval("gravity") == 1);
  CHECK(vm["gravity"] == 9);
  CHECK_FALSE(vm.contains("secret"));
}

TEST_CASE("handles outlive their interpreter safely") {
  auto vm = std::make_unique<inlay::interpreter>();
  const inlay::value list = vm->eval("'(1 2)");
  const inlay::binding variable = (*vm)["car"];
  const inlay::environment scope = vm->globals();
  const auto function = vm->eval("(lambda () 1)").as<std::function<int()>>();
  const inlay::error failed = vm->try_eval("(raise 'x)").error();
  auto place = list.begin();
  vm.reset();

  CHECK_FALSE(list.valid());
  CHECK_FALSE(list.is<inlay::value>());
  CHECK_THROWS_WITH(list.repr(), Contains("gone"));
  CHECK_THROWS_WITH(variable(list), Contains("gone"));
  CHECK_THROWS_WITH(scope.define("x", 1), Contains("gone"));
  CHECK_THROWS_WITH(function(), Contains("gone"));
  CHECK_THROWS_WITH(++place, Contains("gone"));
  CHECK_FALSE(scope.try_eval("1"));
  CHECK_FALSE(failed.payload().valid());
  CHECK_THROWS_WITH(inlay::interpreter().define("x", list), Contains("gone"));
}

TEST_CASE_METHOD(stressed, "a value is refused by another interpreter") {
  const inlay::interpreter other;
  CHECK_THROWS_WITH(vm["list"](1, other.eval("'(a)")),
                    "argument 2: this value belongs to another interpreter");
  vm.define("relay", [&] { other.eval("(raise '(far away))", "other.scm"); });
  CHECK_THAT(run("(relay)"), Contains("other.scm:1:1") && Contains("(far away)"));
}

TEST_CASE("a moved interpreter keeps its handles") {
  inlay::interpreter first;
  const inlay::interpreter* supplied = nullptr;
  first.define("who", [&](inlay::interpreter& vm) { supplied = &vm; });
  const inlay::binding who = first["who"];
  inlay::interpreter second = std::move(first);
  who();
  CHECK(supplied == &second);
  CHECK_FALSE(first.try_eval("1"));  // NOLINT(bugprone-use-after-move)
  first = std::move(second);
  first.eval("(who)");
  CHECK(supplied == &first);
}

TEST_CASE_METHOD(stressed, "output goes to the sink, which may throw or replace itself") {
  std::string shown;
  vm.set_output([&](std::string_view text) { shown += text; });
  vm.eval("(display 1) (display 2 (current-error-port))");
  vm.set_error_output([](std::string_view) { throw std::runtime_error("closed"); });
  CHECK(run("(display 3 (current-error-port)) 'unreached") == "closed");
  vm.set_output([&](std::string_view text) {
    vm.set_output([](std::string_view) {});
    shown += text;
  });
  vm.eval("(display 4) (display 5)");
  CHECK(shown == "124");
}

TEST_CASE("options grant access, set limits, fold case and load libraries") {
  CHECK_FALSE(inlay::interpreter().contains("open-input-file"));
  const inlay::interpreter vm(inlay::options{
      .access = inlay::access::files | inlay::access::process,
      .limits = {.steps = 100'000, .memory = 4 << 20, .depth = 100},
      .fold_case = true,
      .load_library = [](std::string_view name) -> std::optional<std::string> {
        if (name == "(game lost)") throw std::runtime_error("the pack is damaged");
        if (name != "(game ai)") return std::nullopt;
        return "(define-library (game ai) (import (scheme base)) (export iq) (begin (define iq "
               "7)))";
      },
  });
  CHECK(vm.contains("open-input-file"));
  CHECK(vm.eval("(IMPORT (GAME AI)) IQ") == 7);
  CHECK(vm.try_eval("(import (game lost))").error().message() == "the pack is damaged");
  CHECK(vm.try_eval("(let loop () (loop))").error().kind() == error_kind::limit);
  CHECK(vm.try_eval("(make-vector 1000000)").error().kind() == error_kind::limit);
  CHECK(vm.eval("(define (f n) (if (= n 0) 0 (+ 1 (f (- n 1))))) (catch (f 500))") == true);
}

TEST_CASE("the host's own data costs no steps, but must fit in memory") {
  const inlay::interpreter vm(inlay::options{.limits = {.steps = 100, .memory = 1 << 20}});
  CHECK(vm.make(std::vector<int>(5000)).as<std::vector<int>>().size() == 5000);
  for (int pass = 0; pass < 10; ++pass) CHECK(vm.make(std::string(400'000, 'x')).size() == 400'000);
  CHECK(vm.try_make(std::string(2 << 20, 'x')).error().kind() == error_kind::limit);
  CHECK(vm.eval("(+ 1 1)") == 2);
}

TEST_CASE("interrupt stops a script from another thread") {
  inlay::interpreter vm;
  std::thread stopper;
  vm.define("begin-stopping", [&] { stopper = std::thread([&] { vm.interrupt(); }); });
  const auto stopped = vm.try_eval("(begin-stopping) (let loop () (catch (loop)) (loop))");
  stopper.join();
  CHECK(stopped.error().kind() == error_kind::interrupt);
  CHECK(vm.eval("1") == 1);
}

TEST_CASE("garbage goes in a whole collection or in steps") {
  inlay::interpreter vm;
  vm.eval("(define big (make-vector 100000 0))");
  const std::size_t full = vm.memory_used();
  vm.eval("(set! big #f)");
  for (int cycles = 0; cycles < 2;) cycles += vm.collect_step(std::chrono::microseconds(50));
  CHECK(vm.memory_used() < full - 700'000);
}

struct game_traits {
  using allocator = counting_allocator<std::byte>;
  struct context {
    int score = 0;
  };
  static constexpr bool metered = false;
};
using game_interpreter = inlay::basic_interpreter<game_traits>;

TEST_CASE("custom traits supply all script memory, and a typed context") {
  ledger books;
  {
    game_interpreter vm({}, {5}, game_traits::allocator(books));
    vm.define("score!", [](game_interpreter& self, int n) { return self.context().score += n; });
    const inlay::basic_value<game_traits> score = vm.eval("(score! 2)");
    const inlay::value& plain = score;
    const inlay::environment child = vm.globals().child();
    CHECK(plain == 7);
    CHECK(child["score!"](score) == 14);

    vm.eval("(define big (make-bytevector 1000000))");
    CHECK(books.held >= vm.memory_used());
    CHECK(books.held == inlay::detail::engine_of(vm).bytes_held());

    books.allowed = books.held + 100'000;
    CHECK(vm.try_eval("(make-bytevector 1000000)").error().kind() == error_kind::limit);
    CHECK(vm.eval("(score! 1)") == 15);

    vm.define("stranger", [](inlay::interpreter&) {});
    CHECK_THAT(vm.try_eval("(stranger)").error().message(), Contains("game_traits"));
  }
  CHECK(books.held == 0);
}

TEST_CASE("a context need not be movable") {
  struct traits : inlay::default_traits {
    using context = std::atomic<int>;
  };
  inlay::basic_interpreter<traits> vm;
  CHECK(++vm.context() == 1);
}

}  // namespace interpreter_tests
