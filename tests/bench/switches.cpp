// Times a resume and its yield beside Lua 5.4's, and a generator that is built on call/cc.
#include "comparing.hpp"
#include "inlay/inlay.hpp"
#include "lua_state.hpp"

namespace {

constexpr int switches = 1'000'000;

constexpr const char* scheme_script = R"(
  (import (inlay coroutine))
  (define (ones) (let loop () (yield 1) (loop)))
  (define (by-coroutine n)
    (do ((c (make-coroutine ones)) (i 0 (+ i 1)) (sum 0 (+ sum (coroutine-resume c))))
        ((= i n) sum)))

  (define (make-generator produce)
    (define return #f)
    (define (give x) (call/cc (lambda (rest) (set! go-on rest) (return x))))
    (define (go-on ignored) (produce give))
    (lambda () (call/cc (lambda (caller) (set! return caller) (go-on #f)))))
  (define (by-continuation n)
    (do ((next (make-generator (lambda (give) (let loop () (give 1) (loop)))))
         (i 0 (+ i 1))
         (sum 0 (+ sum (next))))
        ((= i n) sum))))";

constexpr const char* lua_script = R"(
  local yield = coroutine.yield
  function ones() while true do yield(1) end end
  function by_coroutine(n)
    local resume, sum = coroutine.wrap(ones), 0
    for i = 1, n do sum = sum + resume() end
    return sum
  end)";

lua_Integer resume_from_host(lua_State* lua) {
  lua_State* thread = lua_newthread(lua);
  lua_getglobal(thread, "ones");
  lua_Integer sum = 0;
  for (int each = 0, count = 0; each < switches; ++each) {
    if (lua_resume(thread, lua, 0, &count) != LUA_YIELD) std::abort();
    sum += lua_tointeger(thread, -1);
    lua_pop(thread, count);
  }
  lua_pop(lua, 1);
  return sum;
}

}  // namespace

int main() {
  inlay::interpreter vm;
  vm.eval(scheme_script);
  const lua_state lua(lua_script);
  const auto in_script = [&](const char* name) {
    return [run = vm[name]] { return run(switches).as<int>(); };
  };
  const auto in_lua = [&] { return lua.call("by_coroutine", switches); };
  const auto from_host = [&] {
    const inlay::coroutine ones = vm.spawn(vm["ones"]);
    int sum = 0;
    for (int each = 0; each < switches; ++each) sum += ones.resume().as<int>();
    return sum;
  };

  print_heading("ns there and back");
  compare("from the host", switches, switches, from_host,
          [&] { return resume_from_host(lua.get()); });
  compare("from a script", switches, switches, in_script("by-coroutine"), in_lua);
  compare("call/cc generator", switches, switches, in_script("by-continuation"), in_lua);
}
