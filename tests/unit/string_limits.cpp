// The string libraries and `format` under a host's limits.
#include <catch2/catch.hpp>
#include <string>

#include "../support/hosting.hpp"

namespace string_limit_tests {

constexpr const char* prelude = R"(
  (import (srfi 13) (srfi 14) (srfi 152))
  (define text (make-string 400000 #\a)))";

// The message with which `code` is stopped.
std::string stop_of(const std::string& code, const inlay::options& chosen) {
  inlay::interpreter vm(chosen);
  inlay::detail::engine_of(vm).set_stress(false);
  vm.eval(prelude);
  const inlay::error stop = error_of([&] { vm.eval(code); });
  CHECK(stop.kind() == inlay::error_kind::limit);
  CHECK(vm.eval(R"((string-contains "ab" "b"))").as<int>() == 1);
  return stop.message();
}

TEST_CASE("Searching, splitting and formatting cost steps", "[slow]") {
  const std::string code =
      GENERATE(R"((string-contains text "aba"))", R"((string-contains-ci text "b"))",
               R"((string-contains-right text "b"))", R"((string-split text ""))",
               "(string-index text char-set:digit)", "(string-prefix? text text)",
               "(string-concatenate (make-list 20 text))", R"((format "~,3000000f" 1))",
               R"((format "~y" (iota 20000)))", "(char-set->list char-set:full)");
  INFO(code);
  CHECK_THAT(stop_of(code, {.limits = {.steps = 60'000}}), Catch::Contains("step"));
}

TEST_CASE("What the string libraries make counts against the memory limit", "[slow]") {
  const std::string code =
      GENERATE(R"((string-split text ""))", "(string-join (make-list 9 \"\") text)",
               "(xsubstring text 0 1000000000)", "(string-pad text 1000000000)",
               R"((format "~1000000000f" 1))", R"((format "~,99999999999999999999999f" 1/3))",
               R"((format "~a~a~a~a~a~a" text text text text text text))",
               "(do loop (carry (cons (char-set-copy char-set:letter) cry)))");
  INFO(code);
  CHECK_THAT(stop_of(code, {.limits = {.memory = 2 << 20}}), Catch::Contains("memory limit"));
}

}  // namespace string_limit_tests
