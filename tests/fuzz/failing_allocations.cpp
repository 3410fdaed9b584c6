// Fails the Nth allocation of a session, for every N: once, and then from there on. Nothing may
// crash or leak, and the interpreter must work again when memory is back. It replaces the global
// `operator new`, which serves the heap and the engine's scratch containers alike.
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <map>
#include <memory>
#include <new>
#include <string>
#include <vector>

#include "inlay/inlay.hpp"

namespace {

struct ledger {
  long made = 0;
  long outstanding = 0;
  long first_refused = 0;
  long last_refused = 0;
} books;

void* obtain(std::size_t bytes, std::size_t alignment) noexcept {
  ++books.made;
  if (books.made >= books.first_refused && books.made <= books.last_refused) return nullptr;
  ++books.outstanding;
  return std::aligned_alloc(alignment, (bytes / alignment + 1) * alignment);
}

void* insist(void* block) { return block != nullptr ? block : throw std::bad_alloc(); }

void give_back(void* block) noexcept {
  if (block != nullptr) --books.outstanding;
  std::free(block);
}

constexpr std::size_t usual = alignof(std::max_align_t);

}  // namespace

void* operator new(std::size_t bytes) { return insist(obtain(bytes, usual)); }
void* operator new(std::size_t bytes, const std::nothrow_t& /*tag*/) noexcept {
  return obtain(bytes, usual);
}
void* operator new(std::size_t bytes, std::align_val_t alignment,
                   const std::nothrow_t& /*tag*/) noexcept {
  return obtain(bytes, static_cast<std::size_t>(alignment));
}
void operator delete(void* block) noexcept { give_back(block); }
void operator delete(void* block, std::size_t /*bytes*/) noexcept { give_back(block); }
void operator delete(void* block, std::align_val_t /*alignment*/) noexcept { give_back(block); }

namespace {

struct player {
  explicit player(std::string called) : name(std::move(called)) {}
  std::string name;
  int health = 100;
};

constexpr const char* script = R"scheme(
  (import (inlay coroutine))
  (define-library (tools) (import (inlay)) (export twice)
    (begin (define-syntax twice (syntax-rules () ((_ e ...) (begin e ... e ...))))))
  (import (tools))
  (define-record-type point (make-point x y) point? (x point-x) (y point-y))
  (define table (make-hash-table))
  (define (work n)
    (fluid-let ((level n))
      (twice (hash-table-set! table (list n "key") (make-point (expt 7 100) (make-vector 500))))
      (dynamic-wind list (lambda () (call-back (lambda (x) (catch (fail! x)) x))) list)
      (guard (e ((error-object? e) (write (error-object-message e)))) (car n))
      (let ((task (make-coroutine (lambda () (fluid-let ((level 9)) (yield (eval '(+ 1 2))))))))
        (coroutine-resume task))
      (let dive ((left 2000)) (if (= left 0) (call/cc (lambda (k) (k 0))) (+ 1 (dive (- left 1)))))
      (list (player-health (make-player "a name too long for a small string"))
            (total (sort (iota 20) >)) (area 2 3)
            (string-length (format "~s" (read (open-input-string "#0=(a #(b) . #0#)")))))))
)scheme";

void use(inlay::interpreter& vm) {
  vm.set_output([](std::string_view /*text*/) {});
  vm.define("call-back", [](const std::function<int(int)>& f) { return f(1); });
  vm.define("fail!", [](int) { throw std::runtime_error("an exception of the host's own"); });
  vm.define("total", [](const std::vector<int>& all) { return all.size(); });
  vm.define("area",
            inlay::overload([](int r) { return r * r; }, [](int w, int h) { return w * h; }));
  vm.define("scores", std::map<std::string, int>{{"ada", 1}, {"grace", 2}});
  vm.define_class<player>("player").constructor<std::string>().field("health", &player::health);
  vm.define("hero", std::make_shared<player>("hero"));
  vm.eval(script, "script.scm");
  if (vm["work"](1).repr() != "(100 20 6 17)") std::abort();
  vm.collect();
  static_cast<void>(vm.globals().child().try_eval("(work missing)"));
}

[[noreturn]] void fail(const char* what) {
  std::printf("%s, refusing allocations %ld to %ld\n0 passed, 1 failed\n", what,
              books.first_refused, books.last_refused);
  std::exit(1);
}

// Returns how many allocations the session asked for.
long session(long first_refused, long last_refused) {
  books = {0, 0, first_refused, last_refused};
  long made = 0;
  try {
    inlay::interpreter vm;
    inlay::detail::engine_of(vm).set_stress(false);
    vm.eval("(define level 0)");
    const inlay::environment follower = vm.globals().child();
    follower.eval("level");
    try {
      use(vm);
    } catch (const std::exception& thrown) {
      if (first_refused == 0) fail(thrown.what());
    }
    made = books.made;
    books.last_refused = 0;
    vm.collect();
    const auto after = follower.try_eval("(map (lambda (x) (+ x level)) '(1 2))");
    if (!after) fail(after.error().what());
    if (after->repr() != "(1 2)") fail("the interpreter no longer works");
    books.last_refused = last_refused;
  } catch (const std::exception&) {
    // There was no memory to start with.
  }
  if (books.outstanding != 0 && first_refused != 0) fail("memory has leaked");
  return made;
}

}  // namespace

// With an argument, only so many allocations apart are refused.
int main(int word_count, char** words) {
  const long stride = word_count > 1 ? std::strtol(words[1], nullptr, 10) : 1;
  session(0, 0);  // makes the catalog, which lives on
  const long count = session(0, 0);
  for (long refused = 1; refused <= count; refused += stride) {
    session(refused, refused);
    session(refused, 1L << 30);
  }
  books.last_refused = 0;
  std::printf("refused every %ld of %ld allocations\n1 passed, 0 failed\n", stride, count);
}
