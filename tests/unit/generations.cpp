// Young cycles of the collector: what they keep, and that old garbage still goes.
#include <algorithm>
#include <cstddef>
#include <memory>
#include <string>

#include "../support/hosting.hpp"

namespace generation_tests {

// Enough stays alive that most cycles are young ones.
struct with_old_data {
  with_old_data() {
    inlay::detail::engine_of(vm).set_stress(false);
    vm.eval(R"((import (srfi 1) (inlay weak) (inlay coroutine))
               (define ballast (iota 100000))
               (define (churn megabytes) (dotimes (i (* megabytes 1024)) (make-vector 126 i))))");
  }
  std::string run(const std::string& code) const { return vm.eval(code).repr(); }

  inlay::interpreter vm;
};

TEST_CASE_METHOD(with_old_data, "A young object lives while only an old one holds it") {
  const auto [make, store, fetch] = GENERATE(table<std::string, std::string, std::string>({
      {"(list 0)", "(set-car! old young)", "(car old)"},
      {"(list 0)", "(set-cdr! old young)", "(cdr old)"},
      {"(make-vector 9)", "(vector-set! old 4 young)", "(vector-ref old 4)"},
      {"(make-vector 9000)", "(vector-fill! old young)", "(vector-ref old 8999)"},
      {"(make-vector 9)", "(vector-copy! old 4 (vector young))", "(vector-ref old 4)"},
      {"(box 0)", "(set-content! old young)", "(content old)"},
      {"(let ((x 0)) (case-lambda (() x) ((y) (set! x y))))", "(old young)", "(old)"},
      {"0", "(set! old young)", "old"},
      {"(make-hash-table)", "(hash-table-set! old 'key young)", "(hash-table-ref old 'key)"},
      {"(make-hash-table)", "(hash-table-set! old young 0)", "(last (hash-table-keys old))"},
      {"(make-weak-key-hash-table)", "(hash-table-set! old ballast young)",
       "(hash-table-ref old ballast)"},
      {"(let ((c (make-coroutine (lambda () (do ((x (yield) (yield x))) (#f) (yield))))))"
       "  (coroutine-resume c) c)",
       "(coroutine-resume old young)", "(coroutine-resume old)"},
  }));
  INFO(store);
  vm.eval("(define-record-type boxed (box x) box? (x content set-content!))");
  vm.eval("(define old " + make + ") (define (store! young) " + store + ")");
  vm.collect();
  for (const std::string round : {"1", "2", "3"}) {
    vm.eval("(store! (make-list 3 (make-vector 2 " + round + "))) (churn 3)");
    CHECK(run("(vector-ref (last " + fetch + ") 1)") == round);
  }
}

TEST_CASE_METHOD(with_old_data, "An old weak table drops a young key that has died") {
  vm.eval("(define table (make-weak-key-hash-table))");
  vm.collect();
  vm.eval("(hash-table-set! table (list 1) (list 2)) (churn 40)");
  CHECK(run("(hash-table-size table)") == "0");
}

TEST_CASE_METHOD(with_old_data, "An old host object is destroyed though the old data never grows") {
  struct texture {};
  vm.define_class<texture>("texture");
  auto made = std::make_shared<texture>();
  const std::weak_ptr<texture> watched = made;
  vm.define("old", made);
  made.reset();
  vm.collect();
  REQUIRE(!watched.expired());
  vm.eval("(set! old #f) (churn 40)");
  CHECK(watched.expired());
}

TEST_CASE_METHOD(with_old_data, "Data that dies old does not pile up") {
  vm.collect();
  const std::size_t live = vm.memory_used();
  std::size_t peak = 0;
  for (int round = 0; round < 30; ++round) {
    vm.eval("(set! ballast (append (iota 25000) (take ballast 75000))) (churn 2)");
    peak = std::max(peak, vm.memory_used());
  }
  CHECK(peak < 5 * live);
}

}  // namespace generation_tests
