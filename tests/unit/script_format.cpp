// The script runner must be able to fail, or its passes would say nothing.
#include <catch2/catch.hpp>

#include "../runner/cases.hpp"

TEST_CASE("a check covers the code since the previous one") {
  const auto cases = runner::parse_script("; note\n== one\na\nb ;=> 1\n\nc\n=> 2\nd\n== two\ne");
  REQUIRE(cases.size() == 2);
  REQUIRE(cases[0].steps.size() == 3);
  CHECK(cases[0].title == "one");
  CHECK(cases[0].steps[0].code == "a\nb \n");
  CHECK(cases[0].steps[0].expected == "1");
  CHECK(cases[0].steps[1].expected == "2");
  CHECK(cases[0].steps[1].line == 7);
  CHECK_FALSE(cases[0].steps[2].expected);
}

TEST_CASE("only the scheme blocks of a page are cases") {
  const auto cases =
      runner::parse_markdown("## Lists\n```sh\n# no\n```\n```scheme\n1 ;=> 1\n```\n");
  REQUIRE(cases.size() == 1);
  CHECK(cases[0].title == "Lists");
  CHECK(cases[0].steps.size() == 1);
}

TEST_CASE("a value must match its check but for the spelling of quote") {
  CHECK(runner::satisfies({false, "(a (quote b))"}, "(a 'b)"));
  CHECK_FALSE(runner::satisfies({false, "(a b)"}, "(a 'b)"));
  CHECK_FALSE(runner::satisfies({true, "1"}, "1"));
  CHECK_FALSE(runner::satisfies({true, "1"}, std::nullopt));
}

TEST_CASE("an expected error needs its whole words in a real error") {
  CHECK(runner::satisfies({true, "if: use do here"}, "error: do"));
  CHECK_FALSE(runner::satisfies({true, "if: does not fit"}, "error: do"));
  CHECK_FALSE(runner::satisfies({false, "do"}, "error: do"));
}

TEST_CASE("a case uses files only if it names one or an operation on them") {
  const auto uses_files = [](const std::string& code) {
    return runner::uses_files(runner::parse_script("== load a file\n" + code).at(0));
  };
  CHECK(uses_files("1 ;=> 1\n(load \"a.scm\")"));
  CHECK(uses_files("(map delete-file names)"));
  CHECK(uses_files("(import (a b)) ;=> error: a/b.sld"));
  CHECK_FALSE(uses_files("(reload (open-input-string \"load\")) ;=> error: load"));
}
