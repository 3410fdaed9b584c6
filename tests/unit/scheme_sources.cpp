// The .scm files that inlay embeds go through the same check as `inlay --check FILE`.
#include <catch2/catch.hpp>
#include <filesystem>
#include <string>
#include <vector>

#include "../support/hosting.hpp"
#include "inlay/console.hpp"

namespace scheme_source_tests {

struct with_checker {
  with_checker() { inlay::detail::engine_of(vm).set_stress(false); }

  inlay::interpreter vm{{.access = inlay::access::all}};
  inlay::console console{vm.globals()};
};

TEST_CASE_METHOD(with_checker, "Every Scheme file of inlay's own passes the check") {
  std::size_t checked = 0;
  for (const auto& file : std::filesystem::recursive_directory_iterator("include")) {
    if (file.path().extension() != ".scm") continue;
    ++checked;
    for (const inlay::error& mistake : console.check_file(file.path().string()))
      FAIL_CHECK(mistake.what());
  }
  CHECK(checked > inlay::detail::standard_catalog().libraries().size());
}

TEST_CASE_METHOD(with_checker, "The check finds a wrong name or count in code that uses % names") {
  const auto [body, message] = GENERATE(table<std::string, std::string>({
      {"(%revers x)", "unbound variable %revers"},
      {"(%reverse x x)", "%reverse: expected 1 argument, got 2"},
      {"(%expect-list 'f x)", "%expect-list: expected 3 arguments, got 2"},
      {"(f)", "f: expected 1 argument, got 0"},
  }));
  const std::string import = "(import (inlay internal))";
  const std::string definition = "(define (f x) " + body + ")";
  for (const std::string& text :
       {import + definition, "(define-library (a) " + import + "(begin " + definition + "))"}) {
    const std::vector<inlay::error> found = console.check_text(text);
    REQUIRE(found.size() == 1);
    CHECK_THAT(found[0].message(), Catch::StartsWith(message));
  }
}

TEST_CASE_METHOD(with_checker, "No script can import (inlay internal), even after a check has") {
  CHECK(console.check_text("(import (inlay internal)) (%reverse '())").empty());
  CHECK_FALSE(vm.try_eval("(import (inlay internal))").has_value());
  CHECK_FALSE(vm.try_eval("(environment '(inlay internal))").has_value());
  CHECK(console.check_text("(%reverse '())").size() == 1);
}

}  // namespace scheme_source_tests
