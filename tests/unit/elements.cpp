// Reading and changing one element of a script's data from C++.
#include <memory>
#include <string>
#include <type_traits>

#include "../support/hosting.hpp"

namespace {

static_assert(std::is_same_v<decltype(inlay::value()[0]), inlay::value>);

TEST_CASE_METHOD(stressed, "Assigning to an element changes its container") {
  vm.eval(R"((define table (make-hash-table)) (hash-table-set! table 'hp 1)
             (define row (vector 1 (list 2 3)))
             (define entries (list (cons 'a 1))))");
  const inlay::value table = vm["table"];
  table["hp"] = vm.make(2);
  vm["row"][0] = "text";
  vm["row"][1][1] = table["hp"];
  vm["entries"]["a"] = vm["row"];
  CHECK((table["hp"] = 5) == 5);
  CHECK(run("(list (hash-table->alist table) entries)") ==
        R"((((hp . 5)) ((a . #("text" (2 2))))))");
}

TEST_CASE_METHOD(stressed, "An element that is kept is a value of its own") {
  struct token {
    std::shared_ptr<int> life;
  };
  vm.define_class<token>("token");
  const auto life = std::make_shared<int>();
  inlay::value row = vm.list(1, token{life});
  auto kept = row[0];
  auto untouched = row[0];
  kept = vm.make(2);
  CHECK(row[0] == 1);
  row[0] = 3;
  CHECK(kept == 2);

  row = {};
  vm.collect();
  CHECK(life.use_count() == 1);
  CHECK(untouched == 1);
}

TEST_CASE_METHOD(stressed, "set adds a key in the style of the keys that are there") {
  const inlay::value by_symbol = vm.eval("(alist->hash-table '((a . 1)))");
  const inlay::value by_string = vm.eval("(make-hash-table)");
  const inlay::value by_identity = vm.eval("(make-hash-table eq?)");
  const inlay::value entries = vm.eval("(list (cons 'a 1))");
  for (const inlay::value& each : {by_symbol, by_string, by_identity, entries}) each.set("b", 2);
  const inlay::value listed = vm["hash-table->alist"];
  CHECK(listed(by_symbol).repr() == "((a . 1) (b . 2))");
  CHECK(listed(by_string).repr() == "((\"b\" . 2))");
  CHECK(listed(by_identity).repr() == "((b . 2))");
  CHECK(entries.repr() == "((a . 1) (b . 2))");
}

TEST_CASE_METHOD(stressed, "set goes by a table's own procedures") {
  const inlay::value table = vm.eval("(make-hash-table string-ci=? string-ci-hash)");
  table.set("Key", 1);
  table.set("KEY", 2);
  CHECK(table.size() == 1);
  CHECK(table["Key"] == 2);
}

TEST_CASE_METHOD(stressed, "A record's fields are read and set by name") {
  const inlay::value orc = vm.eval(
      "(define-record-type orc (make-orc hp) orc? (hp orc-hp) (max-hp orc-max-hp)) (make-orc 3)");
  CHECK(orc["hp"] == 3);
  orc["hp"] = 2;
  orc.set(inlay::symbol("max-hp"), 9);
  CHECK(vm["orc-hp"](orc) == 2);
  CHECK(vm["orc-max-hp"](orc) == 9);
  CHECK(orc.try_at("mp").error().message() == "expected one of the fields (hp max-hp), got \"mp\"");
}

TEST_CASE_METHOD(stressed, "An assignment that cannot be made is an error, and changes nothing") {
  const inlay::value row = vm.eval("(vector 1)");
  CHECK(row.try_set(1, 0).error().message() == "expected an index below 1, got 1");
  CHECK_THAT(row.try_set(0, "\xFF").error().message(), Catch::Contains("not UTF-8"));
  CHECK_THAT(vm.list().try_set("a", 1).error().message(), Catch::Contains("empty list"));
  CHECK_THAT(vm.make(5).try_set(0, 1).error().message(), Catch::Contains("got 5"));
  CHECK_THAT(error_of([&] { vm.eval("1") = 2; }).message(), Catch::Contains("not an element"));
  CHECK_FALSE(inlay::value().try_set(0, 1));
  CHECK(row.repr() == "#(1)");
}

}  // namespace
