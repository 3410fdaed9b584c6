// What each of the compiler's passes makes of a procedure, seen in its disassembly.
#include <catch2/catch.hpp>
#include <sstream>
#include <string>

#include "inlay/console.hpp"
#include "inlay/inlay.hpp"

namespace compiler_tests {

using inlay::detail::optimization;

// The opcodes of the procedure `f`, once `text` has run.
std::string opcodes_of_f(const std::string& text, optimization optimize = optimization::full) {
  inlay::interpreter vm;
  std::string listing;
  inlay::detail::engine_of(vm).settings.optimize = optimize;
  inlay::console(vm.globals()).set_disassembly_output([&](std::string_view more) {
    listing += more;
  });
  vm.eval(text);
  const std::size_t start = listing.rfind("\nf:\n");
  REQUIRE(start != std::string::npos);
  std::istringstream lines(listing.substr(start + 4));
  std::string opcodes;
  for (std::string line; std::getline(lines, line) && line.starts_with(' ');) {
    std::string index;
    std::string name;
    std::istringstream(line) >> index >> name;
    opcodes += (opcodes.empty() ? "" : " ") + name;
  }
  return opcodes;
}

using Catch::Matchers::Contains;

TEST_CASE("a comparison is one instruction with its branch, and constants are operands") {
  CHECK(opcodes_of_f("(define (f x) (if (< x 2) (* x 3.5) (- x 1)))") ==
        "unless_less_constant multiply_constant return_register subtract_small return_register");
}

TEST_CASE("not, and and or cost no instructions in a test") {
  CHECK(opcodes_of_f("(define (f a b) (if (and (not (null? a)) (or (pair? b) a)) 1 2))") ==
        "if_same_constant if_pair unless_true return_constant return_constant");
}

TEST_CASE("a name that the text assigns is called, not inlined") {
  CHECK(opcodes_of_f("(define (g) (set! car cdr)) (define (f x) (car x))") ==
        "move tail_call_global");
}

TEST_CASE("bitwise procedures are instructions") {
  CHECK(
      opcodes_of_f("(define (f x y) (bitwise-xor (bitwise-and 255 x) (arithmetic-shift y -3)))") ==
      "bit_and_constant shift_constant bit_xor return_register");
}

TEST_CASE("record procedures are instructions") {
  CHECK(opcodes_of_f("(define-record-type p (make-p x) p? (x p-x set-p-x!))"
                     "(define (f a) (when (p? a) (set-p-x! a (p-x a))) (make-p a))") ==
        "unless_record record_ref record_set move record_make return_register");
}

TEST_CASE("a procedure calls itself without a lookup, and jumps in tail position") {
  CHECK(opcodes_of_f("(define (f n) (f (f n)))") ==
        "move_then_call_self call_self move_then_tail_call_self tail_call_self");
}

TEST_CASE("a counter that later arguments read is stepped last, unless that could fail") {
  CHECK(opcodes_of_f("(define (f n) (do ((i 0 (+ i 1)) (s 1 (* s i))) ((= i n) s)))") ==
        "constant constant unless_equal return_register multiply add_small_then_unless_equal "
        "unless_equal jump");
  CHECK_THAT(opcodes_of_f("(define (f n) (do ((i n (+ i 1)) (s 1 (* s i))) ((eq? i 9) s)))"),
             Contains("add_small multiply move"));
}

TEST_CASE("a capture that a loop reads is fetched once") {
  CHECK(opcodes_of_f("(define (g n) (define (f) (do ((i 0 (+ i 1))) ((= i n) i))) f)") ==
        "captured constant unless_equal return_register add_small_then_unless_equal "
        "unless_equal jump");
}

TEST_CASE("a named let that only loops needs no closure, and ends with its own test") {
  CHECK(opcodes_of_f("(define (f x) (let next ((x x)) (if (pair? x) (next (cddr x)) x)))") ==
        "move unless_pair cddr if_pair return_register");
}

TEST_CASE("a named let that recurses, or escapes, is a closure") {
  CHECK_THAT(opcodes_of_f("(define (f) (let next ((n 0)) (+ 1 (next n))))"), Contains("closure"));
  CHECK_THAT(opcodes_of_f("(define (f) (let next () next))"), Contains("closure"));
}

TEST_CASE("break and carry are jumps unless a closure uses them") {
  CHECK_THAT(opcodes_of_f("(define (f l) (for (x in l) (if x (break x) (carry x))))"),
             !Contains("call"));
  CHECK_THAT(opcodes_of_f("(define (f l) (for (x in l) (l (lambda () (break x)))))"),
             Contains("call_native"));
}

TEST_CASE("an assigned variable has a box only where a closure or a continuation could see it") {
  CHECK_THAT(opcodes_of_f("(define (f x) (set! x (length x)) x)"), !Contains("box"));
  CHECK_THAT(opcodes_of_f("(define (f x g) (set! x (g)) x)"), Contains("set_box"));
  CHECK_THAT(opcodes_of_f("(define (f x) (set! x 1) (lambda () x))"), Contains("set_box"));
}

TEST_CASE("set! of a list builds no list") {
  CHECK_THAT(opcodes_of_f("(define (f a b) (set! (a b) (list b a)) a)"), !Contains("call"));
}

TEST_CASE("the step of a counted loop shares a dispatch with its test") {
  CHECK_THAT(opcodes_of_f("(define (f n) (do ((i 0 (+ i 1))) ((= i n))))"),
             Contains("add_small_then_unless_equal unless_equal"));
}

TEST_CASE("a small procedure is inlined, and the call stays for when it is redefined") {
  const std::string text = "(define (twice x) (+ x x)) (define (f x) (- (twice x) 1))";
  CHECK_THAT(opcodes_of_f(text), Contains("inlined add") && Contains("call_global"));
  CHECK_THAT(opcodes_of_f(text, optimization::without_inlining), !Contains("inlined"));
}

TEST_CASE("a lambda that is given to a traversal or an update needs no closure") {
  const std::string use = GENERATE(
      "(for-each (lambda (x) (+ x n)) l)", "(map (lambda (x) (+ x n)) l)",
      "(filter (lambda (x) (< x n)) l)", "(fold (lambda (x s) (+ x s n)) 0 l)",
      "(hash-table-ref l 'a (lambda () n))", "(hash-table-update! l 'a (lambda (x) (+ x n)))",
      "(hash-table-update!/default l 'a (lambda (x) (+ x n)) 0)");
  const std::string text = "(define (f l n) " + use + ")";
  CHECK_THAT(opcodes_of_f(text), !Contains("closure"));
  CHECK_THAT(opcodes_of_f(text, optimization::without_inlining), Contains("closure"));
}

TEST_CASE("a case of many keys is one search") {
  CHECK_THAT(opcodes_of_f("(define (f x) (case x ((a b) 1) ((#\\c 4) 2) ((e) 3) (else 4)))"),
             Contains("select select_row") && !Contains("same"));
  CHECK_THAT(opcodes_of_f("(define (f x) (case x ((a) 1) ((b) 2) (else 3)))"), !Contains("select"));
}

TEST_CASE("hash table procedures are instructions") {
  CHECK(opcodes_of_f("(define (f t k) (hash-table-set! t k (hash-table-ref t 'hp)))") ==
        "table_ref_name table_result table_set table_result return_constant");
}

TEST_CASE("several values pass in registers") {
  CHECK_THAT(opcodes_of_f("(define (f a b) (values b a))"), Contains("return_values"));
  CHECK_THAT(opcodes_of_f("(define (f g) (let-values (((a b) (g))) (+ a b)))"),
             Contains("receive"));
}

TEST_CASE("a product is reduced at once only if nothing else reads it") {
  CHECK_THAT(opcodes_of_f("(define (f x) (bitwise-and (+ (* x 69069) 1) #xFFFFFFFF))"),
             Contains("product_constant"));
  CHECK_THAT(opcodes_of_f("(define (f x) (let ((p (* x 69069))) (cons p (modulo p 7))))"),
             !Contains("product"));
}

TEST_CASE("code that cannot be reached is dropped") {
  CHECK(opcodes_of_f("(define (f x) (if #t x (car x)))") == "return_register");
}

TEST_CASE("without optimisation, built-ins are called and loops are closures") {
  CHECK(opcodes_of_f("(define (f x) (car x))", optimization::none) == "move tail_call_global");
  CHECK_THAT(opcodes_of_f("(define (f) (let next () (next)))", optimization::none),
             Contains("closure"));
}

}  // namespace compiler_tests
