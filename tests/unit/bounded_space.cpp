// Tail calls and lazy chains, under limits that any growth would pass.
#include <catch2/catch.hpp>
#include <string>

#include "../support/hosting.hpp"

namespace bounded_space_tests {

struct confined {
  std::string run(const std::string& code) const {
    const inlay::result<inlay::value> outcome = vm.try_eval(code, "test.scm");
    return outcome ? outcome->repr() : outcome.error().message();
  }

  // `around` is an expression in which (again) stands for the next call.
  std::string repeat(const std::string& around) const {
    return run(
        "(define left 3000)"
        "(define (again . ignored) (set! left (- left 1)) (if (= left 0) 'done (step)))"
        "(define (step) " +
        around + ") (step)");
  }

  inlay::interpreter vm{inlay::options{.limits = {.memory = 2 << 20, .depth = 200}}};
};

TEST_CASE_METHOD(confined, "A call in each tail context takes no depth", "[slow]") {
  const std::string around = GENERATE(
      as<std::string>{},  //
      "(if #t (again) 0)", "(if #f 0 (again))", "(if #t then (again) else 0)",
      "(cond (#f 0) (#t 0 (again)))", "(cond (#f 0) (else (again)))", "(cond (1 => again))",
      "(case 1 ((1) (again)))", "(case 1 ((1) => again))", "(case 1 ((2) 0) (else => again))",
      "(qase 1 ((1) (again)))", "(select (#t (again)))", "(select case 1 (else (again)))",
      "(and 1 (again))", "(or #f (again))", "(when #t 0 (again))", "(unless #f 0 (again))",
      "(let ((x 1)) (again))", "(let* ((x 1) (y x)) (again))", "(letrec ((x (list))) (again))",
      "(letrec* ((x 1)) (again))", "(let next ((n 1)) (if (= n 0) (again) (next 0)))",
      "(let-values (((a b) (values 1 2))) (again))", "(let*-values (((a) 1)) (again))",
      "(let-syntax () (again))", "(letrec-syntax () (again))", "(let () (define x 1) (again))",
      "(begin 0 (again))", "(do 0 (again))", "(do ((i 0 (+ i 1))) ((= i 1) (again)))",
      "(cond-expand (r7rs (again)))", "((lambda all (again)) 1)",
      "((case-lambda ((a) 0) (() (again))))", "(apply again '(1))", "(call/cc again)",
      "(call-with-values list again)", "(apply call-with-values (list list again))",
      "(eval '(again))", "(eval '(begin 0 (again)))", "(guard (e (#t (again))) (raise 0))",
      "(guard (e (else (again))) (raise 0))");
  INFO(around);
  CHECK(repeat(around) == "done");
}

TEST_CASE_METHOD(confined, "A call that is not in tail position meets the depth limit", "[slow]") {
  CHECK(repeat("(list (again))") == "recursion too deep: the depth limit is 200 calls");
}

TEST_CASE_METHOD(confined, "A chain of delay-force runs in bounded space", "[slow]") {
  run(R"(
    (define (from n) (delay (cons n (from (+ n 1)))))
    (define (keep wanted? stream)
      (delay-force
        (let ((next (force stream)))
          (if (wanted? (car next))
              (delay (cons (car next) (keep wanted? (cdr next))))
              (keep wanted? (cdr next))))))
    (define (drop stream n) (delay-force (if (= n 0) stream (drop (cdr (force stream)) (- n 1)))))
    (define (count-down n) (delay-force (if (= n 0) (delay 'end) (count-down (- n 1))))))");
  CHECK(run("(define held (count-down 200000)) (force held)") == "end");
  CHECK(run("(car (force (keep (lambda (n) (= n 200000)) (from 0))))") == "200000");
  CHECK(run("(car (force (drop (from 0) 200000)))") == "200000");
}

TEST_CASE_METHOD(confined, "Loops through handlers and continuations hold steady", "[slow]") {
  CHECK(run("(dotimes (i 100000 i) (guard (e (#f 0) ((= e 1) e)) (catch (car 0)) (raise 1)))") ==
        "100000");
  CHECK(run("(dotimes (i 100000 i) (do loop (for-each (lambda (x) (break)) '(1))))") == "100000");
  CHECK(run("(define n 0)"
            "(let ((k (call/cc values))) (set! n (+ n 1)) (if (< n 200000) (k k) n))") == "200000");
}

TEST_CASE_METHOD(confined, "A continuation does not keep alive those before it", "[slow]") {
  run("(define (same x) x) (define (here) (call/cc same))");
  const std::string pass =
      GENERATE(as<std::string>{}, "(same (here))", "(list (same (here)))", "((same same) (here))",
               "(guard (e ((same #f) 0) (e e)) (list 1 2 3 4 (car 0)))",
               "(guard (outer (#t 0)) (guard (e (#f 0)) (vector 1 2 3 4 5 6 7 8 (raise 1))))");
  INFO(pass);
  CHECK(run("(dotimes (i 100000 i) " + pass + ")") == "100000");
}

}  // namespace bounded_space_tests
