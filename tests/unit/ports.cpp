// Ports as a host meets them: its sinks, its access settings and its limits.
#include <catch2/catch.hpp>
#include <inlay/inlay.hpp>
#include <string>
#include <string_view>

#include "../support/scratch_folder.hpp"

namespace port_tests {

using Catch::Contains;

TEST_CASE("A port that a script has kept writes to whichever sink the host has now") {
  inlay::interpreter vm;
  std::string first;
  std::string second;
  vm.set_output([&](std::string_view text) { first += text; });
  vm.eval("(define out (current-output-port)) (print 1 \"a\")");
  vm.set_output([&](std::string_view text) { second += text; });
  vm.eval("(write-char #\\x3bb out)");
  CHECK(first == "1a\n");
  CHECK(second == "\xCE\xBB");
}

TEST_CASE("Standard input cannot be read without access to the process") {
  inlay::interpreter vm(inlay::options{.access = inlay::access::files});
  const char* code = GENERATE("(read)", "(read-line)", "(peek-char)", "(read-string 1)");
  CHECK_THROWS_WITH(vm.eval(code), Contains("inlay::access::process"));
}

TEST_CASE("The command line is the one that the host gives") {
  inlay::interpreter vm({.access = inlay::access::process, .command_line = {"game", "-v"}});
  CHECK(vm.eval("(command-line)").repr() == R"(("game" "-v"))");
}

TEST_CASE("Files cannot be used without access to them") {
  inlay::interpreter vm(inlay::options{.access = inlay::access::process});
  CHECK_THROWS_WITH(vm.eval("(file-exists? \"a\")"), Contains("inlay::access::files"));
}

TEST_CASE("A file that a script leaves open is complete once the interpreter is gone") {
  const scratch_folder folder;
  const inlay::options with_files{.access = inlay::access::files};
  inlay::interpreter(with_files).eval(R"((write 42 (open-output-file "note")))");
  CHECK(inlay::interpreter().eval_file("note").as<int>() == 42);
}

TEST_CASE("Text that grows without end stops at the memory limit", "[slow]") {
  inlay::interpreter vm(inlay::options{.limits = {.memory = 1 << 20}});
  const char* code = GENERATE(
      "(let ((out (open-output-string))) (do loop (write-string \"0123456789\" out)))",
      "(do loop with \"a\" (carry (string-append cry cry)))", "(make-string 10000000000 #\\a)",
      "(format \"~a\" (for (n in (iota 60)) (carry (cons cry cry))))",
      "(write-simple '#0=(1 . #0#))", "(read (open-input-string (make-string 200000 #\\()))",
      "(string-set! (make-string 400000) 0 #\\x3bb)");
  const auto result = vm.try_eval(code);
  REQUIRE_FALSE(result.has_value());
  CHECK(result.error().kind() == inlay::error_kind::limit);
  CHECK(vm.eval("(string-append \"a\" \"b\")").as<std::string>() == "ab");
}

TEST_CASE("Ports lose and repeat nothing when garbage brings them to the memory limit", "[slow]") {
  inlay::interpreter vm(inlay::options{.limits = {.memory = 1 << 19}});
  CHECK(vm.eval(R"(
    (define datum (list (make-string 20000 #\a) (iota 3000)))
    (dotimes (n 100 #t)
      (let ((out (open-output-string)))
        (write datum out)
        (write n out)
        (let ((in (open-input-string (get-output-string out))))
          (assert (equal? (read in) datum))
          (assert (eqv? (read in) n))))))")
            .as<bool>());
}

}  // namespace port_tests
