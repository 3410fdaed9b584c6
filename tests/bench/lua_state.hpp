// A Lua state that has run a script, for the benchmarks to compare with. Any error aborts.
#pragma once

#include <cstdio>
#include <cstdlib>
#include <lua5.4/lua.hpp>

class lua_state {
 public:
  explicit lua_state(const char* script) {
    luaL_openlibs(lua_);
    require(luaL_dostring(lua_, script));
  }
  lua_state(const lua_state&) = delete;
  lua_state& operator=(const lua_state&) = delete;
  ~lua_state() { lua_close(lua_); }

  lua_State* get() const { return lua_; }
  // What the script returned, while nothing else has been pushed.
  lua_Integer result() const { return lua_tointeger(lua_, -1); }

  lua_Integer call(const char* name, lua_Integer given) const {
    lua_getglobal(lua_, name);
    lua_pushinteger(lua_, given);
    require(lua_pcall(lua_, 1, 1, 0));
    const lua_Integer made = lua_tointeger(lua_, -1);
    lua_pop(lua_, 1);
    return made;
  }

 private:
  void require(int status) const {
    if (status == LUA_OK) return;
    std::puts(lua_tostring(lua_, -1));
    std::abort();
  }

  lua_State* lua_ = luaL_newstate();
};
