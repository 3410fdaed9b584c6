// `yield`, and the library with which scripts make coroutines of their own.
#pragma once

#include <array>

#include "inlay/detail/library/families.hpp"

namespace inlay::detail {

template <>
inline constexpr std::string_view type_description<fiber> = "a coroutine";

INLAY_INLINE std::span<const builtin> yield_builtins() {
  static constexpr builtin rows[] = {{"yield", control::yield, 0, 1}};
  return rows;
}

INLAY_INLINE std::span<const builtin> coroutine_builtins() {
  static constexpr builtin rows[] = {
      {"make-coroutine",
       [](machine& vm, callable body, arguments given) { return &vm.make_fiber(body, given); }},
      {"%call", "(lambda (procedure . given) (apply procedure given))"},
      {"coroutine?", [](word x) { return x.is<fiber>(); }},
      {"coroutine-resume", control::resume, 1, 2},
      {"coroutine-done?", [](const fiber& asked) { return asked.done(); }},
      {"coroutine-status",
       [](heap& memory, const fiber& asked) {
         constexpr std::array<std::string_view, 4> names = {"suspended", "running", "finished",
                                                            "failed"};
         return &memory.intern(names[static_cast<std::size_t>(asked.status())]);
       }},
  };
  return rows;
}

INLAY_INLINE library_text coroutine_library() {
  static constexpr std::string_view pieces[] = {R"scheme(
    (define-library (inlay coroutine)
      (export make-coroutine coroutine? coroutine-resume coroutine-done? coroutine-status yield)))scheme"};
  return {"(inlay coroutine)", pieces};
}

}  // namespace inlay::detail
