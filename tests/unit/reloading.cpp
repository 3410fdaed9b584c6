// Reloading a file over what it defined, and keeping mods apart in child environments.
#include <functional>

#include "../support/hosting.hpp"
#include "../support/scratch_folder.hpp"

namespace reloading_tests {

struct editing : stressed {
  inlay::result<inlay::value> save(const std::string& text) const {
    folder.write("game.scm", text);
    return vm.try_reload("game.scm");
  }

  scratch_folder folder;
};

TEST_CASE_METHOD(editing, "callers see the procedures of a reloaded file") {
  folder.write("game.scm", "(define (speed) 1)");
  vm.eval_file("game.scm");
  vm.eval("(define (double) (* 2 (speed)))");
  const auto kept = vm["speed"].as<std::function<int()>>();
  const inlay::coroutine task = vm.spawn(vm.eval("(lambda () (while #t (yield (speed))))"));
  const inlay::environment mod = vm.globals().child();
  mod.eval("(define (fast) (+ 1 (speed)))");
  CHECK(task.resume() == 1);

  folder.write("game.scm", "(define (speed) 5) 'loaded");
  CHECK(vm.reload("./game.scm").repr() == "loaded");
  CHECK(run("(double)") == "10");
  CHECK(kept() == 5);
  CHECK(task.resume() == 5);
  CHECK(mod["fast"]() == 6);
}

TEST_CASE_METHOD(editing, "a reload keeps defvar state, and changes only the file's constants") {
  vm.eval("(defconst theirs 0)");
  REQUIRE(save("(defvar score 0) (defconst top 1)"));
  vm.eval("(set! score 7) (define (limit) top)");
  REQUIRE(save("(defvar score (car 0)) (defconst top 2)"));
  CHECK(run("(list score (limit))") == "(7 2)");
  CHECK(!save("(defconst theirs 1)"));
  CHECK(!save("(defconst top 3) (defconst top 4)"));
  CHECK(!vm.try_eval("(set! top 5)"));
  CHECK(!vm.try_eval("(defconst top 5)"));
  CHECK(run("(list theirs top)") == "(0 2)");
}

TEST_CASE_METHOD(editing, "instances outlive a reload if their record type is unchanged") {
  const std::string type = "(define-record-type orc (make-orc hp) orc? (hp orc-hp set-orc-hp!)";
  REQUIRE(save(type + ") (defvar grunt (make-orc 3))"));
  REQUIRE(save(type + ")"));
  CHECK(run("(set-orc-hp! grunt 4) (list (orc? grunt) (orc-hp grunt))") == "(#t 4)");
  REQUIRE(save(type + " (rage orc-rage))"));
  CHECK(run("(list (orc? grunt) (catch (orc-rage grunt)))") == "(#f #t)");
}

TEST_CASE_METHOD(editing, "a failed reload leaves every binding as it was") {
  REQUIRE(save(R"(
    (define (f) 1) (defvar v 2) (defconst c 3) (define-syntax m (syntax-rules () ((_) 4)))
    (define-record-type orc (make-orc hp) orc? (hp orc-hp))
    (define grunt (make-orc 5))
    (define (all) (list (f) v c (m) (orc-hp grunt) (car '(6))))
    (define (later) (defined? fresh)))"));
  const inlay::environment mod = vm.globals().child();
  mod.eval("(define (seen) (list (f) v c))");
  const std::string ending = GENERATE("(oops", "(if)", "(error \"no\")", "(exit 1)");
  CHECK(!save(R"(
    (import (srfi 1))
    (define (f) 0) (set! v 0) (defconst c 0) (define-syntax m (syntax-rules () ((_) 0)))
    (define-record-type orc (make-orc) orc? (rage orc-hp))
    (define car cdr) (define fresh 0) (defconst fixed 0) (define-syntax when (syntax-rules ()))
    (define-library (new) (export)))" +
              ending));
  CHECK(run("(all)") == "(1 2 3 4 5 6)");
  CHECK(run("(list (m) (when #t 1) (later) (defined? fixed) (defined? take))") == "(4 1 #f #f #f)");
  CHECK(mod["seen"]().repr() == "(1 2 3)");
  CHECK(!vm.try_eval("(import (new))"));
  CHECK(!vm.try_eval("(set! c 9)"));
  CHECK(save("(defconst c 8) (defconst fixed 1)"));
}

TEST_CASE_METHOD(editing, "a missing file is an error, and a mod reloads into itself") {
  CHECK_THROWS_AS(vm.reload("missing.scm"), inlay::error);
  folder.write("mod.scm", "(defconst mine 1)");
  const inlay::environment mod = vm.globals().child();
  mod.reload("mod.scm");
  folder.write("mod.scm", "(defconst mine 2)");
  mod.reload("mod.scm");
  CHECK(mod["mine"] == 2);
  CHECK(!vm.contains("mine"));
}

struct modding {
  modding() {
    vm.define("gravity", 10);
    vm.define("damage", [](int n) { return n * 2; });
    vm.eval("(define (report) (list gravity (damage 1) (car '(3)) (when #t 4)))");
    other.eval("(define (own) (list gravity (damage 1) (car '(3)) (when #t 4)))");
    folder.write("define.scm", "(define gravity 0) (define added 0)");
    folder.write("set.scm", "(set! gravity 0)");
  }
  void check_untouched() const {
    CHECK(vm["report"]().repr() == "(10 2 3 4)");
    CHECK(other["own"]().repr() == "(10 2 3 4)");
    for (const inlay::environment& each : {vm.globals(), other}) {
      CHECK(each.eval("(list gravity (when #t 4) (defined? added))").repr() == "(10 4 #f)");
      CHECK(!each.try_eval("(import (extra))"));
    }
  }

  scratch_folder folder;
  inlay::interpreter vm{inlay::options{.access = inlay::access::files}};
  inlay::environment mod = vm.globals().child();
  inlay::environment other = vm.globals().child();
};

TEST_CASE_METHOD(modding, "a mod reads the host's bindings, also those made later") {
  mod.eval("(define (weight) (* gravity mass))");
  vm["mass"] = 2;
  vm["gravity"] = 3;
  CHECK(mod.eval("(damage (weight))") == 12);
}

TEST_CASE_METHOD(modding, "a mod's assignment to a binding of the host's is a run-time error") {
  const std::string code =
      GENERATE("(set! gravity 0)", "(set! car cdr)", "(set! (gravity) '(0))",
               "(fluid-let ((gravity 0)) 1)", "(eval '(set! gravity 0) (interaction-environment))",
               "(load \"set.scm\")", "(apply load '(\"set.scm\"))");
  CAPTURE(code);
  CHECK(mod.eval("(catch " + code + ")") == true);
  check_untouched();
}

TEST_CASE_METHOD(modding, "what a mod defines is its own") {
  const std::string code = GENERATE(
      "(define gravity 1) (set! gravity 0) (define car cdr) (define added 0)",
      "(define-syntax when (syntax-rules () ((_ a b) 0))) (define-values (gravity) 0)",
      "(define-library (extra) (import (scheme base)) (export gravity) (begin (define gravity 0)))"
      "(import (extra) (rename (only (scheme base) cdr) (cdr car)))",
      "(eval '(define gravity 0) (interaction-environment))",
      "(eval '(define gravity 0) (apply interaction-environment '()))", "(load \"define.scm\")",
      "(for-each load '(\"define.scm\"))");
  CAPTURE(code);
  mod.eval(code);
  CHECK(mod["gravity"] == 0);
  check_untouched();
}

TEST_CASE_METHOD(modding, "a mod's code stays in the mod when something else calls it") {
  vm.eval("(define (call f . given) (apply f given))");
  const std::string code = GENERATE(
      "(call (lambda () (load \"define.scm\")))", "(call load \"define.scm\")",
      "(eval '(define gravity 0) (call interaction-environment))",
      "(import (inlay coroutine)) (coroutine-resume (make-coroutine load \"define.scm\"))");
  CAPTURE(code);
  vm.spawn(mod.eval("(lambda () (eval '(define added 0) (interaction-environment)))")).resume();
  mod.eval(code);
  check_untouched();
}

TEST_CASE_METHOD(modding, "a mod cannot change a library that it shares") {
  vm.define_library("(audio)").define("volume", 5);
  vm.eval(R"((define-library (rules) (import (scheme base)) (export lives bump!)
               (begin (define lives 3)
                      (define-syntax bump! (syntax-rules () ((_ x) (set! x (+ x 1))))))))");
  mod.eval("(import (audio) (rules) (srfi 1))");
  const std::string code = GENERATE(
      "(set! volume 0)", "(fluid-let ((lives 0)) (raise 1))", "(set! lives 0)", "(define lives 0)",
      "(set! first cdr)", "(bump! gravity)", "(bump! lives)",
      "(eval '(set! car cdr) (environment '(scheme base)))",
      "(eval '(set! volume 0) (environment '(audio)))",
      "(eval '(set! car cdr) (scheme-report-environment 5))",
      "(define-library (rules) (import (scheme base)) (export lives) (begin (define lives 0)))",
      "(define-library (mine) (import (scheme base) (rules)) (begin (set! lives 0))) (import "
      "(mine))");
  CAPTURE(code);
  static_cast<void>(mod.try_eval(code));
  const char* look = "(import (audio) (rules) (srfi 1)) (list volume lives (first '(1)))";
  CHECK(vm.eval(look).repr() == "(5 3 1)");
  CHECK(other.eval(look).repr() == "(5 3 1)");
  CHECK(other.eval("(eval '(car '(1)) (environment '(scheme base)))") == 1);
  CHECK(other.eval("(eval '(car '(1)) (scheme-report-environment 5))") == 1);
  check_untouched();
}

}  // namespace reloading_tests
