// A crossing is one passage of data between host and script: the arguments and result of a call, or
// a single conversion. It keeps alive what the data borrows, and holds the reason if it fails.
// While nothing is borrowed and nothing fails, it allocates nothing.
//
// A host's converter may call a script, so converting an element is a safe point.
#pragma once

#include <cstddef>
#include <cstdint>
#include <exception>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "inlay/detail/convert/host.hpp"
#include "inlay/detail/convert/json_data.hpp"

namespace inlay::detail::hosting {

// How much a number may change on its way to C++. Where several types would do, each level is tried
// in turn.
enum class tolerance : std::uint8_t {
  same_kind,  // exact stays exact, and inexact inexact
  lossless,   // 1 may be a double, and 2.0 an int
  rounding,   // 1/3 may be a double, and 0.1 a float
};

// Why data does not fit, and where in it.
struct mismatch {
  std::string expected;  // "an integer"; if it is empty, `cause` says it all
  root got;              // what came instead
  std::string cause;
  std::exception_ptr thrown;  // what a host's converter threw, if that was the cause
  std::string path;           // ".monitors[1].width"
  std::size_t argument = 0;   // from 1
  std::size_t depth = 0;      // how far into the data the conversion got
  bool by_key = false;        // it lies in a struct or a map
  root origin;                // the source that the data was read from, if that is known
  std::uint32_t offset = 0;
  root trail;  // to the place in JSON
};

inline bool lies_in(const void* address, const void* start, std::size_t size) {
  return reinterpret_cast<std::uintptr_t>(address) - reinterpret_cast<std::uintptr_t>(start) < size;
}

class crossing {
 public:
  // `name` is for a function that crosses.
  explicit crossing(host& engine, std::string_view name = {}) : vm(engine), function_name(name) {}
  crossing(const crossing&) = delete;
  crossing& operator=(const crossing&) = delete;
  ~crossing() {
    if (problem_ != nullptr || kept_ != nullptr) [[unlikely]] {
      release();
    }
  }

  host& vm;
  const machine::host_visit* visit = nullptr;  // of the host function that is being called
  std::string_view function_name;
  tolerance allowed = tolerance::rounding;
  bool quiet = false;             // nobody will ask why it failed
  bool returning = false;         // a host function has run, so what fails now is its result
  bool read_only_copies = false;  // a change to a copy would be mistaken for one to the original
  bool as_text = false;  // the data is bound for a text, or was read from one and not evaluated
  bool may_run_scripts = false;  // converting a later argument might, and so move an earlier one
  bool path_is_told = false;     // the failure names its view already
  bool exact_floats = false;     // a shorter spelling might be read back as another type
  word self;                     // the object whose method is returning
  const std::string_view* member_name = nullptr;  // and the field that is being read, if one is
  const json_step* json = nullptr;                // where it has got to, if the data is JSON

  // `held` is what the handle holds whose data is about to be read.
  void start_from(word held) {
    if (trail_in(held) != absent) [[unlikely]] {
      start_in_json(held);
    }
  }

  // Keeping things alive until the crossing ends --------------------------------------------------

  word pin(word alive);

  template <class T, class... Arguments>
  T& keep(Arguments&&... given) {
    auto* added = new kept_as<T>(std::forward<Arguments>(given)...);
    added->next = std::exchange(kept_, added);
    return added->held;
  }

  // Objects that can move: instance.inl
  // -------------------------------------------------------------

  void note_movable(word handle, const void* address) {
    if (first_movable_address_ != nullptr) return;
    first_movable_ = handle;
    first_movable_address_ = address;
  }
  void forget_movable() { first_movable_address_ = nullptr; }
  // These three tell the crossing why, if they are false.
  // After a method has run, for a reference that it returns.
  bool self_is_in_place() {
    return first_movable_address_ == nullptr ||
           confirm(first_movable_, first_movable_address_, "while its method ran");
  }
  // After the arguments have been converted, if that `may_run_scripts`.
  bool objects_are_in_place();
  // Whether a script may change the containers in those bytes: no other host function that is under
  // way has been given something inside one of them.
  bool may_destroy_content_of(const void* start, std::size_t size);

  // Failing ---------------------------------------------------------------------------------------

  std::nullopt_t expected(std::string_view what, word got, std::string_view remark = {});
  std::nullopt_t refuse(std::string_view cause);
  // The data is of the right shape but for this, which counts as getting further into it.
  std::nullopt_t refuse_part(std::string_view cause, position where);
  std::nullopt_t refuse(const error& failed);

  // On the way out of a failure, each container adds its step to the path.
  void blame(std::string_view step, position where);
  // The innermost position that is known stands.
  void locate(position where);
  void blame_argument(std::size_t index);

  // True if a limit or an escape has ended the crossing, so that nothing else is worth trying.
  bool halted() const { return halt_ != stop_reason::none || vm.leaving(); }

  // Raises the failure in the script that called `function`, unless that has been done already.
  word raise_in(std::string_view function);
  // The same, on the way back from a host function.
  INLAY_COLD word raise_in(const native& function);
  // Raises an error that the host function has returned.
  word pass_on(const error& failed);
  error to_error();
  [[noreturn]] void throw_failure();

  // Limits ----------------------------------------------------------------------------------------

  // Calls `make` until it gives something, or a full collection has not helped.
  template <class Make>
  auto with_room(Make make, bool reading = false) {
    prepare_meter(reading);
    auto made = make();
    if (!made && make_room()) made = make();
    if (!made) halt();
    return made;
  }
  // Outside a script, only within a `nesting`.
  bool spend(std::uint64_t steps) {
    if (vm.spend(steps)) return true;
    halt();
    return false;
  }

 private:
  friend class alternatives;
  friend class nesting;

  struct kept {
    virtual ~kept() = default;
    kept* next = nullptr;
  };
  template <class T>
  struct kept_as final : kept {
    template <class... Arguments>
    explicit kept_as(Arguments&&... given) : held(std::forward<Arguments>(given)...) {}
    T held;
  };

  mismatch* start_problem(position where);
  std::string problem_text() const;
  position problem_position() const;
  void start_in_json(word held);
  void prepare_meter(bool reading);
  void halt();
  bool make_room();
  void release();
  bool confirm(word handle, const void* address, std::string_view when);

  mismatch* problem_ = nullptr;
  kept* kept_ = nullptr;
  word first_movable_;  // an argument, which keeps it alive
  const void* first_movable_address_ = nullptr;
  stop_reason halt_ = stop_reason::none;
  std::optional<root> pinned_;  // few calls need it, and an empty one is cheaper to make
};

// Runs `work(crossing)` for the built-in that is running, and raises its failure in that name.
template <class Work>
word for_built_in(machine& vm, Work work) {
  auto& engine = static_cast<host&>(vm);
  const auto run = [&] {
    const machine::host_visit visit(vm);
    crossing over(engine);
    over.visit = &visit;
    const word made = work(over);
    if (made != failure) return made;
    visit.come_back();
    // The machine must not call the built-in again after collecting, since the host's code has run.
    if (vm.stopped() != stop_reason::none) return vm.fail_to_host();
    return vm.failing() ? failure : over.raise_in(vm.running_name());
  };
  return guarded(run, [&] { return engine.pass_on_exception(); });
}

// Of several ways to read the same data that all fail, the one that got furthest is reported.
class alternatives {
 public:
  explicit alternatives(crossing& over) : over_(over) {}
  alternatives(const alternatives&) = delete;
  alternatives& operator=(const alternatives&) = delete;
  ~alternatives() { delete best_; }

  // After each failure. False if no other way should be tried.
  bool note_failure();
  std::nullopt_t give_up();

 private:
  crossing& over_;
  mismatch* best_ = nullptr;
};

// Calls `fits` with each index below `count` until it says yes: first at the tolerance `strictest`,
// and then at each looser one that the crossing allows.
template <class Fits>
bool try_by_tolerance(crossing& over, tolerance strictest, std::size_t count, Fits fits) {
  const tolerance loosest = over.allowed;
  const bool was_quiet = over.quiet;
  alternatives ways(over);
  bool found = false;
  for (auto level = static_cast<int>(strictest); level <= static_cast<int>(loosest) && !found;
       ++level) {
    over.allowed = static_cast<tolerance>(level);
    over.quiet = was_quiet || over.allowed != loosest;
    for (std::size_t index = 0; index < count && !found; ++index) {
      found = fits(index);
      if (!found && !ways.note_failure()) break;
    }
  }
  over.allowed = loosest;
  over.quiet = was_quiet;
  if (!found) ways.give_up();
  return found;
}

// Adds one to a count for as long as it lives.
class counted {
 public:
  explicit counted(unsigned& count) : count_(count) { ++count_; }
  counted(const counted&) = delete;
  counted& operator=(const counted&) = delete;
  ~counted() { --count_; }

 private:
  unsigned& count_;
};

// One level of a conversion that recurses. A recursive C++ type lets the data choose the depth.
class nesting {
 public:
  static constexpr unsigned deepest = 256;

  explicit nesting(crossing& over);
  nesting(const nesting&) = delete;
  nesting& operator=(const nesting&) = delete;
  ~nesting() {
    if (--vm_.conversion_depth == 0) vm_.lift_stack_anchor();
  }

  // If not, the crossing has been told why.
  bool allowed() const { return allowed_; }

 private:
  host& vm_;
  bool allowed_;
};

}  // namespace inlay::detail::hosting
