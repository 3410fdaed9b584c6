// Coroutines as the host sees them: spawn, resume, budgets and suspending host functions.
#include <memory>
#include <variant>
#include <vector>

#include "../support/counting_allocator.hpp"
#include "../support/hosting.hpp"

namespace coroutine_tests {

using Catch::Contains;

struct spawning : stressed {
  inlay::coroutine start(const std::string& body) const {
    return vm.spawn(vm.eval("(lambda () " + body + ")", "test.scm"));
  }
  // All that it yields, and then its result.
  std::string drain(const std::string& body) const {
    std::string all;
    for (const inlay::coroutine task = start(body); !task.done();) {
      all += (all.empty() ? "" : " ") + task.resume().repr();
    }
    return all;
  }
};

TEST_CASE_METHOD(spawning, "resume returns each yield, and last the procedure's result") {
  vm.eval("(define begun #f) (define (count n) (set! begun #t) (dotimes (i n 'end) (yield i)))");
  const inlay::coroutine task = vm.spawn(vm["count"], 2);
  CHECK(vm["begun"] == false);
  CHECK(task.resume() == 0);
  CHECK(task.resume() == 1);
  CHECK(!task.done());
  CHECK(task.resume().repr() == "end");
  CHECK(task.done());
  CHECK_THROWS_WITH(task.resume(), Contains("has finished"));
  CHECK(drain("(map yield '(1)) (for-each yield '(2 3)) 4") == "1 2 3 4");
}

TEST_CASE_METHOD(spawning, "a paused yield returns what resume passes in") {
  const inlay::coroutine task = start("(let* ((a (yield)) (b (yield a))) (list a b))");
  CHECK(task.resume("nobody receives this").is<void>());
  CHECK(*task.try_resume(std::vector{1, 2}) == std::vector{1, 2});
  CHECK(task.resume("b").repr() == R"(((1 2) "b"))");
}

struct orc {
  int health = 10;
};

TEST_CASE_METHOD(spawning, "spawn copies an object, and resume lends one") {
  vm.define_class<orc>("orc").field("health", &orc::health);
  orc grunt;
  const inlay::coroutine task = vm.spawn(vm.eval(R"(
    (lambda (copy)
      (set-orc-health! copy 1)
      (let ((lent (yield))) (set-orc-health! lent 2) (yield) (orc-health lent))))"),
                                         grunt);
  task.resume();
  CHECK(grunt.health == 10);
  task.resume(grunt);
  CHECK(grunt.health == 2);
  CHECK(!task.try_resume());
}

TEST_CASE_METHOD(spawning, "spawn takes any procedure, and nothing else") {
  CHECK(vm.spawn(vm["+"], 1, 2).resume() == 3);
  CHECK(vm.globals().child().spawn([](int n) { return n * 2; }, 4).resume() == 8);
  CHECK_THROWS_WITH(vm.spawn(5), Contains("expected a procedure, got 5"));
  CHECK_THAT(vm.try_spawn(vm["missing"]).error().message(), Contains("missing"));
  CHECK(!vm.spawn(vm["car"]).try_resume());
}

TEST_CASE_METHOD(spawning, "an error ends its coroutine, runs its after thunks, and no more") {
  vm.eval("(define left #f)");
  const inlay::coroutine task =
      start("(dynamic-wind list (lambda () (yield) (car 1)) (lambda () (set! left #t)))");
  task.resume();
  CHECK(vm["left"] == false);
  const inlay::error failed = task.try_resume().error();
  CHECK(failed.kind() == inlay::error_kind::runtime);
  CHECK(failed.location().file == "test.scm");
  CHECK(vm["left"] == true);
  CHECK(task.done());
  CHECK_THROWS_WITH(task.resume(), Contains("has failed"));
  CHECK(drain("(yield 1) 2") == "1 2");
}

TEST_CASE_METHOD(spawning, "dropping a paused coroutine runs nothing") {
  vm.eval("(define x 'outer)");
  start("(fluid-let ((x 'inner)) (dynamic-wind list yield (lambda () (set! x 'ran))))").resume();
  vm.collect();
  CHECK(run("x") == "outer");
}

TEST_CASE("a coroutine is done once its interpreter is gone, as an empty one is") {
  inlay::coroutine task;
  CHECK(task.done());
  CHECK(!task.try_resume());
  {
    inlay::interpreter vm;
    task = vm.spawn(vm["yield"], 1);
    const inlay::interpreter moved = std::move(vm);
    CHECK(task.resume() == 1);
    CHECK(!task.done());
  }
  CHECK(task.done());
  CHECK_THROWS_AS(task.resume(), inlay::error);
  CHECK(!task.try_resume_for(10, 1));
}

TEST_CASE_METHOD(spawning, "a coroutine may drop its own last handle, but not resume itself") {
  auto task = std::make_unique<inlay::coroutine>(start("(yield (catch (again))) (drop) (list 1)"));
  vm.define("again", [&] { task->resume(); });
  vm.define("drop", [&] { task.reset(); });
  CHECK(task->resume() == true);
  CHECK(task->resume().repr() == "(1)");
}

TEST_CASE_METHOD(spawning, "coroutines cross between host and script") {
  vm.eval("(import (inlay coroutine)) (define made (make-coroutine for-each yield '(1 2 3)))");
  const auto made = vm["made"].as<inlay::coroutine>();
  CHECK(made.resume() == 1);
  CHECK(vm["coroutine-resume"](made) == 2);
  vm.define("step", [](const inlay::coroutine& task) { return task.resume(); });
  CHECK(run("(step made)") == "3");
  CHECK((vm.make(made).as<inlay::coroutine>() == made));
  CHECK((start("1") != made));
  CHECK(refusal<inlay::coroutine>("5") == "expected a coroutine, got 5");
  CHECK(!inlay::interpreter().try_make(made));
}

TEST_CASE_METHOD(spawning, "a host function suspends its caller") {
  vm.define("wait", [](double seconds) { return inlay::suspend(seconds); });
  vm.define("pause", [] { return inlay::suspend(); });
  vm.define("ask", inlay::overload([](int) { return inlay::suspend("number"); },
                                   [](const std::string& s) { return inlay::suspend(s); }));
  CHECK(drain(R"((wait 2.5) (for-each wait '(1 2)) (ask 1) (apply ask '("x")) 0)") ==
        R"(2.5 1.0 2.0 "number" "x" 0)");
  for (const inlay::coroutine& task : {start("(pause)"), vm.spawn(vm["pause"])}) {
    CHECK(task.resume().is<void>());
    CHECK(task.resume(7) == 7);
    CHECK(task.done());
  }
  CHECK(run("(wait 1)") == "cannot yield outside a coroutine");
  CHECK(run("(catch (wait 1))") == "#t");
}

TEST_CASE_METHOD(spawning, "a suspension carries what cannot be copied, or is used again") {
  vm.define_class<orc>("orc");
  vm.define("summon", [] { return inlay::suspend(std::make_unique<orc>()); });
  vm.define("again", [kept = inlay::suspend(std::string(40, 'x'))] { return kept; });
  CHECK(start("(summon)").resume().as<orc&>().health == 10);
  for (int pass = 0; pass < 2; ++pass) CHECK(start("(again)").resume().size() == 40);
}

TEST_CASE_METHOD(spawning, "a host function may suspend only sometimes") {
  vm.define("either", [](int n) -> std::variant<int, inlay::suspend> {
    if (n > 0) return inlay::suspend(n);
    return n;
  });
  vm.define("maybe", [](int n) { return n > 0 ? std::optional(inlay::suspend(n)) : std::nullopt; });
  vm.define("checked", [](int n) -> inlay::result<inlay::suspend> {
    if (n > 0) return inlay::suspend(n);
    return inlay::error("too soon");
  });
  CHECK(drain("(either 1) (maybe 2) (checked 3) (list (either 0) (maybe 0) (catch (checked 0)))") ==
        "1 2 3 (0 #f #t)");
}

TEST_CASE_METHOD(spawning, "yielding across a host function is an error") {
  vm.define("call", [](const inlay::value& thunk) { return thunk(); });
  vm.define("wait", [] { return inlay::suspend(); });
  CHECK_THROWS_WITH(start("(call yield)").resume(), Contains("across a host function"));
  CHECK_THROWS_WITH(start("(call wait)").resume(), Contains("across a host function"));
  CHECK(drain("(yield (catch (call yield))) (call list)") == "#t ()");
}

TEST_CASE_METHOD(spawning, "a step budget pauses the script, and does not end it") {
  vm.eval("(define x 'outer)");
  const inlay::coroutine task =
      start("(fluid-let ((x 0)) (dotimes (i 5000) (set! x (+ x i))) (yield x)) 'end");
  int pauses = 0;
  std::optional<inlay::value> made;
  while (!(made = task.resume_for(100))) {
    ++pauses;
    REQUIRE(!task.done());
    REQUIRE(vm["x"].repr() == "outer");
  }
  CHECK(pauses >= 40);
  CHECK(*made == 12'497'500);
  CHECK(task.try_resume_for(1000, "sent").value()->repr() == "end");
  CHECK(!start("(while #t #t)").resume_for(0));
}

TEST_CASE_METHOD(spawning, "a budget reaches into inner coroutines, and waits for callbacks") {
  vm.eval("(import (inlay coroutine)) (define (work) (dotimes (i 2000 i) #t))");
  vm.define("call", [](const inlay::value& thunk) { return thunk(); });
  for (const char* inner : {"(coroutine-resume (make-coroutine work))", "(call work)"}) {
    const inlay::coroutine task = start(std::string("(let* ((a ") + inner + ")) (+ a (work)))");
    CHECK(!task.resume_for(50));
    CHECK(task.resume() == 4000);
  }
}

TEST_CASE("the step limit counts from each resume, and ends a coroutine that passes it") {
  inlay::interpreter vm(inlay::options{.limits = {.steps = 10'000}});
  const inlay::coroutine task =
      vm.spawn(vm.eval("(lambda () (dotimes (i 50) (dotimes (j 1000) #t) (yield)) (while #t #t))"));
  for (int pass = 0; pass < 50; ++pass) task.resume();
  CHECK(task.try_resume_for(1'000'000).error().kind() == inlay::error_kind::limit);
  CHECK(task.done());
}

struct counted_traits : inlay::default_traits {
  using allocator = counting_allocator<std::byte>;
};

TEST_CASE("100,000 idle coroutines take under 1 KB each", "[slow]") {
  constexpr std::size_t count = 100'000;
  ledger books;
  inlay::basic_interpreter<counted_traits> vm({}, {}, counted_traits::allocator(books));
  vm.eval("(define (idle n) (for-each (lambda (x) (yield (+ n x))) '(1 2)))");
  std::vector<inlay::coroutine> crowd;
  for (std::size_t each = 0; each < count; ++each) {
    crowd.emplace_back(vm.spawn(vm["idle"], each)).resume();
  }
  CHECK(books.held / count + sizeof(inlay::coroutine) < 1000);
  CHECK(crowd[500].resume() == 502);
}

}  // namespace coroutine_tests
