// What a console shows of values, expansions, bytecode and steps.
#include <catch2/catch.hpp>
#include <cerrno>
#include <stdexcept>
#include <string>

#include "../support/hosting.hpp"
#include "../support/scratch_folder.hpp"
#include "inlay/console.hpp"

#ifdef __linux__
#include <sys/resource.h>
#endif

namespace inspection_tests {

using Catch::Matchers::Contains;
using Catch::Matchers::StartsWith;

struct inspecting : stressed {
  inlay::console console{vm.globals()};
};

TEST_CASE_METHOD(inspecting, "A console shows a result, an expansion and bytecode") {
  const std::string shown = console.show(vm.eval("(values 1 \"two\")"));  // two lines
  const std::string plain = console.expand("(when a b c)");               // (if a (begin b c))
  vm.eval("(define (twice x) (* x 2))");
  const std::string listing = console.disassemble("twice");

  CHECK(shown == "1\n\"two\"");
  CHECK(plain == "(if a (begin b c))");
  CHECK(listing == "twice:\n    0  multiply_constant r3 r2 2\n    2  return_register r3");
}

TEST_CASE_METHOD(inspecting, "An unspecified result is shown as nothing") {
  CHECK(console.show(vm.eval("(define x 1)")).empty());
  CHECK(console.show(vm.eval("(values)")).empty());
  CHECK(console.show(inlay::value()).empty());
}

TEST_CASE_METHOD(inspecting, "Results and expansions are broken to fit a width") {
  CHECK(console.show(vm.eval("'((a b) (c d))"), 8) == "((a b)\n (c d))");
  CHECK(console.expand("(define (f x) (g x))", "", 20) == "(define f\n  (lambda (x) (g x)))");
}

TEST_CASE_METHOD(inspecting, "A console refuses to show another interpreter's value") {
  const inlay::interpreter other;
  CHECK_FALSE(console.try_show(other.eval("(list 1)")));
}

TEST_CASE_METHOD(inspecting, "Expanding and disassembling run nothing and define nothing") {
  const std::string text = "(define-syntax one (syntax-rules () ((_) 1))) (define x (exit (one)))";
  CHECK(console.expand(text) == "(define x (exit 1))");
  CHECK_THAT(console.disassemble(text), StartsWith("top level:\n"));
  CHECK_FALSE(vm.contains("x"));
  CHECK_FALSE(vm.contains("one"));
}

TEST_CASE_METHOD(inspecting, "A malformed text is an error that has the text's name") {
  CHECK(console.try_expand("\n(if)", "entry").error().location().file == "entry");
  CHECK(console.try_disassemble("(", "entry").error().kind() == inlay::error_kind::read);
  CHECK(error_of([&] { console.expand("(if)"); }).kind() == inlay::error_kind::syntax);
  CHECK(error_of([&] { console.disassemble("(if)"); }).kind() == inlay::error_kind::syntax);
}

TEST_CASE("Expanding an endless macro stops at the step limit") {
  const inlay::interpreter vm(inlay::options{.limits = {.steps = 10'000}});
  vm.eval("(define-syntax again (syntax-rules () ((_) (again))))");
  CHECK(inlay::console(vm.globals()).try_expand("(again)").error().kind() ==
        inlay::error_kind::limit);
}

TEST_CASE_METHOD(inspecting, "Each form is listed after it has run, until the sink is removed") {
  std::string log;
  vm.set_output([&](std::string_view text) { log += text; });
  console.set_disassembly_output([&](std::string_view text) {
    console.set_disassembly_output({});
    log += text;
  });
  vm.eval("(display 'first) (define (unlisted) 1)");
  CHECK_THAT(log, StartsWith("firsttop level:\n") && !Contains("unlisted"));
}

TEST_CASE_METHOD(inspecting, "An exception from the disassembly sink ends the text") {
  console.set_disassembly_output([](std::string_view) { throw std::runtime_error("no room"); });
  CHECK(run("(define a 1) (define b 2)") == "no room");
  CHECK(vm.contains("a"));
  CHECK_FALSE(vm.contains("b"));
}

TEST_CASE("The count of steps is that of the latest call") {
  const inlay::interpreter vm;
  const inlay::console console(vm.globals());
  vm.eval("(do ((i 0 (+ i 1))) ((= i 100000)))");
  CHECK(console.steps_used() >= 100'000);
  vm.eval("1");
  CHECK(console.steps_used() < 100);
}

TEST_CASE_METHOD(inspecting, "A sink that fails gives the script a file error") {
  vm.set_output([&](std::string_view) { console.fail_output("the log", ENOSPC); });
  CHECK(run("(display 1)") == "display: the log: No space left on device");
  CHECK(run("(guard (e (#t (file-error? e))) (display 1))") == "#t");
  console.fail_output("the log", ENOSPC);
  CHECK(run("1") == "1");
}

TEST_CASE_METHOD(inspecting, "A write that an interrupt cuts short is no file error") {
  vm.set_output([&](std::string_view) {
    vm.interrupt();
    console.fail_output("the log", EINTR);
  });
  CHECK(vm.try_eval("(display 1) 2").error().kind() == inlay::error_kind::interrupt);
}

TEST_CASE("Checking a file that is larger than the memory limit gives one error") {
  const scratch_folder folder;
  folder.write("large.scm", std::string(std::size_t{2} << 20, ' '));
  const inlay::interpreter vm(inlay::options{.limits = {.memory = 1 << 20}});
  const auto mistakes = inlay::console(vm.globals()).check_file("large.scm");
  REQUIRE(mistakes.size() == 1);
  CHECK(mistakes[0].kind() == inlay::error_kind::limit);
}

#ifdef __linux__
TEST_CASE("Checking a file takes back the handles of ports that were dropped") {
  const scratch_folder folder;
  folder.write("sound.scm", "7");
  const inlay::interpreter vm(inlay::options{.access = inlay::access::files});
  rlimit usual{};
  getrlimit(RLIMIT_NOFILE, &usual);
  const rlimit few{64, usual.rlim_max};
  setrlimit(RLIMIT_NOFILE, &few);
  vm.eval(R"((let hoard ((ports '()))
               (guard (e ((file-error? e) #f))
                 (hoard (cons (open-input-file "sound.scm") ports)))))");
  const auto mistakes = inlay::console(vm.globals()).check_file("sound.scm");
  setrlimit(RLIMIT_NOFILE, &usual);
  CHECK(mistakes.empty());
}
#endif

}  // namespace inspection_tests
