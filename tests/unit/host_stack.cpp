// No script overflows the C++ stack, however small that is and however large the host's frames are.
#include <pthread.h>

#include <array>
#include <functional>
#include <string>
#include <vector>

#include "../support/fiber.hpp"
#include "../support/hosting.hpp"

namespace {

using Catch::Contains;

constexpr std::size_t kilobytes = 1024;

void on_thread(std::size_t bytes, std::function<void()> work) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, bytes);
  const auto start = [](void* given) -> void* {
    (*static_cast<std::function<void()>*>(given))();
    return nullptr;
  };
  pthread_t thread{};
  REQUIRE(pthread_create(&thread, &attributes, start, &work) == 0);
  pthread_join(thread, nullptr);
  pthread_attr_destroy(&attributes);
}

template <std::size_t Bytes>
inlay::value with_buffer(const inlay::value& thunk) {
  std::array<volatile char, Bytes> buffer;
  for (std::size_t at = Bytes; at != 0; at -= 512) buffer[at - 1] = 1;
  inlay::value made = thunk();
  buffer[0] = 1;
  return made;
}

struct nested_list {
  std::vector<nested_list> inner;
  std::array<int, 64> weight{};
};
INLAY_FIELDS(nested_list, inner)

std::string outcome_with_stack(std::size_t host_stack, const std::string& code) {
  inlay::interpreter* self = nullptr;
  inlay::interpreter vm(inlay::options{
      .limits = {.host_stack = host_stack},
      .load_library = [&](const std::string& name) -> std::optional<std::string> {
        return self->eval("(import " + name.substr(0, name.size() - 1) + " x))").str();
      }});
  self = &vm;
  vm.define("call-back", with_buffer<512>);
  vm.define("with-20k", with_buffer<20 * kilobytes>);
  vm.define("with-64k", with_buffer<64 * kilobytes>);
  vm.define("with-150k", with_buffer<150 * kilobytes>);
  vm.define("with-1m", with_buffer<1024 * kilobytes>);
  vm.define("convert", [](const nested_list& given) { return given; });
  vm.set_output([&](std::string_view) { with_buffer<150 * kilobytes>(vm["f"]); });
  vm.eval(R"((define (nest n wrap seed) (do ((i 0 (+ i 1)) (x seed (wrap x))) ((= i n) x)))
             (define (at-the-bottom thunk)
               (guard (e (#t (thunk))) (call-back (lambda () (at-the-bottom thunk))))))");
  const inlay::result<inlay::value> outcome = vm.try_eval(code);
  return outcome ? outcome->repr() : outcome.error().message();
}

std::string on_fiber(std::size_t bytes, const std::string& code) {
  std::string printed;
  host_fiber(bytes, [&] { printed = outcome_with_stack(bytes - 2 * kilobytes, code); }).run();
  return printed;
}

TEST_CASE("Recursion through a host function with a large frame is too deep") {
  const std::string body = GENERATE("(with-20k f)", "(with-64k f)", "(with-150k f)", "(with-1m f)",
                                    "(with-1m (lambda () (with-150k f)))", "(display 1)");
  const std::string code = "(define (f) " + body + ") (f)";
  CAPTURE(body);
  CHECK_THAT(outcome_with_stack(0, code), Contains("too deep"));
  CHECK_THAT(on_fiber(2048 * kilobytes, code), Contains("too deep"));
  CHECK_THAT(outcome_with_stack(64 * kilobytes, code), Contains("too deep"));
  std::string printed;
  on_thread(1536 * kilobytes, [&] { printed = outcome_with_stack(0, code); });
  CHECK_THAT(printed, Contains("too deep"));
}

TEST_CASE("A large frame that fits only once may still call back") {
  CHECK(on_fiber(320 * kilobytes, "(with-150k (lambda () (call-back (lambda () 1))))") == "1");
  CHECK_THAT(on_fiber(300 * kilobytes, "(define (f) (with-150k f)) (f)"), Contains("too deep"));
}

TEST_CASE("A loader of libraries that imports without end is too deep") {
  CHECK_THAT(on_fiber(64 * kilobytes, "(import (a))"), Contains("too deep"));
}

TEST_CASE("A stack of 64 KB runs ordinary callbacks and code") {
  CHECK(on_fiber(frame_growth * 64 * kilobytes, R"(
    (define (f n) (if (= n 0) 0 (+ 1 (call-back (lambda () (f (- n 1)))))))
    (list (f 3) (eval (nest 6 (lambda (x) `(let ((y 1)) (+ y ,x))) 0))))") == "(3 6)");
}

TEST_CASE("Deep data needs no C++ stack", "[slow]") {
  CHECK(on_fiber(64 * kilobytes, R"(
    (define deep (nest 100000 (lambda (x) (vector (list x))) 1))
    (define port (open-output-string))
    (write deep port)
    (define big (expt 7 60000))
    (at-the-bottom
      (lambda ()
        (list (equal? deep (read (open-input-string (get-output-string port))))
              (= big (string->number (number->string big)))
              (= big (sqrt (* big big)))))))") == "(#t #t #t)");
}

TEST_CASE("Whatever recurses is done or refused, with little stack left", "[slow]") {
  const std::string work = GENERATE(
      "(eval (nest 1000 (lambda (x) `(+ 1 ,x)) 0))",
      "(eval (nest 1000 (lambda (x) `(if (not ,x) 1 #f)) 0))",
      "(eval (nest 1000 (lambda (x) `(let loop ((i 0)) (if (= i 1) ,x (loop 1)))) 0))",
      "(eval (nest 1000 (lambda (x) `(for (i in '(1) with 0) (carry ,x))) 0))",
      "(eval (nest 1000 (lambda (x) `(do ((i 0 1)) ((= i 1) ,x))) 0))",
      "(eval (nest 1000 (lambda (x) `(let-values (((a) (and 1 (or #f ,x)))) a)) 0))",
      "(eval (nest 1000 (lambda (x) `((lambda () ,x))) 0))",
      "(eval (list 'quasiquote (nest 1000 list '(unquote 1))))",
      "(eval `(cond-expand (,(nest 98 (lambda (x) `(and ,x)) 'r7rs) 1)))",
      "(eval `(let-syntax ((m (syntax-rules () ((_ ,(nest 98 list 'x)) ',(nest 97 list 'x)))))"
      "         (m ,(nest 98 list 1))))",
      "(environment (nest 90 (lambda (x) `(only ,x car)) '(scheme base)))",
      "(convert (nest 120 (lambda (x) `((inner ,x))) '()))");
  const std::string attempt =
      "(lambda () (guard (e (#t (error-object-message e))) " + work + " 'done))";
  const std::string code = GENERATE_COPY("(" + attempt + ")", "(at-the-bottom " + attempt + ")");
  CAPTURE(code);
  CHECK_THAT(on_fiber(64 * kilobytes, code), Catch::Equals("done") || Contains("deep"));
  std::string printed;
  on_thread(128 * kilobytes, [&] { printed = outcome_with_stack(0, code); });
  CHECK_THAT(printed, Catch::Equals("done") || Contains("deep"));
}

TEST_CASE("A conversion that the host begins keeps to the stack too") {
  inlay::interpreter vm(inlay::options{.limits = {.host_stack = 60 * kilobytes}});
  const inlay::value deep = vm.eval("(do ((i 0 (+ i 1)) (x '() `((inner ,x)))) ((= i 120) x))");
  std::string printed;
  host_fiber(64 * kilobytes, [&] {
    printed = deep.try_convert<nested_list>().error().message();
  }).run();
  CHECK_THAT(printed, Contains("nested too deeply"));
}

}  // namespace
