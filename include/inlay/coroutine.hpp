// A coroutine is a call of a script procedure that can pause and go on later. A copy is another
// handle to the same one, and dropping the last runs nothing. Once its interpreter is gone it is
// done, and resuming it is an error.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <type_traits>
#include <utility>

#include "inlay/suspend.hpp"
#include "inlay/value.hpp"

namespace inlay {

class coroutine {
 public:
  // An empty one, which is done.
  coroutine() = default;

  // True once the procedure has returned or failed.
  bool done() const noexcept;

  // Runs until the next `yield`, and returns what that gave, or else the procedure's result. The
  // paused `yield` returns `sent`, which is lent for this resume if it is an object passed by
  // reference or pointer. At the start, or where a budget ran out, nothing is there to receive it.
  template <class... Sent>
  value resume(Sent&&... sent) const {
    return *run(no_budget, std::forward<Sent>(sent)...).value();
  }
  template <class... Sent>
  result<value> try_resume(Sent&&... sent) const {
    return detail::hosting::attempt<value>([&]() -> result<value> {
      outcome made = run(no_budget, std::forward<Sent>(sent)...);
      if (!made) return made.error();
      return std::move(**made);
    });
  }

  // The same, but if `steps` run out first the script is paused where it is, and this is empty.
  template <class... Sent>
  std::optional<value> resume_for(std::uint64_t steps, Sent&&... sent) const {
    return run(budget_of(steps), std::forward<Sent>(sent)...).value();
  }
  template <class... Sent>
  result<std::optional<value>> try_resume_for(std::uint64_t steps, Sent&&... sent) const {
    return detail::hosting::attempt<std::optional<value>>(
        [&] { return run(budget_of(steps), std::forward<Sent>(sent)...); });
  }

  // As `resume`, but the paused `yield` raises `raised`, which is an `error` or any data. The
  // script may catch it, and its `dynamic-wind` thunks run. One that has not begun just fails.
  template <class Raised>
  value resume_raising(Raised&& raised) const {
    return *run_raising(std::forward<Raised>(raised)).value();
  }
  template <class Raised>
  result<value> try_resume_raising(Raised&& raised) const {
    return detail::hosting::attempt<value>([&]() -> result<value> {
      outcome made = run_raising(std::forward<Raised>(raised));
      if (!made) return made.error();
      return std::move(**made);
    });
  }

  // True of two handles to one coroutine.
  bool operator==(const coroutine& other) const noexcept;

 private:
  friend struct detail::hosting::conversion<coroutine>;
  using outcome = result<std::optional<value>>;

  static constexpr std::uint64_t no_budget = 0;
  static std::uint64_t budget_of(std::uint64_t steps) { return steps == no_budget ? 1 : steps; }

  explicit coroutine(const value& held) : held_(held) {}  // NOLINT(modernize-pass-by-value)

  template <class... Sent>
  outcome run(std::uint64_t budget, Sent&&... sent) const {
    namespace hosting = detail::hosting;
    static_assert(sizeof...(Sent) <= 1, "inlay: a resume passes in one value at most");
    const detail::root& held = hosting::internals::root_of(held_);
    if (held.owner() == nullptr) return hosting::ownerless_error();
    hosting::crossing over(*hosting::host::of(held));
    detail::word given = detail::unspecified;
    if (!hosting::write_arguments<hosting::tenure::call>(over, &given,
                                                         std::forward<Sent>(sent)...)) {
      return over.to_error();
    }
    return enter(over.vm, held.get(), given, budget);
  }
  template <class Raised>
  outcome run_raising(Raised&& raised) const {
    namespace hosting = detail::hosting;
    const detail::root& held = hosting::internals::root_of(held_);
    if (held.owner() == nullptr) return hosting::ownerless_error();
    hosting::crossing over(*hosting::host::of(held));
    detail::word given;
    if constexpr (std::is_base_of_v<error, std::remove_cvref_t<Raised>>) {
      given = over.vm.raised_for(raised);
    } else {
      given = to_word(over, std::forward<Raised>(raised));
    }
    if (given == detail::failure) return over.to_error();
    return enter(over.vm, held.get(), given, no_budget, true);
  }
  // Static, since the script may call a host function that destroys this handle.
  static outcome enter(detail::hosting::host& vm, detail::word resumed, detail::word sent,
                       std::uint64_t budget, bool raises = false);

  value held_;
};

namespace detail::hosting {

template <>
struct conversion<coroutine> {
  static constexpr bool immediate = true;

  static std::optional<coroutine> read(crossing& over, word given);
  template <tenure>
  static word write(crossing& over, const coroutine& given) {
    return write_handle(over, given.held_);
  }

  // `call` is a procedure and its arguments.
  static result<coroutine> start(crossing& over, std::span<const word> call);
};

}  // namespace detail::hosting
}  // namespace inlay

#ifndef INLAY_SEPARATE_COMPILATION
#include "inlay/detail/host/coroutine.inl"
#endif
