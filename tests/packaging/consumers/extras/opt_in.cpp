#include <inlay/catch2.hpp>
#include <string>

std::string first_completion(const std::string& prefix);

TEST_CASE("a shared library has the console") { CHECK(first_completion("dotim") == "dotimes"); }

TEST_CASE_METHOD(inlay::fixture, "a mock reaches the compiled engine") {
  const auto absolute = mock("abs", 7);
  CHECK_THAT("(abs -1)", evaluates_to(7));
}
