// Structs from configuration files, and back to text.
#include <map>
#include <random>

#include "../support/hosting.hpp"
#include "../support/scratch_folder.hpp"

namespace configuration_tests {

enum class side { left, far_right };
INLAY_ENUM(side, left, far_right)

struct monitor {
  int width = 640;
  std::optional<side> dock = side::left;
  std::optional<bool> vsync = true;
  bool operator==(const monitor&) const = default;
};
INLAY_FIELDS(monitor, width, dock, vsync)

struct settings {
  std::string title;
  std::vector<monitor> monitors = {monitor{}};
  std::map<std::string, std::vector<std::string>> keys;
  std::variant<std::monostate, double, std::string> scale;
  inlay::symbol theme;
  bool operator==(const settings&) const = default;
};
INLAY_FIELDS(settings, title, monitors, keys, scale, theme)
INLAY_REQUIRED(settings, title)

template <class Data>
std::string complaint(const Data& data) {
  return first_line(data.template try_convert<settings>().error());
}

TEST_CASE_METHOD(stressed, "a file's mistakes have one position, quoted, quasiquoted or read") {
  using row = std::pair<std::string, std::string>;
  const auto [entry, report] = GENERATE(
      row{"(monitors () ((width . \"wide\")))",
          "2:24: monitors[1].width: expected an integer, got \"wide\""},
      row{"(monitors ((width 800 600)))",
          "2:19: monitors[0].width: expected an integer, got (800 600)"},
      row{"(monitors ((dock lfet)))",
          "2:18: monitors[0].dock: expected one of the symbols (left far-right), got lfet; did you "
          "mean left?"},
      row{"(keys (\"up\" \"w\" 8))", "2:17: keys[\"up\"][1]: expected a string, got 8"},
      row{"(keys (\"up\") (\"up\"))", "2:15: keys: repeated key \"up\""},
      row{"(keys (up \"w\"))", "2:8: keys: expected a string, got up"},
      row{"(monitor)", "2:2: unknown key monitor; did you mean monitors?"},
      row{"(title \"again\")", "2:2: repeated key title"});
  const scratch_folder folder;
  folder.write("app.scm", "'((title \"T\")\n" + entry + ")");
  CHECK(complaint(vm.eval_file("app.scm")) == "app.scm:" + report);
  folder.write("app.scm", "`((title ,(string #\\T)) ,@'()\n" + entry + ")");
  CHECK(complaint(vm.eval_file("app.scm")) == "app.scm:" + report);
  folder.write("app.scm", "((title \"T\")\r\n" + entry + ")");
  CHECK(complaint(vm.read_file("app.scm")) == "app.scm:" + report);
}

TEST_CASE_METHOD(stressed, "a computed value is blamed on its comma") {
  CHECK(complaint(vm.eval("`((title . ,(+ 1 2)))", "a")) ==
        "a:1:12: title: expected a string, got 3");
  CHECK(complaint(vm.eval("`((title ,(+ 1 2)))", "a")) ==
        "a:1:10: title: expected a string, got 3");
  CHECK(complaint(vm.eval("`((scale ,1.5))", "a")) == "a:1:2: missing required key title");
}

TEST_CASE_METHOD(stressed, "definitions in a child override those of its parent") {
  vm.eval(R"((define title "base") (define monitors `(((width ,(* 2 400))))))");
  const inlay::environment local = vm.globals().child();
  local.eval(R"((define title (string-append title "+")))");
  CHECK(vm.as<settings>().title == "base");
  CHECK(local.as<settings>().title == "base+");
  CHECK(local.as<settings>().monitors == std::vector{monitor{800}});
}

TEST_CASE_METHOD(stressed, "a wrong definition is blamed where its value stands") {
  using row = std::pair<std::string, std::string>;
  const auto [code, report] =
      GENERATE(row{"(define title 'main)", "2:15: title: expected a string, got main"},
               row{"(define title (+ 1 2))", "2:15: title: expected a string, got 3"},
               row{"(defvar theme 7)", "2:15: theme: expected a symbol, got 7"},
               row{"(defconst theme 7)", "2:17: theme: expected a symbol, got 7"},
               row{"(define monitors '#(5))",
                   "2:18: monitors[0]: expected an association list or a hash table, got 5"},
               row{"(define monitors '(((width . x))))",
                   "2:30: monitors[0].width: expected an integer, got x"});
  vm.eval("(define title \"T\")\n" + code, "app.scm");
  CHECK(complaint(vm) == "app.scm:" + report);
  CHECK(complaint(vm.globals().child()) == "app.scm:" + report);
}

TEST_CASE_METHOD(stressed, "a definition is not blamed for a value that came later") {
  vm.eval("(define title \"T\")", "app.scm");
  SECTION("from set!") { vm.eval("(set! title 1)"); }
  SECTION("from a set! that was compiled earlier") {
    vm.eval("(define (spoil) (set! title 1)) (define title \"U\") (spoil)");
  }
  SECTION("from define-values") { vm.eval("(define-values (title) 1)"); }
  SECTION("from the host's define") { vm.define("title", 1); }
  SECTION("from a binding") { vm["title"] = 1; }
  CHECK(complaint(vm) == "title: expected a string, got 1");
}

TEST_CASE_METHOD(stressed, "a failed reload leaves the blame where it was") {
  const scratch_folder folder;
  vm.eval("(define title 1)", "first.scm");
  folder.write("second.scm", "(define title \"T\") (define titel 2) (car 0)");
  CHECK_FALSE(vm.try_reload("second.scm"));
  CHECK(complaint(vm) == "first.scm:1:15: title: expected a string, got 1");
}

TEST_CASE_METHOD(stressed, "a misspelt definition suggests the member, even over a default") {
  vm.eval("(define titel \"T\")", "app.scm");
  CHECK(complaint(vm) == "app.scm:1:15: unused variable titel; did you mean title?");

  const inlay::environment layered = vm.globals().child();
  layered.eval("(define title \"T\") (define theme 'light)", "defaults.scm");
  layered.eval("(define them 'dark)", "night.scm");
  CHECK(complaint(layered) == "night.scm:1:14: unused variable them; did you mean theme?");
}

struct pool {
  int max_idle_time = 0;
};
INLAY_FIELDS(pool, max_idle_time)

TEST_CASE_METHOD(stressed, "a definition with a member's C++ spelling is misspelt") {
  vm.eval("(define max_idle_time 5)");
  CHECK(vm.try_convert<pool>().error().message() ==
        "unused variable max_idle_time; did you mean max-idle-time?");
}

TEST_CASE_METHOD(stressed, "a helper may have a name that is near a member's") {
  vm.eval("(define title \"T\")");
  SECTION("if code uses it") { vm.eval("(define key \"w\") (define (up) key)"); }
  SECTION("if the host uses it") { CHECK((vm.eval("(define key 1)"), vm["key"] == 1)); }
  SECTION("if the host defined it") { vm.define("key", 1); }
  SECTION("if it is a procedure") { vm.eval("(define monitor (lambda (width) width))"); }
  SECTION("if its text defines the member too") { vm.eval("(define key 1) (define keys '())"); }
  SECTION("if it is two edits away") { vm.eval("(define janitors 1)"); }
  SECTION("if it is private to a macro") {
    vm.eval("(define-syntax hide (syntax-rules () ((_) (define key 1)))) (hide)");
  }
  CHECK(vm.as<settings>().title == "T");
}

TEST_CASE_METHOD(stressed, "reading evaluates nothing, and wants exactly one datum") {
  CHECK(vm.read("; note\n(define x ,(exit))").repr() == "(define x (unquote (exit)))");
  CHECK_FALSE(vm.contains("x"));
  const auto failure = [&](std::string_view text) {
    const inlay::error failed = vm.try_read(text, "d").error();
    CHECK(failed.kind() == inlay::error_kind::read);
    return first_line(failed);
  };
  CHECK(failure("1 2") == "d:1:3: expected the end of the text after one datum");
  CHECK(failure(" ; only this") == "d:1:1: expected a datum, got the end of the text");
  CHECK_THAT(failure("\n(a"), Catch::StartsWith("d:2:1: "));
  CHECK_THROWS_WITH(vm.read_file("absent.scm"), Catch::Contains("cannot read absent.scm"));
  CHECK_FALSE(inlay::environment().try_read("1"));
  CHECK(run("(+ 1 2)") == "3");
}

TEST_CASE("reading obeys the memory limit") {
  inlay::interpreter vm({.limits = {.memory = 1 << 20}});
  const std::string text = std::string(200'000, '(') + std::string(200'000, ')');
  CHECK(vm.try_read(text).error().kind() == inlay::error_kind::limit);
  CHECK(vm.read("(1)").size() == 1);
}

TEST_CASE_METHOD(stressed, "a struct is written with every key, even if it is a registered class") {
  vm.define_class<monitor>("monitor");
  const settings chosen{
      "a\"\n", {{1, {}, {}}, {}}, {{"up", {"w", "\xff"}}}, {}, inlay::symbol("a b")};
  const std::string text = vm.write(chosen, 50);
  CHECK(text == R"(((title . "a\"\n")
 (monitors
  ((width . 1) (dock . #f) (vsync))
  ((width . 640) (dock . left) (vsync . #t)))
 (keys ("up" "w" #u8(255)))
 (scale)
 (theme . |a b|))
)");
  CHECK((vm.read(text).as<settings>() == chosen));
  CHECK(refusal<settings>("'((title #u8(255)))") == "title: expected a string, got #u8(255)");
}

TEST_CASE_METHOD(stressed, "what would not read back is not written") {
  CHECK_THROWS_WITH(vm.write(vm.eval("(list 1 (vector car))")),
                    Catch::StartsWith("expected data that can be read back, got #<"));
  CHECK_FALSE(vm.try_write(vm.eval("(make-hash-table)")));
  CHECK_FALSE(inlay::environment().try_write(1));
}

TEST_CASE("any struct reads back from its text, at any width [slow]") {
  std::mt19937 random(5);
  const auto below = [&](std::size_t bound) { return random() % bound; };
  const auto text = [&](bool utf8) {
    static const std::string pieces[] = {
        "\"", "\\", "|",    "(",      ")",      " ",      ".",      ";",
        "#",  "'",  "#|",   "\n",     "\r",     "\t",     {'\0'},   "A",
        "1",  "+i", "\x7f", "\u0085", "\u00e9", "\u2028", "\ufeff", "\U0001F600"};
    std::string made;
    for (std::size_t left = below(8); left > 0; --left) made += pieces[below(std::size(pieces))];
    if (!utf8 && below(8) == 0) made += static_cast<char>(below(256));
    return made;
  };
  inlay::interpreter vm({.fold_case = GENERATE(false, true)});
  for (int round = 0; round < 500; ++round) {
    settings chosen{text(false), {}, {}, {}, inlay::symbol(text(true))};
    for (std::size_t left = below(3); left > 0; --left) {
      monitor& added = chosen.monitors.emplace_back(monitor{static_cast<int>(random()), {}, {}});
      if (below(2) == 0) added.dock = side::far_right;
      if (below(2) == 0) added.vsync = below(2) == 0;
    }
    for (std::size_t left = below(4); left > 0; --left) {
      std::vector<std::string>& bound = chosen.keys[text(false)];
      while (below(2) == 0) bound.push_back(text(false));
    }
    if (below(2) == 0) chosen.scale = static_cast<double>(random()) / 7e5;
    if (below(3) == 0) chosen.scale = text(false);
    const std::string written = vm.write(chosen, below(100));
    CAPTURE(written);
    REQUIRE((vm.read(written).as<settings>() == chosen));
  }
}

TEST_CASE_METHOD(stressed, "indenting breaks only what does not fit, and fills lines with atoms") {
  CHECK(vm.read("(a (b c))").pretty(9) == "(a (b c))");
  CHECK(vm.read("(a (b c))").pretty(8) == "(a\n (b c))");
  CHECK(vm.read("(\"\u00e9\" (b))").pretty(9) == "(\"\u00e9\" (b))");
  CHECK(vm.read("#(10 20 30 40 50 60)").pretty(10) == "#(10 20 30\n  40 50\n  60)");
  CHECK(vm.read("(\"a b c\" #\\( . |d e|)").pretty(4) == "(\"a b c\"\n #\\( . |d e|)");
  CHECK(vm.read("#0=((a) . #0#)").pretty() == "#0=((a) . #0#)");
  CHECK(vm.eval("(define-record-type point (make x y) point? (x x) (y y)) (make '(1 2) 3)")
            .pretty(16) == "#<point\n  x: (1 2)\n  y: 3>");
}

TEST_CASE("deep data is indented in bounded stack and space [slow]") {
  inlay::interpreter vm;
  const inlay::value deep = vm.eval("(do ((n 0 (+ n 1)) (x '() (list n x))) ((= n 100000) x))");
  const std::string text = deep.pretty();
  CHECK(text.size() < 100'000 * 60);
  CHECK((vm.read(text) == deep));
}

}  // namespace configuration_tests
