// Times calls between host and script beside Lua's bare C API, and counts what they allocate.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <lua5.4/lua.hpp>

#include "inlay/inlay.hpp"

namespace {

constexpr int calls = 5'000'000;
constexpr int runs = 9;
std::size_t allocations = 0;

struct body {
  double push(double force) { return speed += force; }
  double speed = 0;
};

// A whole loop of `calls`, which returns that count if it has done its work.
using loop = std::function<double()>;

double nanoseconds_a_call(const loop& run) {
  const auto start = std::chrono::steady_clock::now();
  if (run() != calls) std::abort();
  return std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start)
             .count() /
         calls;
}

// False if inlay allocated.
bool compare(const char* name, const inlay::interpreter& vm, const loop& ours, const loop& theirs) {
  double our_best = nanoseconds_a_call(ours);  // this one compiles the script
  double their_best = nanoseconds_a_call(theirs);
  const std::size_t before = allocations;
  const std::size_t used = vm.memory_used();
  for (int run = 1; run < runs; ++run) {
    our_best = (std::min)(our_best, nanoseconds_a_call(ours));
    their_best = (std::min)(their_best, nanoseconds_a_call(theirs));
  }
  const bool clean = allocations == before && vm.memory_used() == used;
  std::printf("%-16s %8.1f %8.1f %8.2f  %s\n", name, our_best, their_best, our_best / their_best,
              clean ? "no" : "YES");
  return clean;
}

int lua_add(lua_State* lua) {
  lua_pushnumber(lua, luaL_checknumber(lua, 1) + luaL_checknumber(lua, 2));
  return 1;
}

int lua_push(lua_State* lua) {
  auto* object = static_cast<body*>(luaL_checkudata(lua, 1, "body"));
  lua_pushnumber(lua, object->push(luaL_checknumber(lua, 2)));
  return 1;
}

int lua_make_body(lua_State* lua) {
  new (lua_newuserdatauv(lua, sizeof(body), 0)) body;
  luaL_setmetatable(lua, "body");
  return 1;
}

lua_State* start_lua() {
  lua_State* lua = luaL_newstate();
  lua_register(lua, "add", lua_add);
  lua_register(lua, "make_body", lua_make_body);
  luaL_newmetatable(lua, "body");
  lua_pushvalue(lua, -1);
  lua_setfield(lua, -2, "__index");
  lua_pushcfunction(lua, lua_push);
  lua_setfield(lua, -2, "push");
  const char* script = R"(
    function adds(n) local x = 0.0; for i = 1, n do x = add(x, 1.0) end; return x end
    function pushes(n) local b, x = make_body(); for i = 1, n do x = b:push(1.0) end; return x end
    function step(x, y) return x + y end)";
  if (luaL_dostring(lua, script)) std::abort();
  return lua;
}

// Calls the function on top of the stack with those numbers.
double call_lua(lua_State* lua, std::initializer_list<double> given) {
  for (const double each : given) lua_pushnumber(lua, each);
  if (lua_pcall(lua, static_cast<int>(given.size()), 1, 0) != LUA_OK) std::abort();
  const double made = lua_tonumber(lua, -1);
  lua_pop(lua, 1);
  return made;
}

}  // namespace

void* operator new(std::size_t bytes) {
  ++allocations;
  if (void* block = std::malloc(bytes)) return block;
  throw std::bad_alloc();
}
[[gnu::noinline]] void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, std::size_t /*bytes*/) noexcept { operator delete(block); }

int main() {
  inlay::interpreter vm;
  body object;
  vm.define("add", [](double a, double b) { return a + b; });
  vm.define_class<body>("body").method("push!", &body::push);
  vm.define("object", std::ref(object));
  vm.eval(R"(
    (define (adds n) (do ((i 0 (+ i 1)) (x 0.0 (add x 1.0))) ((= i n) x)))
    (define (pushes n) (do ((b object) (i 0 (+ i 1)) (x 0.0 (body-push! b 1.0))) ((= i n) x)))
    (define (step x y) (+ x y)))");
  lua_State* lua = start_lua();
  const auto lua_loop = [lua](const char* name) {
    return [lua, name] {
      lua_getglobal(lua, name);
      return call_lua(lua, {calls});
    };
  };

  const auto adds = [&] { return vm["adds"](calls).as<double>(); };
  const auto pushes = [&] {
    object.speed = 0;
    return vm["pushes"](calls).as<double>();
  };
  const auto steps = [step = vm["step"]] {
    double x = 0;
    for (int call = 0; call < calls; ++call) x = step(x, 1.0).as<double>();
    return x;
  };
  lua_getglobal(lua, "step");
  const auto lua_steps = [lua, step = luaL_ref(lua, LUA_REGISTRYINDEX)] {
    double x = 0;
    for (int call = 0; call < calls; ++call) {
      lua_rawgeti(lua, LUA_REGISTRYINDEX, step);
      x = call_lua(lua, {x, 1.0});
    }
    return x;
  };

  std::printf("%-16s %8s %8s %8s  %s\n", "ns a call", "inlay", "Lua 5.4", "ratio", "allocates");
  bool clean = compare("script to host", vm, adds, lua_loop("adds"));
  clean &= compare("method", vm, pushes, lua_loop("pushes"));
  clean &= compare("host to script", vm, steps, lua_steps);
  lua_close(lua);
  return clean ? 0 : 1;
}
