// The vectors of SRFI 4, as a host takes them.
#include <array>
#include <cstdint>
#include <functional>
#include <limits>
#include <span>
#include <vector>

#include "../support/hosting.hpp"

namespace numeric_vector_tests {

struct with_vectors : stressed {
  with_vectors() { vm.eval("(import (srfi 4))"); }

  template <class T>
  void check_in_place(const std::string& tag, const std::string& printed) {
    vm.define("double!", [](std::span<T> items, std::span<const T> same) {
      for (T& each : items) each = static_cast<T>(each * 2);
      return items.data() == same.data() &&
             reinterpret_cast<std::uintptr_t>(items.data()) % 16 == 0;
    });
    CHECK(run("(let ((v (" + tag + "vector 1 50))) (and (double! v v) v))") == "#" + tag + printed);
    CHECK(run("(let ((v (make-" + tag + "vector 5000))) (double! v v))") == "#t");
  }
};

TEST_CASE_METHOD(with_vectors, "A span of any number is the script's own vector, aligned") {
  check_in_place<std::uint8_t>("u8", "(2 100)");
  check_in_place<std::int8_t>("s8", "(2 100)");
  check_in_place<std::uint16_t>("u16", "(2 100)");
  check_in_place<std::int16_t>("s16", "(2 100)");
  check_in_place<std::uint32_t>("u32", "(2 100)");
  check_in_place<std::int32_t>("s32", "(2 100)");
  check_in_place<std::uint64_t>("u64", "(2 100)");
  check_in_place<long long>("s64", "(2 100)");
  check_in_place<float>("f32", "(2.0 100.0)");
  check_in_place<double>("f64", "(2.0 100.0)");
}

TEST_CASE_METHOD(with_vectors, "A span refuses a numeric vector that it would have to copy") {
  vm.define("size", [](std::span<const float> items) { return items.size(); });
  vm.define("aim", [](std::span<float, 3> items) { items[2] = 1; });
  vm.define("wipe", [](std::span<std::byte> /*bytes*/) {});
  vm.define("any", [](std::span<inlay::value> /*items*/) {});
  CHECK(run("(list (size '(1 2)) (size #(1.5)) (size #f32()))") == "(2 1 0)");
  CHECK(run("(size #f64(1))") == "size: argument 1: expected an f32vector, got #f64(1.0)");
  CHECK(run("(let ((v (f32vector 0 0 0))) (aim v) v)") == "#f32(0.0 0.0 1.0)");
  CHECK_THAT(run("(aim #f32(1))"), Catch::Contains("expected an f32vector of 3 elements"));
  CHECK_THAT(run("(wipe #s8(1))"), Catch::Contains("expected a u8vector, got #s8(1)"));
  CHECK_THAT(run("(any #s8(1))"), Catch::Contains("expected a list or vector, got #s8(1)"));
  vm.define("kind", inlay::overload([](std::span<const float>) { return 32; },
                                    [](std::span<const double>) { return 64; }));
  CHECK(run("(list (kind #f32(1)) (kind #f64(1)))") == "(32 64)");
}

TEST_CASE_METHOD(with_vectors, "A span stays valid though a callback drops its vector") {
  vm.define("sum", [&](std::span<float> one, const std::vector<std::span<const float>>& rows,
                       const std::function<void()>& change) {
    change();
    vm.collect();
    return one[1] + rows[0][0];
  });
  CHECK(run(R"((define one (f32vector 1 2))
               (define rows (list (f32vector 10)))
               (sum one rows (lambda () (f32vector-set! one 1 5) (set! one #f) (set-car! rows #f))))") ==
        "15.0");
}

TEST_CASE_METHOD(with_vectors, "A numeric vector converts to any sequence whose elements fit") {
  CHECK(vm.eval("#f32(1 2.5)").as<std::vector<float>>() == std::vector<float>{1, 2.5});
  CHECK(vm.eval("#s16(-1 2)").as<std::vector<double>>() == std::vector<double>{-1, 2});
  CHECK(vm.eval("#u64(18446744073709551615)").as<std::array<std::uint64_t, 1>>()[0] ==
        std::numeric_limits<std::uint64_t>::max());
  CHECK_THAT(refusal<std::vector<int>>("#f64(1 2.5)"), Catch::Contains("[1]"));
  CHECK_THAT(refusal<std::vector<std::uint8_t>>("#s8(-1)"), Catch::Contains("from 0 to 255"));
}

TEST_CASE_METHOD(with_vectors, "Any NaN that the host stores is an ordinary NaN to a script") {
  vm.define("spoil!", [](std::span<double> items) {
    items[0] = inlay::detail::bit_copy<double>(~std::uint64_t{0});
  });
  CHECK(
      run("(define v (f64vector 0)) (spoil! v)"
          "(list (f64vector-ref v 0) (equal? v #f64(+nan.0)) (= (hash v) (hash #f64(+nan.0))))") ==
      "(+nan.0 #t #t)");
}

TEST_CASE_METHOD(with_vectors,
                 "A numeric vector has a size, is written, and is a macro's literal") {
  const inlay::value items = vm.eval("#f32(1 2.5)");
  CHECK(items.size() == 2);
  CHECK(vm.read(vm.write(items)).repr() == "#f32(1.0 2.5)");
  CHECK(run("(define-syntax one? (syntax-rules () ((_ #s8(1)) #t) ((_ other) #f)))"
            "(list (one? #s8(1)) (one? #s8(2)) (one? #u8(1)))") == "(#t #f #f)");
}

TEST_CASE("Numeric vectors count against the limits") {
  const inlay::interpreter vm({.limits = {.steps = 200'000, .memory = 4 << 20}});
  inlay::detail::engine_of(vm).set_stress(false);
  vm.eval("(import (srfi 4)) (define (big) (make-f32vector 200000)) (define a (big))");
  const std::string code = GENERATE("(make-f64vector 1000000)", "(make-u64vector 140737488355327)",
                                    "(dotimes (i 100) (big))", "(dotimes (i 100) (hash a))",
                                    "(let ((b (big))) (dotimes (i 100) (equal? a b)))",
                                    "(f32vector->list a)", "(write a (open-output-string))");
  INFO(code);
  CHECK(vm.try_eval(code).error().kind() == inlay::error_kind::limit);
}

}  // namespace numeric_vector_tests
