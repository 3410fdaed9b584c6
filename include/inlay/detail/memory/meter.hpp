// The meter counts a script's work in steps, and remembers why it must stop. Anything whose work
// grows with its input calls `spend` as it goes, and returns `failure` when that says no.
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
  // For work that is done already, or cannot stop halfway. The next `spend` finds out.
  void owe(std::uint64_t steps) { fuel_ -= static_cast<std::int64_t>(steps); }

  stop_reason stopped() const { return stopped_; }
  void stop(stop_reason why) {
    if (stopped_ == stop_reason::none || stopped_ == stop_reason::memory) stopped_ = why;
    // With no fuel, the next `spend` finds out.
    granted_ -= fuel_;
    fuel_ = 0;
  }
  void clear_stop() { stopped_ = stop_reason::none; }

  // Safe from any thread.
  void interrupt() { interrupted_.store(true, std::memory_order_relaxed); }

  // For a wait, which spends nothing: looks for an interrupt now.
  bool must_stop() { return !refuel(); }

  // Starts a fresh count. Zero is no limit.
  void restart_meter(std::uint64_t step_limit) {
    continue_count(step_limit, 0);
    stopped_ = stop_reason::none;
    interrupted_.store(false, std::memory_order_relaxed);
    grant();
  }
  // Takes up a count that was put aside. A stop or an interrupt still stands.
  void continue_count(std::uint64_t step_limit, std::uint64_t spent) {
    most_steps_ = static_cast<std::int64_t>(step_limit < endless ? step_limit : endless);
    granted_ = static_cast<std::int64_t>(spent);
    fuel_ = 0;
  }
  std::uint64_t steps_spent() const { return static_cast<std::uint64_t>(granted_ - fuel_); }

  // An alarm stops nothing. Once more steps than that have been spent, it keeps the fuel at zero,
  // so that the machine looks up at its next jump.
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
