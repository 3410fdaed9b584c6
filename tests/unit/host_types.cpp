// Flags, plain enums, durations and opaque types, and what the host does with a script's values.
#include <chrono>
#include <cstdint>
#include <list>
#include <memory>
#include <string>
#include <vector>

#include "../support/hosting.hpp"

struct opaque_window;  // never defined

namespace {

using Catch::Contains;
using namespace std::chrono_literals;

enum class terrain : std::uint8_t { none = 0, ground = 1, air = 2, deep_water = 4, all = 7 };
INLAY_FLAGS(terrain, none, ground, air, deep_water, all)

TEST_CASE_METHOD(stressed, "Flags are a list of symbols") {
  round_trip(terrain{5}, "(ground deep-water)");
  round_trip(terrain::none, "()");
  round_trip(terrain::all, "(ground air deep-water)");
  CHECK(vm.eval("'all").as<terrain>() == terrain::all);
  CHECK(vm.eval("#(air air none)").as<terrain>() == terrain::air);
  CHECK_THAT(refusal<terrain>("'(air grund)"), Contains("[1]") && Contains("did you mean ground?"));
  CHECK_THAT(refusal<terrain>("3"), Contains("expected a list"));
  CHECK_THAT(vm.try_make(terrain{9}).error().message(), Contains("the bits 8"));
}

enum class entity_id : std::uint32_t {};
enum class letter_grade : char { best = 'A' };

TEST_CASE_METHOD(stressed, "An enum with no names is an integer") {
  round_trip(entity_id{4'000'000'000}, "4000000000");
  round_trip(letter_grade::best, "65");
  CHECK_THAT(refusal<entity_id>("-1"), Contains("an integer from 0 to 4294967295"));
}

TEST_CASE_METHOD(stressed, "A duration is a number of seconds") {
  round_trip(1500ms, "1.5");
  round_trip(2min, "120");
  round_trip(std::chrono::duration<double, std::milli>(250), "0.25");
  CHECK(vm.eval("0.1").as<std::chrono::milliseconds>() == 100ms);
  CHECK(vm.eval("1/60").as<std::chrono::microseconds>() == 16667us);
  CHECK(refusal<std::chrono::seconds>("1.5") == "expected a multiple of 1 s, got 1.5");
  CHECK_THAT(refusal<std::chrono::nanoseconds>("1e30"), Contains("can hold"));
  CHECK_THAT(refusal<std::chrono::seconds>("+nan.0"), Contains("a number of seconds"));
  const std::chrono::nanoseconds long_time(1'234'567'890'123'456'789);
  CHECK(vm.read(vm.write(long_time)).as<std::chrono::nanoseconds>() == long_time);
}

TEST_CASE_METHOD(stressed, "A duration that is registered as a class stays an object") {
  vm.define_class<std::chrono::seconds>("seconds");
  round_trip(2s, "#<seconds>");
  vm.define("count", [](const std::chrono::seconds& s) { return s.count(); });
  CHECK(vm["count"](3s) == 3);
}

TEST_CASE_METHOD(stressed,
                 "An incomplete type is registered, owned by a deleter, and passed by pointer") {
  int width = 640;
  int closed = 0;
  auto* const window = reinterpret_cast<opaque_window*>(&width);
  vm.define_class<opaque_window>("window")
      .constructor([&] {
        auto close = [&](opaque_window*) { ++closed; };
        return std::unique_ptr<opaque_window, decltype(close)>(window, close);
      })
      .method("width", [](const opaque_window* w, const std::string&) {
        return *reinterpret_cast<const int*>(w);
      });
  vm.define("main-window", inlay::host_owned([&] { return window; }));
  CHECK(run("(list (window-width (make-window) \"\") (eqv? (main-window) (main-window)) "
            "(main-window))") == "(640 #t #<window>)");
  vm.collect();
  CHECK(closed == 1);
}

struct twin_point {
  int x = 0;
};

TEST_CASE_METHOD(stressed,
                 "The twins of define_class and its builder return the error, and define nothing") {
  vm.eval("(defconst taken? 1) (defconst set-point-x! 1) (defconst make-point 1)");
  CHECK_THAT(vm.try_define_class<twin_point>("taken").error().message(), Contains("constant"));
  auto builder = vm.try_define_class<twin_point>("point").value();
  CHECK_THAT(builder.try_field("x", &twin_point::x).error().message(), Contains("set-point-x!"));
  CHECK_FALSE(vm.contains("point-x"));
  CHECK_FALSE(builder.try_constructor<>());
  CHECK(builder.try_method("y", [](twin_point&) { return 0; }));
  vm = inlay::interpreter();
  CHECK_THAT(builder.try_hash([](const twin_point& p) { return p.x; }).error().message(),
             Contains("gone"));
}

TEST_CASE_METHOD(stressed, "apply takes any range") {
  CHECK(vm["+"].apply(std::vector{1, 2, 3}) == 6);
  CHECK(vm["string-append"].apply(std::list<std::string>{"a", "b"}) == "ab");
  CHECK(vm["list"].apply(vm.eval("(vector (list 1) \"x\")")).repr() == "((1) \"x\")");
  CHECK(vm["list"].apply(std::vector{true, false}).repr() == "(#t #f)");
  CHECK(vm["+"].apply(std::vector<int>(5000, 1)) == 5000);
  CHECK_THAT(vm["list"].try_apply(std::vector<std::string>{"", "\xFF"}).error().message(),
             Contains("argument 2"));
}

TEST_CASE_METHOD(stressed, "names lists what is defined in this very environment") {
  vm.define("host", 1);
  const inlay::environment mod = vm.globals().child();
  mod.eval(
      "(import (srfi 1)) (define b host) (define-syntax a (syntax-rules ())) (eval '(car '(1)))"
      "(define (f) missing)");
  CHECK(mod.names() == std::vector<std::string>{"a", "b", "f"});
  CHECK(vm.names() == std::vector<std::string>{"host"});
}

struct clicked_button {
  std::shared_ptr<int> life;
  inlay::weak_value on_click = {};
};

TEST_CASE_METHOD(stressed, "A weak_value breaks the cycle between an object and its callback") {
  const auto life = std::make_shared<int>();
  vm.define_class<clicked_button>("button")
      .method("on-click!",
              [](clicked_button& b, const inlay::value& f) { b.on_click = inlay::weak_value(f); })
      .method("click", [](clicked_button& b) { return b.on_click.lock().value()(); });
  vm.define("b", clicked_button{life});
  CHECK(run("(define handler (let ((self b)) (lambda () self))) (button-on-click! b handler) "
            "(button-click b)") == "#<button>");
  const inlay::weak_value watcher(vm["handler"]);
  run("(define b #f) (define handler #f)");
  vm.collect();
  CHECK(life.use_count() == 1);
  CHECK_FALSE(watcher.lock());

  const inlay::weak_value number(vm.make(5));
  CHECK(*number.lock() == 5);
  vm = inlay::interpreter();
  CHECK(number.expired());
}

TEST_CASE_METHOD(stressed, "resume_raising makes the paused yield raise") {
  vm.eval("(define log '())");
  const inlay::value patrol = vm.eval(R"(
    (lambda ()
      (yield (guard (e ((error-object? e) (error-object-message e))) (yield 1)))
      (dynamic-wind list (lambda () (yield 2) (do loop 1)) (lambda () (set! log 'left)))))",
                                      "patrol.scm");
  inlay::coroutine walking = vm.spawn(patrol);
  walking.resume();
  CHECK(walking.resume_raising(inlay::error("timed out")) == "timed out");
  walking.resume();
  if (GENERATE(true, false)) CHECK_FALSE(walking.resume_for(100));
  const inlay::error failed = walking.try_resume_raising(inlay::symbol("cancel")).error();
  CHECK(failed.payload().repr() == "cancel");
  CHECK(failed.location().file == "patrol.scm");
  CHECK(walking.done());
  CHECK(run("log") == "left");
  CHECK_THAT(walking.try_resume_raising(inlay::error("x")).error().message(),
             Contains("has failed"));

  inlay::coroutine unborn = vm.spawn(patrol);
  CHECK(unborn.try_resume_raising(inlay::error("never mind")).error().message() == "never mind");
  CHECK(unborn.done());
}

}  // namespace
