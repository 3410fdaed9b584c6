// A `try_` twin returns what its call returns, or else the error that its call throws.
#include "../support/hosting.hpp"
#include "inlay/console.hpp"

namespace twin_tests {

struct counter {
  int next() { return ++count; }
  int count = 0;
};

TEST_CASE_METHOD(stressed, "looking into a value has twins") {
  const inlay::value data = vm.eval(R"('((name . "ada") (level . 3)))");
  CHECK(data.try_size() == 2U);
  CHECK(data.try_at("level") == 3);
  CHECK(data.try_at(0)->repr() == R"((name . "ada"))");
  CHECK(data.try_at(2).error().message() == "expected an index below 2, got 2");
  CHECK(data.try_at("age").error().message() == R"(expected a key that is present, got "age")");
  CHECK(data.try_at(counter()).error().kind() == inlay::error_kind::conversion);
  CHECK(data["level"].try_size().error().kind() == inlay::error_kind::conversion);
  CHECK(vm["zork"].try_at(0).error().message() == "unbound variable zork");
  CHECK_FALSE(inlay::value().try_size());
}

TEST_CASE("printing has twins, which report a limit") {
  inlay::interpreter vm({.limits = {.steps = 10'000, .memory = 1 << 20}});
  const inlay::value brief = vm.list("a", 1);
  CHECK(brief.try_repr() == R"(("a" 1))");
  CHECK(brief.try_str() == "(a 1)");
  CHECK(brief.try_pretty(4) == "(\"a\"\n 1)");

  const inlay::value vast = vm.eval("(do ((n 0 (+ n 1)) (x 0 (list x x))) ((= n 60) x))");
  CHECK(vast.try_repr().error().kind() == inlay::error_kind::limit);
  CHECK(vast.try_str().error().kind() == inlay::error_kind::limit);
  CHECK(vast.try_pretty().error().kind() == inlay::error_kind::limit);
  CHECK_FALSE(inlay::value().try_repr());
}

TEST_CASE_METHOD(stressed, "making a list and lending have twins") {
  counter mine;
  CHECK(vm.try_list(1, "two")->repr() == R"((1 "two"))");
  CHECK_THAT(vm.try_list(1, mine).error().message(), Catch::StartsWith("argument 2: the class"));
  CHECK_THAT(vm.try_lend(mine).error().message(), Catch::Contains("never registered"));

  vm.define_class<counter>("counter").method("next!", &counter::next);
  const inlay::result<inlay::loan> lent = vm.try_lend(mine);
  CHECK(vm["counter-next!"](lent->value()) == 1);
  counter* none = nullptr;
  CHECK(vm.try_lend(none).error().message() == "cannot lend a null pointer");
  CHECK_FALSE(inlay::environment().try_lend(mine));
  CHECK_FALSE(inlay::environment().try_list());
}

TEST_CASE_METHOD(stressed, "defining syntax and member functions has twins") {
  const auto second = [](const inlay::value& form) { return form[1]; };
  counter mine;
  CHECK(vm.try_define_syntax("just", second));
  CHECK(vm.try_define("next!", &counter::next, &mine));
  CHECK(run("(just (next!))") == "1");

  vm.eval("(defconst taken 0)");
  const std::string refused = "cannot define taken again: it is a constant";
  CHECK(vm.try_define_syntax("taken", second).error().message() == refused);
  CHECK(vm.try_define("taken", &counter::next, &mine).error().message() == refused);
  CHECK(vm.try_define_syntax("five", 5).error().message() ==
        "define_syntax: expected a function, got 5");
}

TEST_CASE_METHOD(stressed, "help has a twin") {
  CHECK(inlay::console(vm.globals()).try_help("unless") ==
        "(unless test expression ...)\nRuns the expressions if the test is false.");
  CHECK_FALSE(inlay::console(inlay::environment()).try_help("unless"));
}

}  // namespace twin_tests
