// Pairs, and the compositions of `car` and `cdr`.
#pragma once

#include <array>
#include <string_view>

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/text/concatenate.hpp"

namespace inlay::detail::pairs {

INLAY_NEVER_INLINE inline word refuse(machine& vm, std::string_view path, word start) {
  if (!start.is<pair>()) return vm.wrong_argument(0, "a pair", start);
  return vm.wrong_argument(0, concatenate({"a pair whose c", path.substr(1), "r is a pair"}),
                           start);
}

// `path` is the letters between the c and the r of a name, so it is followed from its end.
inline word follow_path(machine& vm, std::string_view path, word start) {
  word reached = start;
  for (std::size_t left = path.size(); left > 0; --left) {
    if (!reached.is<pair>()) return refuse(vm, path, start);
    reached = path[left - 1] == 'a' ? car(reached) : cdr(reached);
  }
  return reached;
}

template <char... Letters>
struct accessor {
  static constexpr std::array<char, sizeof...(Letters)> path = {Letters...};

  word operator()(machine& vm, word start) const {
    return follow_path(vm, {path.data(), path.size()}, start);
  }
};

}  // namespace inlay::detail::pairs

namespace inlay::detail {

INLAY_INLINE std::span<const builtin> pair_builtins() {
  using pairs::accessor;
  static constexpr builtin rows[] = {
      {"pair?", [](word x) { return x.is<pair>(); }},
      {"cons", [](heap& memory, word first, word rest) { return memory.cons(first, rest); }},
      {"car", [](const pair& p) -> word { return p.car; }},
      {"cdr", [](const pair& p) -> word { return p.cdr; }},
      {"set-car!", [](heap& memory, pair& p, word x) { p.car.set(memory, x); }},
      {"set-cdr!", [](heap& memory, pair& p, word x) { p.cdr.set(memory, x); }},
      {"caar", accessor<'a', 'a'>{}},
      {"cadr", accessor<'a', 'd'>{}},
      {"cdar", accessor<'d', 'a'>{}},
      {"cddr", accessor<'d', 'd'>{}},
      {"caaar", accessor<'a', 'a', 'a'>{}},
      {"caadr", accessor<'a', 'a', 'd'>{}},
      {"cadar", accessor<'a', 'd', 'a'>{}},
      {"caddr", accessor<'a', 'd', 'd'>{}},
      {"cdaar", accessor<'d', 'a', 'a'>{}},
      {"cdadr", accessor<'d', 'a', 'd'>{}},
      {"cddar", accessor<'d', 'd', 'a'>{}},
      {"cdddr", accessor<'d', 'd', 'd'>{}},
      {"caaaar", accessor<'a', 'a', 'a', 'a'>{}},
      {"caaadr", accessor<'a', 'a', 'a', 'd'>{}},
      {"caadar", accessor<'a', 'a', 'd', 'a'>{}},
      {"caaddr", accessor<'a', 'a', 'd', 'd'>{}},
      {"cadaar", accessor<'a', 'd', 'a', 'a'>{}},
      {"cadadr", accessor<'a', 'd', 'a', 'd'>{}},
      {"caddar", accessor<'a', 'd', 'd', 'a'>{}},
      {"cadddr", accessor<'a', 'd', 'd', 'd'>{}},
      {"cdaaar", accessor<'d', 'a', 'a', 'a'>{}},
      {"cdaadr", accessor<'d', 'a', 'a', 'd'>{}},
      {"cdadar", accessor<'d', 'a', 'd', 'a'>{}},
      {"cdaddr", accessor<'d', 'a', 'd', 'd'>{}},
      {"cddaar", accessor<'d', 'd', 'a', 'a'>{}},
      {"cddadr", accessor<'d', 'd', 'a', 'd'>{}},
      {"cdddar", accessor<'d', 'd', 'd', 'a'>{}},
      {"cddddr", accessor<'d', 'd', 'd', 'd'>{}},
  };
  return rows;
}

}  // namespace inlay::detail
