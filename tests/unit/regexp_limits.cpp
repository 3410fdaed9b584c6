// Regular expressions keep the promises of docs/safety.md.
#include <catch2/catch.hpp>
#include <cstddef>
#include <cstdint>
#include <string>

#include "inlay/inlay.hpp"

namespace regexp_limit_tests {

// `text` is so many times the letter a.
inlay::interpreter with_text(std::size_t length, std::uint64_t steps, std::size_t memory = 0) {
  inlay::interpreter vm(inlay::options{.limits = {.steps = steps, .memory = memory}});
  inlay::detail::engine_of(vm).set_stress(false);
  vm.eval("(import (srfi 115))");
  vm.define("text", std::string(length, 'a'));
  return vm;
}

bool reaches_limit(inlay::interpreter& vm, const std::string& code) {
  const inlay::result<inlay::value> outcome = vm.try_eval(code);
  return !outcome && outcome.error().kind() == inlay::error_kind::limit;
}

TEST_CASE("Finding every match of a hard pattern takes steps in proportion to the text") {
  const auto [sre, matches] = GENERATE(table<std::string, int>({
      {R"((: (* (* "a")) "b"))", 0},
      {R"((: (+ (or "a" "aa")) "b"))", 0},
      {R"((: (* any) (* any) (* any) "b"))", 0},
      {R"((: (*? any) (*? any) "b"))", 0},
      {R"((or (: (* any) "b") "a"))", 20'000},
      {R"((: (look-ahead (* any) eos) "a"))", 20'000},
      {R"((: (look-behind bos (* any)) "a"))", 20'000},
      {R"((: (neg-look-ahead (* (* any)) "b") "a"))", 20'000},
      {R"((: (* (look-ahead ($ (* any))) "a") eos))", 1},
  }));
  CAPTURE(sre);
  inlay::interpreter vm = with_text(20'000, 1'000'000);
  CHECK(vm.eval("(length (regexp-extract '" + sre + " text))").as<int>() == matches);
}

TEST_CASE("A search spends steps, however it passes over the text") {
  inlay::interpreter vm = with_text(2'000'000, 200'000);
  const std::string sre = GENERATE(R"("b")", R"(("bc"))", R"((* "a"))", R"((* "aa"))");
  CHECK(vm.eval("(regexp? (regexp '" + sre + "))").as<bool>());
  CHECK(reaches_limit(vm, "(regexp-search '" + sre + " text)"));
}

TEST_CASE("The choices, the memo and the result of a match count as memory") {
  inlay::interpreter vm = with_text(200'000, 0, 2 << 20);
  CHECK(reaches_limit(vm, GENERATE(R"((regexp-matches '(* (or ($ "a") "aa")) text))",
                                   R"((regexp-search '(: (= 200 (? "a")) "b") text))",
                                   R"((regexp-replace-all "a" text 'post))")));
  CHECK(vm.eval(R"((regexp-matches? '(* "a") text))").as<bool>());
}

TEST_CASE("Remembered patterns do not fill the memory") {
  inlay::interpreter vm = with_text(0, 0, 2 << 20);
  CHECK(vm.try_eval("(dotimes (i 500) (regexp `(: ,(number->string i) alpha)))").has_value());
}

}  // namespace regexp_limit_tests
