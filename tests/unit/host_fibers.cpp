// Calls that wait inside host code, on fibers of the host's own, and go on in any order.
#include <deque>
#include <random>
#include <string>
#include <vector>

#include "../support/fiber.hpp"
#include "../support/hosting.hpp"

namespace {

using Catch::Contains;
using outcomes = std::vector<std::string>;

struct job_system {
  static constexpr std::size_t stack_size = frame_growth * (64 << 10);

  explicit job_system(const inlay::options& chosen = {.limits = {.host_stack = stack_size}})
      : vm(chosen) {
    inlay::detail::engine_of(vm).set_stress(chosen.limits.steps == 0);
    vm.define("wait", [] { host_fiber::wait(); });
    vm.define("call-back", [](const inlay::value& thunk) { return thunk(); });
    vm.define("wait-then", [](const inlay::value& thunk) {
      host_fiber::wait();
      return thunk();
    });
    vm.eval("(import (inlay coroutine)) (define p (make-parameter 0)) (define x 0)");
  }

  template <class Work>
  void add_work(Work work) {
    const std::size_t number = results.size();
    results.emplace_back();
    jobs.emplace_back(stack_size, [this, number, work] {
      const inlay::result<inlay::value> made = work();
      results[number] = made ? made->repr() : made.error().message();
    });
  }
  void add(const std::string& code) {
    add_work([this, code] { return vm.try_eval(code); });
  }
  // Each in turn, so that the first to begin is the first to go on.
  outcomes run_in_turn() {
    for (bool any = true; std::exchange(any, false);) {
      for (host_fiber& each : jobs) {
        if (each.done()) continue;
        each.run();
        vm.collect();
        any = true;
      }
    }
    return results;
  }

  inlay::interpreter vm;
  std::deque<host_fiber> jobs;
  outcomes results;
};

TEST_CASE("The first call to wait may be the first to end") {
  const std::size_t host_stack = GENERATE(0U, 64U << 10);
  job_system system({.limits = {.host_stack = host_stack}});
  system.add("(let ((a (iota 3))) (wait) (cons 'first a))");
  system.add("(let ((b (iota 2))) (wait) (cons 'second (map - b)))");
  CHECK(system.run_in_turn() == outcomes{"(first 0 1 2)", "(second 0 -1)"});
  CHECK(system.vm.eval("(+ 1 2)") == 3);
}

TEST_CASE("Each waiting call keeps its own bindings, handlers and wind thunks") {
  job_system system;
  for (const std::string name : {"'a", "'b", "'c"}) {
    system.add("(let ((log '()) (name " + name + R"())
      (guard (e (#t (cons e log)))
        (parameterize ((p name))
          (fluid-let ((x name))
            (dynamic-wind list
                          (lambda () (wait) (wait-then (lambda () (wait) (raise (list (p) x)))))
                          (lambda () (wait) (set! log (cons (p) log)))))))))");
  }
  CHECK(system.run_in_turn() == outcomes{"((a a) a)", "((b b) b)", "((c c) c)"});
  CHECK(system.vm.eval("(list (p) x)").repr() == "(0 0)");
}

TEST_CASE("An error of a host function that has waited points into its own script") {
  job_system system;
  system.vm.define("refuse", []() -> inlay::result<void> {
    host_fiber::wait();
    return inlay::error("refused");
  });
  system.vm.define("throw", [] {
    host_fiber::wait();
    throw std::runtime_error("thrown");
  });
  for (const std::string name : {"refuse", "throw", "refuse"}) {
    system.add_work([&system, name] {
      const auto failed = system.vm.try_eval("(" + name + ")", name + ".scm");
      return system.vm.try_make(failed.error().location().file);
    });
  }
  CHECK(system.run_in_turn() == outcomes{"\"refuse.scm\"", "\"throw.scm\"", "\"refuse.scm\""});
}

TEST_CASE("A sink, a library loader and a destructor may wait too") {
  struct slow {
    ~slow() { host_fiber::wait(); }
  };
  job_system system({.limits = {.host_stack = job_system::stack_size},
                     .load_library = [](const std::string& name) {
                       host_fiber::wait();
                       return "(define-library " + name +
                              " (export n) (import (scheme base)) (begin (define n 7)))";
                     }});
  system.vm.set_output([](std::string_view) { host_fiber::wait(); });
  system.vm.define_class<slow>("slow").constructor<>();
  system.vm.define("collect", [&] { system.vm.collect(); });
  system.add("(make-slow) (list 1) (collect) (collect) (iota 1)");
  system.add("(display 1) (iota 2)");
  system.add("(import (first)) (list n)");
  system.add("(wait) (wait) (iota 3)");
  system.add("(import (prefix (second) second-)) (display 1) second-n");
  CHECK(system.run_in_turn() == outcomes{"(0)", "(0 1)", "(7)", "(0 1 2)", "7"});
}

TEST_CASE("A call that has waited keeps its step limit, and its end stops no other") {
  job_system system({.limits = {.steps = 50'000, .host_stack = job_system::stack_size}});
  system.add("(wait) (do loop 1)");
  system.add("(wait) (wait) (exit 3)");
  system.add("(wait) (wait) (wait) (length (iota 1000))");
  system.add("(do loop (wait) (iota 2000))");
  const outcomes ended = system.run_in_turn();
  CHECK_THAT(ended[0], Contains("step limit"));
  CHECK_THAT(ended[1], Contains("status 3"));
  CHECK(ended[2] == "1000");
  CHECK_THAT(ended[3], Contains("step limit"));
}

TEST_CASE("A coroutine that has waited keeps its budget") {
  job_system system;
  const inlay::value endless = system.vm.eval("(lambda () (wait) (do loop 1))");
  for (int each = 0; each < 3; ++each) {
    system.add_work(
        [&] { return system.vm.try_make(system.vm.spawn(endless).resume_for(200).has_value()); });
  }
  system.add("(wait) (length (iota 500))");
  CHECK(system.run_in_turn() == outcomes{"#f", "#f", "#f", "500"});
}

TEST_CASE("Runaway recursion on fibers that take turns is too deep, and no overflow") {
  job_system system;
  system.vm.eval("(define (f) (list (wait-then f)))");
  system.add("(f)");
  system.add("(f)");
  for (const std::string& each : system.run_in_turn()) CHECK_THAT(each, Contains("too deep"));
}

TEST_CASE("Calls that go on in a random order give what each gives alone") {
  const unsigned seed = GENERATE(range(0U, 12U));
  std::minstd_rand random(seed + 1);
  const std::vector<std::pair<std::string, std::string>> wrappers = {
      {"(call-back (lambda () ", "))"},
      {"(wait-then (lambda () ", "))"},
      {"(let ((v ", ")) (wait) v)"},
      {"(call/cc (lambda (k) (wait-then (lambda () (k ", ")))))"},
      {"(guard (e (#t (wait) e)) (call-back (lambda () (raise ", "))))"},
      {"(coroutine-resume (make-coroutine (lambda () (wait) (yield ", "))))"},
      {"(parameterize ((p (p))) (wait) ", ")"},
      {"(dynamic-wind wait (lambda () ", ") wait)"}};
  job_system system;
  outcomes wanted;
  for (int job = 0; job < 6; ++job) {
    std::string code = "(begin (wait) (+ (p) x))";
    for (int level = 0; level < 3; ++level) {
      const auto& [before, after] = wrappers[random() % wrappers.size()];
      code = before + code + after;
    }
    const std::string own = std::to_string(job + 1);
    system.add("(parameterize ((p " + own + "00)) (fluid-let ((x " + own + ")) " + code + "))");
    wanted.push_back(own + "0" + own);
  }
  for (int turn = 0; turn < 400; ++turn) {
    host_fiber& next = system.jobs[random() % system.jobs.size()];
    if (!next.done()) next.run();
  }
  CHECK(system.run_in_turn() == wanted);
  CHECK(system.vm.eval("(list (p) x)").repr() == "(0 0)");
}

}  // namespace
