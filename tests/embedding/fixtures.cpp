// inlay/catch2.hpp. What its failures look like is checked by failure_reports.py.
#include "../support/hosting.hpp"
#include "inlay/catch2.hpp"

namespace fixture_tests {

using Catch::Detail::stringify;
using namespace std::chrono_literals;

struct stressed_fixture : inlay::fixture {
  stressed_fixture() { inlay::detail::engine_of(vm).set_stress(true); }
};

enum class suit { hearts, spades };
INLAY_ENUM(suit, hearts, spades)

struct card {
  int rank = 1;
  suit of = suit::hearts;
};
INLAY_FIELDS(card, rank, of)

TEST_CASE_METHOD(stressed_fixture, "a fixture captures both output ports") {
  vm.eval(R"((display "a") (display "b" (current-error-port)))");
  CHECK(take_output() == "ab");
  CHECK(output().empty());
}

TEST_CASE_METHOD(inlay::fixture, "every fixture draws the same numbers until it is seeded") {
  const std::string draw = "(import (srfi 27)) (random-integer 1000000000)";
  const int first = inlay::fixture().vm.eval(draw).as<int>();
  CHECK_THAT(draw, evaluates_to(first));
  seed(1);
  CHECK_THAT(draw, !evaluates_to(first));
}

TEST_CASE_METHOD(stressed_fixture, "libraries too see the clock that the test sets") {
  vm.eval(R"((define-library (watch) (export now) (import (scheme base) (scheme time))
               (begin (define (now) (/ (current-jiffy) (jiffies-per-second)))))
             (import (watch) (scheme time)))");
  CHECK_THAT("(now)", evaluates_to(0));
  set_time(1min);
  advance_time(0.5s);
  CHECK_THAT("(current-second)", evaluates_to(60.5));
  CHECK_THAT("(now)", evaluates_to(vm.read("121/2")));
}

TEST_CASE_METHOD(stressed_fixture, "a mock reaches inlined calls, and then is gone") {
  vm.eval("(define (head x) (+ 1 (car x))) (head '(1))");
  const inlay::environment mod = vm.globals().child();
  mod.eval("(define (mine x) (car x)) (mine '(1))");
  const inlay::value original = vm["car"];
  {
    const auto car = mock("car", 41);
    CHECK_THAT("(head '(1))", evaluates_to(42));
    CHECK_THAT(mod.try_eval("(mine 5)"), evaluates_to(41));
    CHECK_THAT("(map - '(1 2))", evaluates_to(std::vector{-1, -2}));
    CHECK(car.calls() == std::vector{vm.read("((1))"), vm.list(5)});
    vm.eval("(define kept car) (define (later x) (car x)) (later 0) (define car 0)");
  }
  CHECK(vm["car"] == original);
  CHECK_THAT("(list (head '(1)) (later '(3)) (kept '(4)))", evaluates_to(std::vector{2, 3, 4}));
  CHECK_THAT(mod.try_eval("(mine '(7))"), evaluates_to(7));
}

TEST_CASE_METHOD(stressed_fixture, "a mock of a built-in reaches libraries, and outlasts imports") {
  vm.eval(R"((define-library (early) (export early) (import (rename (scheme base) (abs size)))
               (begin (define (early) (size -1))))
             (import (early)) (early))");
  const std::string all = "(list (early) (late) (abs -1))";
  {
    const auto outer = mock("abs", 5);
    vm.eval(R"((define-library (late) (export late) (import (scheme base))
                 (begin (define (late) (abs -1))))
               (import (scheme base) (late)))");
    {
      const auto inner = mock("abs", 6);
      CHECK_THAT(all, evaluates_to(std::vector{6, 6, 6}));
    }
    CHECK_THAT(all, evaluates_to(std::vector{5, 5, 5}));
    CHECK(outer.call_count() == 3);
  }
  CHECK_THAT(all, evaluates_to(std::vector{1, 1, 1}));
}

TEST_CASE_METHOD(inlay::fixture,
                 "a built-in can be mocked though it is forbidden or not imported") {
  {
    const auto remove = mock("delete-file");
    const auto roll = mock("random-integer", 9);
    CHECK_THAT(R"((import (srfi 27)) (delete-file "a") (random-integer 1))", evaluates_to(9));
    const auto load = mock("load", true);
    CHECK_THAT(R"((import (scheme load)) (load "a"))", evaluates_to(true));
    CHECK(remove.calls() == std::vector{vm.list("a")});
  }
  CHECK_THAT("(random-integer 1)", evaluates_to(0));
  CHECK_FALSE(vm.contains("delete-file"));
}

TEST_CASE_METHOD(stressed_fixture,
                 "a mock leaves a variable as unbound, constant or inherited as it was") {
  vm.eval("(defconst limit 1) (define (get) limit) (get) (define shared 1)");
  const inlay::environment mod = vm.globals().child();
  {
    const auto limit = mock("limit", 2);
    const auto beep = mock("beep");
    const inlay::scoped_mock shared(mod, "shared", 2);
    CHECK_THAT("(beep) (list (get) shared)", evaluates_to(std::vector{2, 1}));
    CHECK(mod["shared"] == 2);
  }
  CHECK_FALSE(vm.contains("beep"));
  CHECK_THAT("(get)", evaluates_to(1));
  CHECK_THAT("(set! limit 3)", raises("constant"));
  vm["shared"] = 3;
  CHECK(mod["shared"] == 3);
  CHECK_THAT(mod.try_eval("(set! shared 4)"), raises());
  CHECK_THROWS_WITH(mock("if"), "cannot mock if: it is syntax, not a variable");
}

TEST_CASE_METHOD(stressed_fixture, "a mock may pass its calls on, and outlive its interpreter") {
  const auto spy = mock("apply", vm["apply"]);
  CHECK_THAT("(apply + '(1 2))", evaluates_to(3));
  CHECK(first_line(vm.try_eval("\n(apply 1 '())", "use.scm").error()).starts_with("use.scm:2:1:"));
  CHECK(spy.call_count() == 2);
  vm = inlay::interpreter();
}

TEST_CASE_METHOD(stressed_fixture, "matchers tell values and errors apart, and run code once") {
  CHECK_THAT("(car 1)", raises() && raises("a pair") && !raises("a list") && !evaluates_to(1));
  CHECK_THAT("(if)", raises(inlay::error_kind::syntax, "if") && !raises(inlay::error_kind::read));
  CHECK_THAT("(display 1) \"a\"", evaluates_to("a") && !raises());
  CHECK(output() == "1");
  CHECK_THAT(vm.eval("2"), evaluates_to(2) && !evaluates_to(2.0));
}

TEST_CASE_METHOD(stressed_fixture, "values, results and structs print as Scheme") {
  CHECK(stringify(vm.list(1, "a")) == "(1 \"a\")");
  CHECK(stringify(vm["nothing"]) == "#<no value>");
  CHECK(stringify(vm.try_eval("'a")) == "a");
  CHECK_THAT(stringify(vm.try_eval("(car 1)")), Catch::Contains("car: expected a pair"));
  CHECK(stringify(inlay::error_kind::limit) == "limit");
  CHECK(stringify(card{}) == "((rank . 1) (of . hearts))");
  CHECK(stringify(suit::spades) == "spades");
}

TEST_CASE("a table gives a typed row for each element") {
  const card row = GENERATE(inlay::rows<card>("`(((rank 2)) ((rank ,(* 2 6)) (of spades)))"));
  CHECK(row.rank == (row.of == suit::hearts ? 2 : 12));
  CHECK_THROWS_WITH(inlay::rows<card>("'()"), "the table has no rows");
  CHECK_THROWS_WITH(inlay::rows<card>("'(() ((rnak 2)))"),
                    Catch::StartsWith("<table>:1:8: [1]: unknown key rnak"));
}

TEST_CASE_METHOD(inlay::fixture, "a SRFI 64 script may skip, expect failure and exit [slow]") {
  run_tests(R"((import (scheme base) (srfi 64))
               (test-begin "all")
               (test-skip 1) (test-assert #f)
               (test-expect-fail 1) (test-assert #f)
               (test-eqv 2 (+ 1 1))
               (test-end "all")
               (exit (test-runner-fail-count (test-runner-get))))");
  CHECK(output().empty());
  CHECK_THAT("(test-runner-current)", evaluates_to(false));
}

TEST_CASE_METHOD(inlay::fixture, "failures to be looked at", "[.][failing]") {
  run_tests(R"((import (srfi 64))
               (test-begin "sums" 9)
               (test-equal "two" 3 (+ 1 1))
               (test-assert (error "broken:" "badly"))
               (test-expect-fail 1) (test-assert #t)
               (test-assert #t) (test-end)
               (car 1))",
            "sums.scm");
  run_tests("(define x 1)", "empty.scm");
  CHECK_THAT("(list 1 2)", evaluates_to(3));
  CHECK_THAT("(car 1)", raises(inlay::error_kind::read, "words"));
  CHECK(vm.eval("'(a \"b\")") == vm.list(1));
}

}  // namespace fixture_tests
