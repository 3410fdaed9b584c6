// The procedures on lists, vectors and tables keep to the host's limits.
#include <catch2/catch.hpp>
#include <string>

#include "inlay/inlay.hpp"

TEST_CASE("Work on large data is charged to the step limit") {
  inlay::interpreter vm(inlay::options{.limits = {.steps = 20'000}});
  vm.eval(R"(
    (define items '())
    (define table (make-hash-table))
    (define v (make-vector 100000 0))
    (define b (make-bytevector 500000 0)))");
  for (int part = 0; part < 30; ++part)
    vm.eval("(set! items (append (make-list 1000 '(0)) items))");

  const std::string code =
      GENERATE("(length items)", "(list? items)", "(append items '())", "(reverse items)",
               "(list-copy items)", "(list-tail items 30000)", "(memq 1 items)", "(member 1 items)",
               "(assv 1 items)", "(list->vector items)", "(equal? items (cdr items))",
               "(hash items)", "(hash-table-set! table items 1)", "(sort items (lambda (a b) #f))",
               "(make-list 30000)", "(iota 30000)", "(vector->list v)", "(vector-append v v v)",
               "(bytevector-append b b b)", "(dotimes (n 3) (vector-fill! v n))",
               "(dotimes (n 3) (bytevector-copy! b 0 b))", "(list-ref '#0=(1 . #0#) 100000000000)");
  INFO(code);
  const auto result = vm.try_eval("(catch " + code + ")");
  REQUIRE_FALSE(result);
  CHECK(result.error().kind() == inlay::error_kind::limit);
}

TEST_CASE("Data that would pass the memory limit is refused before it is made") {
  inlay::interpreter vm(inlay::options{.limits = {.memory = 4 << 20}});
  const std::string code =
      GENERATE("(make-vector 1000000)", "(make-bytevector 10000000)", "(make-list 1000000)",
               "(iota 100000000000)", "(vector->list (make-vector 400000))",
               "(apply append (make-list 1000 (make-list 1000)))",
               "(apply vector-append (make-list 1000 (make-vector 1000)))");
  INFO(code);
  const auto result = vm.try_eval(code);
  REQUIRE_FALSE(result);
  CHECK(result.error().kind() == inlay::error_kind::limit);
  CHECK(vm.memory_used() < 4 << 20);
  CHECK(vm.eval("(length (iota 1000))").as<int>() == 1000);
}

TEST_CASE("A big number that fits in the memory limit is made") {
  inlay::interpreter vm(inlay::options{.limits = {.memory = 1 << 20}});
  vm.eval("(import (srfi 151)) (define bits 2500000) (define (big) (arithmetic-shift 1 bits))");
  const std::string code =
      GENERATE("(big)", "(arithmetic-shift (modulo (- (big)) 7) bits)",
               "(if (infinite? (+ 0.5 (big))) (big) 0)", "(expt 2 bits)", "(* 3 (big))",
               "(quotient (big) 3)", "(copy-bit bits 1 #t)", "(bit-field-set 0 0 bits)",
               "(bit-field -1 0 bits)", "(bit-field-replace (big) 5 1 9)",
               "(+ (gcd (big) 6) (big))", "(string->number (make-string (/ bits 4) #\\f) 16)");
  INFO(code);
  CHECK(vm.eval("(< (- bits 9) (integer-length " + code + ") (+ bits 9))").as<bool>());
}

TEST_CASE("A big number is printed if its text fits in the memory limit") {
  inlay::interpreter vm(inlay::options{.limits = {.memory = 1 << 20}});
  vm.eval("(define big (expt 2 1875000))");
  CHECK(vm.eval("(string-length (number->string big 16))").as<int>() == 468'751);
  CHECK(vm.try_eval("(number->string big 2)").error().kind() == inlay::error_kind::limit);
}

TEST_CASE("A macro that recurses at top level takes steps in proportion to its depth") {
  inlay::interpreter vm(inlay::options{.limits = {.steps = 1'000'000}});
  vm.eval(R"(
    (define-syntax define-all
      (syntax-rules ()
        ((_) (begin))
        ((_ name more ...) (begin (define name 1) (define-all more ...))))))");
  CHECK(vm.eval("(eval `(define-all ,@(make-list 2000 'x))) x").as<int>() == 1);
}
