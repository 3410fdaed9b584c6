// How deep a script may go on a small C++ stack, and what it may reach.
#include <pthread.h>

#include <catch2/catch.hpp>
#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "../support/scratch_folder.hpp"
#include "inlay/inlay.hpp"

namespace confinement_tests {

using Catch::Contains;

// The last value of `code`, or else the message of its error.
std::string outcome_in(const inlay::interpreter& vm, const std::string& code) {
  const inlay::result<inlay::value> outcome = vm.try_eval(code, "mod.scm");
  return outcome ? outcome->repr() : outcome.error().message();
}

void on_small_stack(std::function<void()> work) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, std::size_t{256} << 10);
  const auto start = [](void* given) -> void* {
    (*static_cast<std::function<void()>*>(given))();
    return nullptr;
  };
  pthread_t thread{};
  REQUIRE(pthread_create(&thread, &attributes, start, &work) == 0);
  pthread_join(thread, nullptr);
  pthread_attr_destroy(&attributes);
}

std::string outcome_on_small_stack(const std::string& code) {
  std::string printed;
  on_small_stack([&] {
    inlay::interpreter vm;
    vm.define("call-back", [](const inlay::value& thunk) { return thunk(); });
    vm.define("host-eval", [&](const std::string& text) { return vm.eval(text); });
    vm.define_syntax("host-macro", [&](const inlay::value&) { return vm.eval("(host-macro)"); });
    vm.eval(R"(
      (import (inlay coroutine))
      (define (nest n wrap seed) (do ((i 0 (+ i 1)) (x seed (wrap x))) ((= i n) x)))
      (define (names n) (map (lambda (i) (string->symbol (format "n~a" i))) (iota n))))");
    printed = outcome_in(vm, code);
    vm.collect();
  });
  return printed;
}

TEST_CASE("Runaway recursion is an error that a script can catch", "[slow]") {
  const std::string body = GENERATE(
      "(+ 1 (f))", "(map (lambda (x) (f)) '(1))", "(eval '(+ 1 (f)))", "(apply + 1 (f))",
      "(dynamic-wind list f list)", "(force (delay (+ 1 (f))))", "(call-back f)",
      "(host-eval \"(f)\")", "(eval '(host-macro))", "(coroutine-resume (make-coroutine f))",
      "(call-back (lambda () (dynamic-wind list f list)))",
      "(coroutine-resume (nest 20000 (lambda (x) (make-coroutine coroutine-resume x)) 0))");
  INFO(body);
  CHECK_THAT(
      outcome_on_small_stack("(define (f) " + body +
                             ") (guard (e (#t (list 'caught (error-object-message e)))) (f))"),
      Contains("(caught \"recursion too deep"));
}

TEST_CASE("Data nested a million deep is read, printed, compared and collected", "[slow]") {
  const std::string wrap = GENERATE("list", "vector", "(lambda (x) (cons x x))");
  INFO(wrap);
  CHECK(outcome_on_small_stack("(define deep (nest 1000000 " + wrap + R"( 1))
    (define port (open-output-string))
    (write-shared deep port)
    (define again (read (open-input-string (get-output-string port))))
    (list (equal? deep again) (= (hash deep) (hash again)) (eq? deep (eval `',deep))))") ==
        "(#t #t #t)");
}

const std::vector<std::string> wrappers = {
    "`(+ 1 ,x)",
    "`(if ,x 1 2)",
    "`(let ((a ,x)) a)",
    "`(let () (define a ,x) a)",
    "`((lambda () ,x))",
    "`(and (or ,x 1) 1)",
    "`(cond (,x => +))",
    "`(do ((i 0 1)) ((= i 0) ,x))",
    "`(for (a in '(1) with ,x))",
    "`(dotimes (i 1 1) ,x)",
    "`(guard (e) ,x)",
    "`(begin ,x)",
    "`(let-syntax () ,x)",
    "`(let next ((a ,x)) a)",
    "(list 'car (list 'quasiquote (list (list 'unquote x))))",
};

TEST_CASE("Deep code runs, even under the deepest nest of host calls", "[slow]") {
  const std::string wrap = GENERATE(from_range(wrappers));
  INFO(wrap);
  CHECK(outcome_on_small_stack("(define code (nest 1000 (lambda (x) " + wrap + R"() 1))
    (define (dive) (guard (e (#t (eval code))) (call-back dive)))
    (number? (dive)))") == "#t");
}

TEST_CASE("Code that is nested too deeply, or is circular, is refused", "[slow]") {
  const std::string code = GENERATE(
      "(eval (nest 20000 (lambda (x) `(+ 1 ,x)) 1))",
      "(eval (nest 20000 (lambda (x) `(begin ,x)) 1))",
      "(eval (list 'quasiquote (nest 20000 (lambda (x) (vector ',1 x)) 1)))", "#0=(car #0#)",
      "#0=(begin #0#)", "(let () #0=(begin #0#))", "(+ . #0=(1 . #0#))", "(lambda #0=(a . #0#) 1)",
      "`#0=(,1 #0#)", "(define-syntax m (syntax-rules () ((_) #0=(#0#)))) (m)",
      "(cond-expand (#0=(not #0#) 1))", "(import #0=(only #0#))",
      "#0=(define-library (a) (begin #0#))",
      "(define-syntax m (syntax-rules () ((_) (list (m))))) (m)");
  INFO(code);
  CHECK_THAT(outcome_on_small_stack(code), Contains("circular") || Contains("nested too deeply"));
}

TEST_CASE("A file that includes or imports itself is refused", "[slow]") {
  const scratch_folder folder;
  folder.write("self.scm", "(include \"self.scm\")");
  folder.write("declarations.scm", "(include-library-declarations \"declarations.scm\")");
  folder.write("ring.sld", "(define-library (ring) (import (ring)))");
  folder.write("early.sld", "(import (early)) (define-library (early))");
  const std::string code =
      GENERATE("(include \"self.scm\")", "(list (include \"self.scm\"))", "(import (ring))",
               "(import (early))",
               "(define-library (a) (include-library-declarations \"declarations.scm\"))");
  INFO(code);
  const inlay::interpreter vm(inlay::options{.access = inlay::access::files});
  CHECK_THAT(outcome_in(vm, code), Contains("circular") || Contains("cycle"));
}

TEST_CASE("Flat code is not deep", "[slow]") {
  const std::string code = GENERATE(
      "`(cond ,@(make-list 20000 '((pair? car) 1)) (else 20000))",
      "`(case 20000 ,@(map (lambda (i) `((,i) ,i)) (iota 20001)))", "`(+ ,@(make-list 20000 1))",
      "`(let () ,@(map (lambda (name) `(define ,name 20000)) (names 20000)) n19999)",
      "`(let* ((a 0) ,@(make-list 20000 '(a (+ a 1)))) a)",
      "`((lambda ,(names 20000) n19999) ,@(iota 20000 1))",
      "`(or ,@(make-list 20000 '(pair? car)) 20000)");
  INFO(code);
  CHECK(outcome_on_small_stack("(eval " + code + ")") == "20000");
}

TEST_CASE("By default nothing outside is in reach, and the message names the option") {
  const scratch_folder folder;
  folder.write("secret.scm", "42");
  folder.write("secret.sld", "(define-library (secret))");
  const auto [code, option] = GENERATE(table<std::string, std::string>({
      {"(open-input-file \"secret.scm\")", "access::files"},
      {"(open-output-file \"secret.scm\")", "access::files"},
      {"(delete-file \"secret.scm\")", "access::files"},
      {"(file-exists? \"secret.scm\")", "access::files"},
      {"(load \"secret.scm\")", "access::files"},
      {"(include \"secret.scm\")", "access::files"},
      {"(include-ci \"secret.scm\")", "access::files"},
      {"(define-library (a) (include-library-declarations \"secret.scm\"))", "access::files"},
      {"(import (secret))", "access::files"},
      {"(import (scheme file)) (open-input-file \"secret.scm\")", "access::files"},
      {"(eval '(load \"secret.scm\") (environment '(scheme load)))", "access::files"},
      {"(eval '(open-input-file \"secret.scm\") (scheme-report-environment 5))", "access::files"},
      {"(read-line)", "access::process"},
      {"(read (current-input-port))", "access::process"},
      {"(get-environment-variable \"PATH\")", "access::process"},
      {"(eval '(command-line) (environment '(scheme process-context)))", "access::process"},
  }));
  INFO(code);
  CHECK_THAT(outcome_in(inlay::interpreter(), code), Contains(option));
}

TEST_CASE("A file_root holds against dots, absolute paths and symbolic links") {
  namespace files = std::filesystem;
  const scratch_folder folder;
  folder.write("secret.scm", "42");
  folder.write("root-two/secret.scm", "42");
  folder.write("root/inner/open.scm", "7");
  folder.write("root/inner/beside.scm", "(include \"open.scm\")");
  files::create_symlink("../secret.scm", "root/link.scm");
  files::create_symlink("../new.scm", "root/dangling.scm");
  files::create_directory_symlink("..", "root/up");
  files::create_directory_symlink("inner", "root/alias");
  const inlay::interpreter vm(inlay::options{.access = inlay::access::files, .file_root = "root"});

  for (const std::string& path :
       {files::absolute("secret.scm").string(), std::string("../secret.scm"),
        std::string("inner/../../secret.scm"), std::string("../root-two/secret.scm"),
        std::string("link.scm"), std::string("dangling.scm"), std::string("up/secret.scm"),
        std::string("missing/../up/secret.scm"), std::string("up/new.scm")}) {
    for (const std::string use : {"open-input-file", "open-output-file", "delete-file",
                                  "file-exists?", "load", "include"}) {
      INFO(use << " " << path);
      CHECK_THAT(outcome_in(vm, "(" + use + " \"" + path + "\")"), Contains("file_root"));
    }
  }
  CHECK(files::file_size("secret.scm") == 2);
  CHECK_FALSE(files::exists("new.scm"));
  CHECK(outcome_in(vm, R"((list (load "inner/../alias/open.scm") (load "inner/beside.scm")))") ==
        "(7 7)");
}

TEST_CASE("The manual's options for a mod confine it and limit it") {
  const scratch_folder folder;
  folder.write("mods/castle/height.scm", "12");
  inlay::interpreter vm(inlay::options{
      .access = inlay::access::files,
      .limits = {.steps = 1'000'000, .memory = 16 << 20},
      .file_root = "mods/castle",
  });
  CHECK(vm.eval(R"((load "height.scm"))").as<int>() == 12);
  CHECK_THAT(outcome_in(vm, R"((load "../other.scm"))"), Contains("file_root"));
  CHECK_THAT(outcome_in(vm, "(make-vector 10000000)"), Contains("memory limit"));
}

TEST_CASE("A script cannot alter the built-in libraries") {
  const inlay::interpreter vm;
  const std::string code = GENERATE(
      "(set! car cdr)", "(define (car x) 0)", "(import (srfi 1)) (set! first cdr) (set! car cdr)",
      "(eval '(set! car cdr) (environment '(scheme base)))",
      "(eval '(define car cdr) (scheme-report-environment 5))",
      "(define-library (scheme base) (import (only (inlay) cdr)) (export (rename cdr car)))",
      "(define-library (a) (import (inlay)) (begin (set! car cdr)))",
      "(define-library (a) (define car cdr))");
  INFO(code);
  static_cast<void>(vm.globals().child().try_eval(code));
  CHECK(
      outcome_in(
          vm, "(import (scheme base) (srfi 1)) (list (car '(1)) (first '(2)) (map car '((3))))") ==
      "(1 2 (3))");
}

TEST_CASE("No way of evaluating finds the engine's own procedures", "[slow]") {
  const inlay::interpreter vm;
  const auto& listed = inlay::detail::engine_of(vm).built_in_catalog();
  std::string imports = "(inlay)";
  for (const inlay::detail::library_text& each : listed.libraries()) imports.append(each.name);
  vm.eval("(import " + imports + ")");
  vm.eval("(define everything (apply environment '(" + imports + ")))");
  vm.eval("(define-library (a) (import (inlay)) (export look) (begin (define (look x) (eval x))))");
  vm.eval(R"(
    (import (a))
    (define ways
      (list eval look (eval 'eval everything) (lambda (x) (eval x everything))
            (lambda (x) (eval x (eval '(interaction-environment) everything)))
            (lambda (x) (test-read-eval-string (format "~s" x)))))
    (define (reachable? name)
      (any (lambda (way) (way `(defined? ,(string->symbol name)))) ways)))");
  CHECK(vm["reachable?"]("car").as<bool>());
  listed.for_each_entry([&](const inlay::detail::catalog::entry& each) {
    if (!each.row->name.starts_with('%')) return;
    INFO(each.row->name);
    CHECK_FALSE(vm["reachable?"](std::string(each.row->name)).as<bool>());
  });
  CHECK(outcome_in(vm, "(map procedure-body (list map eval fold test-runner-null))") ==
        "(#f #f #f #f)");
}

TEST_CASE("Changing a literal, or a procedure's source, cannot change its code") {
  const auto [code, printed] = GENERATE(table<std::string, std::string>({
      {"(define (f x) (+ x 1)) (set-cdr! (caddr (procedure-body f)) 5) (f 1)", "2"},
      {"(define (f) (lambda (y) y)) (set-car! (cdr (caddr (procedure-body f))) 5) ((f) 3)", "3"},
      {"(define (f x) (* x 2)) (f 1) (set-cdr! (cdr (procedure-body f)) f) (set! * +) (f 5)", "7"},
      {"(define (f x) `(1 ,x 3)) (set-cdr! (cadr (caddr (procedure-body f))) 5) (f 2)", "(1 2 3)"},
      {"(define (f x) (case x ((1 2) 'yes))) (set-cdr! (car (caddr (caddr (procedure-body f)))) f) "
       "(f 2)",
       "yes"},
      {"(define rule (list '(_ x) (list 'list 'x))) (eval `(define-syntax m (syntax-rules () "
       ",rule)))"
       "(set-cdr! (cadr rule) rule) (m 1)",
       "(1)"},
      {"(define (f) '(1 2)) (set-cdr! (f) 5) (f)", "(1 . 5)"},
      {"(define items (list 1 2 3)) (map (lambda (x) (set-cdr! items 5) x) items)", "(1)"},
  }));
  INFO(code);
  CHECK(outcome_in(inlay::interpreter(), code) == printed);
}

}  // namespace confinement_tests
