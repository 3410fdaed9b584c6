// The whole text of an error: its position, cause, source line, backtrace and advice.
#include <catch2/catch.hpp>
#include <optional>
#include <string>

#include "../support/hosting.hpp"

namespace error_tests {

using Catch::Contains;
using Catch::EndsWith;
using Catch::StartsWith;

struct failing {
  inlay::error error_in(const std::string& code) const {
    return error_of([&] { vm.eval(code, "test.scm"); });
  }
  std::string report(const std::string& code) const { return error_in(code).what(); }
  std::string headline(const std::string& code) const { return first_line(error_in(code)); }

  // `marked` has an @ before the part that the error must point at.
  void check_position(std::string marked, inlay::error_kind kind) const {
    INFO(marked);
    const std::size_t column = marked.find('@') + 1;
    const inlay::error failed = error_in(marked.erase(column - 1, 1));
    CHECK(failed.kind() == kind);
    CHECK(failed.location().line == 1);
    CHECK(failed.location().column == static_cast<int>(column));
  }

  inlay::interpreter vm;
};

TEST_CASE_METHOD(failing, "An error gives its position, cause, source line and callers") {
  vm.define("spawn", [](const std::string& /*kind*/, int count) { return count > 0; });
  CHECK(report("(define (start-wave)\n"
               "  (when (spawn \"orc\" \"ten\")\n"
               "    'started))\n"
               "(define (update)\n"
               "  (list (start-wave)))\n"
               "(update)") ==
        "test.scm:2:9: spawn: argument 2: expected an integer, got \"ten\"\n"
        "    2 |   (when (spawn \"orc\" \"ten\")\n"
        "      |         ^\n"
        "  in start-wave (test.scm:2)\n"
        "  in update (test.scm:5)\n"
        "  in top level (test.scm:6)");
}

TEST_CASE_METHOD(failing, "Inlining leaves a report as it was") {
  const std::string use = GENERATE("(list (head x))",                            //
                                   "(head x)",                                   //
                                   "(list (relay x))",                           //
                                   "(list (relay x x))",                         //
                                   "(list (fail x))",                            //
                                   "(list (map (lambda (y)\n (head y)) '(1)))",  //
                                   "(fold (lambda (y sum)\n (+ sum (relay y))) 0 '(1))",
                                   "(hash-table-update! (make-hash-table) x (lambda (y) y))",
                                   "(call-with-values (lambda () (values 1 2)) (lambda (y) y))");
  const std::string code =
      "(define (head x) (car x))\n"
      "(define (relay x) (head x))\n"
      "(define (fail x) (error \"no\" x))\n"
      "(define (run x) " +
      use + ")\n(list (run 1))";
  const failing plain;
  inlay::detail::engine_of(plain.vm).settings.optimize =
      inlay::detail::optimization::without_inlining;
  CHECK(report(code) == plain.report(code));
}

TEST_CASE_METHOD(failing, "A long backtrace keeps its two ends") {
  const std::string text = report(
      "(define (bottom) (car 0))\n"
      "(define (down n) (list (if (= n 0) (bottom) (down (- n 1)))))\n"
      "(down 100)");
  CHECK_THAT(text, Contains("^\n  in bottom (test.scm:1)\n  in down (test.scm:2)\n"));
  CHECK_THAT(text, Contains("\n  ... 89 more calls\n"));
  CHECK_THAT(text, EndsWith("  in down (test.scm:2)\n  in top level (test.scm:3)"));
}

TEST_CASE_METHOD(failing, "Long values and long source lines are shortened") {
  CHECK(headline("(vector-ref (iota 10000) 0)").size() < 300);
  CHECK(headline("(error \"bad:\" (make-string 10000 #\\x))").size() < 300);
  CHECK(headline("(raise '#0=(a . #0#))").size() < 300);
  const std::string padding(1000, ' ');
  const std::string text = report(padding + "(car 0)" + padding + "1");
  CHECK(text.size() < 400);
  const std::size_t line = text.find("    1 |");
  const std::size_t under = text.find("      |", text.find('\n', line));
  CHECK(text.find("(car 0)") - line == text.find('^') - under);
}

TEST_CASE_METHOD(failing,
                 "Code from a macro points at its use, and the user's own code at itself") {
  vm.eval(
      "(define-syntax head (syntax-rules () ((_ x) (car x))))"
      "(define-syntax second (syntax-rules () ((_ x) (head (cdr x)))))"
      "(define-syntax broken (syntax-rules () ((_) (let (x) x))))",
      "macros.scm");
  check_position("(list 1 @(head 5))", inlay::error_kind::runtime);
  check_position("(list 1 @(second '(1)))", inlay::error_kind::runtime);
  check_position("(list 1 (second @(cdr 5)))", inlay::error_kind::runtime);
  check_position("(list 1 @(broken))", inlay::error_kind::syntax);
  check_position("(list 1 @(head))", inlay::error_kind::syntax);
}

TEST_CASE_METHOD(failing, "A syntax error points at the part that is wrong") {
  for (const char* marked : {"(list @(if))",
                             "(list @())",
                             "(list @if)",
                             "(lambda (a @5) a)",
                             "(lambda (a b @a) a)",
                             "(let ((a 1) @(b)) a)",
                             "(let @5 1)",
                             "(define (@5) 1)",
                             "(set! (a @5) 1)",
                             "(cond (@else 1) (#t 2))",
                             "(case 1 (@2 3))",
                             "(qase 1 (((unquote @x)) 2))",
                             "(for @(x of y) 1)",
                             "(do ((i 0) @(j)) (#t))",
                             "(lambda () @(break))",
                             "(if 1 @(define x 1))",
                             "(define-record-type t (make @y) t? (x x))",
                             "(import (only (scheme base) @nothing))",
                             "(import @(no such))",
                             "(define-library (a) (export @missing))",
                             "(define-syntax m (syntax-rules () ((_ a ...) (list @a))))",
                             "(eval '(list @(quote)))"}) {
    check_position(marked, inlay::error_kind::syntax);
  }
  check_position("(list 1 @(list 2", inlay::error_kind::read);
  check_position("(list @\"text)", inlay::error_kind::read);
}

TEST_CASE_METHOD(failing, "An error inside a built-in points at the call, in tail position too") {
  vm.eval("(import (srfi 1))");
  for (const std::string call :
       {"(map car 5)", "(for-each car '(1))", "(sort '(1 a) <)", "(force (delay-force 5))",
        "(dynamic-wind 1 2 3)", "(hash-table-ref (make-hash-table) 'key)", "(any car 5)",
        "(every car '(1))", "(apply map list '(1 2))", "(eval 1 2)", "(call-with-values 1 2)",
        "(call-with-values values car)", "(parameterize ((1 2)) 3)", "(for (x in 5) x)",
        "(dotimes (i 'a) i)", "(let-values (((a b) 1)) a)", "(raise 'x)"}) {
    check_position("(list @" + call + ")", inlay::error_kind::runtime);
    check_position("(define (f) @" + call + ") (f)", inlay::error_kind::runtime);
    CHECK_THAT(error_of([&] { vm["f"](); }).what(), EndsWith("^\n  in f (test.scm:1)"));
  }
  check_position("(define (f) @(eval (list 'car 1))) (f)", inlay::error_kind::runtime);
  // The first call compiles the built-in, after which the dispatch loop could enter it directly.
  check_position(
      "(define (f g) @(g 5 1 0)) (hash-table-ref/default (make-hash-table) 1 0)"
      "(list (f hash-table-ref/default))",
      inlay::error_kind::runtime);
  check_position("(define (call f) @(f car 5)) (call map)", inlay::error_kind::runtime);
}

TEST_CASE_METHOD(failing, "An error that is caught and raised again keeps its position") {
  check_position("(guard (e (#t (raise e))) @(car 0))", inlay::error_kind::runtime);
  check_position("(guard (e (#f 0)) (list @(raise 'x)))", inlay::error_kind::runtime);
}

TEST_CASE_METHOD(failing, "An unbound name comes with the likeliest remedy") {
  CHECK(headline("(list qqqqqq)") == "test.scm:1:7: unbound variable qqqqqq");
  CHECK_THAT(headline("(lenght '())"), EndsWith("unbound variable lenght; did you mean length?"));
  CHECK_THAT(headline("(define health 1) helth"), EndsWith("did you mean health?"));
  CHECK_THAT(headline("(let ((total 1)) (map (lambda (x) totl) '(1)))"),
             EndsWith("did you mean total?"));
  CHECK_THAT(headline("(let ((total 1)) (set! totl 2))"), EndsWith("did you mean total?"));
  CHECK_THAT(headline("(list (let ((total 1)) total) totl)"), EndsWith("unbound variable totl"));
  CHECK_THAT(headline("(fold-right + 0 '())"), EndsWith("it needs (import (srfi 1))"));
  CHECK_THAT(headline("(define-library (game ai) (export think) (import (scheme base))"
                      "  (begin (define think 1))) think"),
             EndsWith("it needs (import (game ai))"));
  CHECK_THAT(headline("(DISPLAY 1)"),
             EndsWith("did you mean display? Letter case matters, unless you use --fold-case"));
  CHECK_THAT(headline("(load \"a.scm\")"), EndsWith("has not granted inlay::access::files"));
  CHECK_THAT(headline("(command-line)"), EndsWith("has not granted inlay::access::process"));
}

TEST_CASE_METHOD(failing, "A keyword that is misspelt or not imported is blamed before its parts") {
  CHECK(headline("(lamda (x) x)") == "test.scm:1:2: unbound variable lamda; did you mean lambda?");
  CHECK_THAT(headline("(receive (a b) (values 1 2) a)"), EndsWith("it needs (import (srfi 8))"));
  CHECK_THAT(headline("(lamda () 1)"), EndsWith("also, lamda is unbound; did you mean lambda?"));
}

TEST_CASE("An error in a library that the host supplies names the library's file") {
  inlay::options chosen;
  chosen.load_library = [](const std::string& name) -> std::optional<std::string> {
    if (name != "(game ai)") return std::nullopt;
    return "(define-library (game ai) (export think) (import (scheme base))\n"
           "  (begin (define (think x) (car x))))";
  };
  const failing host{inlay::interpreter(chosen)};
  CHECK(host.headline("(import (game ai)) (think 1)") ==
        "game/ai.sld:2:28: car: expected a pair, got 1");
  CHECK_THAT(host.headline("(import (game art))"),
             StartsWith("test.scm:1:9: import: there is no library (game art)"));
}

}  // namespace error_tests
