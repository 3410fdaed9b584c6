#include "inlay/console.hpp"

#include <catch2/catch.hpp>
#include <string>
#include <vector>

#include "../support/hosting.hpp"

namespace {

using lines = std::vector<std::string>;

struct at_console : stressed {
  // Each mistake as "line:column message", without any advice.
  lines mistakes(std::string_view text) const {
    lines found;
    for (const inlay::error& each : console.check_text(text)) {
      found.push_back(std::to_string(each.location().line) + ":" +
                      std::to_string(each.location().column) + " " +
                      each.message().substr(0, each.message().find(';')));
    }
    return found;
  }

  inlay::console console{vm.globals()};
};

}  // namespace

TEST_CASE("A console serves a game's own functions") {
  inlay::interpreter vm;
  vm.define(
      "spawn", [](const std::string&, int) {}, "Adds that many monsters of a kind.");

  inlay::console console(vm.globals());
  const bool ready = console.is_complete("(spawn 'orc");  // false: read another line
  const auto names = console.completions("spaw");         // {"spawn"}
  const std::string help = console.help("spawn");         // its signature, then its doc string

  std::string log;
  for (const inlay::error& mistake : console.check_text("(spawn 'orc)", "waves.scm")) {
    log += mistake.what();  // waves.scm:1:1: spawn: expected 2 arguments, got 1
  }
  CHECK_FALSE(ready);
  CHECK(names == lines{"spawn"});
  CHECK(help == "(spawn argument1 argument2)\nAdds that many monsters of a kind.");
  CHECK(log.starts_with("waves.scm:1:1: spawn: expected 2 arguments, got 1"));
}

TEST_CASE_METHOD(at_console, "A text is complete unless more of it could mend it") {
  for (const char* text : {"", "1 2", "(a) ; (", "#\\(", "\"(\"", "a)", "(a]", "\xFF("})
    CHECK(console.is_complete(text));
  for (const char* text : {"(", "(a) [b", "\"a", "#| a", "'", "#;", "|a", "#(1", "(a ; )"})
    CHECK_FALSE(console.is_complete(text));
}

TEST_CASE_METHOD(at_console, "Completions are the bound names that the environment sees") {
  vm.eval("(define (whirl) whisk) (import (only (srfi 1) take-while))");
  const inlay::environment mod = vm.globals().child();
  mod.eval("(define whale 1) (define whirl 2)");
  CHECK(console.completions("wh") == lines{"when", "while", "whirl"});
  CHECK(inlay::console(mod).completions("wh") == lines{"whale", "when", "while", "whirl"});
  CHECK(console.completions("take") == lines{"take-while"});
  CHECK(console.completions("delete-file").empty());
  CHECK(console.completions("%").empty());
}

TEST_CASE_METHOD(at_console, "Help shows how each kind of name is used") {
  vm.define("gravity", 9.5, "Metres a second, each second.");
  vm.define(
      "stale", [] {}, "The host's.");
  vm.define_syntax(
      "same", [](const inlay::value& form) { return form; }, "(same form)");
  vm.define_library("(game audio)", "Sound.")
      .define(
          "play", [](int) {}, "Starts a tune.");
  vm.eval(R"(
    (define (stale x . more) x)
    (define area (case-lambda ((r) r) ((w h) w)))
    (define-syntax inc! (syntax-rules () ((_ x) 1) ((_ x by ...) 2)))
    (define-record-type point (make-point y x) point? (x px set-px!) (y py))
    (defconst lives 3))");
  CHECK(console.help("unless") ==
        "(unless test expression ...)\nRuns the expressions if the test is false.");
  CHECK(console.help("string-copy") ==
        "(string-copy string [start [end]])\nA new string of the characters from start up to end.");
  CHECK(console.help("call/cc").starts_with("(call/cc procedure)\nCalls procedure with a"));
  CHECK(
      console.help("fold").starts_with("(fold procedure initial list list ...)\nCalls (procedure"));
  CHECK(console.help("last") ==
        "(last items)\nThe last element of the list.\nIt needs (import (srfi 1)).");
  CHECK(console.help("gravity") == "gravity is a variable: 9.5\nMetres a second, each second.");
  CHECK(console.help("lives") == "lives is a constant: 3");
  CHECK(console.help("stale") == "(stale x more ...)");
  CHECK(console.help("area") == "(area r)\n(area w h)");
  CHECK(console.help("inc!") == "(inc! x)\n(inc! x by ...)");
  CHECK(console.help("same") == "(same form)");
  CHECK(console.help("make-point") == "(make-point y x)");
  CHECK(console.help("set-px!") == "(set-px! point value)");
  CHECK(console.help("(game audio)") == "Sound.");
  CHECK(console.help("play") ==
        "(play argument1)\nStarts a tune.\nIt needs (import (game audio)).");
  CHECK_FALSE(vm.contains("play"));
  CHECK(console.help("zork").empty());
}

TEST_CASE_METHOD(at_console,
                 "Help follows a built-in to a new name, and not a name to a new value") {
  vm.eval(
      "(import (rename (srfi 1) (last final))) (define head car) (define (fold x) x) (final '(1))");
  CHECK(console.help("final") == "(final items)\nThe last element of the list.");
  CHECK(console.help("head").starts_with("(head pair)\nThe first part of a pair"));
  CHECK(console.help("fold") == "(fold x)");
}

TEST_CASE("Every form and export has help that names its parameters and says what it does [slow]") {
  inlay::interpreter vm({.access = inlay::access::all});
  auto& engine = inlay::detail::engine_of(vm);
  engine.set_stress(false);
  vm.define("exports", inlay::detail::hosting::internals::make_value(
                           engine, engine.built_in("%library-exports")));
  lines libraries = {"(inlay)"};
  for (const auto& each : engine.built_in_catalog().libraries()) libraries.emplace_back(each.name);
  lines lacking;
  std::size_t count = 0;
  for (const std::string& library : libraries) {
    const inlay::environment importer = vm.globals().child();
    importer.eval("(import " + library + ")");
    const std::string code = "(map symbol->string (exports '" + library + "))";
    for (const std::string& name : vm.eval(code).as<lines>()) {
      ++count;
      const std::string help = inlay::console(importer).help(name);
      const std::string usage = help.substr(0, help.find('\n'));
      bool is_good = !usage.empty() && help.size() > usage.size() && help.ends_with('.');
      for (const std::string& vague : lines{"argument1", name + " argument ...", "options"})
        is_good = is_good && usage.find(vague) == std::string::npos;
      if (!is_good) lacking.push_back(library + " " + name + ": " + help);
    }
  }
  CHECK(count > 1000);
  CHECK_THAT(lacking, Catch::Matchers::Equals(lines{}));
  for (const auto& form : inlay::detail::special_forms())
    CHECK(std::string_view(form.summary).ends_with('.'));
}

TEST_CASE("The parameters that a built-in states agree with the arguments that it takes") {
  using inlay::detail::builtin;
  lines wrong;
  const auto check = [&](const builtin& row) {
    const auto stated = inlay::detail::signatures::parse(row.parameters);
    bool agrees = true;
    if (row.written_as == builtin::form::procedure) {
      // With a rest parameter, the body decides how many more it accepts.
      const bool has_rest = (row.traits & inlay::detail::function::has_rest) != 0;
      agrees = stated.fewest == row.fewest && has_rest == (stated.most > stated.fewest);
    } else if (!row.name.starts_with('%')) {
      agrees = stated.fewest == row.fewest && stated.most == row.most;
    }
    if (!agrees) wrong.emplace_back(row.name);
  };
  const inlay::detail::catalog& all = inlay::detail::standard_catalog();
  all.for_each_entry([&](const auto& each) { check(*each.row); });
  for (const auto& library : all.libraries()) {
    for (const builtin& row : library.rows) check(row);
  }
  CHECK_THAT(wrong, Catch::Matchers::Equals(lines{}));
}

TEST_CASE_METHOD(at_console,
                 "The check reports each syntax error, and nothing that follows from one") {
  CHECK(mistakes("(define (f) (if) (let ((a)) a) (g))\n"
                 "(define (g x x) x)\n"
                 "(define-syntax m (syntax-rules))\n"
                 "(m () y) (f) (quote)")
            .size() == 5);
  CHECK(mistakes("1\n (list (if) (car))") == lines{"2:8 if: expected at least 2 operands, got 0",
                                                   "2:13 car: expected 1 argument, got 0"});
  CHECK(console.check_text("(car) (").at(0).kind() == inlay::error_kind::read);
  CHECK(console.check_text("(if)").at(0).kind() == inlay::error_kind::syntax);
}

TEST_CASE_METHOD(at_console, "The check reports unbound names, with advice") {
  CHECK(
      mistakes("(define (f) (set! a b) (fluid-let ((c 1)) (later)))\n(later) (define (later) 1)") ==
      lines{"1:13 unbound variable a", "1:21 unbound variable b", "1:24 unbound variable c",
            "2:2 unbound variable later"});
  CHECK(console.check_text("(lambda (health) helth)").at(0).message() ==
        "unbound variable helth; did you mean health?");
}

TEST_CASE_METHOD(at_console, "The check knows that a parameter can be set") {
  CHECK(mistakes("(current-output-port (current-error-port))\n(current-input-port 1 2)") ==
        lines{"2:1 current-input-port: expected 0 or 1 arguments, got 2"});
}

TEST_CASE_METHOD(at_console, "The check counts arguments for every kind of procedure") {
  vm.eval("(define (old a) a)");
  CHECK(mistakes("(define (early) (late 1))\n"
                 "(define late (case-lambda (() 0) ((a b . c) 1)))\n"
                 "(define-record-type p (make-p x) p? (x px set-px!))\n"
                 "(make-p) (set-px! 1)\n"
                 "(let next ((i 0)) (next))\n"
                 "(map car) (member 1 2 3 4) (old) ((lambda (x) x))\n"
                 "(define (old a b) a) (old 1)") ==
        lines{"1:17 late: expected 0 or at least 2 arguments, got 1",
              "4:1 make-p: expected 1 argument, got 0", "4:10 set-px!: expected 2 arguments, got 1",
              "5:19 next: expected 1 argument, got 0",
              "6:1 map: expected at least 2 arguments, got 1",
              "6:11 member: expected 2 or 3 arguments, got 4",
              "6:28 old: expected 1 argument, got 0", "6:34 lambda: expected 1 argument, got 0",
              "7:22 old: expected 2 arguments, got 1"});
}

TEST_CASE_METHOD(at_console, "The check raises no false alarm") {
  vm.eval("(define-syntax hook (syntax-rules () ((_) (on-hook 1))))");
  for (const char* text : {
           "(define (f) (hook)) (define (on-hook x) x)",
           "(define (f) (car 1 2)) (define (car a b) a)",
           "(define (f) 1) (f) (define (f x) x) (f 1)",
           "(define (f) 1) (define (g) (f 1)) (set! f car)",
           "(let ((f (lambda () 1))) (set! f car) (f '(1)))",
           "(when (defined? plugin) (plugin))",
           "(defvar car (lambda () 1)) (car '(1))",
           "(define (f) (while 1 2 3)) (define (while a b c) a)",
           "(define-values (a . b) (values list)) (a b)",
           "(defconst a 1) (defconst b (list a)) (defconst c b) (qase 1 ((,a ,@b ,@c) 1))",
           "(eval '(define made 1) (interaction-environment)) made",
           "(define (run code) (eval code)) (run '(define a 1)) (run `(define b ,a)) (list a b)",
           "(define-syntax d (syntax-rules () ((_ f) (begin (define (f) (h)) (define (h) 1))))) (d "
           "g) (g)",
           "(cond-expand (inlay (define a 1)) (else (nonsense))) a",
       }) {
    INFO(text);
    CHECK_THAT(mistakes(text), Catch::Matchers::Equals(lines{}));
    CHECK(vm.globals().child().try_eval(text).has_value());
  }
}

TEST_CASE_METHOD(at_console, "The check follows libraries, and goes on past a missing one") {
  CHECK(mistakes("(define-library (a) (import (scheme base) (none)) (export (rename f g))\n"
                 "  (begin (define (f x) (print x))))\n"
                 "(import (prefix (a) a:) (srfi 8))\n"
                 "(receive (x) (a:g) x)") == lines{"1:43 import: there is no library (none)",
                                                   "2:25 unbound variable print",
                                                   "4:14 a:g: expected 1 argument, got 0"});
}

TEST_CASE("The check runs nothing of a script's, and changes nothing") {
  inlay::interpreter vm({.load_library = [](const std::string& name) {
    return name == "(mod)" ? "(define-library (mod) (import (inlay)) (begin (print 1)))" : "1";
  }});
  std::string output;
  vm.set_output([&](std::string_view text) { output += text; });
  vm.eval("(define lives 3)");
  const inlay::console console(vm.globals());
  CHECK(console
            .check_text("(import (mod) (srfi 1)) (print (first '(2))) (set! lives 0) (exit)"
                        "(define car 1) (define-syntax m (syntax-rules ())) (defconst k 1)")
            .empty());
  CHECK(console.check_text("(import (other))").size() == 1);
  CHECK(output.empty());
  CHECK(vm.eval("(list (car (list lives)) (defined? m) (defined? k) (defined? first))").repr() ==
        "(3 #f #f #f)");
  CHECK(vm.eval("(import (mod) (srfi 1)) (first '(2))").as<int>() == 2);
  CHECK(output == "1\n");
}

TEST_CASE("A limit ends the check of a macro that never ends") {
  const inlay::interpreter vm({.limits = {.steps = 20'000}});
  const auto found =
      inlay::console(vm.globals())
          .check_text("(if) (define-syntax m (syntax-rules () ((_) (m)))) (list (m))");
  REQUIRE(found.size() == 2);
  CHECK(found[1].kind() == inlay::error_kind::limit);
  CHECK(vm.eval("(+ 1 2)").as<int>() == 3);
}

TEST_CASE_METHOD(at_console, "A host function may use the console while a script runs") {
  vm.define("faults", [&](const std::string& text) { return mistakes(text).size(); });
  CHECK(run("(guard (e (#t 'caught)) (list (faults \"(if) (car) x\") (faults \"(\")))") == "(3 1)");
}

TEST_CASE("A console whose interpreter is gone reports that") {
  const inlay::console console(inlay::interpreter().globals());
  CHECK(console.check_text("1").size() == 1);
  CHECK_THROWS_AS(console.help("car"), inlay::error);
  CHECK_THROWS_AS(console.completions("car"), inlay::error);
}
