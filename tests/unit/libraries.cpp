// What each built-in library exports, and what is visible without `import`.
#include <algorithm>
#include <catch2/catch.hpp>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <map>
#include <set>
#include <sstream>
#include <string>
#include <string_view>

#include "inlay/detail/evaluator/runtime.hpp"
#include "inlay/detail/evaluator/special_form.hpp"
#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/standard_catalog.hpp"
#include "inlay/detail/text/printer.hpp"

namespace library_tests {

namespace engine = inlay::detail;
using engine::word;
using name_set = std::set<std::string>;
// Compared with, so that a failure prints the names.
const name_set no_names;

// Appendix A of the R7RS report, with its errata.
const std::map<std::string, std::string_view> report = {
    {"(scheme base)", R"(
      * + - ... / < <= = => > >= _ abs and append apply assoc assq assv begin binary-port?
      boolean=? boolean? bytevector bytevector-append bytevector-copy bytevector-copy!
      bytevector-length bytevector-u8-ref bytevector-u8-set! bytevector? caar cadr
      call-with-current-continuation call-with-port call-with-values call/cc car case cdar cddr
      cdr ceiling char->integer char-ready? char<=? char<? char=? char>=? char>? char?
      close-input-port close-output-port close-port complex? cond cond-expand cons
      current-error-port current-input-port current-output-port define define-record-type
      define-syntax define-values denominator do dynamic-wind else eof-object eof-object? eq?
      equal? eqv? error error-object-irritants error-object-message error-object? even? exact
      exact-integer-sqrt exact-integer? exact? expt features file-error? floor floor-quotient
      floor-remainder floor/ flush-output-port for-each gcd get-output-bytevector
      get-output-string guard if include include-ci inexact inexact? input-port-open? input-port?
      integer->char integer? lambda lcm length let let* let*-values let-syntax let-values letrec
      letrec* letrec-syntax list list->string list->vector list-copy list-ref list-set! list-tail
      list? make-bytevector make-list make-parameter make-string make-vector map max member memq
      memv min modulo negative? newline not null? number->string number? numerator odd?
      open-input-bytevector open-input-string open-output-bytevector open-output-string or
      output-port-open? output-port? pair? parameterize peek-char peek-u8 port? positive?
      procedure? quasiquote quote quotient raise raise-continuable rational? rationalize
      read-bytevector read-bytevector! read-char read-error? read-line read-string read-u8 real?
      remainder reverse round set! set-car! set-cdr! square string string->list string->number
      string->symbol string->utf8 string->vector string-append string-copy string-copy!
      string-fill! string-for-each string-length string-map string-ref string-set! string<=?
      string<? string=? string>=? string>? string? substring symbol->string symbol=? symbol?
      syntax-error syntax-rules textual-port? truncate truncate-quotient truncate-remainder
      truncate/ u8-ready? unless unquote unquote-splicing utf8->string values vector vector->list
      vector->string vector-append vector-copy vector-copy! vector-fill! vector-for-each
      vector-length vector-map vector-ref vector-set! vector? when with-exception-handler
      write-bytevector write-char write-string write-u8 zero?)"},
    {"(scheme case-lambda)", "case-lambda"},
    {"(scheme char)", R"(
      char-alphabetic? char-ci<=? char-ci<? char-ci=? char-ci>=? char-ci>? char-downcase
      char-foldcase char-lower-case? char-numeric? char-upcase char-upper-case? char-whitespace?
      digit-value string-ci<=? string-ci<? string-ci=? string-ci>=? string-ci>? string-downcase
      string-foldcase string-upcase)"},
    {"(scheme complex)", "angle imag-part magnitude make-polar make-rectangular real-part"},
    {"(scheme cxr)", R"(
      caaaar caaadr caaar caadar caaddr caadr cadaar cadadr cadar caddar cadddr caddr cdaaar
      cdaadr cdaar cdadar cdaddr cdadr cddaar cddadr cddar cdddar cddddr cdddr)"},
    {"(scheme eval)", "environment eval"},
    {"(scheme file)", R"(
      call-with-input-file call-with-output-file delete-file file-exists? open-binary-input-file
      open-binary-output-file open-input-file open-output-file with-input-from-file
      with-output-to-file)"},
    {"(scheme inexact)", "acos asin atan cos exp finite? infinite? log nan? sin sqrt tan"},
    {"(scheme lazy)", "delay delay-force force make-promise promise?"},
    {"(scheme load)", "load"},
    {"(scheme process-context)", R"(
      command-line emergency-exit exit get-environment-variable get-environment-variables)"},
    {"(scheme r5rs)", R"(
      * + - ... / < <= = => > >= _ abs acos and angle append apply asin assoc assq assv atan begin
      boolean? caaaar caaadr caaar caadar caaddr caadr caar cadaar cadadr cadar caddar cadddr
      caddr cadr call-with-current-continuation call-with-input-file call-with-output-file
      call-with-values car case cdaaar cdaadr cdaar cdadar cdaddr cdadr cdar cddaar cddadr cddar
      cdddar cddddr cdddr cddr cdr ceiling char->integer char-alphabetic? char-ci<=? char-ci<?
      char-ci=? char-ci>=? char-ci>? char-downcase char-lower-case? char-numeric? char-ready?
      char-upcase char-upper-case? char-whitespace? char<=? char<? char=? char>=? char>? char?
      close-input-port close-output-port complex? cond cons cos current-input-port
      current-output-port define define-syntax delay denominator display do dynamic-wind else
      eof-object? eq? equal? eqv? eval even? exact->inexact exact? exp expt floor for-each force
      gcd if imag-part inexact->exact inexact? input-port? integer->char integer?
      interaction-environment lambda lcm length let let* let-syntax letrec letrec-syntax list
      list->string list->vector list-ref list-tail list? load log magnitude make-polar
      make-rectangular make-string make-vector map max member memq memv min modulo negative?
      newline not null-environment null? number->string number? numerator odd? open-input-file
      open-output-file or output-port? pair? peek-char positive? procedure? quasiquote quote
      quotient rational? rationalize read read-char real-part real? remainder reverse round
      scheme-report-environment set! set-car! set-cdr! sin sqrt string string->list string->number
      string->symbol string-append string-ci<=? string-ci<? string-ci=? string-ci>=? string-ci>?
      string-copy string-fill! string-length string-ref string-set! string<=? string<? string=?
      string>=? string>? string? substring symbol->string symbol? syntax-rules tan truncate
      unquote unquote-splicing values vector vector->list vector-fill! vector-length vector-ref
      vector-set! vector? with-input-from-file with-output-to-file write write-char zero?)"},
    {"(scheme read)", "read"},
    {"(scheme repl)", "interaction-environment"},
    {"(scheme time)", "current-jiffy current-second jiffies-per-second"},
    {"(scheme write)", "display write write-shared write-simple"},
};

constexpr std::string_view srfi_69 = R"(
  make-hash-table hash-table? alist->hash-table hash-table-equivalence-function
  hash-table-hash-function hash-table-ref hash-table-ref/default hash-table-set! hash-table-delete!
  hash-table-exists? hash-table-update! hash-table-update!/default hash-table-size hash-table-keys
  hash-table-values hash-table-walk hash-table-fold hash-table->alist hash-table-copy
  hash-table-merge! hash string-hash string-ci-hash hash-by-identity)";

// The names that the language adds to the report's.
constexpr std::string_view additions = R"(
  True False Null select qase for dotimes while until cry carry break fluid-let defined? defvar
  defconst catch closure? primitive? continuation? procedure-body assertion-violation?
  filter remove fold reduce iota sort print format assert assertion-violation yield
  bitwise-and bitwise-ior bitwise-xor bitwise-not arithmetic-shift import define-library)";

name_set names_in(std::string_view text) {
  std::istringstream words{std::string(text)};
  return {std::istream_iterator<std::string>(words), {}};
}

name_set difference(const name_set& all, const name_set& others) {
  name_set rest;
  std::set_difference(all.begin(), all.end(), others.begin(), others.end(),
                      std::inserter(rest, rest.end()));
  return rest;
}

name_set closed_set() {
  name_set names = names_in(additions);
  names.merge(names_in(srfi_69));
  for (const auto& [library, exports] : report) names.merge(names_in(exports));
  return names;
}

struct full_access {
  static engine::runtime_settings settings() {
    engine::runtime_settings chosen;
    chosen.files = chosen.process = true;
    return chosen;
  }
  engine::runtime vm{engine::system_memory(), engine::dispatch<true>, engine::standard_catalog(),
                     settings()};

  word evaluate(const std::string& text) {
    const word result = vm.evaluate_text(vm.globals(), text, "test");
    if (result == engine::failure) FAIL(engine::report(vm.last_fault()));
    return result;
  }
  name_set exports_of(std::string_view library) {
    const engine::root procedure(vm, vm.built_in("%library-exports"));
    const word name = evaluate("'" + std::string(library));
    const word found = vm.call(procedure.get(), {&name, 1});
    if (found == engine::failure) FAIL(engine::report(vm.last_fault()));
    name_set names;
    for (const word each : engine::elements(found)) names.emplace(each.as<engine::symbol>().name());
    return names;
  }
  void check_exports(std::string_view library, const name_set& expected) {
    INFO(library);
    const name_set actual = exports_of(library);
    CHECK(difference(expected, actual) == no_names);
    CHECK(difference(actual, expected) == no_names);
  }
  bool is_visible(const std::string& name) { return vm.is_defined(vm.globals(), vm.intern(name)); }
};

TEST_CASE_METHOD(full_access, "Each of the sixteen libraries exports what the report lists") {
  CHECK(report.size() == 16);
  for (const auto& [library, exports] : report) check_exports(library, names_in(exports));
}

TEST_CASE_METHOD(full_access, "The other libraries export what their documents list") {
  check_exports("(srfi 69)", names_in(srfi_69));
  check_exports("(srfi 8)", {"receive"});
  check_exports("(rnrs control)", names_in("when unless do case-lambda"));
  CHECK(exports_of("(srfi 1)").size() == 149);
  CHECK(exports_of("(srfi 132)").size() == 22);
}

TEST_CASE_METHOD(full_access, "Every export of every built-in library is bound") {
  name_set unbound;
  for (const engine::library_text& library : engine::standard_catalog().libraries()) {
    const std::string name(library.name);
    evaluate("(import (prefix " + name + " |" + name + "|))");
    for (const std::string& each : exports_of(name)) {
      if (!is_visible(name + each)) unbound.insert(name + each);
    }
  }
  CHECK(unbound == no_names);
}

TEST_CASE_METHOD(full_access, "The names that are visible without import are a closed set") {
  const name_set expected = closed_set();
  name_set candidates = expected;
  engine::standard_catalog().for_each_entry(
      [&](const engine::catalog::entry& each) { candidates.emplace(each.row->name); });
  for (const engine::library_text& library : engine::standard_catalog().libraries()) {
    candidates.merge(exports_of(library.name));
  }
  candidates.merge(names_in("%source-position then loop with in"));

  name_set visible;
  std::copy_if(candidates.begin(), candidates.end(), std::inserter(visible, visible.end()),
               [&](const std::string& name) { return is_visible(name); });
  CHECK(difference(expected, visible) == no_names);
  CHECK(difference(visible, expected) == no_names);
  check_exports("(inlay)", expected);
}

TEST_CASE("No two families have a row of the same name") {
  name_set seen;
  name_set repeated;
  engine::standard_catalog().for_each_entry([&](const engine::catalog::entry& each) {
    if (!seen.emplace(each.row->name).second) repeated.emplace(each.row->name);
  });
  CHECK(repeated == no_names);
}

TEST_CASE_METHOD(full_access, "A library's procedure or macro is read only when it is used") {
  evaluate("(import (srfi 1) (srfi 8))");
  const auto is_read = [&](const std::string& name) {
    const engine::cell& global = vm.variable_named(vm.globals(), vm.intern(name));
    return global.is_keyword()
               ? global.keyword.as<engine::macro>().rules.is<engine::pair>()
               : global.value.as<engine::closure>().target().tree.is<engine::node>();
  };
  for (const char* name : {"first", "second", "receive"}) CHECK_FALSE(is_read(name));
  CHECK(evaluate("(let ((syntax-rules 0)) (receive (x) (first '(7)) x))") == word::fixnum(7));
  CHECK(is_read("first"));
  CHECK(is_read("receive"));
  CHECK_FALSE(is_read("second"));
}

TEST_CASE("Built-in libraries may give one name different meanings, and import each other") {
  using engine::builtin;
  static constexpr builtin first_rows[] = {
      {builtin::form::procedure, "pick", 0, 0, "", "", "(lambda () 1)"}};
  static constexpr builtin second_rows[] = {
      {builtin::form::procedure, "pick", 0, 0, "", "", "(lambda () (if (other) 2 0))"}};
  static constexpr engine::library_text libraries[] = {
      {"(a)", first_rows, "(define-library (a) (export pick (rename pick other)))"},
      {"(b)", second_rows, "(define-library (b) (import (a)) (export pick))"}};
  const engine::family families[] = {{engine::form_support_builtins}, {engine::control_builtins}};
  const engine::catalog two(families, libraries);
  engine::runtime vm(engine::system_memory(), engine::dispatch<true>, two, {});
  CHECK(vm.evaluate_text(vm.globals(), "(import (b)) (pick)", "test") == word::fixnum(2));
  CHECK(vm.evaluate_text(vm.globals(), "(import (a)) (pick)", "test") == word::fixnum(1));
}

TEST_CASE_METHOD(full_access, "The index of procedures misses no name") {
  std::vector<std::filesystem::path> pages = {"docs/procedures.md"};
  for (const auto& each : std::filesystem::directory_iterator("docs/libraries"))
    pages.push_back(each);
  std::string code;
  for (const std::filesystem::path& path : pages) {
    std::ifstream page(path);
    REQUIRE(page);
    bool in_example = false;
    bool in_code = false;
    for (std::string line; std::getline(page, line);) {
      const bool is_fence = line.starts_with("```");
      if (is_fence) in_example = !in_example;
      if (is_fence || in_example) continue;
      for (const char each : line + ' ') {
        if (each == '`') in_code = !in_code;
        code +=
            in_code && std::string_view("`()").find(each) == std::string_view::npos ? each : ' ';
      }
    }
  }
  name_set all = exports_of("(inlay)");
  for (const engine::library_text& library : engine::standard_catalog().libraries()) {
    all.merge(exports_of(library.name));
  }
  CHECK(difference(all, names_in(code)) == no_names);
}

}  // namespace library_tests
