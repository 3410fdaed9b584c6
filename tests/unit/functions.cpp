// Host functions: what can be registered, and what crosses a host's frame.
#include <numeric>
#include <span>

#include "../support/hosting.hpp"

namespace function_tests {

using Catch::Contains;
using inlay::error_kind;

int negate(int n) noexcept { return -n; }

struct counter {
  int add(int n) { return total += n; }
  int operator()() { return ++total; }
  int total = 0;
};

// Counts its own destruction, as a sign that a frame was left properly.
struct witness {
  ~witness() { ++count; }
  int& count;
};

TEST_CASE_METHOD(stressed, "any callable can be defined") {
  counter kept;
  vm.define("free", negate);
  vm.define("pointer", &negate);
  vm.define("wrapped", std::function<int(int)>(negate));
  vm.define("mutable", [n = 0]() mutable { return ++n; });
  vm.define("move-only", [n = std::make_unique<int>(5)] { return *n; });
  vm.define("copied", kept);
  vm.define("referred", std::ref(kept));
  vm.define("member", &counter::add, &kept);
  vm.define("shared", &counter::add, std::make_shared<counter>(), "Adds to a total.");
  vm["maker"] = [](int n) { return [n](int m) { return n + m; }; };
  CHECK(run("(list (free 1) (pointer 2) (wrapped 3) (mutable) (mutable) (move-only) (copied))") ==
        "(-1 -2 -3 1 2 5 1)");
  CHECK(run("(list (referred) (member 10) (shared 4) ((maker 1) 2) (primitive? free))") ==
        "(1 11 4 3 #t)");
  CHECK(kept.total == 11);
  CHECK(vm.make(std::function<void()>()) == false);
  CHECK(inlay::detail::hosting::internals::host_of(vm).documentation("shared") ==
        "Adds to a total.");
}

TEST_CASE_METHOD(stressed, "parameters may be supplied, optional, or all the rest") {
  vm.define("gather", [](inlay::interpreter& self, int first, std::optional<std::string> second,
                         inlay::rest<double> others) { return self.list(first, second, others); });
  CHECK(run("(gather 1)") == "(1 #f ())");
  CHECK(run("(gather 1 \"a\" 2 3)") == "(1 \"a\" (2.0 3.0))");
  CHECK(run("(gather)") == "gather: expected at least 1 argument, got 0");
  CHECK(run("(gather 1 #f 2 'x)") == "gather: argument 4: expected a number, got x");
}

TEST_CASE_METHOD(stressed, "a returned tuple is multiple values") {
  vm.define("split", [](int n) { return std::tuple(n / 10, std::to_string(n % 10)); });
  vm.define("nothing", [] { return std::tuple(); });
  CHECK(run("(call-with-values (lambda () (split 42)) list)") == "(4 \"2\")");
  CHECK(run("(call-with-values nothing list)") == "()");
}

TEST_CASE_METHOD(stressed, "a wrong argument names the call, its number, the path and the value") {
  vm.define("plot", [](std::string_view, const std::vector<std::vector<int>>&) {});
  const inlay::error failed = vm.try_eval("\n  (plot \"a\" '((1) (2 \"x\")))", "a.scm").error();
  CHECK(first_line(failed) ==
        "a.scm:2:3: plot: argument 2: [1][1]: expected an integer, got \"x\"");
  CHECK(failed.kind() == error_kind::conversion);
  CHECK(run("(guard (e (#t (and (error-object? e) (assertion-violation? e)))) (plot 1 2))") ==
        "#t");
  vm.define("garble", [] { return std::string("a\xC3"); });
  CHECK(run("(garble)") == "garble: result: the text is not UTF-8: bad byte at offset 1");
}

TEST_CASE_METHOD(stressed, "an overload is the first that fits without loss") {
  vm.define("kind", inlay::overload([](std::uint8_t) { return "byte"; }, [](int) { return "int"; },
                                    [](float) { return "float"; }, [](double) { return "double"; },
                                    [](int, int, bool) { return "three"; }));
  CHECK(
      vm.eval("(list (kind 1) (kind 300) (kind 0.5) (kind 0.1) (kind 1/3) (kind 1 2 #t))").str() ==
      "(byte int float double float three)");
  CHECK(run("(kind 'x)") == "kind: argument 1: expected an integer or a number, got x");
  CHECK(run("(kind 1 2 3)") == "kind: argument 3: expected a boolean, got 3");
  CHECK(run("(kind 1 2)") == "kind: no overload takes 2 arguments");
}

TEST_CASE_METHOD(stressed, "a view stays valid though a script changes its source and collects") {
  vm.define("hold", [](inlay::interpreter& self, std::string_view text, std::string_view wide,
                       std::span<const int> numbers, std::vector<std::string_view> words,
                       std::span<std::byte> bytes, const std::function<void()>& change) {
    change();
    self.collect();
    bytes[0] = std::byte{9};
    return self.list(text, wide, numbers, words);
  });
  CHECK(run(R"((define text (string-copy "abc"))
               (define numbers (vector 1 2))
               (define words (list (string-copy "one")))
               (define bytes (bytevector 0))
               (hold text (string #\λ) numbers words bytes
                     (lambda () (string-set! text 0 #\λ) (vector-fill! numbers 'x)
                                (set-car! words #f) (set! text #f))))") ==
        R"(("abc" "λ" (1 2) ("one")))");
  CHECK(run("bytes") == "#u8(9)");
}

TEST_CASE_METHOD(stressed, "host and script call each other, but not without end") {
  vm.define("bounce", [](const std::function<int(int)>& next, int n) { return next(n); });
  vm.eval("(define (down n) (if (= n 0) 0 (+ 1 (bounce down (- n 1)))))");
  CHECK(run("(down 100)") == "100");
  CHECK_THAT(run("(down -1)"), Contains("too deep"));
  CHECK(run("(catch (down -1))") == "#t");
}

TEST_CASE_METHOD(stressed, "a host's exception is a script error that keeps its cause") {
  vm.define("range", [] { throw std::out_of_range("no such slot"); });
  vm.define("odd", [] { throw 7; });
  vm.define("own", [] { throw inlay::error("my own"); });
  vm.define("relay", [](const inlay::value& thunk) { return thunk(); });
  CHECK(run("(guard (e ((error-object? e) (error-object-message e))) (range))") ==
        "\"no such slot\"");
  CHECK(run("(catch (odd))") == "#t");

  const inlay::error failed = vm.try_eval("(relay (lambda () (range) 1))", "a.scm").error();
  CHECK(first_line(failed) == "a.scm:1:19: no such slot");
  CHECK_THROWS_AS(std::rethrow_exception(failed.cause()), std::out_of_range);
  CHECK_THROWS_AS(std::rethrow_exception(vm.try_eval("(odd)").error().cause()), int);
  CHECK(first_line(vm.try_eval("(own)", "a.scm").error()) == "a.scm:1:1: my own");
}

TEST_CASE_METHOD(stressed, "a function may fail by returning a result") {
  vm.define("half", [](int n) -> inlay::result<int> {
    if (n % 2 != 0) return inlay::error("odd");
    return n / 2;
  });
  vm.define("relay", [](const inlay::value& thunk) { return thunk.try_call(); });
  CHECK(run("(half 4)") == "2");
  CHECK(run("(half 3)") == "odd");
  CHECK(run("(guard (e (#t e)) (relay (lambda () (raise 'inner))))") == "inner");
  CHECK(vm["half"].as<std::function<inlay::result<int>(int)>>()(3).error().message() == "odd");
}

TEST_CASE_METHOD(stressed, "a raise or an escape crosses a host frame and runs its destructors") {
  int left = 0;
  vm.define("through", [&](const inlay::value& thunk) {
    const witness guard{left};
    return thunk();
  });
  CHECK(run("(define x (list 1)) (guard (e (#t (eq? e x))) (through (lambda () (raise x))))") ==
        "#t");
  CHECK(run("(call/cc (lambda (k) (through (lambda () (through (lambda () (k 'out)))))))") ==
        "out");
  CHECK(left == 3);
  CHECK(run("(define again #f) (through (lambda () (call/cc (lambda (k) (set! again k) 1))))") ==
        "1");
  CHECK_THAT(run("(again 2)"), Contains("returned"));
}

TEST_CASE("a host function can swallow a raise, but no escape, exit or limit") {
  const inlay::interpreter vm(inlay::options{.limits = {.steps = 10'000}});
  error_kind seen = error_kind::read;
  vm.define("swallow", [&](const inlay::value& thunk) { seen = thunk.try_call().error().kind(); });
  CHECK(vm.eval("(guard (e (#t 'outer)) (swallow (lambda () (raise 1))) 'on)").repr() == "on");
  CHECK(seen == error_kind::runtime);
  CHECK(vm.eval("(call/cc (lambda (k) (swallow (lambda () (k 'out))) 'on))").repr() == "out");
  CHECK(seen == error_kind::escape);
  CHECK(vm.try_eval("(swallow (lambda () (exit 2))) 'on").error().exit_code() == 2);
  CHECK(vm.try_eval("(swallow (lambda () (let loop () (loop)))) 'on").error().kind() ==
        error_kind::limit);
}

TEST_CASE_METHOD(stressed, "a function outlives its own redefinition while it runs") {
  vm.define("once", [&, text = std::string(100, 'x')] {
    vm.define("once", 0);
    vm.collect();
    return text.size();
  });
  CHECK(run("(once)") == "100");
}

TEST_CASE_METHOD(stressed, "an empty std::function is #f, even if it is const") {
  const std::function<void()> none;
  CHECK(vm.make(none) == false);
}

TEST_CASE_METHOD(stressed, "a form that the host expands to itself is an error, not a hang") {
  vm.define_syntax("same", [](inlay::value form) { return form; });
  CHECK_THAT(run("(same 1)"), Catch::StartsWith("same: the host's function returned the form"));
}

TEST_CASE_METHOD(stressed, "define_syntax adds a special form, which is expanded once") {
  int expansions = 0;
  vm.define_syntax(
      "twice",
      [&](inlay::interpreter& self, const inlay::value& form) {
        ++expansions;
        if (form.size() != 2) throw inlay::error("expected one expression");
        return self.list(inlay::symbol("begin"), form[1], form[1]);
      },
      "(twice expression)");
  CHECK(run("(define n 0) (dotimes (i 3) (twice (set! n (+ n 1)))) n") == "6");
  CHECK(expansions == 1);
  CHECK(run("(let ((twice -)) (twice 1))") == "-1");
  CHECK_THAT(run("(twice)"), Contains("expected one expression"));
}

TEST_CASE_METHOD(stressed, "a host's library is visible only once it is imported") {
  vm.define_library("(game audio)").define("volume", 11);
  vm.define_library("game maths",
                    [](inlay::environment& library) { library.define("neg", negate); });
  CHECK_FALSE(vm.contains("volume"));
  CHECK(run("(import (prefix (game audio) a:) (game maths)) (neg a:volume)") == "-11");
}

}  // namespace function_tests
