// Objects that the host moves and destroys while scripts refer to them.
#include <algorithm>
#include <glm/vec3.hpp>
#include <memory>
#include <string>
#include <vector>

#include "../support/hosting.hpp"

namespace {

using Catch::Contains;

struct tracked_body {
  int id = 0;
  glm::vec3 position{};
  std::vector<std::string> tags;
  glm::vec3& place() { return position; }
};

// Converting one runs a script.
struct thunk_result {
  int number;
};

}  // namespace

template <>
struct inlay::converter<thunk_result> {
  static inlay::result<thunk_result> from(const inlay::value& given) {
    return thunk_result{given().as<int>()};
  }
};

namespace {

struct body_registry : stressed {
  body_registry() {
    vm.define_class<glm::vec3>("vec3").constructor<float, float, float>().field("x", &glm::vec3::x);
    vm.define_class<tracked_body>("body")
        .field("id", &tracked_body::id)
        .field("position", &tracked_body::position)
        .view("tags", &tracked_body::tags)
        .method("place", &tracked_body::place)
        .method("place-after", [](tracked_body& b, const inlay::value& thunk) -> glm::vec3& {
          glm::vec3& found = b.position;
          thunk();
          return found;
        });
    vm.define("body-of",
              [this](int id) { return inlay::tracked([this, id] { return find(id); }); });
    vm.define("const-body-of", [this](int id) {
      return inlay::tracked([this, id]() -> const tracked_body* { return find(id); });
    });
    vm.define("shuffle!", [this] { shuffle(); });
    for (int id = 1; id <= 3; ++id)
      bodies.push_back({id, glm::vec3(static_cast<float>(id)), {"a"}});
  }

  tracked_body* find(int id) {
    const auto found =
        std::find_if(bodies.begin(), bodies.end(), [&](auto& b) { return b.id == id; });
    return found != bodies.end() ? &*found : nullptr;
  }
  // To new memory, in another order.
  void shuffle() { bodies = std::vector<tracked_body>(bodies.rbegin(), bodies.rend()); }
  void destroy(int id) {
    std::erase_if(bodies, [&](const tracked_body& b) { return b.id == id; });
  }

  std::vector<tracked_body> bodies;
};

TEST_CASE_METHOD(body_registry,
                 "A tracked object, its fields, views and references follow it when it moves") {
  run("(define b (body-of 1)) (define field (body-position b)) (define returned (body-place b))"
      "(define tags (body-tags b))");
  shuffle();
  run("(set-vec3-x! field 7) (vector-set! tags 0 \"b\")");
  CHECK(find(1)->position.x == 7);
  CHECK(find(1)->tags[0] == "b");
  CHECK(run("(shuffle!) (list (body-id b) (vec3-x returned))") == "(1 7.0)");
}

TEST_CASE_METHOD(body_registry,
                 "Any use of a destroyed object is an error that names the class and the path") {
  run("(import (inlay view)) (define b (body-of 1)) (define p (body-position b)) (define t "
      "(body-tags b))");
  CHECK(run("(map expired? (list b p t 5))") == "(#f #f #f #f)");
  destroy(1);
  CHECK(run("(body-id b)") ==
        "body-id: argument 1: this body has expired: the host no longer has it");
  CHECK(run("(vec3-x p)") ==
        "vec3-x: argument 1: this vec3, body.position, has expired: at body, the host no longer "
        "has it");
  CHECK(run("(vector-length t)") ==
        "vector-length: this view, body.tags, has expired: at body, the host no longer has it");
  CHECK(run("(list b (body? b) (expired? b) (expired? p) (expired? t))") ==
        "(#<body (gone)> #t #t #t #t)");
  bodies.push_back({1, glm::vec3(9), {}});
  CHECK(run("(vec3-x p)") == "9.0");
}

TEST_CASE_METHOD(body_registry, "A tracked const object is read-only, in its parts too") {
  CHECK_THAT(run("(set-body-id! (const-body-of 1) 5)"), Contains("read-only"));
  CHECK_THAT(run("(set-vec3-x! (body-position (const-body-of 1)) 5)"), Contains("read-only"));
  CHECK_THAT(run("(vector-set! (body-tags (const-body-of 1)) 0 \"\")"), Contains("read-only"));
}

TEST_CASE_METHOD(body_registry,
                 "An object that moves in the middle of a call is never used at its old address") {
  vm.define("add-to", [](tracked_body& b, thunk_result n) { return b.id + n.number; });
  CHECK(run("(add-to (body-of 1) (lambda () 5))") == "6");
  CHECK(run("(add-to (body-of 1) (lambda () (shuffle!) 5))") ==
        "add-to: this body, body, has moved while the arguments were converted");
  CHECK_THAT(run("(body-place-after (body-of 1) shuffle!)"),
             Contains("moved while its method ran"));
}

TEST_CASE_METHOD(body_registry, "Handles to one object are one key, wherever it has moved") {
  const std::string compared = GENERATE("equal?", "eqv?");
  run("(define t (make-hash-table " + compared +
      "))"
      "(for (id in '(1 2 3)) (hash-table-set! t (body-of id) id))");
  shuffle();
  CHECK(run("(list (eqv? (body-of 1) (body-of 1)) (eqv? (body-of 1) (body-of 2)))") == "(#t #f)");
  CHECK(run("(map (lambda (id) (hash-table-ref/default t (body-of id) #f)) '(1 2 3))") ==
        "(1 2 3)");
  destroy(3);
  run("(hash-table-set! t (body-of 1) 'again) (define (look b) (hash-table-ref t b))");
  CHECK(vm["look"](*find(1)).repr() == "again");
  CHECK(run("(for (key in t) (hash-table-delete! t key)) (hash-table-size t)") == "0");
}

TEST_CASE_METHOD(body_registry,
                 "The host can keep a tracked object that a script gives it, and cannot share it") {
  const auto kept = vm.eval("(body-position (body-of 2))").as<inlay::tracked<glm::vec3>>();
  shuffle();
  CHECK(kept.get() == &find(2)->position);
  destroy(2);
  CHECK(kept.get() == nullptr);
  CHECK_THAT(refusal<std::shared_ptr<tracked_body>>("(body-of 1)"), Contains("cannot be shared"));
  CHECK(vm.make(inlay::tracked<tracked_body>()) == false);
}

TEST_CASE_METHOD(body_registry, "A look-up that throws is an error of the use") {
  vm.define("broken",
            inlay::tracked([]() -> tracked_body* { throw std::runtime_error("no world"); }));
  CHECK(run("(body-id broken)") == "no world");
  CHECK(run("(list broken (equal? broken (body-of 1)))") == "(#<body (gone)> #f)");
}

}  // namespace
