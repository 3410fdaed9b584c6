// The machine runs procedures. Script calls never use the C++ stack; only a call from C++ does.
//
// Errors travel as return values. A native is a procedure written in C++. If it cannot go on, it
// calls `raise` or a similar function and returns the result, which is `failure`. `call` returns
// `failure` too, and then `last_fault` says why.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "inlay/detail/memory/heap.hpp"
#include "inlay/detail/memory/shortage.hpp"
#include "inlay/detail/vm/cell.hpp"
#include "inlay/detail/vm/coroutine.hpp"
#include "inlay/detail/vm/extent.hpp"
#include "inlay/detail/vm/fault.hpp"
#include "inlay/detail/vm/host_objects.hpp"
#include "inlay/detail/vm/host_stack.hpp"
#include "inlay/detail/vm/stack.hpp"

namespace inlay::detail {

class machine;

// The dispatch loop, with or without the step checks. Separate compilation builds both.
template <bool Metered>
word dispatch(machine& vm);
using dispatcher = word (*)(machine&);

// The procedures that work on the stack itself.
enum class control : std::uint8_t {
  apply,
  apply_values,
  call_with_continuation,
  call_catching,
  catch_with,
  enter_block,
  exit_block,
  resume,
  yield,
};

class machine : public heap {
  struct activation;

 public:
  static constexpr std::size_t default_depth_limit = 4'000'000;
  // How deep calls from the host may nest, since they do use the C++ stack.
  static constexpr std::size_t nesting_limit = 200;

  // Runs `procedure`. It is a safe point, and a native may use it to call back into a script.
  word call(word procedure, std::span<const word> given) {
    const host_entry entry(*this);
    return call_as(entry.identity(), procedure, given);
  }
  const fault& last_fault() const { return last_fault_; }
  // True during any call from the host.
  bool running() const { return entry_ != nullptr; }

  // The value of a built-in, whatever scripts have done to that name. `absent` if there is none.
  virtual word built_in(std::string_view name) = 0;
  // Gives its tree to a built-in that is written in Scheme, or else fails. It is a safe point.
  virtual bool expand_built_in(function& target) = 0;

  // Failing ---------------------------------------------------------------------------------------

  word raise(word raised);
  // Raises an error object whose message is `cause` as it stands.
  INLAY_COLD word raise_error(condition_kind kind, std::string_view cause, position where = {});
  // The same, with the name of the running native in front: `car: cause`.
  INLAY_COLD word fail(std::string_view cause, condition_kind kind = condition_kind::assertion);
  // `car: argument 2: expected a pair, got 1`. `index` counts from 0, and is not shown for a native
  // that takes one argument.
  INLAY_COLD word wrong_argument(std::size_t index, std::string_view expected, word got);
  // `vector-ref: argument 2: expected an index below 3, got 7`
  INLAY_COLD word bad_index(std::size_t index, std::size_t bound, word got);
  // `let-values: expected 2 values, got 1`. `who` is a form's name, or the procedure that was to be
  // called with the values.
  INLAY_COLD word refuse_values(word who, std::size_t required, bool has_rest, word produced);
  // For a native whose `call` has failed: raises the same object again. If nothing catches it, the
  // error keeps its original position and backtrace.
  INLAY_COLD word raise_again(const fault& failed);
  // Ends the script, after its wind thunks have run.
  INLAY_COLD word exit(int code, bool run_after_thunks = true);
  // True while the running native is being left: by a continuation, by `exit`, or because the meter
  // has stopped. The unwinding continues when the native returns, whatever it returns. Until then
  // `call` fails at once.
  bool unwinding() const { return pending_ > pending::raise; }
  // True if the running native has raised, or is unwinding.
  bool failing() const { return pending_ != pending::none; }

  // For when no script is running that could catch an error: turns what was last raised into
  // `last_fault`, and returns `failure`.
  INLAY_COLD word fail_to_host();
  // The built-in to blame for an error of the running native.
  INLAY_COLD std::string running_name() const;
  // The position in the script from which the running native was called.
  position current_position() const;
  // The function of the running frame, if it has one.
  const function* current_function() const {
    const bool in_closure = running_ != nullptr && running_->base[1].is<closure>();
    return in_closure ? &running_->base[1].as<closure>().target() : nullptr;
  }

  // Coroutines ------------------------------------------------------------------------------------

  fiber& make_fiber(word procedure, std::span<const word> given);
  // As `call`, but it returns what is yielded, or `absent` if a `step_budget` ran out first.
  // With `raises`, the paused `yield` raises `sent` and does not return it.
  word resume_fiber(fiber& resumed, word sent, std::uint64_t step_budget = 0, bool raises = false);
  // A native returns this to act as if its caller had called `yield`.
  word suspend(word yielded);

  // Global variables ------------------------------------------------------------------------------

  // Raises, and returns false, unless a script may assign `variable`.
  bool require_assignable(const cell& variable);
  // Raises the error for reading a variable that has no value, with a suggestion if there is one.
  virtual word raise_unbound(const cell& variable) = 0;
  // What a cell of a script's template is in the instance that `within` is or descends from. With
  // no such instance it is the cell itself.
  virtual cell& own_cell(word within, cell& shared) = 0;

  // The host's objects ----------------------------------------------------------------------------

  // These are for the running built-in, and raise as it would. They are safe points. The first is
  // set once a class has an operation, and gives `absent` if no operand is of such a class. The
  // others are set once there is a view.
  word (*operate_on_objects)(machine& vm, arithmetic wanted, std::span<const word> given) = nullptr;
  word (*use_view)(machine& vm, view_request request, std::span<const word> given) = nullptr;
  word (*call_on_copies)(machine& vm, arguments given) = nullptr;
  // A native that has no code for views sets this to the number, from 1, of an argument that is
  // one, and returns `failure` having done nothing. `call_on_copies` then runs it again.
  std::size_t view_to_copy = 0;

  // The dynamic environment -----------------------------------------------------------------------

  // `converter` is a procedure or #f. It is not applied to `first`.
  native& make_parameter(symbol& name, word first, word converter = false_word);
  static word parameter_value(word parameter);

  word current_extent() const { return extent_; }
  void push_extent(extent::purpose kind, word first, word second);
  // These two do not run the thunks of `dynamic-wind`.
  void enter_extent(const extent& inner);
  const extent& leave_extent();

  // The current exception handlers, as a list with the innermost first.
  word handlers() const { return handlers_; }
  void set_handlers(word list) { handlers_ = list; }
  // Called when the body of the innermost `catch` or `guard` has returned.
  void remove_catcher() {
    const catcher& removed = car(handlers_).as<catcher>();
    if (running_->catchers == word(removed)) running_->catchers = removed.earlier;
    handlers_ = removed.handlers;
  }

  // Between host and script -----------------------------------------------------------------------

// g++ sees a local entry linked to the machine, but not always that its destructor unlinks it.
#if defined(__GNUC__) && !defined(__clang__) && __GNUC__ >= 12
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdangling-pointer"
#endif
  // Lives for the length of one call from the host, however many procedures that runs.
  class host_entry {
   public:
    INLAY_ALWAYS_INLINE explicit host_entry(machine& vm) : vm_(vm), address_(stack_address()) {
      if (vm.entry_ != nullptr || vm.parked_ != nullptr || vm.stack_anchor_ != 0) {
        vm.place_entry(*this);
      }
      outer_ = std::exchange(vm.entry_, this);
      waiting_ = vm.running_;
      if (outer_ == nullptr) {
        vm.restart_meter(vm.step_limit_);
        vm.pending_ = pending::none;
      }
      // All outermost calls share an identity, so a continuation from one works in the next.
      identity_ = word::fixnum(waiting_ == nullptr ? 0 : ++vm.last_identity_);
    }
    host_entry(const host_entry&) = delete;
    host_entry& operator=(const host_entry&) = delete;
    ~host_entry() {
      vm_.entry_ = outer_;
      if (outer_ == nullptr && vm_.pending_ != pending::none) vm_.settle();
    }

    word identity() const { return identity_; }

   private:
    friend class machine;

    machine& vm_;
    host_entry* outer_;
    activation* waiting_;  // the activation that was running when this began
    word identity_;

    // For host_stack.inl.
    std::uintptr_t address_;
    std::uintptr_t origin_ = address_;
    const native* calling_ = nullptr;  // the host function that this call is waiting for
    std::size_t large_frame_ = 0;      // the distance from `outer_`, if that is unusually far
    bool under_large_frame_ = false;   // this or an outer entry has one

    // For interleaving.inl. They are set in the top entry of a chain when it is parked.
    host_entry* next_parked_;
    activation* parked_activation_;
    std::uint64_t parked_steps_;
  };
#if defined(__GNUC__) && !defined(__clang__) && __GNUC__ >= 12
#pragma GCC diagnostic pop
#endif

  // Lives for the length of a call of the host's own code, which may switch to another of the
  // host's fibers and run other scripts there. Afterwards the machine again runs what it was
  // running before.
  class host_visit {
   public:
    // `callee` is the host function, if that is what the code is.
    explicit host_visit(machine& vm, const native* callee = nullptr) : vm_(vm), entry_(vm.entry_) {
      if (entry_ != nullptr) earlier_ = std::exchange(entry_->calling_, callee);
    }
    host_visit(const host_visit&) = delete;
    host_visit& operator=(const host_visit&) = delete;
    ~host_visit() {
      come_back();
      if (entry_ != nullptr) entry_->calling_ = earlier_;
    }

    // Makes the calling script the running one again before the visit ends, so that an error can be
    // raised in it.
    void come_back() const { vm_.rejoin(entry_); }

   private:
    machine& vm_;
    host_entry* entry_;
    const native* earlier_ = nullptr;
  };

  // False, having raised, if `callee` has been seen to need more of the C++ stack than is left.
  bool may_call_host(const native& callee) {
    return !entry_->under_large_frame_ || has_stack_for(callee);
  }
  // C++ code that recurses asks this at each level, and refuses its input if it is true.
  INLAY_ALWAYS_INLINE bool stack_is_low() const {
    const std::uintptr_t origin = entry_ != nullptr ? entry_->origin_ : stack_anchor_;
    return origin - stack_address() >= host_stack::always_allowed && stack_is_nearly_full();
  }
  // Raises the error for a script's code that `stack_is_low` has stopped.
  INLAY_COLD word refuse_deep_code(position where);
  // For recursive code that the host starts without a `host_entry`: notes where on the C++ stack it
  // begins.
  INLAY_ALWAYS_INLINE void anchor_stack() {
    const std::uintptr_t here = stack_address();
    if (stack_anchor_ - here >= host_stack::always_allowed) stack_anchor_ = stack_origin(here);
  }
  void lift_stack_anchor() { stack_anchor_ = 0; }

 protected:
  machine(memory_source& from, dispatcher loop, std::uint64_t step_limit, std::size_t depth_limit,
          std::size_t stack_limit);

  // False, having raised, if calls from the host are nested as deep as they may be.
  bool may_nest() {
    if (entry_->origin_ == entry_->address_ && running_ == nullptr) return true;
    if (has_room_to_nest(0)) return true;
    refuse_nesting();
    return false;
  }
  word call_as(word identity, word procedure, std::span<const word> given);
  // Every way in from the host runs its `work` through this. It returns the result of `work`, or
  // `failure` if C++ memory ran out.
  template <class Work>
  INLAY_ALWAYS_INLINE word surviving_shortage(Work work) {
    return unless_short_of_memory(work, [this] { return abandon_activations(); });
  }
  // Gives `target` its code, or else raises and returns false. It is a safe point.
  virtual bool compile(function& target) = 0;
  void visit_roots() override;
  void destroy_payload(const foreign_class& kind, void* payload) override;
  // Notes the position of the top-level form that is running. An error uses it if no frame has a
  // position.
  void set_form_position(position where) { form_position_ = where; }
  // Restores that position when it is destroyed.
  class form_position_keeper {
   public:
    explicit form_position_keeper(machine& vm)
        : vm_(vm), origin_(vm, vm.form_position_.origin), offset_(vm.form_position_.offset) {}
    form_position_keeper(const form_position_keeper&) = delete;
    form_position_keeper& operator=(const form_position_keeper&) = delete;
    ~form_position_keeper() {
      // If its chain was cut off meanwhile, the position was that of an unrelated call.
      const bool cut_off = was_nested_ && vm_.entry_->outer_ == nullptr;
      vm_.form_position_ = cut_off ? position{} : position{origin_.get(), offset_};
    }

   private:
    machine& vm_;
    root origin_;
    std::uint32_t offset_;
    bool was_nested_ = vm_.entry_ != nullptr && vm_.entry_->outer_ != nullptr;
  };

 private:
  template <bool Metered>
  friend word dispatch(machine& vm);

  // What the running native has asked the machine to do when it returns. The last three cannot be
  // caught.
  enum class pending : std::uint8_t { none, suspend, raise, escape, exit, stop };

  // The stack and state of one call from the host. Activations are reused, so that a call allocates
  // nothing.
  struct activation : stack {
    const word* callee = nullptr;  // the running native, with its arguments after it
    word identity;
    word outer_extent;
    word outer_handlers;
    word result;
    std::size_t nesting = 1;
    activation* outer = nullptr;  // or the next idle one
    bool budgeted = false;        // the meter's alarm pauses it
    std::int64_t alarm = 0;
    word parked_extent;  // these two stand in for the machine's while its chain is parked
    word parked_handlers;
  };

  // These return true if the dispatch loop is to go on from the running activation's `ip`, and
  // false if the activation has ended with its `result`.
  bool run_slowly();
  bool run_call(const instruction& at);
  bool run_table_call(const instruction& at);
  bool run_inlined(const instruction& at);
  bool run_next(const instruction& at);
  bool poll();
  bool enter(word* frame, std::size_t count, bool tail);
  bool enter_closure(word* frame, std::size_t count, bool tail);
  bool enter_built_in(std::string_view name, word& cache, std::initializer_list<word> given);
  bool run_control(word* frame, std::size_t count, bool tail);
  bool run_apply(word* frame, std::size_t count, bool tail);
  bool run_capture(word* frame, bool tail);
  bool run_call_catching(word* frame);
  bool run_catch_with(word* frame, bool tail);
  bool run_exit_block(word label, word result);
  bool finish_call(word* frame, word result, bool tail);
  bool finish_native();
  bool run_resume(word* frame, std::size_t count, bool tail);
  bool run_yield(word* frame, word yielded, bool tail);
  bool switch_to(fiber& resumed, word sent);
  INLAY_COLD bool raise_in(fiber& resumed, word raised);
  bool reinstate(const continuation& target, word result);
  bool pause_for_budget();
  bool pause(fiber& paused, word result);
  bool leave_fiber(fiber& left, fiber::state next, word result);
  bool resume(const continuation& target, word result);
  bool underflow(word result);
  bool overflow();
  bool recover();
  bool end_with(word result);

  word invoke(arguments given);
  word retry_if_refused(arguments given, word result);
  void become_running(word* frame, std::size_t count, bool tail);
  const activation* owner_of(const continuation& target) const;
  INLAY_COLD word wrong_count(word procedure, std::size_t count);

  word run(word identity, word procedure, std::span<const word> given);
  activation& begin_activation(word identity);
  INLAY_COLD activation& begin_unprepared_activation(word identity);
  word finish_activation(bool go_on);
  INLAY_COLD word abandon_activations();
  word unwind();
  INLAY_COLD word leave_extents();
  void reset_alarm();
  bool may_resume(const fiber& resumed);
  void swap_fluids_up_to(const fiber& outermost, const continuation& from, bool entering) {
    if (from.within != unspecified || from.owner != word(outermost))
      swap_fluids_of_extents(outermost, from, entering);
  }
  void swap_fluids_of_extents(const fiber& outermost, const continuation& from, bool entering);
  continuation& capture() {
    return make<continuation>(running_->identity, extent_, handlers_, running_->below);
  }
  void settle();
  INLAY_COLD void record_fault(fault_kind kind, std::string message, position where);
  INLAY_COLD void record_stop();
  INLAY_COLD void record_uncaught();
  template <class Visitor>
  void for_each_frame(Visitor visit) const {
    for (const activation* each = running_; each && each->for_each_frame(visit);)
      each = each->outer;
  }
  // Calls `visit` with a `script_frame` for each frame whose function is not a built-in, and for
  // each that inlining has saved, until it returns false.
  template <class Visitor>
  void for_each_script_frame(Visitor visit) const;
  void note_handover();

  // host_stack.inl
  void place_entry(host_entry& begun);
  host_entry* entry_above(std::uintptr_t here) const;
  std::uintptr_t stack_origin(std::uintptr_t here) const;
  bool stack_is_nearly_full() const;
  bool has_room_to_nest(std::size_t grace) const;
  INLAY_COLD bool has_stack_for(const native& callee);
  INLAY_COLD bool frame_fits_again(const host_entry& callback) const;
  INLAY_COLD void refuse_nesting();

  // interleaving.inl
  void rejoin(host_entry* wanted) {
    if (entry_ != wanted) [[unlikely]] {
      switch_chain(wanted);
    }
  }
  INLAY_COLD void switch_chain(host_entry* wanted);
  INLAY_COLD void park_chain();
  INLAY_COLD static void cut_chain(host_entry& top, host_entry& lowest);
  INLAY_COLD void unpark_chain(host_entry& top);
  INLAY_COLD void swap_chain_fluids(bool entering);

  pending pending_ = pending::none;
  bool fault_is_recorded_ = false;
  bool skip_after_thunks_ = false;
  activation* running_ = nullptr;
  host_entry* entry_ = nullptr;   // the innermost of the running chain
  host_entry* parked_ = nullptr;  // the top entries of the other chains
  word extent_;
  word handlers_ = empty_list;
  word raised_;  // or the pair of an escape's continuation and value

  dispatcher loop_;
  std::uint64_t step_limit_;
  std::size_t depth_limit_;
  std::int64_t last_identity_ = 0;
  activation first_activation_;
  activation* idle_ = &first_activation_;
  std::vector<std::unique_ptr<activation>> more_activations_;
  host_stack host_stack_;
  std::uintptr_t stack_anchor_ = 0;
  fault last_fault_;
  position form_position_;

  // The last tail call by which a script's frame gave its place to a built-in written in Scheme.
  // An error in that built-in should still point at the call.
  struct {
    word caller;
    const instruction* at = nullptr;
    const instruction* returns_to = nullptr;  // where the frame under it stands; null for none
  } handover_;

  // Built-ins that the machine itself calls, looked up on first use.
  std::array<word, std::size(inlined_built_ins)> inlined_{};
  word call_handler_;
  word rewind_;
  word for_;
};

}  // namespace inlay::detail
