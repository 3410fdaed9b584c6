// When the host's objects are `equal?`, and how they hash.
#include <glm/vec3.hpp>
#include <map>
#include <queue>
#include <string>
#include <vector>

#include "../support/hosting.hpp"

namespace {

struct opaque_item {
  int number = 0;
};
struct ticket {
  int number = 0;
  bool operator==(const ticket&) const = default;
};
struct item_list : std::vector<opaque_item> {};
struct item_table : std::map<int, std::vector<opaque_item>> {};
struct item_queue : std::queue<std::variant<int, opaque_item>> {};
struct ticket_list : std::vector<ticket> {};
struct branch_list : std::vector<branch_list> {};

}  // namespace

template <>
struct std::hash<ticket> {
  std::size_t operator()(const ticket& key) const { return static_cast<std::size_t>(key.number); }
};

namespace {

TEST_CASE_METHOD(stressed,
                 "A class with a value_type is compared by operator== if its elements can be") {
  vm.define_class<glm::vec3>("vec3").constructor<float, float, float>();
  vm.define_class<ticket_list>("tickets").constructor<>();
  vm.define_class<branch_list>("branches").constructor<>();
  CHECK(run("(equal? (make-vec3 1 2 3) (make-vec3 1 2 3))") == "#t");
  CHECK(run("(equal? (make-vec3 1 2 3) (make-vec3 1 2 4))") == "#f");
  CHECK(run("(equal? (make-tickets) (make-tickets))") == "#t");
  CHECK(run("(equal? (make-branches) (make-branches))") == "#t");
}

TEST_CASE_METHOD(stressed,
                 "A container of elements that cannot be compared is equal only to itself") {
  vm.define_class<item_list>("items").constructor<>();
  vm.define_class<item_table>("table").constructor<>();
  vm.define_class<item_queue>("queue").constructor<>();
  CHECK(run("(map (lambda (make) (let ((one (make))) (list (equal? one one) (equal? one (make)))))"
            "     (list make-items make-table make-queue))") == "((#t #f) (#t #f) (#t #f))");
}

TEST_CASE("A table keyed by objects takes steps in proportion to its size") {
  inlay::interpreter vm(inlay::options{.limits = {.steps = 200'000}});
  vm.define_class<opaque_item>("item").constructor<int>();
  vm.define_class<ticket>("ticket").constructor<int>();
  vm.define_class<glm::vec3>("vec3")
      .constructor([](float x) { return glm::vec3(x); })
      .hash([](const glm::vec3& v) { return v.x; });
  const inlay::value fill = vm.eval(R"(
    (lambda (make)
      (let ((table (make-hash-table)) (keys (map make (iota 4000))))
        (for (key in keys) (hash-table-set! table key 1))
        (list (hash-table-size table) (hash-table-exists? table (car keys))
              (hash-table-exists? table (make 7))))))");
  CHECK(fill(vm["make-item"]).repr() == "(4000 #t #f)");
  CHECK(fill(vm["make-ticket"]).repr() == "(4000 #t #t)");
  CHECK(fill(vm["make-vec3"]).repr() == "(4000 #t #t)");
}

TEST_CASE_METHOD(stressed, "std::hash is not used with an equality of the host's own") {
  vm.define_class<ticket>("ticket").constructor<int>().equality(
      [](const ticket& a, const ticket& b) { return a.number % 10 == b.number % 10; });
  CHECK(run("(define t (make-hash-table)) (hash-table-set! t (make-ticket 3) 'found)"
            "(hash-table-ref/default t (make-ticket 13) #f)") == "found");
}

TEST_CASE_METHOD(stressed, "A key whose loan has ended can still be removed") {
  vm.define_class<opaque_item>("item");
  vm.define_class<ticket>("ticket");
  opaque_item item;
  ticket slip{5};
  vm.eval("(define t (make-hash-table)) (define (add! key) (hash-table-set! t key 1))");
  vm["add!"](item);
  vm["add!"](slip);
  CHECK(run("(for (key in (hash-table-keys t)) (hash-table-delete! t key)) (hash-table-size t)") ==
        "0");
}

}  // namespace
