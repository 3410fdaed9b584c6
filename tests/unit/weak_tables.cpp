// What the collector does with tables whose keys are weak.
#include <string>

#include "../support/hosting.hpp"

namespace weak_table_tests {

struct with_table : stressed {
  with_table() { vm.eval("(import (inlay weak)) (define table (make-weak-key-hash-table))"); }

  std::string after_collecting(std::string_view code) {
    vm.collect();
    return run(code);
  }
  inlay::detail::runtime& engine = inlay::detail::engine_of(vm);
};

TEST_CASE_METHOD(with_table, "A weak entry lasts as long as its key, whatever its value holds") {
  vm.eval(R"((define kept (list 1))
             (hash-table-set! table kept (vector kept "a"))
             (let ((key (list 2))) (hash-table-set! table key (list key)))
             (let ((a (list 3)) (b (list 4))) (hash-table-set! table a b) (hash-table-set! table b a))
             (define copy (hash-table-copy table)))");
  CHECK(after_collecting("(map hash-table->alist (list table copy))") ==
        R"(((((1) . #((1) "a"))) (((1) . #((1) "a")))))");
  vm.eval("(set! kept #f)");
  CHECK(after_collecting("(map hash-table-size (list table copy))") == "(0 0)");
}

TEST_CASE_METHOD(with_table, "A number or a symbol never vanishes from a weak table") {
  vm.eval(R"((define (keys) (list 1 2.5 #\a (expt 10 30) (/ 1 3) (sqrt -4) (string->symbol "s")))
             (for (key in (keys)) (hash-table-set! table key (list 1))))");
  CHECK(after_collecting(
            "(apply + (map (lambda (key) (car (hash-table-ref table key))) (keys)))") == "7");
}

TEST_CASE_METHOD(with_table, "A weak table with a script's own hash skips the keys that died") {
  vm.eval(
      R"((set! table (make-weak-key-hash-table (lambda (a b) (= (car a) (car b))) (lambda (a) 0)))
             (define kept (list 0))
             (hash-table-set! table kept 'kept)
             (dotimes (i 2) (hash-table-set! table (list (+ i 1)) i)))");
  CHECK(
      after_collecting("(map (lambda (n) (hash-table-ref/default table (list n) #f)) '(0 1 2))") ==
      "(kept #f #f)");
}

// Each link is added before the one that leads to it, so a collector that went over the entries
// again until nothing changed would take minutes.
TEST_CASE_METHOD(with_table, "A long chain of weak entries lives and dies with its first key") {
  engine.set_stress(false);
  const std::string holder = GENERATE("table", "(make-weak-key-hash-table)");
  vm.eval("(define (link next) (let ((key (list 0)) (holder " + holder + R"())
               (hash-table-set! holder key next)
               (cons key holder)))
             (define chain (do ((i 0 (+ i 1)) (next '() (link next))) ((= i 50000) next))))");
  const inlay::weak_value last(vm.eval(R"(
    (define (follow link) (hash-table-ref (cdr link) (car link)))
    (do ((link chain (follow link))) ((null? (follow link)) (car link))))"));
  CHECK(after_collecting("(do ((link chain (follow link)) (n 0 (+ n 1))) ((null? link) n))") ==
        "50000");
  CHECK(last.lock().has_value());
  vm.eval("(set! chain #f)");
  CHECK(after_collecting("(hash-table-size table)") == "0");
  CHECK_FALSE(last.lock().has_value());
}

TEST_CASE_METHOD(with_table, "What is read from a weak table during a cycle survives that cycle") {
  engine.set_stress(false);
  const auto [same, reading] = GENERATE(table<std::string, std::string>({
      {"equal?", "(hash-table-ref table (list 1))"},
      {"eqv?", "(car (hash-table-keys table))"},
      {"eqv?", "(car (hash-table-values table))"},
      {"eqv?", "(begin (set! table (hash-table-copy table)) (list 1))"},
      {"(lambda (a b) (set! seen b) #f)", "(begin (hash-table-exists? table (list 1)) seen)"},
  }));
  INFO(reading);
  vm.eval("(define seen #f) (define key (list 1)) (set! table (make-weak-key-hash-table " + same +
          ")) (hash-table-set! table key (list 1)) (define ballast (iota 100000))");
  const inlay::weak_value key(vm["key"]);
  const inlay::weak_value held(vm.eval("(car (hash-table-values table))"));
  vm.collect();
  vm.eval("(set! key #f)");
  while (!engine.marking()) engine.collect_some(1);
  vm.eval("(define found " + reading + ")");
  REQUIRE(engine.marking());
  while (!engine.collect_some(1 << 20)) continue;
  REQUIRE((key.lock() || held.lock()));
  CHECK(run("found") == "(1)");
}

TEST_CASE("Dead weak entries do not count against the memory limit") {
  const inlay::interpreter vm({.limits = {.memory = 1 << 20}});
  inlay::detail::engine_of(vm).set_stress(false);
  CHECK(vm.try_eval(R"((import (inlay weak))
                       (define table (make-weak-key-hash-table))
                       (dotimes (i 2000)
                         (let ((key (list i))) (hash-table-set! table key (make-vector 1000 key)))))")
            .has_value());
}

}  // namespace weak_table_tests
