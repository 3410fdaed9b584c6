// The machine runs procedures. Script calls never use the C++ stack; only a call from C++ does.
//
// Errors travel as return values. A native that cannot go on calls `raise` or one of its kin and
// returns what that returns, which is `failure`. `call` returns `failure` too, and then
// `last_fault` says why.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "inlay/detail/memory/heap.hpp"
#include "inlay/detail/vm/fault.hpp"

namespace inlay::detail {

class machine;

// The dispatch loop, with or without the step checks. Separate compilation builds both.
template <bool Metered>
word dispatch(machine& vm);
using dispatcher = word (*)(machine&);

class machine : public heap {
 public:
  // Runs `procedure`. It is a safe point, and a native may use it to call back into a script.
  word call(word procedure, std::span<const word> given);
  const fault& last_fault() const;
  // True during any call from the host.
  bool running() const;

  // Failing ---------------------------------------------------------------------------------------

  word raise(word raised);
  // Raises an error object whose message is `cause` as it stands.
  word raise_error(condition_kind kind, std::string_view cause, position where = {});
  // The same, with the name of the running native in front: `car: cause`.
  word fail(std::string_view cause, condition_kind kind = condition_kind::assertion);
  // `car: argument 2: expected a pair, got 1`. `index` counts from 0, and is not shown for a native
  // that takes one argument.
  word wrong_argument(std::size_t index, std::string_view expected, word got);
  // `vector-ref: argument 2: expected an index below 3, got 7`
  word bad_index(std::size_t index, std::size_t bound, word got);
  // For a native that passes on the failure of a `call`: raises its payload again, and keeps its
  // position and backtrace should it stay uncaught.
  word raise_again(const fault& failed);
  // Ends the script, after its wind thunks have run.
  word exit(int code, bool run_after_thunks = true);
  // True while an escape, an exit or a stop is on its way through the running native. It goes on
  // when the native returns, whatever that returns, and until then `call` fails at once.
  bool unwinding() const;

  // Turns what was last raised into `last_fault`, where no script is there to catch it.
  word fail_to_host();
  // Where the script is that called the running native.
  position current_position() const;

  // Parameters ------------------------------------------------------------------------------------

  // `converter` is a procedure or #f. It is not applied to `first`.
  native& make_parameter(symbol& name, word first, word converter = false_word);
  static word parameter_value(word parameter);

 protected:
  machine(memory_source& from, dispatcher loop);
};

}  // namespace inlay::detail
