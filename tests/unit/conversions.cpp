// Data between C++ and scripts: scalars, containers, structs, enums and a host's converters.
#include <deque>
#include <filesystem>
#include <forward_list>
#include <map>
#include <set>
#include <unordered_map>

#include "../support/hosting.hpp"

namespace conversion_tests {

using Catch::Contains;

enum class side { left, right, far_right };
INLAY_ENUM(side, left, far_right);

struct monitor {
  int width = 640;
  int height = 480;
  bool operator==(const monitor&) const = default;
};
INLAY_FIELDS(monitor, width, height)

struct window {
  std::string title;
  int max_fps = 60;
  std::optional<side> dock;
  std::optional<bool> vsync;
  monitor preview{100, 50};
  std::vector<monitor> monitors;
  std::vector<int> list;
  bool operator==(const window&) const = default;
};
INLAY_FIELDS(window, title, max_fps, dock, vsync, preview, monitors, list)
INLAY_REQUIRED(window, title)

struct tree {
  std::vector<tree> children;
};
INLAY_FIELDS(tree, children)

struct colour {
  int grey = 0;
  bool operator==(const colour&) const = default;
};

// Its converter runs a script, which collects.
struct computed {
  int n = 0;
};

}  // namespace conversion_tests

template <>
struct inlay::converter<conversion_tests::colour> {
  static inlay::result<conversion_tests::colour> from(const inlay::value& given) {
    if (given == inlay::symbol("plaid")) throw std::range_error("too loud");
    if (!given.is<std::vector<inlay::value>>()) return inlay::error("expected a colour");
    return conversion_tests::colour{given[1].as<int>()};
  }
  static inlay::value to(inlay::environment& env, const conversion_tests::colour& shade) {
    return env.list(inlay::symbol("grey"), shade.grey);
  }
};

template <>
struct inlay::converter<conversion_tests::computed> {
  static inlay::result<conversion_tests::computed> from(const inlay::value& thunk) {
    return conversion_tests::computed{thunk().as<int>()};
  }
  static inlay::value to(inlay::environment& env, const conversion_tests::computed& given) {
    return env["iota"](given.n);
  }
};

namespace conversion_tests {

TEST_CASE_METHOD(stressed, "integers cross exactly or not at all") {
  round_trip(~std::uint64_t{0}, "18446744073709551615");
  round_trip((std::numeric_limits<std::int64_t>::min)(), "-9223372036854775808");
  round_trip(std::int8_t{-128}, "-128");
  CHECK(vm.eval("2.0").as<int>() == 2);
  CHECK(refusal<std::uint8_t>("300") == "expected an integer from 0 to 255, got 300");
  CHECK(refusal<unsigned>("-1") == "expected an integer from 0 to 4294967295, got -1");
  CHECK(refusal<int>("0.1") == "expected an integer, got 0.1");
  for (const char* code : {"(expt 2 64)", "1.8446744073709552e19", "+inf.0", "+nan.0", "1/2"}) {
    CHECK_FALSE(vm.eval(code).is<std::uint64_t>());
  }
  CHECK(refusal<bool>("0") == "expected a boolean, got 0");
}

TEST_CASE_METHOD(stressed, "a fraction rounds to floating point, but an exact integer never") {
  CHECK(vm.eval("1").as<double>() == 1.0);
  CHECK(vm.eval("(expt 2 100)").as<double>() == 0x1p100);
  CHECK(vm.eval("1/3").as<double>() == 1.0 / 3);
  CHECK(vm.eval("0.1").as<float>() == 0.1F);
  CHECK(vm.eval("+inf.0").is<float>());
  CHECK(refusal<double>("9007199254740993") ==
        "expected a number that a double holds exactly, got 9007199254740993");
  for (const char* code : {"16777217", "1e300", "1e-300", "(expt 2 2000)", "+i"}) {
    CHECK_FALSE(vm.eval(code).is<float>());
  }
  round_trip(0.5L, "0.5");
}

TEST_CASE_METHOD(stressed, "text crosses in any encoding, and only if it is valid") {
  round_trip(std::string("é\0z", 4), R"("é\x0;z")");
  round_trip(std::u8string(u8"é"), "\"é\"");
  round_trip(std::u16string(u"a😀"), "\"a😀\"");
  round_trip(std::wstring(L"a😀"), "\"a😀\"");
  round_trip(std::filesystem::path("a/b"), "\"a/b\"");
  round_trip(inlay::symbol("go"), "go");
  round_trip('a', "#\\a");
  round_trip(U'λ', "#\\λ");
  CHECK(refusal<char>("#\\λ") == "expected an ASCII character, got #\\λ");
  CHECK(refusal<std::string>("'go") == "expected a string, got go");
  CHECK_THROWS_WITH(vm.make("abc\xFF"), "the text is not UTF-8: bad byte at offset 3");
  CHECK_THROWS_WITH(vm.make(std::u16string(1, u'\xD800')), Contains("offset 0"));
  CHECK_FALSE(vm.try_make('\xE9'));
  CHECK_FALSE(vm.eval(R"("a\x0;b")").is<std::filesystem::path>());
}

TEST_CASE_METHOD(stressed, "sequences become lists, and are read from lists or vectors") {
  round_trip(std::vector<std::vector<std::string>>{{"a"}, {}}, R"((("a") ()))");
  round_trip(std::vector{true, false}, "(#t #f)");
  round_trip(std::deque{1, 2}, "(1 2)");
  round_trip(std::forward_list{1, 2}, "(1 2)");
  round_trip(std::set{2, 1}, "(1 2)");
  round_trip(std::array{1, 2}, "(1 2)");
  round_trip(std::tuple{1, std::string("a"), 2.5}, R"((1 "a" 2.5))");
  round_trip(std::pair{1, 2}, "(1 . 2)");
  round_trip(std::vector{std::byte{1}, std::byte{255}}, "#u8(1 255)");
  round_trip(std::deque{std::byte{1}}, "#u8(1)");
  round_trip(std::array{std::byte{7}}, "#u8(7)");
  CHECK(vm.eval("#(1 2)").as<std::vector<int>>() == std::vector{1, 2});
  CHECK(vm.eval("#u8(1 2)").as<std::vector<std::uint8_t>>().size() == 2);
  CHECK((vm.eval("(values 1 2)").as<std::tuple<int, int>>() == std::tuple{1, 2}));

  CHECK(refusal<std::vector<std::vector<int>>>("'((1) (2 x))") ==
        "[1][1]: expected an integer, got x");
  CHECK(refusal<std::array<int, 3>>("'(1 2)") ==
        "expected a list or vector of 3 elements, got (1 2)");
  CHECK_FALSE(vm.eval("'(1 . 2)").is<std::vector<int>>());
  CHECK_FALSE(vm.eval("'#0=(1 . #0#)").is<std::vector<int>>());
}

TEST_CASE_METHOD(stressed, "maps become hash tables, and are read from association lists too") {
  using scores = std::map<std::string, int>;
  const scores both{{"a", 1}, {"b", 2}};
  vm.define("table", both);
  CHECK(run(R"((hash-table-ref table "b"))") == "2");
  CHECK(vm["table"].as<scores>() == both);
  CHECK(vm.eval(R"('(("a" . 1) ("b" 2)))").as<scores>() == both);
  CHECK(vm.eval("'((k 1))").as<std::unordered_map<inlay::symbol, std::vector<int>>>().size() == 1);
  round_trip(std::multimap<int, int>{{1, 2}, {1, 3}}, "((1 . 2) (1 . 3))");
  CHECK(refusal<scores>(R"('(("a" . x)))") == R"(["a"]: expected an integer, got x)");
  CHECK(refusal<scores>(R"('(("a" . 1) ("a" . 2)))") == R"(repeated key "a")");
  CHECK(refusal<scores>("5") == "expected an association list or a hash table, got 5");
}

TEST_CASE_METHOD(stressed, "an empty optional is #f, and a variant takes the type that fits best") {
  round_trip(std::optional<int>(), "#f");
  round_trip(std::optional(3), "3");
  round_trip(std::optional(false), "#f");
  using choice = std::variant<double, int, std::string>;
  round_trip(choice(2.0), "2.0");
  round_trip(choice(2), "2");
  round_trip(choice("two"), "\"two\"");
  CHECK((vm.eval("1/2").as<choice>() == choice(0.5)));
  CHECK(refusal<choice>("#t") == "expected a number or an integer or a string, got #t");
}

TEST_CASE_METHOD(stressed, "an enum is a symbol") {
  round_trip(side::far_right, "far-right");
  CHECK(refusal<side>("'lefy") ==
        "expected one of the symbols (left far-right), got lefy; did you mean left?");
  CHECK_THROWS_WITH(vm.make(side::right), Contains("has no name"));
}

TEST_CASE_METHOD(stressed, "a struct is an association list without its empty optionals") {
  window main;
  main.title = "Main";
  main.vsync = false;
  main.monitors.resize(1);
  round_trip(
      main, R"(((title . "Main") (max-fps . 60) (vsync . #f) (preview (width . 100) (height . 50)))"
            " (monitors ((width . 640) (height . 480))) (list))");
}

TEST_CASE_METHOD(stressed, "a missing key keeps its default, and a dot may be left out") {
  const auto read = vm.eval(R"('((title "T") (dock left) (preview (width 8)) (list (1 2))
                                 (monitors ((width 1)))))")
                        .as<window>();
  CHECK((read == window{"T", 60, side::left, {}, {8, 50}, {{1, 480}}, {1, 2}}));
  CHECK(vm.eval(R"('((title . "T") (list 1)))").as<window>().list == std::vector{1});
  CHECK(vm.eval("(alist->hash-table '((width . 3)))").as<monitor>().width == 3);
}

TEST_CASE_METHOD(stressed, "an error in a struct gives its position and path") {
  const auto report = [&](std::string_view code) {
    return first_line(vm.eval(code, "window.scm").try_convert<window>().error());
  };
  CHECK(report("'((title . \"T\")\n  (monitors ()\n   ((width . \"wide\"))))") ==
        "window.scm:3:14: monitors[1].width: expected an integer, got \"wide\"");
  CHECK(report("'((max-fps fast))") == "window.scm:1:12: max-fps: expected an integer, got fast");
  CHECK(report("'((list (1 x)))") == "window.scm:1:12: list[1]: expected an integer, got x");
  CHECK(report("'((preview (widht . 1)))") ==
        "window.scm:1:13: preview: unknown key widht; did you mean width?");
  CHECK(report("'((preview (depth . 1) (x . 2)))") ==
        "window.scm:1:13: preview: unknown key depth; expected one of (width height)");
  CHECK(report("'((max-fps . 1) (max-fps . 2))") == "window.scm:1:18: repeated key max-fps");
  CHECK(report("'((max-fps . 1))") == "window.scm:1:2: missing required key title");
  CHECK(report("'(title)") == "window.scm:1:3: expected a (key . value) pair, got title");
  CHECK(report("(list (cons 'title 1))") == "title: expected a string, got 1");
  CHECK_THAT(report("`((max-fps . ,(* 2 30))\n  (title . ,(+ 1 2)))"),
             Catch::StartsWith("window.scm:2:") && Contains("title: expected a string, got 3"));
}

TEST_CASE_METHOD(stressed, "a struct is filled from an environment's variables") {
  const inlay::environment config = vm.globals().child();
  CHECK_THROWS_WITH(config.as<window>(), "missing required key title");
  config.eval(R"((define half 15) (define max-fps (* 2 half)) (define title "T"))");
  CHECK((config.as<window>() == window{"T", 30, {}, {}, {100, 50}, {}, {}}));
  config.eval("(define preview '((width . x)))", "app.scm");
  CHECK(first_line(config.try_convert<window>().error()) ==
        "app.scm:1:28: preview.width: expected an integer, got x");
}

TEST_CASE("data cannot drive a recursive type into a crash or a hang") {
  const inlay::interpreter vm(inlay::options{.limits = {.steps = 100'000}});
  vm.eval(R"((define (grow n width)
               (if (= n 0) '() (list (cons 'children (make-list width (grow (- n 1) width)))))))");
  CHECK(vm.eval("(grow 100 1)").is<tree>());
  CHECK_THROWS_WITH(vm.eval("'#0=((children #0#))").as<tree>(), Contains("nested too deeply"));
  CHECK(vm.eval("(grow 60 2)").try_convert<tree>().error().kind() == inlay::error_kind::limit);
}

TEST_CASE_METHOD(stressed, "a host's converter works at any depth") {
  round_trip(std::vector{colour{1}, colour{2}}, "((grey 1) (grey 2))");
  CHECK(refusal<std::vector<colour>>("'((grey 1) 5)") == "[1]: expected a colour");
  CHECK_FALSE(vm.eval("'(grey x)").is<colour>());
  CHECK_THROWS_AS(std::rethrow_exception(vm.eval("'plaid").try_convert<colour>().error().cause()),
                  std::range_error);
}

TEST_CASE_METHOD(stressed, "a converter may run a script that collects or changes the data") {
  CHECK(vm.list("a", computed{1}, std::pair{std::string("b"), computed{2}}).repr() ==
        R"(("a" (0) ("b" 0 1)))");
  vm.eval("(define items (list (lambda () (set-cdr! items 0) 1) (lambda () 2)))");
  CHECK(refusal<std::vector<computed>>("items") ==
        "the list was changed while it was being converted");
}

}  // namespace conversion_tests
