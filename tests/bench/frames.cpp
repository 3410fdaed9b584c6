// Times frames that make garbage beside a large live heap, in inlay and in Lua 5.4.
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <new>

#include "comparing.hpp"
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

struct run {
  std::array<double, frames> microseconds;
  double live_bytes;
  double peak_bytes;

  // Call it after a full collection.
  template <class Frame, class Bytes>
  void measure(Frame frame, Bytes bytes_used) {
    peak_bytes = live_bytes = bytes_used();
    for (double& each : microseconds) {
      each = nanoseconds_for(garbage_nodes, frame) / 1000;
      peak_bytes = (std::max)(peak_bytes, bytes_used());
    }
  }
};

void run_inlay(run& result) {
  inlay::interpreter vm;
  vm.eval(scheme_script);
  vm["build"](live_nodes);
  vm.collect();
  result.measure([&] { return vm["frame"](garbage_nodes).as<int>(); },
                 [&] { return static_cast<double>(vm.memory_used()); });
}

void run_lua(run& result) {
  const lua_state lua(lua_script);
  lua.call("build", live_nodes);
  lua_gc(lua.get(), LUA_GCCOLLECT);
  result.measure([&] { return lua.call("frame", garbage_nodes); },
                 [&] { return 1024.0 * lua_gc(lua.get(), LUA_GCCOUNT); });
}

// In a process of its own, so that no run finds memory that an earlier one has faulted in.
run run_apart(void (*job)(run&)) {
  void* shared =
      mmap(nullptr, sizeof(run), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (shared == MAP_FAILED) std::abort();
  const pid_t child = fork();
  if (child == 0) {
    job(*new (shared) run{});
    _exit(0);
  }
  int status = 0;
  if (child < 0 || waitpid(child, &status, 0) != child || status != 0) std::abort();
  const run result = *static_cast<run*>(shared);
  munmap(shared, sizeof(run));
  return result;
}

// A frame does the same work in every run, so its best time keeps the collector's pauses and the
// page faults, and loses only what the machine did meanwhile.
void keep_best(run& best, const run& another) {
  for (std::size_t frame = 0; frame < frames; ++frame) {
    best.microseconds[frame] = (std::min)(best.microseconds[frame], another.microseconds[frame]);
  }
}

// The frame that only `slower` others exceed.
double ranked(run timed, std::size_t slower) {
  std::sort(timed.microseconds.begin(), timed.microseconds.end());
  return timed.microseconds[frames - 1 - slower];
}

void print_row(const char* name, const run& timed, const run& lua) {
  const double unit = ranked(lua, frames / 2);
  std::printf("%-22s %8.2f %8.2f %8.2f %10.2f\n", name, ranked(timed, frames / 2) / unit,
              ranked(timed, frames / 1000) / unit, ranked(timed, 0) / unit,
              timed.peak_bytes / timed.live_bytes);
}

}  // namespace

int main() {
  constexpr int runs = 5;
  const run our_first = run_apart(run_inlay);
  const run their_first = run_apart(run_lua);
  run ours = our_first;
  run theirs = their_first;
  for (int each = 1; each < runs; ++each) {
    keep_best(ours, run_apart(run_inlay));
    keep_best(theirs, run_apart(run_lua));
  }
  std::printf("%-22s %8s %8s %8s %10s\n", "by Lua's median frame", "median", "99.9%", "slowest",
              "peak/live");
  print_row("inlay, best", ours, theirs);
  print_row("Lua 5.4, best", theirs, theirs);
  print_row("inlay, first run", our_first, their_first);
  print_row("Lua 5.4, first run", their_first, their_first);
}
