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
  CHECK(console.help("unless") == "(unless test expression ...)");
  CHECK(console.help("string-copy") == "(string-copy string [start [end]])");
  CHECK(console.help("call/cc") == "(call/cc procedure)");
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

TEST_CASE("Every built-in has help that names its parameters, and agrees with its row [slow]") {
  inlay::interpreter vm({.access = inlay::access::all});
  const inlay::console console(vm.globals());
  auto& engine = inlay::detail::engine_of(vm);
  lines names = console.completions("");
  vm.define("exports", inlay::detail::hosting::internals::make_value(
                           engine, engine.built_in("%library-exports")));
  for (const auto& library : engine.built_in_catalog().libraries()) {
    const std::string code = "(map symbol->string (exports '" + std::string(library.name) + "))";
    for (const std::string& name : vm.eval(code).as<lines>()) names.push_back(name);
  }
  CHECK(names.size() > 1000);
  for (const std::string& name : names) {
    const std::string help = console.help(name);
    const std::string usage = help.substr(0, help.find('\n'));
    INFO(name << " needs a row in parameter_names.hpp; its help is " << help);
    CHECK_FALSE(usage.empty());
    for (const std::string& vague : {std::string("argument1"), name + " argument ...", {"options"}})
      CHECK(usage.find(vague) == std::string::npos);

    const auto* row = engine.built_in_catalog().find(engine.intern(name)).row;
    if (row == nullptr || !row->text.empty() || row->most == 0) continue;
    const std::string required = usage.substr(0, usage.find(" ["));
    const auto words = std::count(required.begin(), required.end(), ' ');
    const bool repeats = usage.find("...") != std::string::npos;
    CHECK(words - (repeats ? 2 : 0) == row->fewest);
    CHECK((repeats ? inlay::detail::native::any_count
                   : std::count(usage.begin(), usage.end(), ' ')) == row->most);
  }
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
