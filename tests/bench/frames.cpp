// Times frames that make garbage beside a large live heap, in inlay and in Lua 5.4.
#include <algorithm>
#include <vector>

#include "inlay/inlay.hpp"
#include "lua_state.hpp"

namespace {

constexpr int live_nodes = 1'000'000;
constexpr int garbage_nodes = 2'000;
constexpr std::size_t frames = 10'000;

// The live nodes hang from one large vector or table, which must be marked in pieces too.
constexpr const char* scheme_script = R"(
  (define-record-type node (make-node id next) node? (id node-id) (next node-next))
  (define (chain n) (do ((i 1 (+ i 1)) (head #f (make-node i head))) ((> i n) head)))
  (define live #f)
  (define (build n)
    (set! live (make-vector (quotient n 4) #f))
    (dotimes (i (vector-length live) n) (vector-set! live i (chain 4))))
  (define (frame n) (node-id (chain n))))";

constexpr const char* lua_script = R"(
  local function chain(n)
    local head = false
    for i = 1, n do head = {id = i, next = head} end
    return head
  end
  function build(n) live = {}; for i = 1, n // 4 do live[i] = chain(4) end; return n end
  function frame(n) return chain(n).id end)";

// Call it after a full collection. It returns the sorted times.
template <class Frame, class Bytes>
std::vector<double> measure(const char* name, Frame frame, Bytes bytes_used) {
  const double live = bytes_used();
  double peak = live;
  std::vector<double> times(frames);
  for (double& each : times) {
    each = time_checked(garbage_nodes, frame) / 1000;
    peak = (std::max)(peak, bytes_used());
  }
  std::sort(times.begin(), times.end());
  std::printf("%-8s %9.1f %9.1f %9.1f %9.1f %9.1f %9.1f %9.2f\n", name, times[frames / 2],
              times[frames - frames / 100], times[frames - frames / 1000], times.back(), live / 1e6,
              peak / 1e6, peak / live);
  return times;
}

std::vector<double> measure_inlay() {
  inlay::interpreter vm;
  vm.eval(scheme_script);
  vm["build"](live_nodes);
  vm.collect();
  return measure(
      "inlay", [&] { return vm["frame"](garbage_nodes).as<int>(); },
      [&] { return static_cast<double>(vm.memory_used()); });
}

std::vector<double> measure_lua() {
  const lua_state lua(lua_script);
  lua.call("build", live_nodes);
  lua_gc(lua.get(), LUA_GCCOLLECT);
  return measure(
      "Lua 5.4", [&] { return lua.call("frame", garbage_nodes); },
      [&] { return 1024.0 * lua_gc(lua.get(), LUA_GCCOUNT); });
}

}  // namespace

int main() {
  std::printf("%-8s %9s %9s %9s %9s %9s %9s %9s\n", "", "median us", "99% us", "99.9% us",
              "worst us", "live MB", "peak MB", "peak/live");
  const std::vector<double> ours = measure_inlay();
  const double median = measure_lua()[frames / 2];
  std::printf("against Lua's median: median %.2f, 99.9%% %.2f, worst %.2f\n",
              ours[frames / 2] / median, ours[frames - frames / 1000] / median,
              ours.back() / median);
}
