// The meter counts a script's work in steps, and remembers why it must stop. Any function whose
// work grows with its input calls `spend` as it goes, and returns `failure` if `spend` returns
// false. The meter hands out steps in slices, and the unspent part of a slice is called fuel.
#pragma once

#include <atomic>
#include <cstdint>

#include "inlay/detail/config.hpp"

namespace inlay::detail {

enum class stop_reason : std::uint8_t { none, memory, steps, interrupt };

class meter {
 public:
  // A step is at most about 100 ns: a pair visited, or some tens of bytes or digits handled.
  [[nodiscard]] bool spend(std::uint64_t steps = 1) {
    fuel_ -= static_cast<std::int64_t>(steps);
    return fuel_ >= 0 || refuel();
  }
  // Counts steps for work that is already done, or cannot stop halfway. If they pass the limit, the
  // next `spend` returns false.
  void owe(std::uint64_t steps) { fuel_ -= static_cast<std::int64_t>(steps); }

  stop_reason stopped() const { return stopped_; }
  void stop(stop_reason why) {
    if (stopped_ == stop_reason::none || stopped_ == stop_reason::memory) stopped_ = why;
    // Taking the fuel away sends the next `spend` to `refuel`, which sees the stop.
    granted_ -= fuel_;
    fuel_ = 0;
  }
  void clear_stop() { stopped_ = stop_reason::none; }

  // Safe from any thread.
  void interrupt() { interrupted_.store(true, std::memory_order_relaxed); }

  // Checks for an interrupt at once. Code that waits needs this, since it spends no steps.
  bool must_stop() { return !refuel(); }

  // Starts a fresh count. Zero is no limit.
  void restart_meter(std::uint64_t step_limit) {
    continue_count(step_limit, 0);
    stopped_ = stop_reason::none;
    interrupted_.store(false, std::memory_order_relaxed);
    grant();
  }
  // Goes on counting from `spent`. Unlike `restart_meter`, it does not clear a stop or an
  // interrupt.
  void continue_count(std::uint64_t step_limit, std::uint64_t spent) {
    most_steps_ = static_cast<std::int64_t>(step_limit < endless ? step_limit : endless);
    granted_ = static_cast<std::int64_t>(spent);
    fuel_ = 0;
  }
  std::uint64_t steps_spent() const { return static_cast<std::uint64_t>(granted_ - fuel_); }

  // An alarm is a count of steps at which a coroutine should pause. It does not stop the meter.
  // Once the count is passed the fuel stays at zero, so the dispatch loop calls `poll` at its next
  // jump.
  static constexpr std::int64_t no_alarm = std::int64_t{1} << 62;
  std::int64_t alarm_after(std::uint64_t steps) const {
    return granted_ - fuel_ + static_cast<std::int64_t>(steps < endless / 2 ? steps : endless / 2);
  }
  void set_alarm(std::int64_t alarm) {
    alarm_ = alarm;
    if (stopped_ == stop_reason::none) grant();
  }
  bool alarm_rings() const { return granted_ - fuel_ > alarm_; }

  // The dispatch loop keeps the fuel in a register, and hands it back before it calls out.
  std::int64_t& fuel() { return fuel_; }

 private:
  // Steps are granted in slices, so that an interrupt is looked for only once a slice.
  static constexpr std::int64_t slice = 4096;
  static constexpr std::uint64_t endless = std::uint64_t{1} << 62;

  INLAY_NEVER_INLINE bool refuel() {
    if (interrupted_.load(std::memory_order_relaxed)) stop(stop_reason::interrupt);
    if (most_steps_ != 0 && granted_ - fuel_ > most_steps_) stop(stop_reason::steps);
    if (stopped_ != stop_reason::none) return false;
    grant();
    return true;
  }
  void grant() {
    const std::int64_t spent = granted_ - fuel_;
    fuel_ = most_steps_ != 0 && most_steps_ - spent < slice ? most_steps_ - spent : slice;
    if (alarm_ - spent < fuel_) fuel_ = alarm_ > spent ? alarm_ - spent : 0;
    granted_ = spent + fuel_;
  }

  std::int64_t fuel_ = 0;        // the steps left in this slice; negative if it is overspent
  std::int64_t granted_ = 0;     // the steps spent so far, plus `fuel_`
  std::int64_t most_steps_ = 0;  // zero is no limit
  std::int64_t alarm_ = no_alarm;
  stop_reason stopped_ = stop_reason::none;
  std::atomic<bool> interrupted_ = false;
};

}  // namespace inlay::detail
