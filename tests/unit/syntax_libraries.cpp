// (inlay macro) and (inlay match) with the host: limits, instances, views and the console's check.
#include <string>
#include <vector>

#include "../support/hosting.hpp"
#include "inlay/console.hpp"

namespace syntax_library_tests {

using Catch::Contains;
using lines = std::vector<std::string>;

TEST_CASE("A transformer that never ends reaches a limit, and the error shows its use") {
  inlay::interpreter vm(inlay::options{.limits = {.steps = 200'000, .memory = 4 << 20}});
  const std::string body = GENERATE("(let again () (again))", "(make-vector 100000000)", "'(m)",
                                    "(let grow ((x 1)) (cons x (grow x)))");
  vm.eval("(import (inlay macro))\n(define-macro (m) " + body + ")", "macros.scm");
  const inlay::error stopped = error_of([&] { vm.eval("\n\n(list (m))", "use.scm"); });
  CHECK(stopped.kind() == inlay::error_kind::limit);
  if (body != "'(m)") {
    CHECK_THAT(stopped.what(), Contains("macros.scm:2") && Contains("a use of m (use.scm:3)"));
  }
  CHECK(vm.eval("(+ 1 2)") == 3);
}

TEST_CASE_METHOD(stressed, "A transformer has only the script's access") {
  CHECK_THAT(run("(import (inlay macro)) (define-macro (m) (file-exists? \"x\")) (m)"),
             Contains("has not granted"));
}

TEST_CASE_METHOD(stressed, "A shared script's transformers use its helpers, and survive a reload") {
  const auto text = [](const std::string& factor) {
    return "(import (inlay macro)) (define factor " + factor + R"()
      (define (length x) (* factor (early x)))
      (define (early x) x)
      (define-macro (scaled n) (late (length n)))
      (define (late n) `(+ self ,n))
      (define-syntax own (er-macro-transformer (lambda (form r same?) (r 'factor))))
      (define (main) (set! factor (+ factor 1)) (let ((factor 0)) (list (scaled 2) (own)))))";
  };
  inlay::script orc = vm.compile(text("10"), "orc.scm", {"self"});
  const inlay::environment one = orc.instantiate(1);
  const inlay::environment two = orc.instantiate(2);
  CHECK(one["main"]().repr() == "(21 11)");
  CHECK(one["main"]().repr() == "(21 12)");
  CHECK(two["main"]().repr() == "(22 11)");
  CHECK(one.eval("(list (scaled 3) (own))").repr() == "(31 12)");
  orc.reload(text("100"));
  CHECK(two["main"]().repr() == "(202 101)");
  CHECK_THROWS(orc.reload(text("'wrong")));
  CHECK(two.eval("(scaled 1)") == 102);
  CHECK_THAT(error_of([&] {
               (void)vm.compile("(import (inlay macro)) (define-macro (m) self) (m)", "", {"self"});
             }).message(),
             Contains("unbound variable self"));
}

struct checked : stressed {
  checked() {
    vm.define("run!", [this] { ++runs; });
  }
  lines mistakes(const std::string& text) const {
    lines found;
    for (const inlay::error& each :
         inlay::console(vm.globals()).check_text("(import (inlay macro) (inlay match))" + text))
      found.push_back(each.message().substr(0, each.message().find(';')));
    return found;
  }
  int runs = 0;
};

TEST_CASE_METHOD(checked, "The check passes over computed macros, and runs none") {
  vm.eval(R"((import (inlay macro))
    (define (helper) (run!) '(define made 1))
    (define-macro (known) (helper)))");
  const std::string text = GENERATE(
      "(known) made", "(define-macro m (begin (run!) list)) (m () (if) nowhere)",
      "(define-macro (defun name . rest) (run!) `(define ,name (lambda ,@rest)))"
      "(define (early) (f 1)) (defun f (x) x) (defun car (a b) a) (car (f 1) 2)",
      "(define-macro (getter x) `(define (,(string->symbol \"get\")) ,x)) (getter 1) (get)",
      "(define (f) (defmacro def (x) `(define ,x 1)) (def y) y)",
      "(define-macro (maker name) `(define-macro (,name . x) 1)) (maker m) (m (let) z)",
      "(let-syntax ((m (ir-macro-transformer (lambda (f i c) (run!))))) (m (lambda)))",
      "(define-library (l) (import (inlay) (inlay macro)) (export x)"
      " (begin (define-macro (m) '(define-macro (x y) 1)) (m))) (import (l)) (x ())");
  CHECK(mistakes(text).empty());
  CHECK(runs == 0);
}

TEST_CASE_METHOD(checked,
                 "The check still finds mistakes in transformers, matches and other code") {
  CHECK(mistakes("(define-macro (m x) (cdr x x) (lst 'car x)) (m 1) (helth) (car)") ==
        lines{"cdr: expected 1 argument, got 2", "unbound variable lst", "unbound variable helth",
              "car: expected 1 argument, got 0"});
  CHECK(mistakes("(define-macro (m 1) 1) (m ())").size() == 1);
  CHECK(mistakes("(define f (match-lambda ((a (? od?)) (=> next) (next) b))) (f)") ==
        lines{"unbound variable od?", "unbound variable b", "f: expected 1 argument, got 0"});
}

TEST_CASE_METHOD(stressed, "Help shows the operands of a computed macro") {
  vm.eval("(import (inlay macro)) (define-macro (m (a b) . c) 1)");
  CHECK(inlay::console(vm.globals()).help("m") == "(m (a b) . c)");
}

struct bag {
  std::vector<int> items{1, 2, 3};
};

TEST_CASE_METHOD(stressed, "A vector pattern matches a host's view") {
  vm.define_class<bag>("bag").view("items", &bag::items);
  vm.define("b", bag{});
  CHECK(run("(import (inlay match)) (match (bag-items b) (#(a) 0) (#(a b ...) (list a b)))") ==
        "(1 (2 3))");
}

TEST_CASE("A match keeps tail calls, and makes no closure") {
  inlay::interpreter vm(inlay::options{.limits = {.depth = 100}});
  vm.eval(R"((import (inlay match))
    (define (down n)
      (match n ((a #(b) c ...) 0) (0 'done) (n (=> next) (if (odd? n) (next) (down (- n 1))))
               (_ (match-let ((m (- n 1))) (down m))))))");
  CHECK(vm.eval("(down 1000)").repr() == "done");
  const std::string listing = inlay::console(vm.globals()).disassemble("down");
  CHECK_THAT(listing, Contains("pair") && !Contains("closure") && !Contains("cons "));
}

}  // namespace syntax_library_tests
