// Each case is a mistake that must give exactly one compile error. Its comment has the type that
// the compiler must name, and then words of the message. compile_errors.py tries them one by one.
#include "inlay/inlay.hpp"

struct player {
  player* rival;
};

#define EIGHT(p) p##0, p##1, p##2, p##3, p##4, p##5, p##6, p##7
#define FORTY(p) EIGHT(p##0), EIGHT(p##1), EIGHT(p##2), EIGHT(p##3), EIGHT(p##4)
#define TWO_HUNDRED(p) FORTY(p##0), FORTY(p##1), FORTY(p##2), FORTY(p##3), FORTY(p##4)
#if MISTAKE == 15  // key: take at most 512 names
enum class key { TWO_HUNDRED(a), TWO_HUNDRED(b), TWO_HUNDRED(c) };
INLAY_ENUM(key, TWO_HUNDRED(a), TWO_HUNDRED(b), TWO_HUNDRED(c))
#endif

void use([[maybe_unused]] inlay::interpreter& vm, [[maybe_unused]] player& ada) {
#if MISTAKE == 1  // player: no stated owner; pass a value, std::unique_ptr, std::shared_ptr
  vm.define("p", &ada);
#elif MISTAKE == 2   // player: or wrap the function in inlay::host_owned
  vm.define("find", [&] { return &ada; });
#elif MISTAKE == 3   // player: vm.lend(object) or std::ref(object)
  vm.define("find", [&]() -> player& { return ada; });
#elif MISTAKE == 4   // player: no stated owner
  vm.define_class<player>("player").method("rival", [](player& p) { return p.rival; });
#elif MISTAKE == 5   // player: no stated owner
  vm.make(std::vector{&ada});
#elif MISTAKE == 6   // void: cannot be converted; use another, or specialise inlay::converter
  vm.define("poke", [](void* /*place*/) {});
#elif MISTAKE == 7   // player: a view is of a sequence
  vm.define_class<player>("player").view("rival", &player::rival);
#elif MISTAKE == 8   // string_view: this view would dangle; ask for a type that owns its contents
  vm["name"].as<std::string_view>();
#elif MISTAKE == 9   // span: this view would dangle
  vm["rows"].try_as<std::vector<std::span<const int>>>();
#elif MISTAKE == 10  // basic_string: this reference would dangle
  vm["name"].as<const std::string&>();
#elif MISTAKE == 11  // int: would not reach the script; take it by value
  vm.define("bump!", [](int& n) { ++n; });
#elif MISTAKE == 12  // lambda: auto parameters has no one signature
  vm.define("same", [](auto x) { return x; });
#elif MISTAKE == 13  // unique_ptr: a script cannot give up an object
  vm.define("take", [](std::unique_ptr<player> /*object*/) {});
#elif MISTAKE == 14  // lambda: inlay::rest the last
  vm.define("sum", [](inlay::rest<int> /*all*/, int /*last*/) {});
#endif
}
