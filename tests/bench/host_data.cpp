// Times script instances, vector arithmetic and tracked fields, beside Lua's bare C API.
#include <cstring>
#include <string>
#include <vector>

#include "comparing.hpp"
#include "inlay/inlay.hpp"
#include "lua_state.hpp"

namespace {

constexpr int passes = 2'000'000;
constexpr int instances = 1000;

struct vec3 {
  float x, y, z;
};
vec3 operator+(vec3 a, vec3 b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
vec3 operator*(vec3 a, float k) { return {a.x * k, a.y * k, a.z * k}; }

struct component {
  double health = 0;
};
std::vector<component> registry(8);

component* find_component(std::size_t id) { return id < registry.size() ? &registry[id] : nullptr; }

// Lua's side --------------------------------------------------------------------------------------

int push_vector(lua_State* lua, vec3 made) {
  new (lua_newuserdatauv(lua, sizeof(vec3), 0)) vec3(made);
  luaL_setmetatable(lua, "vec3");
  return 1;
}
vec3 vector_at(lua_State* lua, int index) {
  return *static_cast<vec3*>(luaL_checkudata(lua, index, "vec3"));
}
float float_at(lua_State* lua, int index) {
  return static_cast<float>(luaL_checknumber(lua, index));
}

// The userdata holds an id, as the tracked reference does.
double& health_in(lua_State* lua) {
  component* found =
      find_component(*static_cast<std::size_t*>(luaL_checkudata(lua, 1, "component")));
  if (found == nullptr || std::strcmp(luaL_checkstring(lua, 2), "health") != 0) std::abort();
  return found->health;
}

void register_with(lua_State* lua) {
  const luaL_Reg of_vector[] = {
      {"__add", [](lua_State* l) { return push_vector(l, vector_at(l, 1) + vector_at(l, 2)); }},
      {"__mul", [](lua_State* l) { return push_vector(l, vector_at(l, 1) * float_at(l, 2)); }},
      {nullptr, nullptr}};
  luaL_newmetatable(lua, "vec3");
  luaL_setfuncs(lua, of_vector, 0);
  const lua_CFunction make = [](lua_State* l) {
    return push_vector(l, {float_at(l, 1), float_at(l, 2), float_at(l, 3)});
  };
  const lua_CFunction x_of = [](lua_State* l) { return lua_pushnumber(l, vector_at(l, 1).x), 1; };
  lua_register(lua, "vec3", make);
  lua_register(lua, "x_of", x_of);

  const luaL_Reg of_component[] = {
      {"__index", [](lua_State* l) { return lua_pushnumber(l, health_in(l)), 1; }},
      {"__newindex", [](lua_State* l) { return health_in(l) = luaL_checknumber(l, 3), 0; }},
      {nullptr, nullptr}};
  luaL_newmetatable(lua, "component");
  luaL_setfuncs(lua, of_component, 0);
  new (lua_newuserdatauv(lua, sizeof(std::size_t), 0)) std::size_t(3);
  luaL_setmetatable(lua, "component");
  lua_setglobal(lua, "target");
  lua_settop(lua, 0);
}

constexpr const char* lua_script = R"(
  function moves(n)
    local p, v, dt = vec3(0, 0, 0), vec3(2, 4, 6), 0.5
    for i = 1, n do p = p + v * dt end
    return x_of(p)
  end
  function heals(n)
    local c = target
    c.health = 0
    for i = 1, n do c.health = c.health + 1 end
    return c.health
  end)";

// Instances ---------------------------------------------------------------------------------------

std::string thirty_procedures(bool in_lua) {
  std::string text = in_lua ? "local _ENV = ...\n" : "";
  for (int each = 0; each < 30; ++each) {
    const std::string name = "act" + std::to_string(each);
    text += in_lua ? "function " + name +
                         "(a, b) if a < b then return self + a else return act0(b, a) end end\n"
                   : "(define (" + name + " a b) (if (< a b) (+ self a) (act0 b a)))\n";
  }
  return text;
}

// The stack has the instances' metatable and the chunk. This leaves a table of instances above
// them.
int instantiate_in_lua(lua_State* lua) {
  lua_settop(lua, 2);
  lua_createtable(lua, instances, 0);
  for (int each = 1; each <= instances; ++each) {
    lua_newtable(lua);
    lua_pushvalue(lua, 1);
    lua_setmetatable(lua, -2);
    lua_pushinteger(lua, each);
    lua_setfield(lua, -2, "self");
    lua_pushvalue(lua, 2);
    lua_pushvalue(lua, -2);
    if (lua_pcall(lua, 1, 0, 0) != LUA_OK) std::abort();
    lua_rawseti(lua, 3, each);
  }
  return static_cast<int>(lua_rawlen(lua, 3));
}

void compare_instances() {
  inlay::interpreter vm;
  const inlay::script script = vm.compile(thirty_procedures(false), "thirty", {"self"});
  std::vector<inlay::environment> all;
  all.reserve(instances);
  const auto ours = [&] {
    all.clear();
    for (int each = 1; each <= instances; ++each) all.push_back(script.instantiate(each));
    return all.size();
  };
  const lua_state state("return {__index = _G}");
  lua_State* lua = state.get();
  if (luaL_loadstring(lua, thirty_procedures(true).c_str()) != LUA_OK) std::abort();

  const auto taken = [&] {
    vm.collect();
    lua_gc(lua, LUA_GCCOLLECT);
    return std::pair(static_cast<double>(vm.memory_used()), 1024.0 * lua_gc(lua, LUA_GCCOUNT));
  };
  script.instantiate(0);
  const auto before = taken();
  ours();
  instantiate_in_lua(lua);
  const auto after = taken();
  compare("an instance", instances, instances, ours, [&] { return instantiate_in_lua(lua); });
  const double our_bytes = (after.first - before.first) / instances;
  const double their_bytes = (after.second - before.second) / instances;
  std::printf("%-18s %10.0f %10.0f %8.2f\n", "  and its bytes", our_bytes, their_bytes,
              our_bytes / their_bytes);
}

}  // namespace

int main() {
  inlay::interpreter vm;
  vm.define_class<vec3>("vec3")
      .constructor<float, float, float>()
      .field("x", &vec3::x)
      .operation("+", [](vec3 a, vec3 b) { return a + b; })
      .operation("*", [](vec3 a, float k) { return a * k; })
      .operation("*", [](float k, vec3 a) { return a * k; });
  vm.define_class<component>("component").field("health", &component::health);
  vm.define("target", inlay::tracked([id = std::size_t{3}] { return find_component(id); }));
  vm.eval(R"(
    (define (moves n)
      (let ((p (make-vec3 0 0 0)) (v (make-vec3 2 4 6)) (dt 0.5))
        (dotimes (i n) (set! p (+ p (* v dt))))
        (vec3-x p)))
    (define (heals n)
      (let ((c target))
        (set-component-health! c 0)
        (dotimes (i n) (set-component-health! c (+ (component-health c) 1)))
        (component-health c))))");
  const lua_state state(lua_script);
  register_with(state.get());

  print_heading("ns each");
  compare_instances();
  for (const auto& [title, name] :
       {std::pair("vector step", "moves"), {"tracked field", "heals"}}) {
    compare(
        title, passes, passes, [&vm, name = name] { return vm[name](passes).as<double>(); },
        [&state, name = name] { return state.call(name, passes); });
  }
}
