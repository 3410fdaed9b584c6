// Test fixtures for Catch2. It uses only what versions 2.13 and 3 have in common, and includes
// whichever is installed, unless a single-header Catch2 has been included already.
#pragma once

#if !defined(TWOBLUECUBES_SINGLE_INCLUDE_CATCH_HPP_INCLUDED) && \
    !defined(CATCH_AMALGAMATED_HPP_INCLUDED)
#if __has_include(<catch2/catch_test_macros.hpp>)
#include <catch2/catch_test_macros.hpp>
#include <catch2/generators/catch_generators.hpp>
#include <catch2/generators/catch_generators_range.hpp>
#include <catch2/matchers/catch_matchers.hpp>
#else
#include <catch2/catch.hpp>
#endif
#endif

#include <chrono>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <ostream>
#include <set>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "inlay/detail/testing/doubles.hpp"
#include "inlay/detail/testing/srfi_64_runner.hpp"
#include "inlay/inlay.hpp"

namespace inlay {
namespace detail::testing {

// Version 2 has MatcherBase in the first of these, and version 3 in the second.
namespace either_version {
using namespace Catch;            // NOLINT(google-build-using-namespace)
using namespace Catch::Matchers;  // NOLINT(google-build-using-namespace)
template <class T>
using matcher = MatcherBase<T>;
}  // namespace either_version

// A failed assertion must be shown whatever the value, even one that a limit keeps from printing.
inline std::string shown(const hosting::handle& given) {
  if (!given.valid()) return "#<no value>";
  const result<std::string> text = given.try_pretty();
  return text ? *text : "#<" + text.error().message() + ">";
}

// A struct or enum of inlay's macros, for which Catch2 has no way of printing.
template <class T>
concept printed_as_data = (hosting::has_fields<T> ||
                           hosting::has_enum_names<T>)&&!Catch::is_range<T>::value
                          && !Catch::Detail::IsStreamInsertable<T>::value;

// What a matcher is applied to: code to evaluate, or the outcome of a call that has been made.
class subject {
 public:
  // NOLINTBEGIN(google-explicit-constructor): CHECK_THAT passes its first argument as it stands
  template <std::convertible_to<std::string_view> Text>
  subject(const Text& code) : code_(std::string_view{code}) {}
  template <std::convertible_to<result<value>> Outcome>
  subject(const Outcome& outcome) : outcome_(outcome) {}
  // NOLINTEND(google-explicit-constructor)

  // Code runs once, however many matchers are combined.
  const result<value>& outcome_in(const environment& scope) const {
    if (!outcome_) outcome_ = scope.try_eval(code_);
    return *outcome_;
  }

 private:
  std::string code_;
  mutable std::optional<result<value>> outcome_;
};

class outcome_matcher : public either_version::matcher<subject> {
 public:
  using predicate = std::function<bool(const result<value>&)>;

  outcome_matcher(environment scope, std::string wanted, predicate accepts)
      : scope_(std::move(scope)), wanted_(std::move(wanted)), accepts_(std::move(accepts)) {}

  bool match(const subject& tested) const override {
    const result<value>& outcome = tested.outcome_in(scope_);
    *found_ = outcome ? "\nit gave " + shown(*outcome)
                      : "\nit raised " + std::string(outcome.error().what());
    return accepts_(outcome);
  }
  std::string describe() const override { return wanted_ + *found_; }

 private:
  environment scope_;
  std::string wanted_;
  predicate accepts_;
  // Version 2 matches with one copy of a matcher, and describes another.
  std::shared_ptr<std::string> found_ = std::make_shared<std::string>();
};

inline std::string_view name_of(error_kind kind) {
  switch (kind) {
    case error_kind::read: return "read";
    case error_kind::syntax: return "syntax";
    case error_kind::runtime: return "runtime";
    case error_kind::conversion: return "conversion";
    case error_kind::limit: return "limit";
    case error_kind::interrupt: return "interrupt";
    case error_kind::exit: return "exit";
    case error_kind::escape: break;
  }
  return "escape";
}

// Makes an assertion of each, at its own file and line.
inline void report(const std::vector<hosting::test_outcome>& outcomes) {
  // Catch2's reporters keep a pointer to the name of a file until the whole run ends.
  static std::set<std::string> files;
  for (const hosting::test_outcome& each : outcomes) {
    const Catch::SourceLineInfo place(files.insert(each.file).first->c_str(), each.line);
    Catch::AssertionHandler assertion("SRFI 64", place, Catch::StringRef(),
                                      Catch::ResultDisposition::ContinueOnFailure);
    assertion.handleMessage(each.passed ? Catch::ResultWas::Ok : Catch::ResultWas::ExplicitFailure,
                            std::string(each.report));
    assertion.complete();
  }
}

}  // namespace detail::testing

// Replaces a global variable or a built-in for as long as it lives, even in code that has already
// been compiled.
class [[nodiscard]] scoped_mock {
 public:
  // Calls are recorded and go on to `replacement`. If that is no procedure, they return it, unless
  // the name is not that of a procedure either, in which case it just holds `replacement`.
  template <class T>
  scoped_mock(const environment& scope, std::string_view name, T&& replacement)
      : original_(scope[name].valid() ? value(scope[name]) : value()),
        substitution_(scope, name, prepare(scope, name, scope.make(std::forward<T>(replacement)))) {
  }
  // Calls are recorded, and do nothing.
  scoped_mock(const environment& scope, std::string_view name)
      : scoped_mock(scope, name, [](const rest<>& /*given*/) {}) {}

  scoped_mock(const scoped_mock&) = delete;
  scoped_mock& operator=(const scoped_mock&) = delete;
  // A script may have kept the mock, while what its replacement captured is about to go.
  ~scoped_mock() { log_->answer = original_; }

  // The list of arguments of each call, oldest first.
  const std::vector<value>& calls() const { return log_->calls; }
  std::size_t call_count() const { return log_->calls.size(); }

 private:
  value prepare(const environment& scope, std::string_view name, const value& replacement) {
    const bool is_called =
        replacement.is<std::function<void()>>() || detail::hosting::names_procedure(scope, name);
    if (!is_called) return replacement;
    log_->answer = replacement;
    return detail::hosting::make_recorder(scope, log_);
  }

  std::shared_ptr<detail::hosting::call_log> log_ = std::make_shared<detail::hosting::call_log>();
  value original_;
  detail::hosting::substitution substitution_;
};

// For TEST_CASE_METHOD: a fresh interpreter whose output is captured, whose random numbers are the
// same on every run, and whose clock stands at zero until the test moves it.
template <class Traits>
class basic_fixture {
  using matcher = detail::testing::outcome_matcher;

  // Before the interpreter, which refers to them.
  std::string output_;
  std::chrono::microseconds now_{};

 public:
  basic_fixture() : basic_fixture(options{}) {}
  // The arguments are those of the interpreter.
  template <class... More>
  explicit basic_fixture(const options& chosen, More&&... more)
      : vm(chosen, std::forward<More>(more)...) {
    vm.set_output([this](std::string_view text) { output_ += text; });
    const auto second = [this] { return std::chrono::duration<double>(now_).count(); };
    const auto jiffy = [this] { return now_.count(); };
    detail::hosting::replace_built_in(vm.globals(), "current-second", vm.make(second));
    detail::hosting::replace_built_in(vm.globals(), "current-jiffy", vm.make(jiffy));
    seed(0);
  }
  basic_fixture(const basic_fixture&) = delete;
  basic_fixture& operator=(const basic_fixture&) = delete;
  ~basic_fixture() = default;

  basic_interpreter<Traits> vm;

  // All that scripts have written to the output and error ports.
  const std::string& output() const { return output_; }
  // The same, after which it is forgotten.
  std::string take_output() { return std::exchange(output_, {}); }

  // Starts the default random source afresh.
  void seed(std::uint64_t number) { detail::hosting::seed_random(vm.globals(), number); }

  std::chrono::microseconds now() const { return now_; }
  template <class Count, class Period>
  void set_time(std::chrono::duration<Count, Period> since_epoch) {
    now_ = std::chrono::round<std::chrono::microseconds>(since_epoch);
  }
  template <class Count, class Period>
  void advance_time(std::chrono::duration<Count, Period> step) {
    set_time(now_ + step);
  }

  scoped_mock mock(std::string_view name) { return {vm.globals(), name}; }
  template <class T>
  scoped_mock mock(std::string_view name, T&& replacement) {
    return {vm.globals(), name, std::forward<T>(replacement)};
  }

  // Matchers of code, or of what a `try_` call has returned. This one compares by `equal?`.
  template <class T>
  matcher evaluates_to(const T& data) const {
    const value wanted = vm.make(data);
    return {vm.globals(), "evaluates to " + detail::testing::shown(wanted),
            [wanted](const result<value>& outcome) { return outcome && *outcome == wanted; }};
  }
  // An error whose message contains `words`.
  matcher raises(std::string_view words = {}) const { return error_matcher({}, words); }
  matcher raises(error_kind kind, std::string_view words = {}) const {
    return error_matcher(kind, words);
  }

  // Runs a SRFI 64 script, each of whose tests becomes an assertion at its own file and line.
  void run_tests(std::string_view code, std::string_view name = "<tests>") {
    detail::testing::report(detail::hosting::collect_outcomes(
        vm.globals(), name, [&]() -> result<value> { return vm.try_eval(code, name); }));
  }
  void run_tests_file(const detail::hosting::path_text& path) {
    detail::testing::report(detail::hosting::collect_outcomes(
        vm.globals(), path.text, [&]() -> result<value> { return vm.try_eval_file(path); }));
  }

 private:
  matcher error_matcher(std::optional<error_kind> kind, std::string_view words) const {
    std::string wanted = "raises an error";
    if (kind) wanted.append(" of kind ").append(detail::testing::name_of(*kind));
    if (!words.empty()) wanted.append(" that says \"").append(words).append("\"");
    return {vm.globals(), wanted, [kind, said = std::string(words)](const result<value>& outcome) {
              return !outcome && (!kind || outcome.error().kind() == *kind) &&
                     outcome.error().message().find(said) != std::string::npos;
            }};
  }
};

using fixture = basic_fixture<default_traits>;

// For GENERATE: each element of a list or vector, as a Row.
template <class Row>
Catch::Generators::GeneratorWrapper<Row> rows(const value& table) {
  const auto all = table.as<std::vector<Row>>();
  if (all.empty()) detail::hosting::throw_error(error("the table has no rows"));
  return Catch::Generators::from_range(all.begin(), all.end());
}
// These two evaluate the table in an interpreter of its own, which is gone when they return.
template <class Row>
Catch::Generators::GeneratorWrapper<Row> rows(std::string_view code) {
  return rows<Row>(fixture().vm.eval(code, "<table>"));
}
template <class Row>
Catch::Generators::GeneratorWrapper<Row> rows_from_file(const detail::hosting::path_text& path) {
  return rows<Row>(fixture({.access = access::files}).vm.eval_file(path));
}

}  // namespace inlay

namespace Catch {

template <class T>
struct StringMaker<T, std::enable_if_t<std::is_base_of_v<inlay::detail::hosting::handle, T>>> {
  static std::string convert(const T& given) { return inlay::detail::testing::shown(given); }
};

template <>
struct StringMaker<inlay::error> {
  static std::string convert(const inlay::error& failed) { return failed.what(); }
};

template <>
struct StringMaker<inlay::error_kind> {
  static std::string convert(inlay::error_kind kind) {
    return std::string(inlay::detail::testing::name_of(kind));
  }
};

template <class T>
struct StringMaker<inlay::result<T>> {
  static std::string convert(const inlay::result<T>& outcome) {
    if (!outcome) return outcome.error().what();
    if constexpr (std::is_void_v<T>) {
      return "success";
    } else {
      return Detail::stringify(*outcome);
    }
  }
};

template <class T>
struct StringMaker<T, std::enable_if_t<inlay::detail::testing::printed_as_data<T>>> {
  static std::string convert(const T& data) {
    const inlay::result<std::string> text = inlay::interpreter().try_write(data);
    return text ? text->substr(0, text->size() - 1) : "#<" + text.error().message() + ">";
  }
};

}  // namespace Catch
