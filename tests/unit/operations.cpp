// Arithmetic on the host's objects.
#include <cstdint>
#include <glm/glm.hpp>
#include <memory>
#include <string>

#include "../support/hosting.hpp"

namespace {

using Catch::Contains;

struct vector_maths : stressed {
  vector_maths() {
    vm.define_class<glm::vec3>("vec3")
        .constructor<float, float, float>()
        .field("x", &glm::vec3::x)
        .printer([](const glm::vec3& v) {
          return std::to_string(std::lround(v.x)) + "," + std::to_string(std::lround(v.y));
        })
        .operation("+", [](glm::vec3 a, glm::vec3 b) { return a + b; })
        .operation("-", [](const glm::vec3& a, const glm::vec3& b) { return a - b; })
        .operation("-", [](glm::vec3 a) { return -a; })
        .operation("*", [](glm::vec3 a, float k) { return a * k; })
        .operation("*", [](float k, glm::vec3 a) { return a * k; })
        .operation("*", [](glm::vec3 a, glm::vec3 b) { return glm::dot(a, b); })
        .operation("/", [](glm::vec3 a, float k) { return a / k; })
        .operation("=", [](glm::vec3 a, glm::vec3 b) { return a == b; })
        .operation("<", [](glm::vec3 a, glm::vec3 b) { return a.x < b.x; })
        .operation("abs", [](glm::vec3 a) { return glm::length(a); });
    vm.eval("(define p (make-vec3 1 2 0)) (define v (make-vec3 30 40 0))");
  }
};

TEST_CASE_METHOD(vector_maths,
                 "The arithmetic built-ins take objects, mixed with numbers, in any number") {
  const auto [code, wanted] = GENERATE(table<std::string, std::string>({
      {"(+ p (* v 0.1))", "4,6"},
      {"(+ p p p v)", "33,46"},
      {"(- v p p)", "28,36"},
      {"(- p)", "-1,-2"},
      {"(+ p)", "1,2"},
      {"(* 2 3 p 1/2)", "3,6"},
      {"(* 2 p)", "2,4"},
      {"(* p v 2)", "220.0"},
      {"(/ v 5 2)", "3,4"},
      {"(abs v)", "50.0"},
      {"(apply + (list p v))", "31,42"},
      {"(list (= p p p) (= p v))", "(#t #f)"},
      {"(list (< p v) (> p v) (<= p p v) (>= p v) (< v p v))", "(#t #f #t #f #f)"},
      {"(if (> v p) 'far 'near)", "far"},
  }));
  CHECK(run(code) == wanted);
  CHECK(run("((lambda (p v) " + code + ") p v)") == wanted);
}

TEST_CASE_METHOD(vector_maths,
                 "Operands that no overload takes are an error that names the class") {
  CHECK(run("(+ p 1)") == "+: vec3 has no + that takes a vec3 and 1");
  CHECK(run("(/ 2 p)") == "/: vec3 has no / that takes 2 and a vec3");
  CHECK(run("(* p \"x\")") == "*: vec3 has no * that takes a vec3 and \"x\"");
  CHECK_THAT(run("(* 1 'x p)"), Contains("expected a number, got x"));
  CHECK_THAT(run("(sqrt p)"), Contains("expected a number"));
  vm.define_class<glm::vec2>("vec2").constructor<>();
  CHECK(run("(+ 1 (make-vec2))") == "+: argument 2: expected a number, got #<vec2>");
}

TEST_CASE_METHOD(vector_maths, "A stale operand, and an operation that throws, are errors") {
  glm::vec3 lent(1);
  vm.define("gone", vm.lend(lent).value());
  CHECK(run("(+ p gone)") == "+: this vec3 has expired: its loan has ended");
  vm.define_class<glm::vec2>("vec2").constructor<>().operation(
      "+", [](glm::vec2, glm::vec2) -> glm::vec2 { throw std::runtime_error("overflow"); });
  CHECK(run("(guard (e (#t (error-object-message e))) (+ (make-vec2) (make-vec2)))") ==
        "\"overflow\"");
}

TEST_CASE_METHOD(vector_maths, "The class of either operand may have the overload") {
  vm.define_class<glm::mat3>("mat3")
      .constructor<float>()
      .operation("*", [](const glm::mat3& m, glm::vec3 a) { return m * a; })
      .operation("*", [](glm::vec3 a, const glm::mat3& m) { return a * m; });
  CHECK(run("(list (* (make-mat3 2) p) (* p (make-mat3 3)))") == "(2,4 3,6)");
}

TEST_CASE_METHOD(vector_maths, "An operation that is not one of the seven is refused") {
  auto builder = vm.define_class<glm::vec2>("vec2");
  CHECK(builder.try_operation("%", [](glm::vec2 a) { return a; }).error().message() ==
        "operation: expected one of + - * / = < abs, got %");
  CHECK(builder.try_operation("<", [](glm::vec2) { return true; }).error().message() ==
        "operation <: expected a function of two operands");
}

struct alignas(64) lanes {
  static inline int allocations = 0;
  static void* operator new(std::size_t size, std::align_val_t alignment) {
    ++allocations;
    return ::operator new(size, alignment);
  }
  static void operator delete(void* block, std::align_val_t alignment) {
    ::operator delete(block, alignment);
  }
  glm::vec3 first{};
};

TEST_CASE_METHOD(vector_maths,
                 "A small class with an operation lives in its handle, aligned as it asks") {
  vm.define_class<lanes>("lanes")
      .constructor<glm::vec3>()
      .field("first", &lanes::first)
      .method("offset", [](const lanes& l) { return reinterpret_cast<std::uintptr_t>(&l) % 64; })
      .operation("+", [](const lanes& a, const lanes& b) { return lanes{a.first + b.first}; });
  lanes::allocations = 0;
  CHECK(run("(do ((i 0 (+ i 1)) (l (make-lanes p) (+ l l)) (off 0 (+ off (lanes-offset l)))) ((= i "
            "9) off))") == "0");
  CHECK(run("(define part (lanes-first (make-lanes p))) (set-vec3-x! part 5) (list part p)") ==
        "(5,2 1,2)");
  CHECK(lanes::allocations == 0);
  CHECK_THAT(refusal<std::shared_ptr<lanes>>("(make-lanes p)"), Contains("cannot be shared"));
}

TEST_CASE_METHOD(vector_maths, "An object that lives in its handle is still an object") {
  CHECK(run("(define q p) (set-vec3-x! q 8) (list p (eqv? p q) (eqv? p (+ p)) (eqv? p (* p 1)) "
            "(equal? p (* p 1)))") == "(8,2 #t #t #f #t)");
  CHECK(vm["p"].as<glm::vec3&>().x == 8);
}

struct big_money {
  std::string currency;
  int cents;
};
struct tip_money : big_money {};

TEST_CASE_METHOD(stressed,
                 "Other classes have operations too, and a derived class has its base's") {
  vm.define_class<big_money>("money")
      .field("cents", &big_money::cents)
      .operation("+",
                 [](const big_money& a, const big_money& b) {
                   return big_money{a.currency, a.cents + b.cents};
                 })
      .operation("<", [](const big_money& a, const big_money& b) { return a.cents < b.cents; });
  vm.define_class<tip_money, big_money>("tip");
  vm.define("tip", tip_money{{"EUR", 5}});
  CHECK(run("(list (money-cents (+ tip tip)) (<= tip tip) (>= tip (+ tip tip)))") == "(10 #t #f)");
}

}  // namespace
