// A script that is compiled once, and instantiated many times.
#include <string>
#include <vector>

#include "../support/hosting.hpp"
#include "../support/scratch_folder.hpp"

namespace {

using Catch::Contains;

std::string outcome_of(const inlay::environment& where, std::string_view code) {
  const inlay::result<inlay::value> made = where.try_eval(code);
  return made ? made->repr() : made.error().message();
}

TEST_CASE_METHOD(stressed, "Each instance has its own variables, and reads its parent's") {
  vm.define("gravity", 10);
  const inlay::script orc = vm.compile(R"(
    (define hp (* 2 self))
    (define (hurt! n) (set! hp (- hp n)) (state))
    (define (state) (list self hp gravity)))",
                                       "orc.scm", {"self"});
  const inlay::environment one = orc.instantiate(1);
  const inlay::environment two = orc.instantiate(5);
  CHECK(one["hurt!"](1).repr() == "(1 1 10)");
  vm["gravity"] = 3;
  CHECK(two["state"]().repr() == "(5 10 3)");
  CHECK(one["hp"] == 1);
  CHECK(one["hurt!"](1).repr() == "(1 0 3)");
  CHECK(one["hp"] == 0);
  CHECK_FALSE(vm.contains("hp"));
  CHECK(two.names() == std::vector<std::string>{"hp", "hurt!", "self", "state"});
}

TEST_CASE_METHOD(stressed, "An instance does what a child environment does with the same text") {
  vm.eval("(define shared 1) (define-record-type pt (make-pt x) pt? (x pt-x))");
  const std::string text = GENERATE(
      "(define (main) (set! shared 2))", "(define (main) missing)",
      "(define (main) (set! missing 1))", "(define (helper) 1) (define (main) (helpr))",
      "(define before shared) (define shared 2) (define (main) (list before shared))",
      "(defvar shared 5) (defvar own 6) (defvar own 7) (define (main) (list shared own))",
      "(defconst k 1) (define (main) (set! k 2))",
      "(define x 1) (define (f) x) (define (main) (fluid-let ((x 2)) (f)))",
      "(define (car x) 'mine) (define (main) (car '(1)))",
      "(define (main) (pt-x (make-pt (car '(4)))))",
      "(define x 3) (define (main) (eval '(set! x 4)) (eval '(define y 1)) (list x y))",
      "(define (main) (list (defined? main) (defined? shared) (defined? nothing)))",
      "(define-values (a . b) (values 1 2)) (define (main) (list a b))",
      "(define-record-type box (make-box v) box? (v unbox)) (define (main) (unbox (make-box 1)))",
      "(import (srfi 1)) (define (main) (take '(1 2) 1))",
      "(define (main) (until 1)) (define (until n) n)",
      "(define-library (l) (export n) (import (scheme base)) (begin (define n 4))) (import (l)) "
      "(define (main) n)",
      "(define-syntax bump! (syntax-rules () ((_) (set! n (helper n))))) (define (go) (bump!)) "
      "(define n 0)"
      "(define (helper k) (+ k 1)) (define (main) (go) (eval '(bump!)) n)",
      "(define-syntax counter (syntax-rules () ((_ f m) (begin (define n 0) (define (f) (set! n (+ "
      "n 1)) n)"
      "  (define-syntax m (syntax-rules () ((_) n))))))) (counter next peek)"
      "(define (main) (next) (list (eval '(peek)) (next) (peek)))",
      "(define (count n) (if (= n 0) 'done (count (- n 1)))) (define (main) (count 50))");
  CAPTURE(text);
  const inlay::environment child = vm.globals().child();
  child.eval(text);
  const std::string wanted = outcome_of(child, "(main)");
  const inlay::script script = vm.compile(text);
  const inlay::environment first = script.instantiate();
  const inlay::environment second = script.instantiate();
  CHECK(outcome_of(first, "(main)") == wanted);
  CHECK(outcome_of(second, "(main)") == wanted);
  CHECK(first.names() == child.names());
}

TEST_CASE_METHOD(stressed,
                 "What the host defines in one instance, the shared code sees there alone") {
  const inlay::script script = vm.compile("(define (main) (list (car '(1)) (speed)))");
  vm.eval("(define (speed) 1)");
  const inlay::environment one = script.instantiate();
  const inlay::environment two = script.instantiate();
  CHECK(one["main"]().repr() == "(1 1)");
  one.define("speed", [] { return 2; });
  one.eval("(define (car x) 'own)");
  CHECK(one["main"]().repr() == "(own 2)");
  CHECK(two["main"]().repr() == "(1 1)");
  CHECK(one.child().eval("(main)").repr() == "(own 2)");
}

TEST_CASE_METHOD(stressed, "Errors in compiling and instantiating say where") {
  CHECK(first_line(vm.try_compile("1\n(if)", "orc.scm").error()).starts_with("orc.scm:2:1: if:"));
  CHECK_THAT(vm.try_compile_file("no-such.scm").error().message(),
             Contains("cannot read no-such.scm"));
  CHECK_THAT(vm.try_compile("", "a", {"x", "x"}).error().message(), Contains("twice"));
  const inlay::script script = vm.compile("(display 1)\n(car self)", "orc.scm", {"self"});
  vm.set_output([](std::string_view) {});
  CHECK(first_line(script.try_instantiate(5).error()) ==
        "orc.scm:2:1: car: expected a pair, got 5");
  CHECK(script.try_instantiate().error().message() == "orc.scm: expected 1 argument (self), got 0");
  CHECK_THAT(script.try_reload().error().message(), Contains("give reload the new text"));
  CHECK_FALSE(inlay::script().try_instantiate());
  CHECK(vm.compile("").instantiate().names().empty());
}

TEST_CASE_METHOD(stressed, "A reload gives every instance the new code, and keeps its state") {
  const auto text = [](const std::string& pace) {
    return "(defconst pace " + pace + R"() (defvar steps 0)
      (define-record-type mark (make-mark) mark?) (defvar first-mark (make-mark))
      (define (turn) (set! steps (+ steps pace)) (list self steps (mark? first-mark) )" +
           pace + R"())
      (define (live) (do loop (yield (turn)))))";
  };
  const scratch_folder folder;
  const bool from_file = GENERATE(true, false);
  folder.write("orc.scm", text("1"));
  const inlay::script orc =
      from_file ? vm.compile_file("orc.scm", {"self"}) : vm.compile(text("1"), "orc", {"self"});
  const inlay::environment one = orc.instantiate(1);
  const inlay::environment two = orc.instantiate(2);
  const inlay::coroutine living = vm.spawn(one["live"]);
  const inlay::binding turn = two["turn"];
  CHECK(living.resume().repr() == "(1 1 #t 1)");

  folder.write("orc.scm", text("10"));
  from_file ? orc.reload() : orc.reload(text("10"));
  CHECK(living.resume().repr() == "(1 11 #t 10)");
  CHECK(turn().repr() == "(2 10 #t 10)");
  CHECK(orc.instantiate(3)["turn"]().repr() == "(3 10 #t 10)");
}

TEST_CASE_METHOD(stressed, "A reload that fails in one instance changes none") {
  const inlay::script orc =
      vm.compile("(define (say) 'old) (define-syntax m (syntax-rules () ((_) 1))) (defconst k 1)",
                 "orc", {"self"});
  const std::vector<inlay::environment> all = {orc.instantiate(1), orc.instantiate(0),
                                               orc.instantiate(2)};
  const inlay::binding kept = all[0]["say"];
  const std::string next = GENERATE("(/ 1 self)", "(eval '(say)) (/ 1 self)", "(if)", "(");
  CHECK_FALSE(
      orc.try_reload("(define (say) 'new) (define extra 1) (define-syntax m (syntax-rules () ((_) "
                     "2))) (defconst k 2)" +
                     next));
  CHECK(kept().repr() == "old");
  for (const inlay::environment& each : {all[0], all[1], all[2], orc.instantiate(0)}) {
    CHECK(each.eval("(list (say) (m) k (defined? extra))").repr() == "(old 1 1 #f)");
  }
}

TEST_CASE_METHOD(
    stressed, "A reload finds what the host has defined, and skips instances that it has dropped") {
  const inlay::script orc = vm.compile("", "orc", {"self"});
  const inlay::environment kept = orc.instantiate(1);
  orc.instantiate(0);
  kept.define("target", 4);
  kept.define("car", [](int) { return 9; });
  orc.reload("(/ 1 self) (define (aim) (list target (car 1)))");
  CHECK(kept["aim"]().repr() == "(4 9)");
}

TEST_CASE("Instances share their code") {
  inlay::interpreter vm;
  std::string text;
  for (int each = 0; each < 30; ++each) {
    text += "(define (f" + std::to_string(each) + " a b) (if (< a b) (list a b self) (f0 b a)))";
  }
  const inlay::script script = vm.compile(text, "many", {"self"});
  std::vector<inlay::environment> all = {script.instantiate(0)};
  vm.collect();
  const std::size_t before = vm.memory_used();
  while (all.size() <= 200) all.push_back(script.instantiate(all.size()));
  vm.collect();
  CHECK((vm.memory_used() - before) / 200 < 2000);
}

TEST_CASE_METHOD(stressed, "qase takes a script's own constants, if they are literals") {
  const std::string choose =
      "(define (choose k) (qase k ((,quit) 'quit) ((,@moves) 'move) (else 'idle)))";
  const inlay::script keys =
      vm.compile("(defconst quit 27) (defconst moves '(1 2))" + choose, "keys");
  const inlay::environment one = keys.instantiate();
  CHECK(one.eval("(map choose '(27 2 3))").repr() == "(quit move idle)");
  keys.reload("(defconst quit 3) (defconst moves '(27))" + choose);
  CHECK(one.eval("(map choose '(27 2 3))").repr() == "(move idle quit)");
  CHECK_THAT(keys.try_reload("(defconst quit (+ 1 2))" + choose).error().message(),
             Catch::Contains("expected a constant that is a literal"));
}

}  // namespace
