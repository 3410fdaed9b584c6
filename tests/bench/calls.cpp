// Times calls between host and script beside Lua's bare C API, and counts what they allocate.
#include <cstdio>
#include <cstdlib>

#include "comparing.hpp"
#include "inlay/inlay.hpp"
#include "lua_state.hpp"

namespace {

constexpr int calls = 5'000'000;

std::size_t allocations = 0;

struct body {
  double push(double force) { return speed += force; }
  double speed = 0;
};

// Each is a whole loop of `calls`. False if inlay allocated.
template <class Ours, class Theirs>
bool compare_calls(const char* name, const inlay::interpreter& vm, const Ours& ours,
                   const Theirs& theirs) {
  ours();  // this one compiles the script
  const std::size_t before = allocations;
  const std::size_t used = vm.memory_used();
  compare(name, calls, calls, ours, theirs);
  const bool clean = allocations == before && vm.memory_used() == used;
  if (!clean) std::printf("%s allocates\n", name);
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

constexpr const char* lua_script = R"(
  function adds(n) local x = 0.0; for i = 1, n do x = add(x, 1.0) end; return x end
  function pushes(n) local b, x = make_body(); for i = 1, n do x = b:push(1.0) end; return x end
  function step(x, y) return x + y end)";

void register_with(lua_State* lua) {
  lua_register(lua, "add", lua_add);
  lua_register(lua, "make_body", lua_make_body);
  luaL_newmetatable(lua, "body");
  lua_pushvalue(lua, -1);
  lua_setfield(lua, -2, "__index");
  lua_pushcfunction(lua, lua_push);
  lua_setfield(lua, -2, "push");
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
  const lua_state state(lua_script);
  lua_State* lua = state.get();
  register_with(lua);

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
      lua_pushnumber(lua, x);
      lua_pushnumber(lua, 1.0);
      if (lua_pcall(lua, 2, 1, 0) != LUA_OK) std::abort();
      x = lua_tonumber(lua, -1);
      lua_pop(lua, 1);
    }
    return x;
  };

  print_heading("ns a call");
  bool clean = compare_calls("script to host", vm, adds, [&] { return state.call("adds", calls); });
  clean &= compare_calls("method", vm, pushes, [&] { return state.call("pushes", calls); });
  clean &= compare_calls("host to script", vm, steps, lua_steps);
  return clean ? 0 : 1;
}
