// The step limit, interrupts, the memory limit, and the state in which each leaves an interpreter.
#include <catch2/catch.hpp>
#include <string>
#include <thread>
#include <vector>

#include "../fuzz/samples.hpp"
#include "../support/scratch_folder.hpp"
#include "inlay/inlay.hpp"

namespace limit_tests {

using Catch::Contains;

inlay::error failure_of(const inlay::interpreter& vm, const std::string& code) {
  const inlay::result<inlay::value> outcome = vm.try_eval(code, "mod.scm");
  REQUIRE_FALSE(outcome);
  return outcome.error();
}

void check_usable(const inlay::interpreter& vm) {
  CHECK(vm.eval("(apply + (map (lambda (x) (* x x)) '(1 2 3)))").as<int>() == 14);
}

const char* const helpers = R"(
  (import (inlay coroutine))
  (define (spin) (let on () (on)))
  (define (names n) (map (lambda (i) (string->symbol (number->string i))) (iota n)))
  (define (nest n wrap code) (if (= n 0) code (nest (- n 1) wrap (wrap code))))
  (define (tower n seed) (if (= n 0) seed (let ((half (tower (- n 1) seed))) (list half half)))))";

// Each of these would run for minutes, if not for ever.
const std::vector<std::string> endless = {
    "(spin)",
    "(do loop)",
    "(while #t)",
    "(for (x in '#0=(1 . #0#)) x)",
    "(let () (define (a) (b)) (define (b) (a)) (a))",
    "((call/cc call/cc) (call/cc call/cc))",
    "(let ((k (call/cc values))) (dynamic-wind list (lambda () (k k)) list))",
    "(let on () (catch (car 1)) (on))",
    "(let ((task (make-coroutine (lambda () (while #t (yield)))))) (do loop (coroutine-resume "
    "task)))",
    "(force (let on () (delay-force (on))))",
    "(letrec-syntax ((m (syntax-rules () ((_) (m))))) (m))",
    "(eval (tower 60 'list))",
    "(eval `(let-syntax ((m (syntax-rules () ((_) ,(tower 60 1))))) 1))",
    "(expt 7 100000000)",
    "(let on ((n 3)) (on (* n n)))",
    "(string->number (make-string 3000000 #\\7))",
    "(write (tower 60 1))",
    "(write-simple '#0=(1 . #0#))",
    "(sort (list 1 2) (lambda (a b) (spin)))",
    "(list-tail '#0=(1 . #0#) 100000000000000)",
};

TEST_CASE("The step limit stops whatever a script can make slow", "[slow]") {
  const std::string code = GENERATE(from_range(endless));
  INFO(code);
  inlay::interpreter vm(inlay::options{.limits = {.steps = 100'000}});
  vm.eval(helpers);
  const inlay::error stop = failure_of(vm, code);
  CHECK(stop.kind() == inlay::error_kind::limit);
  CHECK_THAT(stop.message(), Contains("step limit of 100000"));
  check_usable(vm);
}

TEST_CASE("An interrupt from another thread stops the same", "[slow]") {
  const std::string code = GENERATE(from_range(endless));
  INFO(code);
  inlay::interpreter vm;
  vm.eval(helpers);
  std::thread other;
  vm.define("start!", [&] { other = std::thread([&] { vm.interrupt(); }); });
  const inlay::error stop = failure_of(vm, "(start!) " + code);
  other.join();
  CHECK(stop.kind() == inlay::error_kind::interrupt);
  check_usable(vm);
}

TEST_CASE("Work that hides in one small operation is paid for by its size", "[slow]") {
  // The first part makes `once`, whose work is in proportion to 20,000 things or more.
  const std::string setup = GENERATE(
      "(define items (append (iota 20000) 1)) (define (once) (catch (apply + items)))",
      "(define items (append (iota 20000) 1)) (define (once) (catch `(,@items 1)))",
      "(define big (expt 7 30000)) (define (once) (catch (car big)))",
      "(define text (make-string 200000)) (define (once) (catch (assertion-violation 'me text)))",
      "(define form `(syntax-error ,(make-string 200000))) (define (once) (catch (eval form)))",
      "(define name (string->symbol (make-string 200000))) (define (once) (catch (eval name)))",
      "(define f (eval `(case-lambda ,@(make-list 20000 '((x) 1)) (() 2)))) (define (once) (f))",
      "(define once (eval `(lambda () (let ((x (vector 1))) ,@(make-list 50000 '(vector-set! x 0 "
      "1))))))",
      R"((define once (eval `(let ,(map (lambda (name) `(,name 0)) (names 20000))
                               (lambda () (lambda () ,@(names 20000)))))))",
      R"((define f (eval `(lambda (x)
                            (if x (let ,(map (lambda (name) `(,name 0)) (names 20000)) 1) (car x)))))
         (define (once) (catch (f #f))))",
      R"((define back #f)
         (define (dive n) (if (= n 0) (call/cc (lambda (k) (set! back k) 0)) (+ 1 (dive (- n 1)))))
         (define leave #f)
         (define (once) (call/cc (lambda (k) (set! leave k) (back 0))))
         (let () (dive 20000) (when leave (leave))))",
      R"((define text (make-string 200000))
         (eval `(define-syntax m (syntax-rules () ((_ ,(string-copy text)) 1))))
         (define (once) (eval `(m ,text))))",
      R"((define set `(prefix (only (inlay) car) ,(string->symbol (make-string 200000))))
         (define (once) (environment set)))",
      R"((define (dive n) (if (= n 0) (car 1) (+ 1 (dive (- n 1)))))
         (define (once) (catch (coroutine-resume (make-coroutine dive 20000)))))");
  INFO(setup);
  inlay::interpreter vm;
  vm.eval(helpers);
  vm.eval(setup);
  vm.eval("(once)");
  vm.eval("(once)");
  CHECK(inlay::detail::engine_of(vm).steps_spent() > 500);
}

TEST_CASE("Nothing in a script outlives a stop, even if a host function swallows the error") {
  const std::string cause = GENERATE("(spin)", "(interrupt!) (spin)", "(make-vector 100000000)");
  const std::string wrapper = GENERATE(
      "(catch (run))", "(guard (e (#t (mark!))) (run))",
      "(with-exception-handler (lambda (e) (mark!)) run)", "(dynamic-wind list run mark!)",
      "(swallow run)", "(swallow (lambda () (dynamic-wind list (lambda () (swallow run)) mark!)))",
      "(catch (coroutine-resume (make-coroutine run)))", "(catch (eval '(run)))");
  INFO(cause << " in " << wrapper);
  inlay::interpreter vm(inlay::options{.limits = {.steps = 20'000, .memory = 4 << 20}});
  bool marked = false;
  vm.define("mark!", [&] { marked = true; });
  vm.define("interrupt!", [&] { vm.interrupt(); });
  vm.define("swallow", [&](const inlay::value& thunk) {
    CHECK_FALSE(thunk.try_call());
    CHECK_FALSE(vm.try_eval("(mark!)"));
  });
  vm.eval(helpers);
  vm.eval("(define x 1) (define p (make-parameter 1))\n(define (run) " + cause + ")", "mod.scm");

  const inlay::error stop =
      failure_of(vm, "(fluid-let ((x 2)) (parameterize ((p 2)) " + wrapper + " (mark!)))");
  CHECK(stop.kind() == (cause.starts_with("(interrupt") ? inlay::error_kind::interrupt
                                                        : inlay::error_kind::limit));
  CHECK(stop.location().line != 0);
  CHECK_FALSE(marked);
  CHECK(vm.eval("(list x (p))").repr() == "(1 1)");
}

TEST_CASE("The error says which limit was reached, and where") {
  const auto [code, words] = GENERATE(
      table<std::string, std::string>({{"(let on () (on))", "the step limit of 50000"},
                                       {"(make-string 9000000)", "the memory limit is 1000000"},
                                       {"(+ 1 (f))", "the depth limit is 500"}}));
  inlay::interpreter vm(
      inlay::options{.limits = {.steps = 50'000, .memory = 1'000'000, .depth = 500}});
  const inlay::error stop = failure_of(vm, "\n(define (f) " + code + ")\n(f)");
  CHECK_THAT(stop.message(), Contains(words));
  CHECK(stop.location().file == "mod.scm");
  CHECK(stop.location().line == 2);
  check_usable(vm);
}

constexpr std::size_t memory_limit = 2 << 20;

TEST_CASE("The memory limit counts all that a script can make grow", "[slow]") {
  const std::string code = GENERATE(
      "(do loop (carry (cons 1 cry)))", "(let on () (+ 1 (on)))",
      "(do loop (carry (cons (call/cc values) cry)))", "(let on () (dynamic-wind list on list))",
      "(let ((port (open-output-string))) (do loop (write-string \"some text\" port)))",
      "(let ((port (open-output-bytevector))) (do loop (write-u8 1 port)))",
      "(do ((i 0 (+ i 1)) (all '() (cons (string->symbol (number->string i)) all))) (#f))",
      "(do ((i 0 (+ i 1))) (#f) (eval `(define ,(string->symbol (number->string i)) 1)))",
      "(do loop (carry (cons (eval '(lambda () 1)) cry)))",
      "(let ((table (make-hash-table))) (do loop (hash-table-set! table (hash-table-size table) "
      "1)))",
      "(do loop (carry (make-coroutine list cry)))",
      "(do loop with \"x\" (carry (string-append cry cry)))", "(write (tower 60 1))",
      "(format \"~a\" (tower 60 1))", "(eval (tower 60 'list))",
      "(letrec-syntax ((m (syntax-rules () ((_ x ...) (m x ... x ...))))) (m 1))",
      // These would each fill the memory between two safe points.
      "(eval `(let-syntax ((m (syntax-rules () ((_) ,(tower 60 1))))) 1))",
      "(eval `(case 1 ,@(make-list 20000 (list (iota 20000) 1))))",
      "(let ((set `(only #f ,@(make-list 50000 'car)))) (set-car! (cdr set) set) (environment "
      "set))",
      "(apply environment (make-list 50000 '(inlay)))",
      "(environment `(prefix (inlay) ,(string->symbol (make-string 500000))))");
  INFO(code);
  inlay::interpreter vm(inlay::options{.limits = {.memory = memory_limit}});
  vm.eval(helpers);
  const inlay::error stop = failure_of(vm, code);
  CHECK(stop.kind() == inlay::error_kind::limit);
  CHECK_THAT(stop.message(), Contains("memory limit"));
  CHECK(vm.memory_used() < memory_limit / 4 * 5);
  check_usable(vm);
}

TEST_CASE("A script that has filled a global variable can still be asked to empty it", "[slow]") {
  inlay::interpreter vm(inlay::options{.limits = {.memory = memory_limit}});
  vm.eval("(define hoard '()) (define (fill!) (do loop (set! hoard (cons 1 hoard))))");
  for (int round = 0; round < 5; ++round) {
    CHECK(failure_of(vm, "(fill!)").kind() == inlay::error_kind::limit);
    check_usable(vm);
  }
  vm.eval("(set! hoard '())");
  CHECK(vm.eval("(vector-length (make-vector 200000))").as<int>() == 200'000);

  for (int round = 0; round < 100; ++round) failure_of(vm, "(fill!)");
  CHECK(vm.memory_used() < 2 * memory_limit);
}

TEST_CASE("Garbage never trips the memory limit", "[slow]") {
  const std::string code =
      GENERATE("(dotimes (i 300000) (list i i i))", "(dotimes (i 100) (make-vector 100000))",
               "(dotimes (i 100) (iota 50000))", "(dotimes (i 50) (apply list (iota 15000)))",
               "(dotimes (i 100000) (string->symbol (number->string i)))",
               "(dotimes (i 100) (write (make-string 200000) (open-output-string)))",
               "(dotimes (i 20) (let dive ((n 20000)) (if (= n 0) 0 (+ 1 (dive (- n 1))))))",
               "(dotimes (i 20) (eval `(and ,@(iota 3000))))",
               "(dotimes (i 500) (environment '(scheme base)))", "(apply * (iota 10000 1))");
  INFO(code);
  inlay::interpreter vm(inlay::options{.limits = {.memory = memory_limit}});
  vm.eval("(define kept (make-vector 100000))");
  const inlay::result<inlay::value> outcome = vm.try_eval(code);
  INFO((outcome ? "" : outcome.error().message()));
  CHECK(outcome.has_value());
}

TEST_CASE("A large request is refused before it is made") {
  const std::string code =
      GENERATE("(make-vector 100000000)", "(make-string 1000000000)", "(expt 10 1000000000)",
               "(arithmetic-shift 1 10000000000)", "#e1e999999999", "(expt 1/3 100000000)",
               "(string->number \"#e1e999999999\")", "(read (open-input-string \"#e1e999999999\"))",
               "(let ((text (make-string 900000))) (assertion-violation text text))");
  INFO(code);
  inlay::interpreter vm(inlay::options{.limits = {.memory = memory_limit}});
  CHECK(failure_of(vm, code).kind() == inlay::error_kind::limit);
  CHECK(inlay::detail::engine_of(vm).bytes_held() < memory_limit);
}

TEST_CASE("A file that is too large for a limit is not read to its end") {
  const scratch_folder folder;
  folder.write("large.scm", std::string(4 << 20, ' '));
  const std::string code = GENERATE("(load \"large.scm\")", "(include \"large.scm\")");
  const inlay::limits chosen =
      GENERATE(inlay::limits{.steps = 5000}, inlay::limits{.memory = 1 << 20});
  inlay::interpreter vm(inlay::options{.access = inlay::access::files, .limits = chosen});
  CHECK(failure_of(vm, code).kind() == inlay::error_kind::limit);
  CHECK(vm.try_eval_file("large.scm").error().kind() == inlay::error_kind::limit);
  check_usable(vm);
}

TEST_CASE("Unused symbols and code are collected, so evaluating holds steady", "[slow]") {
  inlay::interpreter vm;
  vm.eval(R"(
    (define (helper x) x)
    (define (churn from count)
      (dotimes (i count)
        (let ((name (string->symbol (number->string (+ from i)))))
          (eval `((lambda (,name) (helper (car (list ,name ',name)))) ,i))))))");
  vm.eval("(churn 0 10000)");
  vm.collect();
  const std::size_t early = vm.memory_used();
  vm.eval("(churn 10000 200000)");
  vm.collect();
  CHECK(vm.memory_used() < early + (128 << 10));
}

TEST_CASE("A global name that was only mentioned is collected with its code", "[slow]") {
  inlay::interpreter vm;
  const inlay::environment mod = vm.globals().child();
  mod.eval(R"(
    (define (churn from count)
      (dotimes (i count)
        (let ((name (string->symbol (string-append "g" (number->string (+ from i))))))
          (eval `(if (defined? ,name) ,name (lambda () (set! ,name 1))))))))");
  const auto used_after = [&](int from, int count) {
    mod["churn"](from, count);
    for (int i = 0; i < count; ++i) REQUIRE_FALSE(mod.contains("h" + std::to_string(from + i)));
    vm.collect();
    return vm.memory_used();
  };
  const std::size_t early = used_after(0, 10'000);
  for (int from = 10'000; from < 100'000; from += 10'000) used_after(from, 10'000);
  CHECK(used_after(100'000, 10'000) < early + (512 << 10));
}

TEST_CASE("What a macro defines for itself is collected with its code", "[slow]") {
  inlay::interpreter vm;
  vm.eval("(define-syntax m (syntax-rules () ((_ x) (define private x))))");
  const auto used_after = [&](int count) {
    for (int each = 0; each < count; ++each) vm.eval("(m (list 1))");
    vm.collect();
    return vm.memory_used();
  };
  const std::size_t early = used_after(100);
  CHECK(used_after(10'000) < early + (32 << 10));
}

TEST_CASE("A name that live code or a handle has mentioned keeps its variable") {
  inlay::interpreter vm;
  const inlay::environment mod = vm.globals().child();
  mod.eval("(define (early) late)");
  const inlay::binding handle = mod["later"];
  vm.collect();
  vm.eval("(define late 1) (define later 2) (define unseen 3)");
  vm.collect();
  CHECK(mod.eval("(list (early) unseen)").repr() == "(1 3)");
  CHECK(handle.as<int>() == 2);
}

TEST_CASE("A child's variable that died before a cycle survives being defined during it") {
  inlay::interpreter vm;
  const inlay::environment mod = vm.globals().child();
  vm.collect();
  mod.eval("(lambda () later)");
  auto& engine = inlay::detail::engine_of(vm);
  engine.collect_some(0);
  vm.define("later", 5);
  engine.set_stress(true);  // so that the end of the cycle verifies the heap
  vm.collect();
  CHECK(mod.eval("later").as<int>() == 5);
}

TEST_CASE("Finding what nested closures capture stops at a limit", "[slow]") {
  inlay::interpreter vm(inlay::options{.limits = {.steps = 3'000'000}});
  vm.eval(helpers);
  vm.eval(R"(
    (define all (names 5000))
    (define outer (eval `(lambda ,all ,(nest 2000 (lambda (x) `(lambda () ,x)) `(list ,@all))))))");
  CHECK(failure_of(vm, "(apply outer all)").kind() == inlay::error_kind::limit);
  CHECK(vm.memory_used() < 40'000'000);
  check_usable(vm);
}

TEST_CASE("Code does not grow with its calls times their nesting", "[slow]") {
  inlay::interpreter vm(inlay::options{.limits = {.memory = 8'000'000}});
  vm.eval(helpers);
  vm.eval("(define (same x) x) (define calls `(begin ,@(make-list 20000 '(same 1))))");
  CHECK(vm.eval("(eval (nest 70 (lambda (x) `(same ,x)) calls))").as<int>() == 1);
}

TEST_CASE("Nested closures cost steps in proportion to their depth", "[slow]") {
  const std::size_t depth = 2000;
  inlay::interpreter vm(inlay::options{.limits = {.steps = 100 * depth}});
  std::string nest;
  for (std::size_t level = 0; level < depth; ++level) nest += "((lambda (x) ";
  nest += "(+ x first)";
  for (std::size_t level = 0; level < depth; ++level) nest += ") (+ x 1))";
  CHECK(vm.eval("(let ((first 5) (x 0)) " + nest + ")").as<int>() == 2005);
}

TEST_CASE("A deep quasiquote template costs steps in proportion to its depth", "[slow]") {
  const std::size_t depth = 4000;
  inlay::interpreter vm(inlay::options{.limits = {.steps = 100 * depth}});
  const std::string nest = "`" + std::string(depth, '(') + ",(+ 1 2)" + std::string(depth, ')');
  CHECK(vm.eval("(do ((x " + nest + " (car x))) ((number? x) x))").as<int>() == 3);
}

// It fails once it has handed out its budget.
template <class T>
struct rationed {
  using value_type = T;
  std::size_t* left;

  explicit rationed(std::size_t* budget) : left(budget) {}
  template <class Other>
  explicit rationed(const rationed<Other>& other) : left(other.left) {}

  T* allocate(std::size_t count) {
    if (count * sizeof(T) > *left) throw std::bad_alloc();
    *left -= count * sizeof(T);
    return std::allocator<T>().allocate(count);
  }
  void deallocate(T* block, std::size_t count) {
    *left += count * sizeof(T);
    std::allocator<T>().deallocate(block, count);
  }
};

struct rationed_traits : inlay::default_traits {
  using allocator = rationed<std::byte>;
};

TEST_CASE("An allocator that runs out acts as a memory limit does", "[slow]") {
  constexpr std::size_t budget = 1 << 20;
  std::size_t left = budget;
  {
    inlay::basic_interpreter<rationed_traits> vm({}, {}, rationed<std::byte>(&left));
    vm.eval("(define kept (iota 40000)) (define hoard '())");
    CHECK(vm.try_eval("(dotimes (i 100) (make-vector 10000))"));
    CHECK(vm.try_eval("(dotimes (i 1000000) (list i i i))"));
    for (const char* code : {"(make-vector 1000000)", "(make-list 100000000)",
                             "(do loop (set! hoard (cons 1 hoard)))"}) {
      CHECK(vm.try_eval(code).error().kind() == inlay::error_kind::limit);
      CHECK(vm.memory_used() < 2 * budget);
      CHECK(vm.eval("(length kept)").as<int>() == 40'000);
    }
  }
  CHECK(left == budget);
}

TEST_CASE("No built-in crashes or hangs on any one or two values", "[slow]") {
  std::size_t procedures = 0;
  for (const fuzz::exported_name& each : fuzz::exported_names()) {
    INFO(each.name);
    inlay::interpreter vm(inlay::options{.limits = {.steps = 60'000, .memory = 4 << 20}});
    vm.set_output([](std::string_view /*text*/) {});
    vm.eval(fuzz::sample_prelude);
    vm.eval("(import " + each.library + ")");
    const inlay::result<inlay::value> called =
        vm.try_eval("(lambda all (catch (apply " + each.name + " all)))");
    if (!called) continue;  // it is a keyword
    ++procedures;
    std::vector<inlay::value> values;
    for (const std::string_view sample : fuzz::samples) values.push_back(vm.eval(sample));
    for (const inlay::value& first : values) {
      static_cast<void>(called->try_call(first));
      for (const inlay::value& second : values) static_cast<void>(called->try_call(first, second));
    }
    CHECK(vm.eval("(if #t 1 2)").as<int>() == 1);
  }
  CHECK(procedures > 500);
}

}  // namespace limit_tests
