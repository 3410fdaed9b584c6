// `yield`, and the procedures of (inlay coroutine).
#pragma once

#include <array>

#include "inlay/detail/library/families.hpp"

namespace inlay::detail {

template <>
inline constexpr std::string_view type_description<fiber> = "a coroutine";

INLAY_INLINE std::span<const builtin> yield_builtins() {
  static constexpr builtin rows[] = {
      {"yield", "[value]",
       "Pauses the running coroutine, handing over value. Gives what the next resume sends.",
       control::yield, 0, 1}};
  return rows;
}

INLAY_INLINE std::span<const builtin> coroutine_builtins() {
  static constexpr builtin rows[] = {
      {"make-coroutine", "procedure argument ...",
       "A coroutine that makes this call when it is first resumed.",
       [](machine& vm, callable body, arguments given) { return &vm.make_fiber(body, given); }},
      {"coroutine?", "value", "True of a coroutine.", [](word x) { return x.is<fiber>(); }},
      {"coroutine-resume", "coroutine [value]",
       "Runs the coroutine, sending it value, and gives what it next yields or returns.",
       control::resume, 1, 2},
      {"coroutine-done?", "coroutine", "True once the coroutine has finished or failed.",
       [](const fiber& asked) { return asked.done(); }},
      {"coroutine-status", "coroutine", "The symbol suspended, running, finished or failed.",
       [](heap& memory, const fiber& asked) {
         constexpr std::array<std::string_view, 4> names = {"suspended", "running", "finished",
                                                            "failed"};
         return &memory.intern(names[static_cast<std::size_t>(asked.status())]);
       }},
  };
  return rows;
}

}  // namespace inlay::detail
