// For ThreadSanitizer: interpreters share nothing, and interrupt() may come from any thread.
#include <atomic>
#include <chrono>
#include <inlay/inlay.hpp>
#include <string>
#include <thread>
#include <vector>

#include "../embedding/checklist.hpp"

namespace {

struct counter {
  int count = 0;
};

// Reaches what might be shared by mistake: tables built on first use, libraries, the identity of a
// host's class, random numbers, symbols and the collector.
std::string work_alone() {
  inlay::interpreter vm;
  vm.define_class<counter>("counter").constructor<>().field("count", &counter::count);
  vm.define("twice", [](int number) { return 2 * number; });
  const auto outcome = vm.try_eval(R"scheme(
    (import (srfi 1) (srfi 27) (srfi 132))
    (define-syntax second-of (syntax-rules () ((_ a b) b)))
    (define table (make-hash-table))
    (dotimes (i 20000)
      (hash-table-set! table (string->symbol (number->string (modulo i 100))) (make-vector 50 i)))
    (list (hash-table-size table)
          (fold + 0 (list-sort < (map twice (iota 10))))
          (second-of 0 (string-upcase "straße"))
          (string-length (number->string (expt 7 500)))
          (read (open-input-string "1.5"))
          (random-integer 1)
          (guard (e (#t 'caught)) (car 0))
          (call/cc (lambda (k) (k (counter-count (make-counter))))))
  )scheme");
  return outcome ? outcome->repr() : outcome.error().message();
}

// An interrupt that finds no script running is dropped, so they keep coming until one lands.
std::string interrupted(inlay::interpreter& vm, std::string_view endless) {
  std::atomic<bool> stopped = false;
  std::thread stopper([&] {
    while (!stopped.load(std::memory_order_relaxed)) {
      std::this_thread::sleep_for(std::chrono::milliseconds(20));
      vm.interrupt();
    }
  });
  const auto outcome = vm.try_eval(endless);
  stopped.store(true, std::memory_order_relaxed);
  stopper.join();
  if (outcome) return outcome->repr();
  if (outcome.error().kind() != inlay::error_kind::interrupt) return outcome.error().message();
  return "interrupted, then " + vm.eval("(+ 1 2)").repr();
}

}  // namespace

int main() {
  checklist list;

  std::vector<std::string> results(4);
  std::vector<std::thread> workers;
  workers.reserve(results.size());
  for (std::string& result : results) workers.emplace_back([&result] { result = work_alone(); });
  for (std::thread& worker : workers) worker.join();
  for (const std::string& result : results) {
    list.expect("interpreters run side by side", result,
                R"((100 90 "STRASSE" 423 1.5 0 caught 0))");
  }

  inlay::interpreter vm;
  for (const char* endless : {
           "(let loop () (loop))",
           "(let loop () (catch (make-vector 1000 0)) (loop))",
           "(let loop ((n 3)) (loop (* n n)))",
           "(let-syntax () (define-syntax again (syntax-rules () ((_) (again)))) (again))",
       }) {
    list.expect(endless, interrupted(vm, endless), "interrupted, then 3");
  }

  std::thread([&] { vm.eval("(define moved 'yes)"); }).join();
  list.expect("an interpreter may pass between threads", vm.eval("moved").repr(), "yes");
  return list.finish();
}
